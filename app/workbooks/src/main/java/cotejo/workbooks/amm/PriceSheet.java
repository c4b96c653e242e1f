package cotejo.workbooks.amm;

import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.workbooks.grid.Grid;
import java.util.List;

/** The sheet POE: the 24 forecast prices. */
final class PriceSheet {
    private PriceSheet() {}

    static void read(Grid grid, Published published) throws Refusal {
        GridPlace from = Periods.headings(grid).stream().findFirst().orElseThrow(() -> GridPlace.lacks(grid, "DE:"));
        GridPlace price =
                from.rightwards(label -> label.contains("mwh")).orElseThrow(() -> GridPlace.lacks(grid, "(US $/MWH)"));
        Periods periods = Periods.under(from, published.report());
        if (!periods.intervals().equals(Interval.HOURS)) {
            throw new Refusal(List.of(from.problem(Message.of("amm.notHourly"))));
        }
        published.add(published
                .row(SpotPrices.SHEET)
                .set(SpotPrices.PRICE, periods.profile(price, published::number), price.origin()));
    }
}
