package cotejo.workbooks.own;

import cotejo.rules.inputs.Sheets;
import cotejo.rules.sheet.Sheet;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the headings among a grid's first lines, under any titles. */
final class LayoutFinder {
    private static final int LINES_SEARCHED = 40;

    private final Grid grid;
    private final Map<Line, Set<String>> keys = new HashMap<>();

    /** One finder tries many sheets on a grid much faster than one for each. */
    LayoutFinder(Grid grid) {
        this.grid = grid;
    }

    /** The first complete layout or, failing that, the one that comes closest. Empty for an empty grid. */
    static Optional<Layout> find(Grid grid, Sheet sheet, Mapping mapping) {
        return new LayoutFinder(grid)
                .find(sheet, mapping, Integer.MAX_VALUE)
                .or(() -> grid.lines().stream()
                        .findFirst()
                        .map(first ->
                                new LayoutDraft(grid, sheet, mapping, ShownHeadings.NONE, List.of(first)).layout()));
    }

    /** Only among lines that name some column of the sheet, and have no more than {@code widest} headings. */
    Optional<Layout> find(Sheet sheet, Mapping mapping, int widest) {
        Layout best = null;
        for (ShownHeadings shown : ShownHeadings.WIDENING) {
            Layout found = find(sheet, mapping, widest, shown).orElse(null);
            best = found != null && (best == null || improves(found, best)) ? found : best;
            if (best != null && best.isComplete() && best.unknown().isEmpty()) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Shown words may complete a layout, or read more of its columns, but never move one that was complete. */
    private static boolean improves(Layout wider, Layout earlier) {
        if (!earlier.isComplete()) {
            return wider.isComplete()
                    || wider.shared().size() + wider.repeated().size()
                            > earlier.shared().size() + earlier.repeated().size();
        }
        return wider.lastHeading().row() == earlier.lastHeading().row()
                && wider.missing().isEmpty()
                && wider.unknown().size() < earlier.unknown().size();
    }

    /** The same by the columns' own names and the {@code shown} words alone. */
    Optional<Layout> find(Sheet sheet, Mapping mapping, int widest, ShownHeadings shown) {
        List<Line> lines = grid.lines();
        Layout closest = null;
        for (int index = 0; index < Math.min(lines.size(), LINES_SEARCHED); index++) {
            List<Layout> candidates = headingsAt(lines, index).stream()
                    .filter(heading -> heading.stream()
                                    .allMatch(line ->
                                            line.filled().limit(widest + 1L).count() <= widest)
                            && heading.stream().anyMatch(line -> mayHead(line, sheet, mapping, shown)))
                    .map(heading -> new LayoutDraft(grid, sheet, mapping, shown, heading).layout())
                    .toList();
            Optional<Layout> complete = candidates.stream()
                    .filter(Layout::isComplete)
                    .min(Comparator.comparingInt(layout -> layout.unknown().size()));
            if (complete.isPresent()) {
                return complete.map(layout -> namedBelow(layout, mapping).orElse(layout));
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

    /** An export has a line of the columns' own names under its headings, which is no data. */
    private Optional<Layout> namedBelow(Layout upper, Mapping mapping) {
        return grid.lines().stream()
                .filter(line -> line.row() > upper.lastHeading().row())
                .findFirst()
                .filter(line -> line.filled().allMatch(line::isTextAt)
                        && mayHead(line, upper.sheet(), mapping, ShownHeadings.NONE))
                .map(line -> new LayoutDraft(grid, upper.sheet(), mapping, ShownHeadings.NONE, List.of(line)).layout())
                .filter(lower -> lower.isComplete()
                        && !lower.isAcross()
                        && lower.shared().size() >= Math.max(1, upper.shared().size()));
    }

    private boolean mayHead(Line line, Sheet sheet, Mapping mapping, ShownHeadings shown) {
        Set<String> named = keys.computeIfAbsent(
                line,
                absent -> line.filled()
                        .filter(line::isTextAt)
                        .mapToObj(index -> line.at(index).text())
                        .flatMap(Headings::keysOf)
                        .collect(Collectors.toSet()));
        return (!mapping.constants().isEmpty() && mapping.headings().isEmpty())
                || !Collections.disjoint(named, mapping.headings().keySet())
                || Sheets.asListed(sheet).stream()
                        .anyMatch(column -> Headings.isAmong(column, named) || shown.isAmong(column, named));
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
