package cotejo.rules.inputs;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds rows by their day, in the sheets whose key begins with {@code fecha}. */
public final class Days {
    private static final int MONTHS_APART = 6;

    private Days() {}

    public static List<Row> within(Snapshot snapshot, Sheet sheet, Span span) {
        return snapshot.rows(sheet, Scope.touching(span.first(), span.last()));
    }

    public static List<Row> on(Snapshot snapshot, Sheet sheet, LocalDate day) {
        return within(snapshot, sheet, new Span.OneDay(day));
    }

    /** For a sheet with {@code hora}. */
    public static SortedMap<MarketHour, List<Row>> byHour(List<Row> rows) {
        return rows.stream().collect(groupingBy(Common::hourOf, TreeMap::new, Collectors.toList()));
    }

    /** The day's own rows or, only if it has none, its programme's: real and planned values are never mixed. */
    public static List<Row> preferringOwn(Snapshot snapshot, Sheet sheet, LocalDate day) {
        List<Row> rows = on(snapshot, sheet, day);
        int best = rows.stream().mapToInt(Row::rank).min().orElse(0);
        return rows.stream().filter(row -> row.rank() == best).toList();
    }

    /** The months that have data: of what happened if there is any, else of what was declared. */
    public static NavigableSet<YearMonth> monthsWithData(Snapshot snapshot) {
        return Stream.<Supplier<NavigableSet<YearMonth>>>of(
                        () -> months(
                                snapshot,
                                Demand.SHEET,
                                Generation.SHEET,
                                RroAssignments.SHEET,
                                RraStates.SHEET,
                                ProgrammeSystem.SHEET),
                        () -> snapshot.rows(LoadBlocks.SHEET).stream()
                                .map(row -> row.get(Common.YEAR))
                                .distinct()
                                .flatMap(year -> new Span.SeasonalYear(year).months().stream())
                                .collect(toCollection(TreeSet::new)),
                        () -> months(snapshot, Common.WEEK, PradisCriteria.SHEET),
                        () -> months(snapshot, Common.FROM, VariableCosts.SHEET, RroOffers.SHEET, RraOffers.SHEET),
                        () -> months(snapshot, SpotPrices.SHEET),
                        () -> months(snapshot, Stages.FIRST_DAY, Stages.SHEET))
                .map(Supplier::get)
                .filter(months -> !months.isEmpty())
                .findFirst()
                .orElseGet(TreeSet::new);
    }

    /** Not one that stands far after the others on a single day of the user's own, which is more often a mistyped year. */
    public static Optional<YearMonth> latestMonth(Snapshot snapshot) {
        NavigableSet<YearMonth> months = monthsWithData(snapshot);
        while (months.size() > 1
                && isStray(snapshot, months.last(), Objects.requireNonNull(months.lower(months.last())))) {
            months.pollLast();
        }
        return months.descendingSet().stream().findFirst();
    }

    private static boolean isStray(Snapshot snapshot, YearMonth month, YearMonth before) {
        if (!before.plusMonths(MONTHS_APART).isBefore(month)) {
            return false;
        }
        List<Row> rows = Stream.of(
                        Demand.SHEET,
                        Generation.SHEET,
                        RroAssignments.SHEET,
                        RraStates.SHEET,
                        ProgrammeSystem.SHEET,
                        SpotPrices.SHEET)
                .flatMap(sheet -> within(snapshot, sheet, new Span.OneMonth(month)).stream())
                .toList();
        return rows.stream().noneMatch(Row::isProgrammed)
                && rows.stream().map(row -> row.get(Common.DAY)).distinct().count() == 1;
    }

    private static NavigableSet<YearMonth> months(Snapshot snapshot, Column<LocalDate> column, Sheet... sheets) {
        return Stream.of(sheets)
                .flatMap(sheet -> snapshot.rows(sheet).stream())
                .map(row -> row.find(column).orElse(null))
                .filter(Objects::nonNull)
                .map(YearMonth::from)
                .collect(toCollection(TreeSet::new));
    }

    private static NavigableSet<YearMonth> months(Snapshot snapshot, Sheet... daily) {
        return Stream.of(daily)
                .flatMap(sheet -> snapshot.monthsIn(sheet).stream())
                .collect(toCollection(TreeSet::new));
    }
}
