package cotejo.workbooks.own;

import static java.util.stream.Collectors.toSet;

import cotejo.rules.inputs.Sheets;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Problem;
import cotejo.rules.text.Captioned;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Speaks of the columns that a layout leaves out, so that none is dropped in silence. */
final class UnreadColumns {
    private final Grid grid;
    private final Layout layout;
    private final Report report;
    private final Set<Integer> bound;

    UnreadColumns(Grid grid, Layout layout, Report report) {
        this.grid = grid;
        this.layout = layout;
        this.report = report;
        this.bound = layout.bindings().stream().map(Binding::index).collect(toSet());
    }

    void reportMissing() {
        int row = layout.lastHeading().row();
        for (Column<?> column : layout.missing()) {
            report.refuse(layout.unknown().entrySet().stream()
                    .filter(heading -> nearest(heading.getValue()).equals(Optional.of(column.name())))
                    .findFirst()
                    .map(heading -> grid.problem(
                            row,
                            heading.getKey(),
                            Message.of("read.missingColumnNear")
                                    .with("column", column.captioned())
                                    .with("heading", heading.getValue())))
                    .orElseGet(() -> grid.problem(
                            row,
                            layout.lastHeading().nextFilled(0),
                            Message.of("read.missingColumn").with("column", column.captioned()))));
        }
        layout.repeated()
                .forEach(binding -> report.refuse(grid.problem(
                        row,
                        binding.index(),
                        Message.of("read.repeatedColumn")
                                .with("column", binding.column().captioned()))));
    }

    /** Where codes go across, what looks like a total could be a participant, so that is said too. */
    void reportUnknown(IntPredicate readOtherwise) {
        layout.unknown().forEach((index, heading) -> {
            if (!readOtherwise.test(index)) {
                report.notice(grid.problem(
                        layout.lastHeading().row(),
                        index,
                        nearest(heading)
                                .map(name -> Message.of("read.unknownColumn").with("nearest", captioned(name)))
                                .orElseGet(() -> Message.of("read.unreadColumn"))
                                .with("heading", heading)));
            }
        });
        for (Line line : layout.isAcross() ? layout.heading() : List.<Line>of()) {
            line.filled()
                    .filter(index -> !bound.contains(index)
                            && CodeHeadings.isTotal(line.at(index).text()))
                    .forEach(index -> report.notice(grid.problem(
                            line.row(),
                            index,
                            Message.of("read.totalColumn")
                                    .with("heading", line.at(index).text()))));
        }
    }

    private Captioned captioned(String name) {
        return Sheets.asListed(layout.sheet()).stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElseThrow()
                .captioned();
    }

    private Optional<String> nearest(String heading) {
        return Nearest.close(
                heading,
                Sheets.asListed(layout.sheet()).stream().map(Column::name).toList());
    }

    /** In a text file, a value past the last heading means that a separator split a field and moved the rest. */
    void reportUnheaded(List<Line> data, IntPredicate readOtherwise) {
        int width = layout.heading().stream().mapToInt(Line::width).max().orElse(0);
        IntStream.range(0, width)
                .filter(index -> !bound.contains(index)
                        && !readOtherwise.test(index)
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
