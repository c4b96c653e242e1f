package cotejo.rules.sheet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Takes from a week's programme, and from each of its redispatches, the days that a later redispatch gives. */
final class RedispatchedDays {
    private RedispatchedDays() {}

    static boolean canLoseDays(Publication publication, Sheet sheet) {
        return (publication.kind() == Publication.Kind.WEEKLY || publication.kind() == Publication.Kind.REDISPATCH)
                && Stream.of(Dating.DAY, Dating.START, Dating.UNTIL).anyMatch(column -> column.isIn(sheet));
    }

    /** Both lists are in key order. */
    static List<Row> takenFrom(List<Row> rows, Map<Publication, NavigableSet<LocalDate>> lost) {
        SortedMap<RowKey, Row> left = new TreeMap<>();
        rows.stream()
                .flatMap(row ->
                        row.programme().map(lost::get).map(gone -> leftOf(row, gone)).orElse(List.of(row)).stream())
                .forEach(row -> left.put(row.key(), row));
        return List.copyOf(left.values());
    }

    private static List<Row> leftOf(Row row, NavigableSet<LocalDate> gone) {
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
}
