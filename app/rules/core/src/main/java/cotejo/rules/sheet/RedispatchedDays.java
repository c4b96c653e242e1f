package cotejo.rules.sheet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Takes from a week's programme, and from each of its redispatches, the days that a later redispatch gives. */
final class RedispatchedDays {
    private final NavigableMap<Publication, Set<LocalDate>> given = new TreeMap<>();
    private final Map<Publication, NavigableSet<LocalDate>> lost = new HashMap<>();

    /** A redispatch gives the days for which it has any row. */
    RedispatchedDays(Stream<Row> all) {
        all.filter(row -> row.isFrom(Publication.Kind.REDISPATCH))
                .forEach(row -> Dating.DAY
                        .dayOf(row)
                        .ifPresent(
                                day -> given.computeIfAbsent(row.programme().orElseThrow(), absent -> new HashSet<>())
                                        .add(day)));
    }

    /** Both lists are in key order. */
    List<Row> takenFrom(List<Row> rows) {
        if (rows.stream().noneMatch(RedispatchedDays::isWeekly)) {
            return rows;
        }
        SortedMap<RowKey, Row> left = new TreeMap<>();
        rows.stream()
                .flatMap(row -> isWeekly(row) ? leftOf(row).stream() : Stream.of(row))
                .forEach(row -> left.put(row.key(), row));
        return List.copyOf(left.values());
    }

    private static boolean isWeekly(Row row) {
        return row.isFrom(Publication.Kind.WEEKLY) || row.isFrom(Publication.Kind.REDISPATCH);
    }

    private List<Row> leftOf(Row row) {
        NavigableSet<LocalDate> gone = lost.computeIfAbsent(row.programme().orElseThrow(), this::givenAfter);
        Optional<LocalDate> from = Dating.FROM.dayOf(row);
        Optional<LocalDate> until = Dating.UNTIL.dayOf(row);
        if (from.isEmpty() || until.isEmpty() || from.get().isAfter(until.get())) {
            return Dating.DAY
                            .dayOf(row)
                            .or(() -> Dating.START.dayOf(row))
                            .filter(gone::contains)
                            .isPresent()
                    ? List.of()
                    : List.of(row);
        }
        List<Row> parts = new ArrayList<>();
        LocalDate first = from.get();
        for (LocalDate day : gone.subSet(first, true, until.get(), true)) {
            if (first.isBefore(day)) {
                parts.add(Dating.UNTIL.with(Dating.FROM.with(row, first), day.minusDays(1)));
            }
            first = day.plusDays(1);
        }
        if (!first.isAfter(until.get())) {
            parts.add(first.equals(from.get()) ? row : Dating.FROM.with(row, first));
        }
        return parts;
    }

    private NavigableSet<LocalDate> givenAfter(Publication publication) {
        NavigableSet<LocalDate> days = new TreeSet<>();
        given.tailMap(publication, false).values().forEach(days::addAll);
        return days;
    }
}
