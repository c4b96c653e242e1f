package cotejo.rules.costs;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.DeclaredCosts;
import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.FuelIndices;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A unit's variable cost in months to come, from what was declared before a seasonal year's filing. */
public final class CostProjection {
    private static final Term PROGRAMME = new Term("column.costo_plp", Measure.USD_PER_MWH);
    private static final Term EFFICIENT = new Term("column.costo_ofe", Measure.USD_PER_MWH);
    private static final int FORECAST_MONTHS = 3;
    private static final int WEEKS_TO_DECLARE = 5;

    /** In the middle band of every calendar that we know. */
    static final int HOUR = 15;

    private final LocalDate filing;
    private final Prices prices;
    private final Fleet fleet;
    private final boolean tellsFuelsApart;
    private final DeclaredCosts declared;
    private final Map<String, Map<YearMonth, Row>> indices;
    private final Map<Unit, Quantity> means = new ConcurrentHashMap<>();
    private final Map<Unit, Optional<Row>> formulas = new ConcurrentHashMap<>();

    public CostProjection(Market market, Span.SeasonalYear year) {
        this(market, year, true);
    }

    /** As release 0.1.0 made it, when a unit that changed its fuel kept the old one's declarations. */
    public static CostProjection ofEarlierMethod(Market market, Span.SeasonalYear year) {
        return new CostProjection(market, year, false);
    }

    private CostProjection(Market market, Span.SeasonalYear year, boolean tellsFuelsApart) {
        this.fleet = market.fleet();
        this.tellsFuelsApart = tellsFuelsApart;
        this.filing = filingFor(year);
        this.prices = new Prices(market);
        this.declared = new DeclaredCosts(market);
        this.indices = market.snapshot().rows(FuelIndices.SHEET).stream()
                .collect(groupingBy(
                        row -> Names.fold(row.get(FuelIndices.FUEL)),
                        toMap(row -> row.get(MonthlyPrices.MONTH), row -> row, (one, other) -> one)));
    }

    /** NCC-1 1.2.3.1. */
    public static LocalDate filingFor(Span.SeasonalYear year) {
        return LocalDate.of(year.year(), 1, 15);
    }

    /** NCC-1 1.2.1 j: the cost of the same week of the last year on record, moved as its fuel's price has. */
    public Quantity forProgramme(Unit unit, LocalDate day) {
        LocalDate then = Stream.iterate(day, each -> each.minusYears(1))
                .filter(filing::isAfter)
                .findFirst()
                .orElseThrow();
        Quantity base = moving(unit, then);
        Figure cost = base.isKnown() && isAsOn(unit, then)
                ? costAt(unit, moved(unit, base, YearMonth.from(then), YearMonth.from(day)))
                : forEfficientOffer(unit, YearMonth.from(day));
        return cost.as(PROGRAMME, Rule.PROGRAMME_COST.clause(), unit.code(), day);
    }

    /** NCC-2 2.2.1 a: the mean of the last twelve months, moved as the forecast of its fuel moves from the last of them. */
    public Quantity forEfficientOffer(Unit unit, YearMonth month) {
        Quantity mean = means.computeIfAbsent(unit, absent -> mean(unit));
        return costAt(unit, moved(unit, mean, YearMonth.from(filing).minusMonths(1), month))
                .as(EFFICIENT, Rule.EFFICIENT_COST.clause(), unit.code(), month);
    }

    /** Weeks before its first declaration are estimated from that one, by the index. */
    private Quantity mean(Unit unit) {
        LocalDate january = filing.withDayOfMonth(1);
        List<LocalDate> weeks = january.minusYears(1)
                .datesUntil(january.plusYears(2))
                .filter(day -> day.getDayOfWeek() == DayOfWeek.SUNDAY)
                .toList();
        Optional<LocalDate> first = firstDeclared(unit, weeks);
        if (first.isEmpty()) {
            return moving(unit, filing);
        }
        Quantity earliest = moving(unit, first.get());
        List<Quantity> values = weeks.stream()
                .filter(january::isAfter)
                .map(week -> week.isBefore(first.get()) || !isAsOn(unit, week)
                        ? moved(unit, earliest, YearMonth.from(first.get()), YearMonth.from(week))
                        : moving(unit, week))
                .filter(Quantity::isKnown)
                .toList();
        return values.isEmpty()
                ? earliest
                : Figure.sum(values)
                        .over(values.size())
                        .as(
                                new Term("term.twelveMonthMean", earliest.term().measure()),
                                Rule.EFFICIENT_COST.clause(),
                                unit.code());
    }

