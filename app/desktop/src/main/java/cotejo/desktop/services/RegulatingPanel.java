package cotejo.desktop.services;

import static java.util.stream.Collectors.groupingBy;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.DayPanel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.StepWording;
import cotejo.rules.explain.Term;
import cotejo.rules.regulating.RegulatingBalance;
import cotejo.rules.settlement.ServiceTotal;
import cotejo.rules.table.Total;
import java.time.LocalDate;
import java.util.List;

/** A day's regulating balances: what units hold above their share, and what they lack. */
final class RegulatingPanel extends DayPanel<RegulatingBalance> {
    private static final Term SURPLUS = new Term("plot.surplus", Measure.MW);
    private static final Term DEFICIT = new Term("plot.deficit", Measure.MW);

    private final Plot plot = addPlot("regulating-balances");

    RegulatingPanel(Shell shell) {
        super(
                shell,
                "tab.regulating",
                RegulatingBalance.TABLE,
                each -> each.hour().day(),
                "hora",
                "unidad",
                "aportada_mw",
                "exigida_mw",
                "saldo_mw",
                "precio_nodal",
                "monto_usd",
                "participante",
                "base");
    }

    @Override
    protected List<RegulatingBalance> drawDay(Results current, LocalDate day, List<RegulatingBalance> rows) {
        tiles.add(Total.of(
                rows.stream().filter(each -> !each.balance().isBelow(0)).toList(),
                RegulatingBalance::amount,
                ServiceTotal.RECEIVED,
                day));
        tiles.add(Total.of(
                rows.stream().filter(each -> !each.balance().exceeds(0)).toList(),
                RegulatingBalance::amount,
                ServiceTotal.PAID,
                day));
        plot.reset(shell.text("plot.regulating"), heading("hora"), shell.word(Measure.MW));
        Stacks stacks = new Stacks(plot, Stacks.upTo(24));
        rows.stream()
                .filter(each -> each.balance().isKnown())
                .collect(groupingBy(
                        RegulatingBalance::hour,
                        groupingBy(each -> each.balance().value() > 0)))
                .forEach((hour, bySign) -> bySign.forEach((above, alike) -> {
                    Quantity total =
                            Figure.sum(alike, RegulatingBalance::balance).named(above ? SURPLUS : DEFICIT, hour);
                    stacks.add(hour.hour() - 1, total.value(), Plot.colour(above ? 2 : 3))
                            .ifPresent(bar -> bar.tip(() ->
                                            shell.word(hour) + "\n" + new StepWording(total, shell.texts()).value())
                                    .linked(hour, () -> {
                                        selecting(alike.get(0)).run();
                                        shell.explain(total);
                                    }));
                }));
        plot.key(Plot.colour(2), shell.word(SURPLUS));
        plot.key(Plot.colour(3), shell.word(DEFICIT));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "monto_usd";
    }

    @Override
    protected void follow(RegulatingBalance row) {
        plot.highlight(row.hour());
    }
}
