package cotejo.workbooks.own;

import static java.util.stream.Collectors.toSet;

import cotejo.rules.filing.FiledTable;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Owners;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads one grid as one declared sheet. */
public final class SheetReader {
    private static final int LINES_BETWEEN_REPORTS = 5_000;

    private final Answers answers;
    private final UnitSizes sizes;
    private final Report report;
    private final Progress progress;

    public SheetReader(Answers answers, Report report, Progress progress) {
        this(answers, new UnitSizes(), report, progress);
    }

    public SheetReader(Answers answers, UnitSizes sizes, Report report, Progress progress) {
        this.sizes = sizes;
        this.answers = answers;
        this.report = report;
        this.progress = progress;
    }

    /** The one sheet whose columns the grid has, no more and no less, for a grid whose name says nothing. */
    public static Optional<Sheet> recognise(Grid grid) {
        LayoutFinder finder = new LayoutFinder(grid);
        for (ShownHeadings shown : ShownHeadings.WIDENING) {
            List<Sheet> fitting = Sheets.TEMPLATE.stream()
                    .filter(sheet -> finder.find(
                                    sheet, Mapping.NONE, Sheets.asListed(sheet).size() + 1, shown)
                            .filter(layout -> layout.isComplete()
                                    && !layout.isAcross()
                                    && layout.unknown().isEmpty()
                                    && layout.shared().size() > 1)
                            .isPresent())
                    .toList();
            if (!fitting.isEmpty()) {
                return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** Whether the grid has every heading that the mapping names, and with them every column that the sheet requires. */
    public static boolean fits(Grid grid, Sheet sheet, Mapping mapping) {
        return LayoutFinder.find(grid, sheet, mapping)
                .filter(Layout::isComplete)
                .filter(layout -> layout.heading().stream()
                        .flatMap(line ->
                                line.filled().mapToObj(index -> line.at(index).folded()))
                        .collect(toSet())
                        .containsAll(mapping.headings().keySet()))
                .isPresent();
    }

    /** Whether a list of units says who owns them, and at most their names besides. */
    public static boolean givesOnlyOwners(Grid grid) {
        Set<Column<?>> allowed = Set.of(Units.CODE, Common.FROM, Units.OWNER, Units.NAME);
        return LayoutFinder.find(grid, Units.SHEET, Mapping.NONE).stream()
                        .flatMap(layout -> layout.bindings().stream())
                        .allMatch(binding -> allowed.contains(binding.column()))
                && LayoutFinder.find(grid, Owners.SHEET, Mapping.NONE)
                        .filter(layout -> layout.isComplete()
                                && layout.shared(Owners.OWNER).isPresent())
                        .isPresent();
    }

    public List<Row> read(Grid grid, Sheet sheet, Mapping mapping) {
        return read(grid, sheet, mapping, Integer.MAX_VALUE);
    }

    /** No more than its first {@code most} lines of data. */
    List<Row> read(Grid grid, Sheet sheet, Mapping mapping, int most) {
        Layout layout = LayoutFinder.find(grid, sheet, mapping).orElse(null);
        // A template's unused sheets are empty too, but an empty text file is more often an export that failed.
        if (grid.isText()
                && grid.lines().size() <= (layout == null ? 0 : layout.heading().size())) {
            report.notice(grid.problem(Message.of("read.noData")));
        }
        if (layout == null) {
            return List.of();
        }
        Optional<YearMonth> titled = monthLeftToTheTitle(grid, layout);
        if (titled.isPresent()) {
            report.notice(grid.problem(Message.of("read.monthFromTitle").with("month", titled.get())));
            return read(
                    grid, sheet, mapping.with(MonthlyPrices.MONTH, titled.get().toString()), most);
        }
        UnreadColumns unread = new UnreadColumns(grid, layout, report);
        unread.reportMissing();
        if (!layout.isComplete()) {
            unread.reportUnknown(index -> false);
            return List.of();
        }
        DataLines.Picked lines = DataLines.of(grid, layout, mapping, most, report);
        List<Line> data = lines.data();
        Surroundings around = new Surroundings(grid, layout, data, lines.notes());
        ColumnUnits units = new ColumnUnits(grid, layout, data, around, mapping, answers, report);
        unread.reportUnknown(units::reads);
        unread.reportUnheaded(data, units::reads);
        new SuspectColumns(grid, layout, data, report).report(mapping);
        ColumnReaders readers = new ColumnReaders(
                grid, layout, data, SheetDating.of(grid, layout, data, around, report), answers, report);
        Records records = new Records(
                grid,
                layout,
                mapping,
                readers,
                new Timeline(grid, layout, data, readers, answers, report),
                units,
                report);
        for (int index = 0; index < data.size(); index++) {
            if (index % LINES_BETWEEN_REPORTS == 0) {
                progress.report(Message.of("read.checking")
                        .with("file", grid.source().file())
                        .with("sheet", grid.source().sheet()));
            }
            records.read(data.get(index));
        }
        units.finish();
        if (mapping.negated()) {
            report.notice(grid.problem(Message.of("read.negated")));
        }
        List<Row> rows = records.rows();
        if (!units.areConfirmed()) {
            sizes.question(rows).ifPresent(report::refuse);
        }
        return rows;
    }

    /** A result table with no month of its own is exported under a title that names one. */
    private static Optional<YearMonth> monthLeftToTheTitle(Grid grid, Layout layout) {
        return layout.missing().equals(List.of(MonthlyPrices.MONTH)) && FiledTable.addsMonthTo(layout.sheet())
                ? Surroundings.monthOfTitles(grid, layout.heading().get(0))
                : Optional.empty();
    }
}
