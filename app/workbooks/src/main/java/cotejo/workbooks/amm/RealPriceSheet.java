package cotejo.workbooks.amm;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.workbooks.grid.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The report's sheet POE: the 24 real prices, each after its hour and its marginal plant. */
final class RealPriceSheet {
    private RealPriceSheet() {}

    /** The last one, since a title may say the same. */
    static Optional<GridPlace> headingIn(Grid grid) {
        return GridPlace.where(grid, label -> label.matches("poe(en)?usd?mwh")).stream()
                .reduce((title, heading) -> heading);
    }

    static void read(GridPlace heading, Published published) throws Refusal {
        List<Integer> rows = PeriodReadings.rowsUnder(heading, heading.column());
        if (rows.size() != Interval.HOURS.size()
                || !PeriodReadings.of(heading.grid(), rows, heading.column()).contains(Interval.HOURS)) {
            throw new Refusal(List.of(heading.problem(Message.of("amm.notHourly"))));
        }
        double[] prices = new double[rows.size()];
        Origin[] origins = new Origin[rows.size()];
        List<String> blanks = new ArrayList<>();
        for (int hour = 0; hour < prices.length; hour++) {
            GridPlace price = heading.inRow(rows.get(hour));
            prices[hour] = Published.measured(price);
            origins[hour] = price.origin();
            if (price.cell().isBlank()) {
                blanks.add(price.origin().address());
            }
        }
        if (blanks.size() == prices.length) {
            throw new Refusal(List.of(heading.problem(Message.of("amm.notHourly"))));
        } else if (!blanks.isEmpty()) {
            published
                    .report()
                    .notice(heading.grid().problem(Message.of("post.blanks").with("cells", blanks)));
        }
        published.add(published
                .row(SpotPrices.SHEET)
                .set(SpotPrices.PRICE, Profile.of(Interval.HOURS, prices, origins), origins[0]));
    }
}