    /** After a change of fuel the old cost holds until a new one is declared, for which we wait some weeks. */
    private Optional<LocalDate> firstDeclared(Unit unit, List<LocalDate> weeks) {
        List<LocalDate> own = weeks.stream()
                .filter(week -> isAsOn(unit, week) && moving(unit, week).isKnown())
                .toList();
        return own.stream().findFirst().map(first -> {
            LocalDate before = first.minusWeeks(1);
            return isAsOn(unit, before)
                    ? first
                    : own.stream()
                            .limit(WEEKS_TO_DECLARE)
                            .filter(week -> moving(unit, week).value()
                                    != moving(unit, before).value())
                            .findFirst()
                            .orElse(first);
        });
    }

    /** NCC-2 2.2.6: what it declared with another technology or fuel says nothing of its cost with these. */
    private boolean isAsOn(Unit unit, LocalDate day) {
        return !tellsFuelsApart || isSameKind(unit, fleet.on(unit.code(), day));
    }

    /** Whether two rows of a unit have one technology and one fuel. A row that names no fuel changes none. */
    private static boolean isSameKind(Unit one, Unit other) {
        return one.find(Units.TECHNOLOGY).equals(other.find(Units.TECHNOLOGY))
                && (!one.declares(Units.FUEL)
                        || !other.declares(Units.FUEL)
                        || Names.fold(one.get(Units.FUEL)).equals(Names.fold(other.get(Units.FUEL))));
    }

    /** What follows the index: the fuel's price where a formula has one, else the whole cost. */
    private Quantity moving(Unit unit, LocalDate day) {
        return fuelFormula(unit)
                .map(formula -> declared.value(unit, formula, DeclaredCosts.FUEL_PRICE, day))
                .orElseGet(() -> prices.variableCost(unit, new MarketHour(day, HOUR)));
    }

    private Figure costAt(Unit unit, Quantity moving) {
        return fuelFormula(unit)
                .<Figure>map(formula -> declared.cost(unit, formula, declaredOn(unit), moving))
                .orElse(moving);
    }

    private Optional<Row> fuelFormula(Unit unit) {
        return formulas.computeIfAbsent(
                unit,
                absent -> declared.usualFormula(unit, declaredOn(unit))
                        .filter(formula -> declared.value(unit, formula, DeclaredCosts.FUEL_PRICE, declaredOn(unit))
                                .isKnown()));
    }

    /** The method that counts is that of the year's first day, or of a later unit's, or of the filing for one that changes by then. */
    private LocalDate declaredOn(Unit unit) {
        LocalDate may = LocalDate.of(filing.getYear(), 5, 1);
        return unit.find(Common.FROM).filter(may::isBefore).orElse(isAsOn(unit, may) ? may : filing);
    }

    /** A unit with no fuel, or whose fuel has no index at all, keeps its cost. So does an import whose forecast is stale. */
    private Quantity moved(Unit unit, Quantity value, YearMonth from, YearMonth to) {
        String fuel = Names.fold(unit.find(Units.FUEL).orElse(""));
        Map<YearMonth, Row> index = indices.get(fuel);
        if (index == null || (unit.is(Technology.IMPORT) && isStale(index.get(to)))) {
            return value;
        }
        return value.times(price(index, to))
                .over(price(index, from))
                .named(new Term("term.movedByIndex", value.term().measure()), unit.code(), to);
    }

    private boolean isStale(@Nullable Row forecast) {
        return forecast != null
                && forecast.find(FuelIndices.PUBLISHED)
                        .filter(published ->
                                published.plusMonths(FORECAST_MONTHS).isBefore(filing))
                        .isPresent();
    }

    private static Quantity price(Map<YearMonth, Row> index, YearMonth month) {
        Row row = index.get(month);
        return row != null
                ? row.figure(FuelIndices.INDEX)
                : Quantity.missing(
                        FuelIndices.INDEX.term(),
                        List.of(month),
                        Message.of("gap.fuelIndex")
                                .with("fuel", index.values().iterator().next().get(FuelIndices.FUEL))
                                .with("month", month));
    }
}
