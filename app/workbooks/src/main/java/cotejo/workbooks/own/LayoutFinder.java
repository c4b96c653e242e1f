package cotejo.workbooks.own;

import cotejo.rules.sheet.Sheet;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the headings among a grid's first lines, under any titles. */
final class LayoutFinder {
    private static final int LINES_SEARCHED = 40;

    private LayoutFinder() {}

    /** The first complete layout or, failing that, the one that comes closest. Empty for an empty grid. */
    static Optional<Layout> find(Grid grid, Sheet sheet, Mapping mapping) {
        List<Line> lines = grid.lines();
        Layout closest = null;
        for (int index = 0; index < Math.min(lines.size(), LINES_SEARCHED); index++) {
            List<Layout> candidates = new ArrayList<>();
            for (List<Line> heading : headingsAt(lines, index)) {
                candidates.add(new LayoutDraft(grid, sheet, mapping, heading).layout());
            }
            Optional<Layout> complete = candidates.stream()
                    .filter(Layout::isComplete)
                    .min(Comparator.comparingInt(layout -> layout.unknown().size()));
            if (complete.isPresent()) {
                return complete;
            }
            for (Layout candidate : candidates) {
                closest = closest == null
                                || candidate.shared().size() > closest.shared().size()
                        ? candidate
                        : closest;
            }
        }
        return Optional.ofNullable(closest);
    }

    /** Simplest first, so that a title is not taken for the upper half of a heading. */
    private static List<List<Line>> headingsAt(List<Line> lines, int index) {
        if (index + 1 == lines.size()) {
            return List.of(List.of(lines.get(index)));
        }
        return List.of(withUnits(lines, index), withUnits(lines, index + 1), lines.subList(index, index + 2));
    }

    /** A line, with the next if that holds nothing but units. */
    private static List<Line> withUnits(List<Line> lines, int index) {
        Line next = index + 1 < lines.size() ? lines.get(index + 1) : null;
        boolean units = next != null
                && next.filled().mapToObj(next::at).allMatch(cell -> cell.isText() && Headings.isUnit(cell.text()));
        return lines.subList(index, index + (units ? 2 : 1));
    }
}
