package cotejo.workbooks.own;

import cotejo.rules.explain.Origin;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Line;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a sheet's declared columns lie in a grid. Each line of data yields one record for each group: a plain list has
 * one group, and a table with hours, days or codes across has one for each of them.
 *
 * @param heading the one or two lines of headings
 * @param shared the columns that hold for the whole line
 * @param stamped whether the date column holds the time of day too
 * @param unknown the columns of the file that are not read
 * @param missing the required columns that the file lacks
 * @param repeated the columns of the file that name a column already found
 */
record Layout(
        Sheet sheet,
        List<Line> heading,
        List<Binding> shared,
        List<Group> groups,
        boolean stamped,
        SortedMap<Integer, String> unknown,
        List<Column<?>> missing,
        List<Binding> repeated) {
    /** A key value that a heading gives, and that heading's cell. */
    record Fixed(Cell cell, Origin.InCell origin) {}

    record Group(Map<Column<?>, Fixed> fixed, List<Binding> bindings) {}

    boolean isComplete() {
        return missing.isEmpty() && repeated.isEmpty();
    }

    boolean isAcross() {
        return !groups.get(0).fixed().isEmpty();
    }

    Line lastHeading() {
        return heading.get(heading.size() - 1);
    }

    Optional<Binding> shared(Column<?> column) {
        return shared.stream().filter(binding -> binding.column() == column).findFirst();
    }

    Stream<Fixed> fixed(Column<?> column) {
        return groups.stream().map(group -> group.fixed().get(column)).filter(Objects::nonNull);
    }

    /** The places of the file's other columns, headed or not. */
    List<Integer> unbound(List<Line> data) {
        Set<Integer> bound = bindings().stream().map(Binding::index).collect(Collectors.toSet());
        return IntStream.range(
                        0,
                        Stream.concat(heading.stream(), data.stream())
                                .mapToInt(Line::width)
                                .max()
                                .orElse(0))
                .filter(index -> !bound.contains(index))
                .boxed()
                .toList();
    }

    List<Binding> bindings() {
        return Stream.concat(shared.stream(), groups.stream().flatMap(group -> group.bindings().stream()))
                .toList();
    }
}
