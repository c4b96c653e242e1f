package cotejo.desktop.dispatch;

import static java.util.stream.Collectors.groupingBy;

import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.result.Dispatch;
import cotejo.dispatch.result.DispatchLine;
import cotejo.dispatch.result.DispatchMargin;
import cotejo.rules.explain.Measure;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The RRO of each plant, up and down, against what the system needs. */
final class ReserveBandsPanel extends DispatchPanel<DispatchMargin> {
    private final Plot plot = addPlot("dispatch-bands");

    ReserveBandsPanel(Shell shell) {
        super(shell, "tab.reserveBands", DispatchMargin.TABLE, "pago_usd");
    }

    @Override
    List<Plot> plots() {
        return List.of(plot);
    }

    @Override
    void show(Dispatch dispatch, List<DispatchMargin> rows) {
        Timeline periods = Timeline.on(plot, dispatch, shell, "plot.reserveBands", shell.word(Measure.MW));
        Map<UnitCode, List<DispatchLine>> byPlant = dispatch.rows(DispatchLine.TABLE).stream()
                .filter(line -> !line.setpoint().margins().isEmpty())
                .collect(groupingBy(line -> line.plant().code(), TreeMap::new, Collectors.toList()));
        Map<List<?>, Double> heights = new HashMap<>();
        List<UnitCode> codes = List.copyOf(byPlant.keySet());
        byPlant.forEach((code, lines) -> {
            String style = Plot.colour(codes.indexOf(code));
            lines.forEach(line -> DoubleStream.of(
                            line.setpoint().up(), -line.setpoint().down())
                    .filter(margin -> margin != 0)
                    .forEach(margin -> {
                        double end = heights.merge(List.of(line.period(), margin > 0), margin, Double::sum);
                        UnitCode first = line.setpoint().margins().get(0).unit();
                        periods.box(line.period(), Math.min(end, end - margin), Math.max(end, end - margin), style)
                                .tip(() -> shell.word(Message.joining(List.of(
                                        code,
                                        line.period(),
                                        Numerals.fixed(margin, 1) + " " + shell.word(Measure.MW)))))
                                .linked(
                                        line,
                                        () -> grid.select(
                                                row -> row.hour()
                                                                .equals(line.period()
                                                                        .hour())
                                                        && row.unit().equals(first),
                                                mainColumn()));
                    }));
            plot.key(style, code.text());
        });
        periods.steps(Period::rroUp, "rule-main");
        periods.steps(period -> -period.rroDown(), "rule-main");
        plot.lineKey("rule-main", shell.text("plot.reserveNeed"));
    }
}
