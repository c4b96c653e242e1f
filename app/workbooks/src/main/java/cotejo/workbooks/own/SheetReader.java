package cotejo.workbooks.own;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.inputs.Sheets;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Problem;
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
import java.util.Set;
import java.util.stream.IntStream;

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
        if (layout == null || !accept(grid, layout)) {
            return List.of();
        }
        List<Line> data = DataLines.of(grid, layout, mapping, report);
        reportUnheaded(grid, layout, data);
        refuseUnitColumns(grid, layout, data);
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

    private boolean accept(Grid grid, Layout layout) {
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
        reportTotalColumns(grid, layout);
        return layout.isComplete();
    }

    /** Where codes go across, what looks like a total could be a participant. */
    private void reportTotalColumns(Grid grid, Layout layout) {
        Set<Integer> bound = layout.bindings().stream().map(Binding::index).collect(toSet());
        for (Line line : layout.isAcross() ? layout.heading() : List.<Line>of()) {
            line.filled()
                    .filter(index -> !bound.contains(index)
                            && Headings.isTotal(line.at(index).text()))
                    .forEach(index -> report.notice(grid.problem(
                            line.row(),
                            index,
                            Message.of("read.totalColumn")
                                    .with("heading", line.at(index).text()))));
        }
    }

    /** A column that says "kWh" beside values that would be read as MWh cannot be merely left unread. */
    private void refuseUnitColumns(Grid grid, Layout layout, List<Line> data) {
        Set<Integer> powers = layout.bindings().stream()
                .flatMap(binding ->
                        Optional.ofNullable(binding.unit())
                                .or(() -> UnitName.of(binding.column().term().measure()))
                                .stream())
                .map(UnitName::power)
                .collect(toSet());
        for (int index : powers.isEmpty() ? Set.<Integer>of() : layout.unknown().keySet()) {
            data.stream()
                    .filter(line -> line.at(index).text().length() <= 3
                            && UnitName.in(line.at(index).text()).anyMatch(unit -> !powers.contains(unit.power())))
                    .findFirst()
                    .ifPresent(line -> report.refuse(grid.problem(
                            line.row(),
                            index,
                            Message.of("read.unitColumn")
                                    .with("unit", line.at(index).text()))));
        }
    }

    /** In a text file, a value past the last heading means that a separator split a field and moved the rest. */
    private void reportUnheaded(Grid grid, Layout layout, List<Line> data) {
        int width = layout.heading().stream().mapToInt(Line::width).max().orElse(0);
        Set<Integer> bound = layout.bindings().stream().map(Binding::index).collect(toSet());
        IntStream.range(0, width)
                .filter(index -> !bound.contains(index)
                        && layout.heading().stream()
                                .allMatch(line -> grid.shownAt(line, index).isBlank()))
                .forEach(index -> data.stream()
                        .filter(line -> !line.at(index).isBlank())
                        .findFirst()
                        .ifPresent(line ->
                                report.notice(grid.problem(line.row(), index, Message.of("read.blankHeading")))));
        data.stream().filter(line -> line.width() > width).findFirst().ifPresent(line -> {
            Problem problem = grid.problem(line.row(), line.width() - 1, Message.of("read.unheaded"));
            if (grid.isText()) {
                report.refuse(problem);
            } else {
                report.notice(problem);
            }
        });
    }
}
