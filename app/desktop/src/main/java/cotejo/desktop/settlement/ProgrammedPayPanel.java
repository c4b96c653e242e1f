package cotejo.desktop.settlement;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Mark;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Term;
import cotejo.rules.forced.ForcedTotal;
import cotejo.rules.settlement.ProgrammedPay;
import cotejo.rules.settlement.Service;
import cotejo.rules.table.Total;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the programmes would pay each plant, where the case lacks what a statement needs. */
final class ProgrammedPayPanel extends Panel<ProgrammedPay> {
    private static final int MOST_BARS = 30;

    private final Plot plot = addPlot("settlement-programmed");
    private final Stepper<YearMonth> month = new Stepper<>(shell.texts(), "control.month", this::redraw);

    ProgrammedPayPanel(Shell shell) {
        super(
                shell,
                "tab.programmedPay",
                ProgrammedPay.TABLE,
                "participante",
                "rro_usd",
                "sobrecosto_usd",
                "total_usd",
                "fundamento",
                "cobertura",
                "falta");
        addSelectors(month, Controls.paragraph(shell.text("why.notAStatement"), "muted"));
    }

    @Override
    protected List<ProgrammedPay> draw(Results current, List<ProgrammedPay> rows) {
        month.offer(rows.stream().map(ProgrammedPay::month).distinct().toList());
        List<ProgrammedPay> pay = rows.stream()
                .filter(each -> each.month().equals(month.value()))
                .sorted(Comparator.comparingDouble(
                        each -> -each.total().figure().result().orElse(0.0)))
                .toList();
        tiles.add(Total.of(pay, each -> each.total().figure(), ProgrammedPay.TOTAL, month.value()));
        tiles.add(Total.of(pay, ProgrammedPay::rro, new Term("column.rro_usd", Measure.USD), month.value()));
        tiles.add(Total.of(pay, ProgrammedPay::forced, ForcedTotal.OVERCOST, month.value()));
        List<ProgrammedPay> drawn = pay.stream().limit(MOST_BARS).toList();
        plot.reset(
                shell.word(Plot.largest(ProgrammedPay.TABLE.message(), drawn.size(), pay.size())),
                heading("participante"),
                shell.word(Measure.USD));
        Stacks stacks = new Stacks(
                plot, drawn.stream().map(each -> each.participant().text()).toList());
        for (ProgrammedPay row : drawn) {
            Consumer<Mark> link = bar -> bar.tip(describing(row, "participante", "rro_usd", "sobrecosto_usd"))
                    .linked(row.participant(), selecting(row));
            stacks.add(drawn.indexOf(row), row.rro().value(), Plot.colour(Service.RRO))
                    .ifPresent(link);
            stacks.add(drawn.indexOf(row), row.forced().value(), Plot.colour(Service.FORCED))
                    .ifPresent(link);
        }
        Stream.of(Service.RRO, Service.FORCED).forEach(service -> plot.key(Plot.colour(service), shell.word(service)));
        return pay;
    }

    @Override
    protected String mainColumn() {
        return "total_usd";
    }

    @Override
    protected void follow(ProgrammedPay row) {
        plot.highlight(row.participant());
    }
}
