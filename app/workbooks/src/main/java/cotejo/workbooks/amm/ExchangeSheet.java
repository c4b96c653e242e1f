package cotejo.workbooks.amm;

import cotejo.rules.inputs.ProgrammeExchanges;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.HourLabel;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sheet INTERCAMBIO: under each title, a column for each offer. Columns of prices, and offers with no energy in the day, are left out. */
final class ExchangeSheet {
    private ExchangeSheet() {}

    static void read(Grid grid, Published published) {
        List<GridPlace> blocks = HourRuns.find(grid, spot -> spot.down(1));
        if (blocks.isEmpty() && !grid.lines().isEmpty()) {
            published.report().notice(grid.problem(Message.of("amm.sheetNotRead")));
        }
        for (GridPlace block : blocks) {
            Stream.iterate(
                            block.down(-1),
                            spot -> spot.row() >= 0
                                    && HourLabel.of(spot.cell())
                                            .filter(HourLabel.Range.class::isInstance)
                                            .isEmpty(),
                            spot -> spot.down(-1))
                    .filter(spot -> spot.cell().isText()
                            && !spot.text().startsWith("*")
                            && spot.date().isEmpty()
                            && spot.text().contains(" "))
                    .findFirst()
                    .ifPresent(title -> read(block, title, published));
        }
    }

    private static void read(GridPlace block, GridPlace title, Published published) {
        Periods hours = new Periods(Interval.HOURS, block.row());
        int width = IntStream.range(0, Interval.HOURS.size())
                .map(hour ->
                        block.grid().line(block.row() + hour).map(Line::width).orElse(0))
                .max()
                .orElse(0);
        for (int number = 1; block.column() + number < width; number++) {
            GridPlace column = block.right(number);
            Profile power = hours.profile(column, spot -> spot.cell().number());
            if (IntStream.range(0, power.size()).noneMatch(hour -> power.has(hour) && power.value(hour) != 0)) {
                continue;
            }
            List<GridPlace> headings = textsOver(column, title);
            if (headings.isEmpty()
                    || headings.stream().anyMatch(spot -> spot.cell().text().contains("$"))) {
                continue;
            }
            Row.Builder row = published
                    .row(ProgrammeExchanges.SHEET)
                    .set(ProgrammeExchanges.BLOCK, title.text(), title.origin())
                    .set(ProgrammeExchanges.NUMBER, number, column.origin())
                    .set(ProgrammeExchanges.POWER, power, column.origin());
            List<GridPlace> named =
                    headings.stream().filter(spot -> spot.text().length() > 1).toList();
            headings.stream()
                    .filter(spot -> spot.text().length() == 1)
                    .findFirst()
                    .ifPresent(spot -> row.set(ProgrammeExchanges.DIRECTION, spot.text(), spot.origin()));
            named.stream().findFirst().ifPresent(spot -> row.set(ProgrammeExchanges.OFFER, spot.text(), spot.origin()));
            named.stream()
                    .skip(1)
                    .reduce((upper, lower) -> lower)
                    .ifPresent(spot -> row.set(ProgrammeExchanges.TYPE, spot.text(), spot.origin()));
            published.addDescriptive(row, column);
        }
    }

    private static List<GridPlace> textsOver(GridPlace column, GridPlace title) {
        return IntStream.range(title.row() + 1, column.row())
                .mapToObj(column::inRow)
                .filter(spot -> spot.cell().isText())
                .toList();
    }
}
