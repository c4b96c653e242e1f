package cotejo.desktop.data;

import cotejo.rules.audit.Catalogue;
import cotejo.rules.explain.Fact;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.Days;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One value of an input row: a column's, or one period's of its profile. */
record InputCell(Row row, Column<?> column, @Nullable Interval period) {
    /** The input that was read from an origin: in the period or else, a month at a time since a case may not fit in memory, in the rest. */
    static Optional<InputCell> find(Snapshot snapshot, Origin origin, Span period, Progress progress) {
        Optional<InputCell> found = find(snapshot, origin, Scope.givenFor(period.first(), period.last()));
        LocalDate last = LocalDate.MAX;
        for (Iterator<YearMonth> months = Days.monthsWithData(snapshot).descendingIterator();
                found.isEmpty() && months.hasNext(); ) {
            YearMonth month = months.next();
            progress.report(Message.of("data.searching").with("month", month));
            found = find(snapshot.unread(), origin, Scope.givenFor(month.atDay(1), last));
            last = month.atDay(1).minusDays(1);
        }
        return found.isPresent() ? found : find(snapshot.unread(), origin, Scope.givenFor(LocalDate.MIN, last));
    }

    /** The day of its row or of that row's publication. */
    Optional<LocalDate> day() {
        return row.sheet().isDaily()
                ? Optional.of((LocalDate) row.get(row.sheet().key().get(0)))
                : row.programme().map(Publication::date);
    }

    /** A value is preferred to a key, since several rows can share a key's cell. */
    private static Optional<InputCell> find(Snapshot snapshot, Origin origin, Scope scope) {
        Supplier<Stream<InputCell>> matches = () -> Catalogue.SHEETS.stream()
                .flatMap(sheet -> snapshot.rows(sheet, scope).stream())
                .filter(row ->
                        !(origin instanceof Origin.InCell cell) || row.sources().anyMatch(cell.source()::equals))
                .flatMap(InputCell::allOf)
                .filter(cell -> cell.origin().equals(Optional.of(origin)));
        return matches.get()
                .filter(cell -> !cell.row.sheet().key().contains(cell.column))
                .findFirst()
                .or(() -> matches.get().findFirst());
    }

    private static Stream<InputCell> allOf(Row row) {
        return row.sheet().columns().stream()
                .flatMap(column -> row.given(column).orElse(null) instanceof Profile profile
                        ? profile.intervals().stream().map(period -> new InputCell(row, column, period))
                        : Stream.of(new InputCell(row, column, null)));
    }

    static String idOf(Column<?> column, @Nullable Interval period) {
        return period == null ? column.name() : "period-" + period.start() + "-" + period.end();
    }

    @Nullable
    Object value() {
        if (period == null) {
            return row.given(column).orElse(null);
        }
        return index() >= 0 && profile().has(index()) ? profile().value(index()) : null;
    }

    /** False for a period that this row's day does not have. */
    boolean exists() {
        return period == null || index() >= 0;
    }

    Optional<Origin> origin() {
        return period == null ? row.origin(column) : exists() ? profile().origin(index()) : Optional.empty();
    }

    Step step() {
        Object value = value();
        return period == null
                ? row.fact(column)
                : new Fact(
                        column.term(),
                        List.of(row, period),
                        value == null ? Message.of("text.empty") : value,
                        origin().orElse(null));
    }

    private Profile profile() {
        return (Profile) row.get(column);
    }

    private int index() {
        return profile().intervals().indexOf(period);
    }
}
