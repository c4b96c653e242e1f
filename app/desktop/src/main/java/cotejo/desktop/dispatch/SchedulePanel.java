package cotejo.desktop.dispatch;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;

import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Resource;
import cotejo.dispatch.result.Dispatch;
import cotejo.dispatch.result.DispatchHour;
import cotejo.dispatch.result.DispatchLine;
import cotejo.dispatch.result.DispatchSummary;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.geometry.Point2D;

/** The stacked schedule against demand, and the price of each hour. */
final class SchedulePanel extends DispatchPanel<DispatchHour> {
    private final Plot stack = addPlot("dispatch-stack");
    private final Plot prices = addPlot("dispatch-prices");

    SchedulePanel(Shell shell) {
        super(
                shell,
                "tab.schedule",
                DispatchHour.TABLE,
                "precio",
                "fecha",
                "hora",
                "precio",
                "marginal",
                "publicado",
                "costo_optimo_usd",
                "sobre_optimo_usd",
                "demanda_mwh");
    }

    @Override
    List<Plot> plots() {
        return List.of(stack, prices);
    }

    @Override
    void show(Dispatch dispatch, List<DispatchHour> rows) {
        DispatchSummary summary = dispatch.summary();
        Stream.of(summary.cost(), summary.filed()).filter(Quantity::isKnown).forEach(tiles::add);
        if (summary.filed().isKnown()) {
            addExcesses(summary);
        }
        tiles.add(
                summary.gap().term(),
                summary.gap().result().map(gap -> Numerals.fixed(gap, 3)).orElse("—"),
                shell.word(Measure.PERCENT),
                "",
                () -> shell.explain(summary.gap()));
        drawStack(dispatch);
        Timeline hours = Timeline.on(prices, dispatch, shell, "plot.dispatchPrices", shell.word(Measure.USD_PER_MWH));
        List<Point2D> published = new ArrayList<>();
        for (DispatchHour row : rows) {
            double start = hours.start(row.hour());
            row.price()
                    .result()
                    .ifPresent(price -> prices.box(
                                    start, start + 1, Math.min(0, price), Math.max(0, price), Plot.colour(9))
                            .tip(describing(row, "fecha", "hora", "precio", "marginal"))
                            .linked(row.hour(), selecting(row)));
            row.published()
                    .result()
                    .ifPresent(price ->
                            published.addAll(List.of(new Point2D(start, price), new Point2D(start + 1, price))));
        }
        prices.key(Plot.colour(9), shell.text("dispatch.optimum"));
        if (published.size() == 2 * rows.size()) {
            prices.line(published, "rule-main");
            prices.lineKey("rule-main", shell.text("column.publicado"));
        }
    }

    @Override
    protected void follow(DispatchHour row) {
        plots().forEach(plot -> plot.highlight(row.hour()));
    }

    private void drawStack(Dispatch dispatch) {
        Timeline periods = Timeline.on(stack, dispatch, shell, "plot.dispatchStack", shell.word(Measure.MW));
        Map<Period, Double> heights = new HashMap<>();
        dispatch.rows(DispatchLine.TABLE).stream()
                .filter(line -> line.setpoint().power() > 0)
                .collect(groupingBy(
                        line -> line.plant().resource(),
                        TreeMap::new,
                        groupingBy(
                                DispatchLine::period,
                                summingDouble(line -> line.setpoint().power()))))
                .forEach((resource, byPeriod) -> {
                    byPeriod.forEach((period, power) -> {
                        double top = heights.merge(period, power, Double::sum);
                        periods.box(period, top - power, top, colourOf(resource))
                                .tip(() -> shell.word(Message.joining(List.of(
                                        resource, period, Numerals.fixed(power, 1) + " " + shell.word(Measure.MW)))))
                                .linked(
                                        period,
                                        () -> grid.select(row -> row.hour().equals(period.hour()), mainColumn()));
                    });
                    stack.key(colourOf(resource), shell.word(resource));
                });
        periods.steps(period -> period.demand() + period.exports(), "rule-main");
        stack.lineKey("rule-main", shell.text("plot.demandAndExports"));
    }

    private static String colourOf(Resource resource) {
        return Plot.colour(
                switch (resource) {
                    case HYDRO -> 0;
                    case THERMAL -> 1;
                    case WIND -> 2;
                    case FAILURE -> 3;
                    case HYBRID -> 4;
                    case IMPORT -> 5;
                    case SOLAR -> 6;
                    case INTERRUPTIBLE -> 7;
                    case GEOTHERMAL -> 8;
                });
    }
}
