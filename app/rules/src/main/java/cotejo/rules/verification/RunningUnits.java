package cotejo.rules.verification;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ProgrammeExchanges;
import cotejo.rules.inputs.ProgrammeForced;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.operation.ProgrammeDays;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads from one day's programme who runs in each hour, and how freely. It never looks at the published price. */
final class RunningUnits {
    private static final Term COST = new Term("column.costo_referido", Measure.USD_PER_MWH);
    private static final Set<Technology> THERMAL =
            EnumSet.of(Technology.ENGINE, Technology.GAS_TURBINE, Technology.STEAM_TURBINE);

    /** Powers are programmed to the hundredth. */
    private static final double SAME_POWER_MW = 0.01;

    /** Less room than this share of a unit's power is its regulating reserve or a rounding, not spare power. */
    private static final double LEAST_SPARE = 0.05;

    private final Market market;
    private final Prices prices;
    private final LocalDate day;
    private final List<Row> plants;
    private final List<Row> imports;
    private final Map<UnitCode, Row> limits;
    private final List<Row> forced;
    private final Map<MarketHour, List<Row>> margins;

    RunningUnits(Market market, Prices prices, LocalDate day) {
        Snapshot snapshot = market.snapshot();
        this.market = market;
        this.prices = prices;
        this.day = day;
        this.plants = Days.preferringOwn(snapshot, ProgrammeGeneration.SHEET, day);
        this.imports = ProgrammeExchanges.scheduled(snapshot, day).stream()
                .filter(row -> market.fleet()
                        .on(new UnitCode(row.get(ProgrammeExchanges.OFFER)), day)
                        .isListed())
                .toList();
        this.limits = Days.preferringOwn(snapshot, ProgrammeLimits.SHEET, day).stream()
                .collect(toMap(row -> row.get(Units.UNIT), row -> row, (one, other) -> one));
        this.forced = snapshot.rows(ProgrammeForced.SHEET).stream()
                .filter(row -> row.get(Common.START).toLocalDate().equals(day))
                .toList();
        this.margins = Days.byHour(Days.on(snapshot, RroAssignments.SHEET, day).stream()
                .filter(Row::isProgrammed)
                .toList());
    }

    /** The dearest first. One whose cost the programme does not give is left out. */
    List<RunningUnit> in(MarketHour hour) {
        return Stream.concat(
                        plants.stream().map(row -> plant(row, hour)),
                        imports.stream().map(row -> imported(row, hour)))
                .filter(unit -> unit.power().exceeds(0) && unit.cost().isKnown())
                .sorted(Comparator.comparingDouble((RunningUnit unit) ->
                                -Decimals.orderKey(unit.cost().value()))
                        .thenComparing(RunningUnit::code))
                .toList();
    }

    private RunningUnit plant(Row row, MarketHour hour) {
        Unit unit = market.fleet().on(row.get(Units.UNIT), day);
        Quantity power = power(row, ProgrammeGeneration.POWER, hour);
        Optional<Row> limit = Optional.ofNullable(limits.get(unit.code()));
        double minimum =
                limit.flatMap(each -> each.find(ProgrammeLimits.MINIMUM)).orElse(0.0);
        double available =
                limit.flatMap(each -> each.find(ProgrammeLimits.AVAILABLE)).orElse(Double.NaN);
        Obstacle bar = isForced(unit, hour)
                ? Obstacle.LISTED_FORCED
                : available == 0
                        ? Obstacle.NOT_AVAILABLE
                        : power.value() - margin(unit, hour, RroAssignments.DOWN) <= minimum + SAME_POWER_MW
                                ? Obstacle.AT_MINIMUM
                                : null;
        double spare = Math.min(available, highest(row.get(ProgrammeGeneration.POWER)))
                - power.value()
                - margin(unit, hour, RroAssignments.UP);
        boolean flexible = unit.find(Units.TECHNOLOGY).filter(THERMAL::contains).isPresent()
                && bar != Obstacle.LISTED_FORCED
                && spare > LEAST_SPARE * available;
        return new RunningUnit(unit.code(), cost(unit, hour), power, flexible ? spare : 0, bar);
    }

    /** Imports share one link, so one has room only while all of them together are below their highest of the day. */
    private RunningUnit imported(Row row, MarketHour hour) {
        Unit unit = market.fleet().on(new UnitCode(row.get(ProgrammeExchanges.OFFER)), day);
        Quantity power = power(row, ProgrammeExchanges.POWER, hour);
        IntToDoubleFunction link = period -> imports.stream()
                .mapToDouble(each -> each.get(ProgrammeExchanges.POWER).value(period))
                .filter(Double::isFinite)
                .sum();
        double highest = highest(row.get(ProgrammeExchanges.POWER));
        double spare = Math.min(
                highest - power.value(),
                IntStream.range(0, 24).mapToDouble(link).max().orElseThrow() - link.applyAsDouble(hour.hour() - 1));
        return new RunningUnit(
                unit.code(),
                cost(unit, hour),
                power,
                spare > LEAST_SPARE * highest ? spare : 0,
                isForced(unit, hour) ? Obstacle.LISTED_FORCED : null);
    }

    private Quantity cost(Unit unit, MarketHour hour) {
        return prices.variableCost(unit, hour)
                .over(prices.lossFactor(unit, hour))
                .as(COST, Rule.ENERGY_MERIT.clause(), unit.code(), hour);
    }

    private static Quantity power(Row row, Column<Profile> column, MarketHour hour) {
        return ProgrammeDays.energy(row, column, Interval.HOURS.get(hour.hour() - 1))
                .named(column.term(), row, hour.hour());
    }

    private static double highest(Profile profile) {
        return IntStream.range(0, profile.size())
                .filter(profile::has)
                .mapToDouble(profile::value)
                .max()
                .orElse(0);
    }

    private double margin(Unit unit, MarketHour hour, Column<Double> direction) {
        return margins.getOrDefault(hour, List.of()).stream()
                .filter(row -> isPartOf(row.get(Units.UNIT), unit))
                .mapToDouble(row -> row.find(direction).orElse(0.0))
                .sum();
    }

    private boolean isForced(Unit unit, MarketHour hour) {
        return forced.stream()
                .anyMatch(row -> row.find(ProgrammeForced.UNIT)
                                .filter(code -> code.equals(unit.code()) || code.equals(unit.plant()))
                                .isPresent()
                        && hour.overlaps(
                                row.get(Common.START), row.find(Common.END).orElse(hour.start())));
    }

    private boolean isPartOf(UnitCode code, Unit whole) {
        return code.equals(whole.code()) || market.fleet().on(code, day).plant().equals(whole.code());
    }
}
