package cotejo.rules.review;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DataKind;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.DispatchOrders;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Owners;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.rro.MonthlyMean;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells which days of a period have each kind of data. It looks at where rows come from, never at their values. */
final class Holdings {
    private static final int MONTHS_IN_THE_CAP = 12;

    private final Market market;
    private final Snapshot snapshot;
    private final Span span;

    Holdings(Market market, Span span) {
        this.market = market;
        this.snapshot = market.snapshot();
        this.span = span;
    }

    Function<LocalDate, Presence> of(DataKind kind) {
        Sheet sheet = kind.sheet();
        return switch (kind) {
            case PROGRAMME -> day -> Presence.of(false, hasProgramme(day));
            case OWNERS -> day -> Presence.of(hasOwners(day), false);
            case COSTS, RRO_OFFERS, RRA_OFFERS -> day -> of(market.dated(sheet).all(day));
            // A day's own rows take the place of its programme's.
            case PRICE, RRO_MARGINS, REGULATING -> day -> of(Days.preferringOwn(snapshot, sheet, day));
            case GENERATION, DEMAND ->
                day -> Presence.of(!Days.on(snapshot, sheet, day).isEmpty(), hasProgramme(day));
            case EARLIER_PRICES -> earlierPrices();
            case FORCED, OUTAGES -> events(sheet, this::hasProgramme);
            case RRO_FAILURES, ORDERS -> events(sheet, day -> false);
            case PRADIS -> weeks(sheet);
            case STATEMENT -> months(sheet);
        };
    }

    private static Presence of(List<Row> rows) {
        return Presence.of(
                rows.stream().anyMatch(row -> !row.isProgrammed()),
                rows.stream().anyMatch(Row::isProgrammed));
    }

    private boolean hasProgramme(LocalDate day) {
        return !snapshot.programmesIn(ProgrammeGeneration.SHEET, day, day).isEmpty();
    }

    private boolean hasOwners(LocalDate day) {
        return !market.dated(Owners.SHEET).all(day).isEmpty()
                || market.fleet().on(day).stream().anyMatch(unit -> unit.declares(Units.OWNER));
    }

    private Function<LocalDate, Presence> earlierPrices() {
        Set<YearMonth> known = MonthlyMean.around(snapshot, span).stream()
                .map(MonthlyMean::month)
                .collect(Collectors.toSet());
        return day -> Presence.of(
                IntStream.rangeClosed(1, MONTHS_IN_THE_CAP)
                        .mapToObj(YearMonth.from(day)::minusMonths)
                        .allMatch(known::contains),
                false);
    }

    private Function<LocalDate, Presence> events(Sheet sheet, Predicate<LocalDate> programmed) {
        List<Row> listed = snapshot.rows(sheet, Scope.touching(span.first(), span.last())).stream()
                .filter(row -> !row.isProgrammed() && span.days().stream().anyMatch(day -> touches(row, day)))
                .toList();
        return day -> {
            Presence presence = Presence.of(listed.stream().anyMatch(row -> touches(row, day)), programmed.test(day));
            return presence == Presence.MISSING && !listed.isEmpty() ? Presence.QUIET : presence;
        };
    }

    private static boolean touches(Row event, LocalDate day) {
        if (event.sheet().isDaily()) {
            return event.get(Common.DAY).equals(day);
        } else if (event.sheet() == DispatchOrders.SHEET) {
            return event.get(DispatchOrders.ISSUED).toLocalDate().equals(day);
        }
        return !event.get(Common.START).toLocalDate().isAfter(day)
                && event.find(Common.END).map(day.atStartOfDay()::isBefore).orElse(true);
    }

    private Function<LocalDate, Presence> weeks(Sheet sheet) {
        Set<LocalDate> sundays =
                snapshot.rows(sheet).stream().map(row -> row.get(Common.WEEK)).collect(Collectors.toSet());
        return day ->
                Presence.of(sundays.contains(day.minusDays(day.getDayOfWeek().getValue() % 7)), false);
    }

    private Function<LocalDate, Presence> months(Sheet sheet) {
        Set<Object> months = snapshot.rows(sheet).stream()
                .<Object>map(row -> row.get(sheet.key().get(0)))
                .collect(Collectors.toSet());
        return day -> Presence.of(months.contains(YearMonth.from(day)), false);
    }
}
