package cotejo.workbooks.own;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.Units;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Picks the lines of data from under the headings, and reports those that it passes over. */
final class DataLines {
    private final Grid grid;
    private final Layout layout;
    private final Mapping mapping;
    private final int[] bound;
    private final int[] keyed;
    private final Map<String, Boolean> totalLabels = new HashMap<>();

    private DataLines(Grid grid, Layout layout, Mapping mapping) {
        this.grid = grid;
        this.layout = layout;
        this.mapping = mapping;
        this.bound =
                layout.bindings().stream().mapToInt(Binding::index).sorted().toArray();
        this.keyed = layout.shared().stream()
                .filter(binding ->
                        binding.column() == Common.HOUR || layout.sheet().key().contains(binding.column()))
                .mapToInt(Binding::index)
                .toArray();
    }

    /** The lines of data, and the notes between and under them. */
    record Picked(List<Line> data, List<Line> notes) {}

    static Picked of(Grid grid, Layout layout, Mapping mapping, int most, Report report) {
        DataLines filter = new DataLines(grid, layout, mapping);
        List<Line> data = new ArrayList<>();
        List<Line> notes = new ArrayList<>();
        Map<String, List<Integer>> reported = new LinkedHashMap<>();
        for (Line line : grid.lines()) {
            if (data.size() == most) {
                break;
            } else if (line.row() <= layout.lastHeading().row() || filter.repeatsHeading(line)) {
                continue;
            }
            String passedOver = filter.isTotal(line) ? "read.totalRows" : filter.isNote(line) ? "read.noteRows" : null;
            if (passedOver == null) {
                data.add(line);
            } else if (filter.isNote(line)) {
                notes.add(line);
            }
            if (passedOver != null || line.isHidden()) {
                reported.computeIfAbsent(passedOver == null ? "read.hiddenRows" : passedOver, key -> new ArrayList<>())
                        .add(line.row() + 1);
            }
        }
        reported.forEach(
                (key, rows) -> report.notice(grid.problem(Message.of(key).with("rows", rows))));
        return new Picked(data, notes);
    }

    private boolean repeatsHeading(Line line) {
        for (Line heading : layout.heading()) {
            if (heading.at(bound[0]).equals(line.at(bound[0]))
                    && Arrays.stream(bound).allMatch(index -> heading.at(index).equals(line.at(index)))) {
                return true;
            }
        }
        return false;
    }

    /** A label such as "Total" in a key column or beside the table; in a sheet that defines codes, only with no data. */
    private boolean isTotal(Line line) {
        boolean labelled = isTotalLabel(line.at(line.nextFilled(0)));
        for (int index : keyed) {
            labelled |= isTotalLabel(line.at(index));
        }
        boolean definesCodes = layout.sheet() == Units.SHEET || layout.sheet() == Participants.SHEET;
        return labelled
                && !(definesCodes
                        && layout.shared().stream()
                                .allMatch(binding -> !binding.column().isRequired()
                                        || !line.at(binding.index()).isBlank()));
    }

    private boolean isTotalLabel(Cell cell) {
        return cell.isText()
                && totalLabels.computeIfAbsent(cell.text(), text -> Headings.isTotal(text) && !mapping.isCode(text));
    }

    /** Something beside the table, or a lone phrase such as "Fuente: medidores". */
    private boolean isNote(Line line) {
        if (line.at(bound[0]).isBlank()
                && Arrays.stream(bound).allMatch(index -> line.at(index).isBlank())) {
            return true;
        }
        int first = line.nextFilled(0);
        String text = line.at(first).text();
        return first == line.width() - 1
                && text.contains(" ")
                && !Character.isDigit(text.charAt(0))
                && !mapping.isCode(text)
                && grid.shownAt(line, bound[0]).text().equals(text);
    }
}
