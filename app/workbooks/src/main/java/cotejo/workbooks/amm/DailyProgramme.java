package cotejo.workbooks.amm;

import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.Grid;
import java.util.List;
import java.util.Optional;

/** The operator's daily dispatch programme. */
final class DailyProgramme {
    private static final int TITLE_ROWS = 10;
    private static final List<String> OTHER_SHEETS =
            List.of("LDM", "LDM_RRO", "POE", "MANTENIMIENTOS", "INTERCAMBIO", "Q");

    private DailyProgramme() {}

    /** Only the rows of the sheets that release 0.1.0 did not read. */
    static List<Row> readMarkings(Book book) throws Refusal {
        Grid dispatch = dispatchSheet(book).orElse(null);
        if (dispatch == null) {
            return List.of();
        }
        Published published = publishedIn(dispatch, new Report());
        new DispatchSheet(dispatch, published).readMarkings();
        return published.programme().rows();
    }

    static Optional<Programme> read(Book book, Report report) throws Refusal {
        if (book.sheetNamed("PROGRAMA").isPresent()) {
            book.expect(OTHER_SHEETS.stream()
                    .flatMap(name -> book.sheetNamed(name).stream())
                    .toList());
        }
        Grid dispatch = dispatchSheet(book).orElse(null);
        if (dispatch == null) {
            return Optional.empty();
        }
        ProgrammeBook sheets = new ProgrammeBook(book, dispatch.source().file());
        Published published = publishedIn(dispatch, report);
        Roster roster = new Roster(published);
        PrintedTotals totals = new PrintedTotals(published);
        new DispatchSheet(dispatch, published).read(roster, totals);
        new MeritSheet(dated(sheets.required("LDM"), published), published).read(roster);
        new ReserveSheet(dated(sheets.required("LDM_RRO"), published), published, roster).read();
        Grid prices = dated(sheets.required("POE"), published);
        PriceSheet.read(prices, published);
        GridPlace.labelled(prices, "PROMEDIO").stream()
                .findFirst()
                .ifPresent(label -> totals.put("poe_promedio", label.right(1)));
        totals.finish();
        new ForcedList(published, roster).read(prices);
        sheets.optional("MANTENIMIENTOS").ifPresent(grid -> new MaintenanceList(published, roster).read(grid));
        sheets.optional("INTERCAMBIO").ifPresent(grid -> ExchangeSheet.read(grid, published));
        sheets.optional("Q").ifPresent(grid -> InflowSheet.read(grid, published));
        roster.finish();
        return Optional.of(published.programme());
    }

    private static Optional<Grid> dispatchSheet(Book book) throws Refusal {
        Optional<String> name = book.sheetNamed("PROGRAMA");
        return name.isEmpty()
                ? Optional.empty()
                : Optional.of(book.readPainted(name.get()))
                        .filter(grid -> !GridPlace.labelled(grid, DispatchSheet.MAXIMUM_POWER)
                                .isEmpty());
    }

    private static Published publishedIn(Grid dispatch, Report report) throws Refusal {
        GridPlace date =
                dateOf(dispatch).orElseThrow(() -> new Refusal(List.of(dispatch.problem(Message.of("amm.noDate")))));
        return new Published(Publication.daily(date.date().orElseThrow()), date.origin(), report);
    }

    private static Grid dated(Grid grid, Published published) {
        dateOf(grid)
                .ifPresent(spot -> spot.date()
                        .filter(found -> !found.equals(published.day()))
                        .ifPresent(found -> published
                                .report()
                                .notice(spot.problem(Message.of("amm.otherDate")
                                        .with("found", found)
                                        .with("day", published.day())))));
        return grid;
    }

    private static Optional<GridPlace> dateOf(Grid grid) {
        return grid.lines().stream()
                .limit(TITLE_ROWS)
                .flatMap(line -> line.filled().mapToObj(column -> new GridPlace(grid, line.row(), column)))
                .filter(spot -> spot.date().isPresent())
                .findFirst();
    }
}
