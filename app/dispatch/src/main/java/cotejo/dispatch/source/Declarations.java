package cotejo.dispatch.source;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import cotejo.dispatch.plan.Resource;
import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.EnergyPackets;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Inflows;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.OperatingLimits;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.ProgrammeExchanges;
import cotejo.rules.inputs.ProgrammeFastReserve;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeMargins;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.Reservoirs;
import cotejo.rules.inputs.TradedEnergy;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.operation.ProgrammeDays;
import cotejo.rules.review.Review;
import cotejo.rules.rro.RroOffer;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.state.UnitStates;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the case declares of its units, whichever the source of the day, and the assumptions made so far. */
final class Declarations {
    final Market market;
    final Prices prices;
    final UnitStates states;

    private final Map<List<?>, Assumption> assumptions = new HashMap<>();
    private final Map<YearMonth, Review> reviews = new HashMap<>();
    private final Map<LocalDate, Map<UnitCode, RroOffer>> rroOffers = new HashMap<>();
    private final Map<Sheet, Map<UnitCode, List<Row>>> byUnit = new HashMap<>();
    private final Map<YearMonth, Consumption> consumption = new HashMap<>();

    Declarations(Snapshot snapshot) {
        this.market = Market.of(snapshot);
        this.prices = new Prices(market);
        this.states = new UnitStates(market);
    }

    DatedRows rows(Sheet sheet) {
        return market.dated(sheet);
    }

    Optional<Row> of(Sheet sheet, UnitCode unit, LocalDate day) {
        return sheet.key().get(0) == Common.DAY
                ? Days.on(market.snapshot(), sheet, day).stream()
                        .filter(row -> row.get(Units.UNIT).equals(unit))
                        .min(Comparator.comparingInt(Row::rank))
                : rows(sheet).on(day, unit);
    }

    Optional<Quantity> limit(UnitCode unit, LocalDate day, Column<Double> column) {
        return of(OperatingLimits.SHEET, unit, day)
                .map(row -> row.figure(column))
                .filter(Quantity::isKnown);
    }

    /** All of a sheet's rows that name the unit. */
    List<Row> listed(Sheet sheet, Column<UnitCode> column, UnitCode unit) {
        return byUnit.computeIfAbsent(
                        sheet,
                        absent -> market.snapshot().rows(sheet).stream()
                                .filter(row -> row.find(column).isPresent())
                                .collect(groupingBy(row -> row.get(column))))
                .getOrDefault(unit, List.of());
    }

    /** An event with no end goes on. */
    static boolean overlaps(Row event, LocalDate day, Interval period) {
        return event.get(Common.START).isBefore(day.atStartOfDay().plusMinutes(period.end()))
                && event.find(Common.END)
                        .orElse(LocalDateTime.MAX)
                        .isAfter(day.atStartOfDay().plusMinutes(period.start()));
    }

    Consumption consumptionIn(LocalDate day) {
        return consumption.computeIfAbsent(YearMonth.from(day), month -> new Consumption(market.snapshot(), month));
    }

    Quantity measuredDemand(MarketHour hour) {
        Consumption ofMonth = consumptionIn(hour.day());
        return !ofMonth.covers(hour.day())
                ? Common.absent(Demand.ENERGY.term(), Demand.SHEET, hour.day())
                : ofMonth.total(hour.day(), hour.hour()).named(Demand.ENERGY.term(), hour);
    }

    List<Row> packets(UnitCode unit, LocalDate first, LocalDate last) {
        return listed(EnergyPackets.SHEET, Units.UNIT, unit).stream()
                .filter(row -> !row.get(EnergyPackets.FIRST_DAY).isAfter(last)
                        && !row.get(EnergyPackets.LAST_DAY).isBefore(first))
                .toList();
    }

    /** Whether the case itself says how much energy the unit has. */
    boolean limitsEnergy(UnitCode unit, LocalDate day) {
        return of(Reservoirs.SHEET, unit, day).isPresent()
                || !packets(unit, day, day).isEmpty();
    }

    Review review(LocalDate day) {
        return reviews.computeIfAbsent(
                YearMonth.from(day), month -> new Review(market.snapshot(), new Span.OneMonth(month)));
    }

    /** NCC-1 1.4.1.2: each plant keeps its regulating reserve, which an import has not. */
    double net(Resource resource, double available, LocalDate day) {
        return resource == Resource.IMPORT
                ? available
                : available
                        / (1
                                + market.settings()
                                                .on(Parameter.REGULATING_PERCENT, day)
                                                .value()
                                        / 100);
    }

    static Resource resourceOf(Unit unit) {
        return switch (unit.find(Units.TECHNOLOGY).orElse(Technology.ENGINE)) {
            case ENGINE, GAS_TURBINE, STEAM_TURBINE -> Resource.THERMAL;
            case GEOTHERMAL -> Resource.GEOTHERMAL;
            case WIND -> Resource.WIND;
            case SOLAR -> Resource.SOLAR;
            case HYBRID -> Resource.HYBRID;
            case HYDRO -> Resource.HYDRO;
            case IMPORT -> Resource.IMPORT;
        };
    }

    Quantity lossFactor(Unit unit, MarketHour hour, boolean matters) {
        Quantity factor = prices.lossFactor(unit, hour);
        if (!factor.isKnown() && matters) {
            assume(Assumed.LOSS_FACTOR, unit.code());
        }
        return factor.isKnown()
                ? factor
                : Figure.of(1).named(factor.term(), unit.code()).because(Assumed.LOSS_FACTOR.message());
    }

    /** A unit of a group has the group's offer before its own. */
    Optional<RroOffer> rroOffer(Unit unit, LocalDate day) {
        Map<UnitCode, RroOffer> offers = rroOffers.computeIfAbsent(
                day,
                absent -> review(day).rro().offers().stream()
                        .filter(offer -> offer.day().equals(day))
                        .collect(toMap(RroOffer::unit, offer -> offer)));
        return Optional.ofNullable(offers.getOrDefault(unit.group(), offers.get(unit.code())));
    }

    /** The mean of a day's profile over one of its periods. */
    static Quantity mean(Row row, Interval period) {
        Column<Profile> column = Stream.of(
                        Inflows.POWER,
                        Generation.ENERGY,
                        TradedEnergy.ENERGY,
                        ProgrammeSystem.POWER,
                        ProgrammeGeneration.POWER,
                        ProgrammeExchanges.POWER,
                        ProgrammeMargins.POWER,
                        ProgrammeFastReserve.POWER,
                        Demand.ENERGY)
                .filter(row.sheet().columns()::contains)
                .findFirst()
                .orElseThrow();
        List<Interval> own = row.get(column).intervals();
        OptionalInt holding = IntStream.range(0, own.size())
                .filter(index -> own.get(index).minutesWithin(period) == period.minutes())
                .findFirst();
        return holding.isPresent()
                ? row.figure(column, holding.getAsInt())
                : ProgrammeDays.energy(row, column, period)
                        .times(60)
                        .over(period.minutes())
                        .named(column.term(), row, period);
    }

    void assume(Assumed kind, Object subject) {
        assume(kind, subject, Double.NaN);
    }

    /** Of several values, the highest is shown. */
    void assume(Assumed kind, Object subject, double value) {
        assumptions.merge(
                List.of(kind, subject.toString()),
                new Assumption(kind, subject.toString(), value),
                (one, other) -> other.value() > one.value() ? other : one);
    }

    List<Assumption> assumptions() {
        return assumptions.values().stream()
                .sorted(Comparator.comparing(Assumption::kind).thenComparing(Assumption::subject))
                .toList();
    }
}
