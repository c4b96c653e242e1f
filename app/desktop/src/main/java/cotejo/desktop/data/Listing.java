package cotejo.desktop.data;

import cotejo.rules.inputs.Common;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.ChangedValue;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Run;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A sheet as it is listed.
 *
 * @param periods those of its profiles
 * @param only the period to which it is cut, if it is too long to list whole
 * @param foldable whether it has rows that programmes repeat
 */
record Listing(
        Sheet sheet,
        List<Run> runs,
        List<Interval> periods,
        @Nullable Span only,
        boolean foldable) {
    /** A longer sheet is listed a period at a time. */
    private static final int MOST_LISTED_WHOLE = 20_000;

    /** A row whose key is {@code apart} is not joined to the days before it. */
    static Listing of(Snapshot snapshot, Sheet sheet, Span period, Predicate<RowKey> apart) {
        boolean cut = snapshot.count(sheet) > MOST_LISTED_WHOLE;
        List<Row> rows = snapshot.rows(sheet, cut ? Scope.givenFor(period.first(), period.last()) : Scope.ALL);
        List<Interval> periods = sheet.profileColumn().stream()
                .flatMap(column -> rows.stream()
                        .map(row -> ((Profile) row.get(column)).intervals())
                        .distinct()
                        .flatMap(List::stream))
                .distinct()
                .sorted()
                .toList();
        return new Listing(
                sheet,
                Run.of(rows, (earlier, later) -> apart.test(later.key())),
                periods.isEmpty() && sheet.profileColumn().isPresent() ? Interval.HOURS : periods,
                rows.size() < snapshot.count(sheet) ? period : null,
                Run.canFold(sheet)
                        && rows.stream().anyMatch(row -> row.programme().isPresent()));
    }

    /** The lines that it would list or, for one that is listed a period at a time, the rows that it stores. */
    static int count(Snapshot snapshot, Sheet sheet) {
        int stored = snapshot.count(sheet);
        return stored <= MOST_LISTED_WHOLE && Run.canFold(sheet)
                ? Run.of(snapshot.rows(sheet)).size()
                : stored;
    }

    /** Equal for two listings that have the same columns. */
    List<?> shape() {
        return List.of(sheet, periods, foldable);
    }

    /** How many of its first columns say what a row is of: its day and its unit, or its code. */
    int namingColumns() {
        return sheet.profileColumn().isPresent()
                        && sheet.key().size() > 1
                        && !sheet.key().get(1).references().isEmpty()
                ? 2
                : 1;
    }

    Optional<Run> holding(RowKey key) {
        return runs.stream()
                .filter(run -> run.rows().stream().anyMatch(row -> row.key().equals(key)))
                .findFirst();
    }

    /** Where no row ends a run, it goes on; but a listing that is cut knows nothing past its period. */
    @Nullable
    LocalDate endOf(Run run) {
        return run.until().orElse(only != null && run.first().programme().isPresent() ? only.last() : null);
    }

    /** {@code end} fills the column that a sheet with no {@code hasta} is given beside its {@code desde}. */
    List<SheetColumn> columns(Texts texts, Function<Run, @Nullable LocalDate> end) {
        boolean dated = Run.canFold(sheet);
        boolean ends = sheet.columns().contains(Common.UNTIL);
        List<SheetColumn> columns = new ArrayList<>();
        for (Column<?> column : sheet.columns()) {
            if (column.type().kind() == ValueType.Kind.PROFILE) {
                periods.forEach(period -> columns.add(SheetColumn.stored(column, period, heading(period))));
            } else if (!dated || column != Common.UNTIL || !sheet.columns().contains(Common.FROM)) {
                columns.add(stored(column, texts));
            }
            if (dated && column == Common.FROM && ends) {
                columns.add(stored(Common.UNTIL, texts));
            } else if (column == Common.FROM && foldable) {
                columns.add(SheetColumn.derived(Common.UNTIL.name(), texts.word(Common.UNTIL.term()), end));
            }
        }
        columns.add(SheetColumn.derived("base", texts.get("column.base"), Listing::sourceOf));
        return columns;
    }

    private static Object sourceOf(Run run) {
        return run.rows().stream().allMatch(row -> ChangedValue.in(row).isEmpty())
                ? Common.basisOf(run.first())
                : Message.of("changed.source").with("source", Common.basisOf(run.first()));
    }

    private static SheetColumn stored(Column<?> column, Texts texts) {
        return SheetColumn.stored(column, null, texts.word(ColumnHelp.heading(column)));
    }

    /** The spaces let a period's two times take a line each. */
    private String heading(Interval period) {
        return periods.equals(Interval.HOURS)
                ? "H" + (periods.indexOf(period) + 1)
                : period.toString().replace("–", "– ");
    }
}
