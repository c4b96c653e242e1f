package cotejo.workbooks.own;

import static java.util.stream.Collectors.toSet;

import cotejo.rules.sheet.Problem;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

    /** Where codes go across, what looks like a total could be a participant. */
    void reportTotals() {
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
    void refuseUnits(List<Line> data) {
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
    void reportUnheaded(List<Line> data) {
        int width = layout.heading().stream().mapToInt(Line::width).max().orElse(0);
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
