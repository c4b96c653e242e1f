package cotejo.workbooks.own;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.inputs.Sheets;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.util.List;
import java.util.Optional;

/** Reads one grid as one declared sheet. */
public final class SheetReader {
    private static final int LINES_BETWEEN_REPORTS = 5_000;

    private final Answers answers;
    private final Report report;
    private final Progress progress;

    public SheetReader(Answers answers, Report report, Progress progress) {
        this.answers = answers;
        this.report = report;
        this.progress = progress;
    }

    /** The one sheet whose columns the grid has, no more and no less, for a grid whose name says nothing. */
    public static Optional<Sheet> recognise(Grid grid) {
        List<Sheet> fitting = Sheets.TEMPLATE.stream()
                .filter(sheet -> LayoutFinder.find(grid, sheet, Mapping.NONE)
                        .filter(layout -> layout.isComplete()
                                && !layout.isAcross()
                                && layout.unknown().isEmpty()
                                && layout.shared().size() > 1)
                        .isPresent())
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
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

    public List<Row> read(Grid grid, Sheet sheet, Mapping mapping) {
        Layout layout = LayoutFinder.find(grid, sheet, mapping).orElse(null);
        // A template's unused sheets are empty too, but an empty text file is more often an export that failed.
        if (grid.isText()
                && grid.lines().size() <= (layout == null ? 0 : layout.heading().size())) {
            report.notice(grid.problem(Message.of("read.noData")));
        }
        if (layout == null) {
            return List.of();
        }
        reportHeadings(grid, layout);
        UnreadColumns unread = new UnreadColumns(grid, layout, report);
        unread.reportTotals();
        if (!layout.isComplete()) {
            return List.of();
        }
        List<Line> data = DataLines.of(grid, layout, mapping, report);
        unread.reportUnheaded(data);
        unread.refuseUnits(data);
        Records records =
                new Records(grid, layout, mapping, new ColumnReaders(grid, layout, data, answers, report), report);
        for (int index = 0; index < data.size(); index++) {
            if (index % LINES_BETWEEN_REPORTS == 0) {
                progress.report(Message.of("read.checking")
                        .with("file", grid.source().file())
                        .with("sheet", grid.source().sheet()));
            }
            records.read(data.get(index));
        }
        return records.rows();
    }

    private void reportHeadings(Grid grid, Layout layout) {
        int row = layout.lastHeading().row();
        List<String> names =
                Sheets.asListed(layout.sheet()).stream().map(Column::name).toList();
        for (Column<?> column : layout.missing()) {
            Optional<Integer> nearest = layout.unknown().keySet().stream()
                    .filter(index -> Nearest.to(requireNonNull(layout.unknown().get(index)), names)
                            .equals(Optional.of(column.name())))
                    .findFirst();
            report.refuse(nearest.map(index -> grid.problem(
                            row,
                            index,
                            Message.of("read.missingColumnNear")
                                    .with("column", column.name())
                                    .with(
                                            "heading",
                                            requireNonNull(layout.unknown().get(index)))))
                    .orElseGet(() -> grid.problem(
                            row,
                            layout.lastHeading().filled().findFirst().orElse(0),
                            Message.of("read.missingColumn").with("column", column.name()))));
        }
        layout.repeated()
                .forEach(binding -> report.refuse(grid.problem(
                        row,
                        binding.index(),
                        Message.of("read.repeatedColumn")
                                .with("column", binding.column().name()))));
        layout.unknown()
                .forEach((index, heading) -> report.notice(grid.problem(
                        row,
                        index,
                        Message.of("read.unknownColumn")
                                .with("heading", heading)
                                .with("nearest", Nearest.to(heading, names).orElseThrow()))));
    }
}
