package cotejo.workbooks.own;

import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Problem;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.poi.ss.util.CellReference;

/** Speaks of columns that are read, though whoever looks at the file may not expect them to be. */
record SuspectColumns(Grid grid, Layout layout, List<Line> data, Report report) {
    private static final int LINES_SAMPLED = 200;
    private static final int LEAST_DISTINCT_SUMS = 3;

    void report(Mapping mapping) {
        List<String> hidden = layout.bindings().stream()
                .map(Binding::index)
                .filter(index -> grid.hidesColumn(index)
                        && data.stream().anyMatch(line -> !line.at(index).isBlank()))
                .sorted()
                .map(CellReference::convertNumToColString)
                .toList();
        if (!hidden.isEmpty()) {
            report.notice(grid.problem(Message.of("read.hiddenColumns").with("columns", hidden)));
        }
        List<Layout.Group> groups = layout.groups();
        if (groups.size() > 2 && groups.get(0).fixed().size() == 1) {
            Stream.of(Units.UNIT, Participants.PARTICIPANT)
                    .flatMap(layout::fixed)
                    .filter(code -> !mapping.isCode(code.cell().written())
                            && isSumOfTheOthers(code.origin().column()))
                    .forEach(code -> report.notice(new Problem(
                            code.origin(),
                            Message.of("read.sumOfOthers")
                                    .with("heading", code.cell().written()))));
        }
    }

    private boolean isSumOfTheOthers(int index) {
        Set<Double> sums = new HashSet<>();
        for (Line line : data.subList(0, Math.min(LINES_SAMPLED, data.size()))) {
            double own = numberAt(line, index);
            double all = layout.groups().stream()
                    .mapToDouble(group -> numberAt(line, group.bindings().get(0).index()))
                    .sum();
            if (Math.abs(all - 2 * own) > Math.abs(own) / 1000) {
                return false;
            }
            sums.add(own);
        }
        return sums.size() >= LEAST_DISTINCT_SUMS;
    }

    private static double numberAt(Line line, int index) {
        Cell cell = line.at(index);
        return cell.isNumeric()
                ? cell.number()
                : NumberUtils.toDouble(cell.text().replace(',', '.'));
    }
}
