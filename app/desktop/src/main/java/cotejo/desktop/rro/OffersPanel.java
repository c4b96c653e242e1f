package cotejo.desktop.rro;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.DayPanel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.rro.RroOffer;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

/** A day's offers, cheapest first, against the cap. */
final class OffersPanel extends DayPanel<RroOffer> {
    private final Plot plot = addPlot("rro-offers");

    OffersPanel(Shell shell) {
        super(
                shell,
                "tab.offers",
                RroOffer.TABLE,
                RroOffer::day,
                "unidad",
                "precio_ofertado",
                "tope",
                "precio",
                "sobre_tope",
                "base");
    }

    @Override
    protected List<RroOffer> drawDay(Results current, LocalDate day, List<RroOffer> rows) {
        List<RroOffer> offers = rows.stream()
                .sorted(Comparator.comparingDouble(offer -> offer.offered().value()))
                .toList();
        List<RroOffer> priced =
                offers.stream().filter(offer -> offer.offered().isKnown()).toList();
        Quantity cap = offers.get(0).cap();
        tiles.add(cap);
        tiles.add(Message.of("tile.cheapest"), offers.get(0).offered());
        tiles.add(
                Message.of("tile.dearest"),
                offers.get(Math.max(0, priced.size() - 1)).offered());

        plot.reset(
                shell.text(cap.isKnown() ? "plot.offers" : "plot.offersNoCap"),
                heading("unidad"),
                shell.word(Measure.USD_PER_MW_HOUR));
        plot.categories(
                plot.x(), priced.stream().map(offer -> offer.unit().text()).toList());
        for (int index = 0; index < priced.size(); index++) {
            RroOffer offer = priced.get(index);
            plot.bar(index, 0, offer.offered().value(), Plot.colour(offer.isAboveCap() ? 3 : 0))
                    .tip(describing(offer, "unidad", "precio_ofertado"))
                    .linked(offer.unit(), selecting(offer));
        }
        cap.result().ifPresent(value -> plot.horizontal(value, "rule-main", shell.text("column.tope")));
        return offers;
    }

    @Override
    protected String mainColumn() {
        return "precio";
    }

    @Override
    protected void follow(RroOffer row) {
        plot.highlight(row.unit());
    }
}
