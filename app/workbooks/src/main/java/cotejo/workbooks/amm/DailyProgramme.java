package cotejo.workbooks.amm;

import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.CellReader;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.FileLimits;
import cotejo.workbooks.grid.Grid;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The operator's daily dispatch programme. */
public record DailyProgramme(LocalDate day, List<Row> rows) {
    private static final int TITLE_ROWS = 10;

    /** Empty if the book is something else. */
    public static Optional<DailyProgramme> read(Book book, Report report) throws Refusal {
        Optional<String> name = book.sheetNamed("PROGRAMA");
        Grid dispatch = name.isPresent() ? book.read(name.get()) : null;
        if (dispatch == null
                || Spot.labelled(dispatch, DispatchSheet.MAXIMUM_POWER).isEmpty()) {
            return Optional.empty();
        }
        Spot date =
                dateOf(dispatch).orElseThrow(() -> new Refusal(List.of(dispatch.problem(Message.of("amm.noDate")))));
        Published published = new Published(dayIn(date).orElseThrow(), date.origin(), report);
        Roster roster = new Roster(published);
        new DispatchSheet(dispatch, published).read(roster);
        new MeritSheet(sheet(book, "LDM", dispatch, published), published).read(roster);
        new ReserveSheet(sheet(book, "LDM_RRO", dispatch, published), published, roster).read();
        Grid prices = sheet(book, "POE", dispatch, published);
        PriceSheet.read(prices, published);
        new ForcedList(published, roster).read(prices);
        roster.finish();
        return Optional.of(new DailyProgramme(published.day(), published.rows()));
    }

    private static Grid sheet(Book book, String name, Grid dispatch, Published published) throws Refusal {
        Grid grid = book.read(book.sheetNamed(name)
                .orElseThrow(() -> FileLimits.refuse(
                        dispatch.source().file(), Message.of("amm.noSheet").with("sheet", name))));
        dateOf(grid)
                .filter(spot -> !dayIn(spot).orElseThrow().equals(published.day()))
                .ifPresent(spot -> published
                        .report()
                        .notice(spot.problem(Message.of("amm.otherDate")
                                .with("found", dayIn(spot).orElseThrow())
                                .with("day", published.day()))));
        return grid;
    }

    private static Optional<Spot> dateOf(Grid grid) {
        return grid.lines().stream()
                .limit(TITLE_ROWS)
                .flatMap(line -> line.filled().mapToObj(column -> new Spot(grid, line.row(), column)))
                .filter(spot -> dayIn(spot).isPresent())
                .findFirst();
    }

    private static Optional<LocalDate> dayIn(Spot spot) {
        try {
            return spot.cell().kind() == Cell.Kind.DATE || spot.cell().isText()
                    ? Optional.of(CellReader.guatemalan(spot.grid()).date(spot.cell()))
                    : Optional.empty();
        } catch (BadValue e) {
            return Optional.empty();
        }
    }
}
