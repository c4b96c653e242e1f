package cotejo.rules.sheet;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;

/**
 * Leaves one row for each measurement and each event of the post-dispatch reports: the user's own if there is one, else
 * the latest report's, since every report lists the old outages again.
 */
final class ReportedRows {
    private static final Comparator<Optional<Publication>> AUTHORITY =
            Comparator.comparing(report -> report.map(Publication::date).orElse(LocalDate.MAX));

    private ReportedRows() {}

    /** {@code latest} is the day of the case's last report. */
    static List<Row> once(List<Row> rows, LocalDate latest) {
        if (rows.stream().noneMatch(ReportedRows::isReported)) {
            return rows;
        }
        Map<List<?>, Optional<Publication>> best = new HashMap<>();
        rows.stream()
                .filter(row -> !row.isProgrammed())
                .forEach(row -> best.merge(subjectOf(row), row.programme(), BinaryOperator.maxBy(AUTHORITY)));
        return rows.stream()
                .filter(row -> !isReported(row) || row.programme().equals(best.get(subjectOf(row))))
                .map(row -> isReported(row) ? bounded(row, latest) : row)
                .toList();
    }

    private static boolean isReported(Row row) {
        return row.isFrom(Publication.Kind.POST_DISPATCH);
    }

    /** An event is the same one though its reason changes. */
    private static List<?> subjectOf(Row row) {
        return Dating.START.isIn(row.sheet())
                ? Dating.START.keyOf(row)
                : row.key().values();
    }

    /** An open event that a later report no longer lists has ended, and is known to last only through its own report's day. */
    private static Row bounded(Row row, LocalDate latest) {
        LocalDate day = row.programme().orElseThrow().date();
        Optional<LocalDate> start = Dating.START.dayOf(row);
        return day.isBefore(latest)
                        && start.isPresent()
                        && Dating.END.dayOf(row).isEmpty()
                ? Dating.END.with(
                        row,
                        Collections.max(List.of(day, start.get())).plusDays(1).atStartOfDay())
                : row;
    }
}
