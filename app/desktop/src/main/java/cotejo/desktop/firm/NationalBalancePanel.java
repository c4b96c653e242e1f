package cotejo.desktop.firm;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.desktop.widgets.TechnologyColours;
import cotejo.rules.capacity.EfficientOffer;
import cotejo.rules.capacity.NationalBalance;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.market.Technology;
import cotejo.rules.table.Total;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.util.List;

/** The efficient firm offer, stacked by technology, against firm demand; and under them each unit's. */
final class NationalBalancePanel extends Panel<EfficientOffer> {
    private final Plot plot = addPlot("firm-balance");
    private final Stepper<LocalDate> from = new Stepper<>(shell.texts(), "column.desde", this::redraw);

    NationalBalancePanel(Shell shell) {
        super(
                shell,
                "tab.nationalBalance",
                EfficientOffer.TABLE,
                "unidad",
                "oferta_firme_eficiente_mw",
                "motivo",
                "oferta_firme_mw",
                "otros_usos_mw",
                "tecnologia",
                "participante",
                "desde");
        addSelectors(from);
    }

    @Override
    protected List<EfficientOffer> draw(Results current, List<EfficientOffer> rows) {
        List<NationalBalance> periods = current.rows(NationalBalance.TABLE);
        from.offer(periods.stream().map(NationalBalance::from).toList());
        NationalBalance balance = periods.stream()
                .filter(each -> each.from().equals(from.value()))
                .findFirst()
                .orElseThrow();
        tiles.add(balance.offer());
        tiles.add(balance.demand());
        tiles.add(balance.margin());
        Total others = Total.of(
                balance.offers(),
                EfficientOffer::otherUses,
                rows.get(0).otherUses().term());
        tiles.add(others);
        plot.reset(
                shell.word(
                        balance.offer().isKnown()
                                ? NationalBalance.TABLE
                                : balance.offer().whyUnknown()),
                shell.word(Measure.MW),
                "");
        if (balance.offer().isKnown()) {
            plot.ranking(List.of(shell.text("plot.offer"), shell.text("plot.demand")));
            double reached = 0;
            for (Technology technology : TechnologyColours.BASE_LOAD_FIRST) {
                Quantity part = Figure.sum(
                                balance.offers().stream()
                                        .filter(offer -> offer.unit().is(technology))
                                        .toList(),
                                EfficientOffer::efficient)
                        .named(balance.offer().term(), technology);
                reached += bar(0, reached, part, TechnologyColours.of(technology), shell.word(technology));
            }
            bar(0, reached, others.figure(), "idle", shell.text("column.otros_usos_mw"));
            bar(1, 0, balance.demand(), Plot.colour(9), shell.text("column.demanda_firme_mw"));
        }
        return balance.offers();
    }

    private double bar(int rank, double start, Quantity power, String style, String name) {
        if (power.exceeds(0)) {
            plot.rankedBar(rank, start, start + power.value(), style)
                    .tip(() -> name + ": " + Numerals.fixed(power.value(), 1) + " " + shell.word(Measure.MW))
                    .linked(power, () -> shell.explain(power));
            plot.key(style, name);
        }
        return power.value();
    }

    @Override
    protected boolean holds(String tableName) {
        return super.holds(tableName) || NationalBalance.TABLE.name().equals(tableName);
    }

    @Override
    protected String mainColumn() {
        return "oferta_firme_eficiente_mw";
    }
}
