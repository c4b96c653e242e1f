package cotejo.desktop.longterm;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.explain.Measure;
import cotejo.rules.longterm.StageResult;
import cotejo.rules.market.Band;
import java.util.List;

/** One band's price under all the series. */
final class PriceFanPanel extends SimulatedPanel<StageResult> {
    private final Plot plot = plot("long-prices");
    private final Stepper<Band> band = stepper("control.band");

    PriceFanPanel(Shell shell) {
        super(
                shell,
                "tab.longPrices",
                StageResult.TABLE,
                "precio_medio",
                "etapa",
                "desde",
                "precio_medio",
                "precio_minima",
                "precio_media",
                "precio_maxima");
    }

    @Override
    List<StageResult> show(Results current, List<StageResult> rows) {
        band.offer(List.of(Band.PEAK, Band.MIDDLE, Band.VALLEY));
        String column = StageResult.priceColumn(band.value());
        overStages(
                plot,
                heading(column),
                shell.word(Measure.USD_PER_MWH),
                rows.stream().map(StageResult::stage).toList());
        if (rows.stream().allMatch(row -> row.price(band.value()).mean().isKnown())) {
            fan(plot, rows, row -> row.price(band.value()), 1, "desde", column);
        }
        return rows;
    }
}
