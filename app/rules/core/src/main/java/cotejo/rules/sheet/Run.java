package cotejo.rules.sheet;

import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The rows in which publications, one after another, say the same of one subject, such as a unit's cost in a band. Any other
 * row, and each of the user's own, is a run by itself.
 */
public final class Run implements Worded {
    private final List<Row> rows;
    private final @Nullable LocalDate until;

    private Run(List<Row> rows, @Nullable LocalDate until) {
        this.rows = List.copyOf(rows);
        this.until = until;
    }

    /** Whether {@code desde} is in its key. */
    public static boolean canFold(Sheet sheet) {
        return sheet.key().stream().anyMatch(Dating.FROM::names);
    }

    /** Of rows of one sheet. Both lists are in key order. */
    public static List<Run> of(List<Row> rows) {
        return of(rows, (earlier, later) -> false);
    }

    /** A run also ends between two rows that are to be kept {@code apart}. */
    public static List<Run> of(List<Row> rows, BiPredicate<Row, Row> apart) {
        if (rows.isEmpty() || !canFold(rows.get(0).sheet())) {
            return rows.stream()
                    .map(row -> new Run(List.of(row), Dating.UNTIL.dayOf(row).orElse(null)))
                    .toList();
        }
        Sheet sheet = rows.get(0).sheet();
        List<Column<?>> values = sheet.columns().stream()
                .filter(column -> !sheet.key().contains(column) && !Dating.UNTIL.names(column))
                .toList();
        Map<List<?>, List<Row>> bySubject = new LinkedHashMap<>();
        rows.forEach(row -> bySubject
                .computeIfAbsent(List.of(subjectOf(row), row.rank()), absent -> new ArrayList<>())
                .add(row));
        List<Run> runs = new ArrayList<>();
        for (List<Row> dated : bySubject.values()) {
            int start = 0;
            for (int end = 1; end <= dated.size(); end++) {
                Row last = dated.get(end - 1);
                Row next = end < dated.size() ? dated.get(end) : null;
                if (next == null || apart.test(last, next) || !continues(last, next, values)) {
                    runs.add(new Run(dated.subList(start, end), endOf(last, next)));
                    start = end;
                }
            }
        }
        runs.sort(Comparator.comparing(Run::first, Row::compareKeys));
        return List.copyOf(runs);
    }

    /** The earliest first. */
    public List<Row> rows() {
        return rows;
    }

    /** It has the values of them all. */
    public Row first() {
        return rows.get(0);
    }

    public Row last() {
        return rows.get(rows.size() - 1);
    }

    /** Nothing if it has always held. */
    public Optional<LocalDate> from() {
        return Dating.FROM.dayOf(first());
    }

    /** Its last {@code hasta} or else the day before the next run of its subject and rank. Nothing if no row ends it. */
    public Optional<LocalDate> until() {
        return Optional.ofNullable(until);
    }

    /** Its subject and the days of its rows. */
    @Override
    public Message message() {
        if (rows.size() == 1) {
            return first().message();
        }
        List<Object> parts = new ArrayList<>();
        subjectOf(first()).forEach(part -> part.ifPresent(parts::add));
        parts.add(Message.of("text.fromDayToDay")
                .with("first", from().orElseThrow())
                .with(
                        "last",
                        Dating.UNTIL
                                .dayOf(last())
                                .or(() -> Dating.FROM.dayOf(last()))
                                .orElseThrow()));
        return Message.joining(parts);
    }

    private static List<Optional<?>> subjectOf(Row row) {
        List<Optional<?>> subject = new ArrayList<>();
        for (Column<?> column : row.sheet().key()) {
            if (!Dating.FROM.names(column)) {
                subject.add(row.find(column));
            }
        }
        return subject;
    }

    /** A row with no {@code hasta} holds through the days that have no publication, so those do not end its run. */
    private static boolean continues(Row earlier, Row later, List<Column<?>> values) {
        if (earlier.programme().isEmpty()
                || later.programme().isEmpty()
                || Dating.FROM.dayOf(earlier).isEmpty()) {
            return false;
        }
        for (Column<?> column : values) {
            if (!earlier.given(column).equals(later.given(column))) {
                return false;
            }
        }
        return Dating.UNTIL
                .dayOf(earlier)
                .map(end -> Dating.FROM.dayOf(later).equals(Optional.of(end.plusDays(1))))
                .orElse(true);
    }

    private static @Nullable LocalDate endOf(Row last, @Nullable Row next) {
        return Dating.UNTIL
                .dayOf(last)
                .or(() -> Optional.ofNullable(next)
                        .flatMap(Dating.FROM::dayOf)
                        .map(day -> Dating.FROM.dayOf(last).equals(Optional.of(day)) ? day : day.minusDays(1)))
                .orElse(null);
    }
}
