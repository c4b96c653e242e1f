package cotejo.desktop.operation;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.DayPanel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.rules.explain.Measure;
import cotejo.rules.market.RegionalOffer;
import cotejo.rules.regional.OfferResult;
import cotejo.rules.regional.RegionalHour;
import java.time.LocalDate;
import java.util.List;

/** A day's admitted offers, injections upward and withdrawals downward, under the power that may be exported. */
final class OffersPanel extends DayPanel<OfferResult> {
    private final Plot plot = addPlot("regional-offers");

    OffersPanel(Shell shell) {
        super(
                shell,
                "tab.regionalOffers",
                OfferResult.TABLE,
                row -> row.hour().day(),
                "hora",
                "participante",
                "tipo",
                "estado",
                "ofertada_mw",
                "admitida_mw",
                "precio",
                "precio_limite",
                "nodo");
    }

    @Override
    protected List<OfferResult> drawDay(Results current, LocalDate chosen, List<OfferResult> rows) {
        plot.reset(shell.text("plot.admittedOffers"), heading("hora"), shell.word(Measure.MW));
        Stacks hours = new Stacks(plot, Stacks.upTo(24));
        for (OfferResult row : rows) {
            double sign = row.type() == RegionalOffer.WITHDRAWAL || row.type() == RegionalOffer.DEFICIT ? -1 : 1;
            hours.add(row.hour().hour() - 1, sign * row.admitted().value(), Plot.colour(row.type()))
                    .ifPresent(bar -> bar.tip(describing(row, "participante", "admitida_mw", "precio"))
                            .linked(row, selecting(row)));
        }
        rows.stream()
                .map(OfferResult::type)
                .distinct()
                .sorted()
                .forEach(type -> plot.key(Plot.colour(type), shell.word(type)));
        plot.steps(
                current.rows(RegionalHour.TABLE).stream()
                        .filter(hour -> hour.hour().day().equals(chosen))
                        .map(RegionalHour::exportable)
                        .toList(),
                "rule-main",
                shell.text("column.exportable_mw"));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "estado";
    }

    @Override
    protected void follow(OfferResult row) {
        plot.highlight(row);
    }
}
