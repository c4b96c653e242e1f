package cotejo.workbooks.own;

import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.ValueType;
import cotejo.workbooks.cells.CellReader;
import cotejo.workbooks.cells.DateReader;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/** What a sheet says around its table: the titles above, those of later blocks, and the notes that speak of all of it. */
final class Surroundings {
    private static final Pattern FOOTNOTE = Pattern.compile("(?iu)(nota|note|fuente|source|obs)|[*(]");

    private final Grid grid;
    private final Layout layout;
    private final List<Line> titles;
    private final List<Line> footnotes = new ArrayList<>();

    /** By the first row of data under them. */
    private final NavigableMap<Integer, List<Line>> blocks = new TreeMap<>();

    Surroundings(Grid grid, Layout layout, List<Line> data, List<Line> notes) {
        this.grid = grid;
        this.layout = layout;
        this.titles = titlesAbove(grid, layout.heading().get(0));
        int next = 0;
        for (Line note : notes) {
            while (next < data.size() && data.get(next).row() < note.row()) {
                next++;
            }
            if (next == 0
                    || next == data.size()
                    || FOOTNOTE.matcher(note.at(note.nextFilled(0)).text()).lookingAt()) {
                footnotes.add(note);
            } else {
                blocks.computeIfAbsent(data.get(next).row(), absent -> new ArrayList<>())
                        .add(note);
            }
        }
    }

    private static List<Line> titlesAbove(Grid grid, Line heading) {
        return grid.lines().stream()
                .takeWhile(line -> line.row() < heading.row())
                .toList();
    }

    /** The one month that the titles name or, if they name none, the sheet or its file. */
    static Optional<YearMonth> monthAbove(Grid grid, Line heading) {
        return Stream.of(
                        monthsIn(grid, titlesAbove(grid, heading)),
                        DateReader.monthsIn(grid.source().sheet()),
                        DateReader.monthsIn(
                                FilenameUtils.getBaseName(grid.source().file())))
                .filter(months -> !months.isEmpty())
                .findFirst()
                .filter(months -> months.size() == 1)
                .map(months -> months.iterator().next());
    }

    /** The one month that the titles name, whatever the sheet and its file are called. */
    static Optional<YearMonth> monthOfTitles(Grid grid, Line heading) {
        Set<YearMonth> months = monthsIn(grid, titlesAbove(grid, heading));
        return months.size() == 1 ? months.stream().findFirst() : Optional.empty();
    }

    private static Set<YearMonth> monthsIn(Grid grid, List<Line> lines) {
        Set<YearMonth> months = new TreeSet<>();
        CellReader reader = CellReader.guatemalan(grid);
        lines.forEach(line -> line.filled().mapToObj(line::at).forEach(cell -> {
            try {
                // Excel makes a first of the month of "marzo 2025" as it is typed.
                months.addAll(
                        cell.kind() == Cell.Kind.DATE && reader.date(cell).getDayOfMonth() == 1
                                ? Set.of(YearMonth.from(reader.date(cell)))
                                : DateReader.monthsIn(cell.text()));
            } catch (BadValue e) {
                // A time, such as that at which the file was made.
            }
        }));
        return months;
    }

    /** Nothing where a later block names another. */
    Optional<YearMonth> month() {
        return monthAbove(grid, layout.heading().get(0))
                .filter(month ->
                        blocks.values().stream().allMatch(lines -> Set.of(month).containsAll(monthsIn(grid, lines))));
    }

    /** The first row of data of the block that a line is in; 0 for the first block. */
    int blockOf(Line line) {
        return blocks.isEmpty() ? 0 : Objects.requireNonNullElse(blocks.floorKey(line.row()), 0);
    }

    /** A block that says nothing of a column is under the sheet's titles, unless an earlier block had its own. */
    List<Clue> over(Binding binding, int block) {
        List<Clue> own = over(binding, blocks.getOrDefault(block, List.of()));
        boolean underTitles = own.isEmpty()
                && blocks.headMap(block).values().stream()
                        .allMatch(lines -> over(binding, lines).isEmpty());
        return Stream.concat((underTitles ? over(binding, titles) : own).stream(), over(binding, footnotes).stream())
                .toList();
    }

    /** Every cell of them, whatever it says. */
    Stream<Clue> all() {
        return Stream.of(titles.stream(), blocks.values().stream().flatMap(List::stream), footnotes.stream())
                .flatMap(lines -> lines)
                .flatMap(line -> line.filled().mapToObj(index -> clue(line, index)));
    }

    private List<Clue> over(Binding binding, List<Line> lines) {
        return lines.stream()
                .flatMap(line -> over(binding, line).mapToObj(index -> clue(line, index)))
                .toList();
    }

    /** Where a line has units over several columns, each holds until the next. One alone holds for all but a column of another kind. */
    private IntStream over(Binding binding, Line line) {
        int[] speaking = line.filled()
                .filter(index -> clue(line, index).speaksOf(binding.column()))
                .toArray();
        IntPredicate overOwnKind = index -> layout.bindings().stream()
                .anyMatch(other -> other.index() == index && other.column() == binding.column());
        if (speaking.length > 1 && IntStream.of(speaking).anyMatch(overOwnKind) && speaking[0] <= binding.index()) {
            return IntStream.of(speaking).filter(index -> index <= binding.index()).max().stream();
        }
        return IntStream.of(speaking)
                .filter(index -> overOwnKind.test(index)
                        || binding.unit() == null
                        || !UnitName.isAll(line.at(index).text())
                        || !holdsOtherNumbers(index));
    }

    private boolean holdsOtherNumbers(int index) {
        return layout.unknown().containsKey(index)
                || layout.bindings().stream()
                        .anyMatch(other ->
                                other.index() == index && other.column().type().kind() == ValueType.Kind.NUMBER);
    }

    private Clue clue(Line line, int index) {
        return new Clue(line.at(index).text(), grid.origin(line.row(), index), true);
    }
}
