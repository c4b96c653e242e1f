package cotejo.rules.offering;

import cotejo.rules.energy.Prices;
import cotejo.rules.energy.Production;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.OperatingLimits;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.operation.ProgrammeDays;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Row;
import cotejo.rules.state.UnitStates;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a plant's day. Where there is a programme it is the operator's view when it assigned, so no meter or real price moves it. */
final class PlantDays {
    private static final Term POWER = new Term("column.mw", Measure.MW);
    private static final Term CAPACITY = new Term("curve.capacity", Measure.MW);
    private static final Term NODAL = new Term("column.precio_nodal", Measure.USD_PER_MWH);
    private static final List<Technology> QUICK = List.of(Technology.ENGINE, Technology.GAS_TURBINE);

    private final Market market;
    private final Prices prices;
    private final UnitStates states;
    private final Map<YearMonth, Production> production = new HashMap<>();

    PlantDays(Market market) {
        this.market = market;
        this.prices = new Prices(market);
        this.states = new UnitStates(market);
    }

    /** {@code held} has the day's assignments of each of the plant's generators. */
    PlantDay of(UnitCode code, LocalDate day, List<Offerer> offerers, Map<UnitCode, List<Row>> held) {
        Unit plant = market.fleet().on(code, day);
        List<Unit> members = market.fleet().membersOf(code, day);
        Unit described = plant.isListed() || members.isEmpty() ? plant : members.get(0);
        List<Row> columns = columns(
                code,
                Stream.concat(
                                members.stream().map(Unit::code),
                                offerers.stream().map(Offerer::code))
                        .toList(),
                day);
        Quantity declared = minimum(described, columns, day);
        Quantity minimum = declared.isKnown()
                ? declared
                : Figure.of(0).named(declared.term(), code).because(Message.of("curve.whyNoMinimum"), declared);
        Figure reserve = Figure.of(1)
                .plus(market.settings()
                        .figure(Parameter.REGULATING_PERCENT, day)
                        .over(100));
        List<PlantHour> hours = MarketHour.of(day).stream()
                .map(hour -> new PlantHour(
                        hour,
                        power(plant, columns, hour),
                        available(plant, columns, hour).over(reserve).named(CAPACITY, code, hour),
                        minimum,
                        price(described, hour),
                        prices.variableCost(described, hour),
                        during(hour, held),
                        idle(plant, offerers, hour)))
                .toList();
        boolean stores = described.is(Technology.HYDRO)
                && (described.declares(Units.REGULATION)
                        ? described.get(Units.REGULATION) != Regulation.RUN_OF_RIVER
                        : !columns.isEmpty());
        // With no minimum a start would cost nothing.
        return new PlantDay(
                code,
                day,
                offerers,
                hours,
                stores,
                declared.isKnown() && (stores || QUICK.stream().anyMatch(described::is)));
    }

    /** The plant's own column of the programme, or else those of its units or its group. */
    private List<Row> columns(UnitCode plant, List<UnitCode> parts, LocalDate day) {
        List<Row> all = Days.preferringOwn(market.snapshot(), ProgrammeGeneration.SHEET, day);
        List<Row> own =
                all.stream().filter(row -> row.get(Units.UNIT).equals(plant)).toList();
        return !own.isEmpty()
                ? own
                : all.stream()
                        .filter(row -> parts.contains(row.get(Units.UNIT)))
                        .toList();
    }

    private Quantity power(Unit plant, List<Row> columns, MarketHour hour) {
        return columns.isEmpty()
                ? production
                        .computeIfAbsent(YearMonth.from(hour.day()), month -> new Production(market, month))
                        .energy(plant, hour)
                        .named(POWER, plant.code(), hour)
                : Figure.sum(
                                columns,
                                row -> ProgrammeDays.energy(row, ProgrammeGeneration.POWER, interval(hour))
                                        .named(POWER, row, interval(hour)))
                        .named(POWER, plant.code(), hour);
    }

    private Figure available(Unit plant, List<Row> columns, MarketHour hour) {
        return columns.isEmpty()
                ? states.during(plant.code(), hour).power()
                : Figure.sum(columns.stream()
                        .map(row -> states.foreseen(
                                        market.fleet().on(row.get(Units.UNIT), hour.day()), hour.day(), interval(hour))
                                .power())
                        .toList());
    }

    private Quantity minimum(Unit unit, List<Row> columns, LocalDate day) {
        return Stream.concat(
                        market.dated(OperatingLimits.SHEET).on(day, unit.code()).stream(),
                        Days.on(market.snapshot(), ProgrammeLimits.SHEET, day).stream()
                                .filter(row -> columns.stream()
                                        .anyMatch(
                                                column -> column.get(Units.UNIT).equals(row.get(Units.UNIT)))))
                .map(row -> row.figure(ProgrammeLimits.MINIMUM))
                .filter(Quantity::isKnown)
                .findFirst()
                .orElseGet(() -> Common.absent(ProgrammeLimits.MINIMUM.term(), OperatingLimits.SHEET, day));
    }

    private Quantity price(Unit unit, MarketHour hour) {
        return prices.forecastRow(hour.day())
                .<Quantity>map(row -> row.figure(SpotPrices.PRICE, hour.hour() - 1)
                        .times(prices.lossFactor(unit, hour))
                        .named(NODAL, unit.code(), hour))
                .orElseGet(() -> prices.nodal(unit, hour));
    }

    private Set<UnitCode> idle(Unit plant, List<Offerer> offerers, MarketHour hour) {
        boolean standingBy =
                states.heldInReserve(plant.code(), hour.day(), interval(hour)).isPresent();
        return offerers.stream()
                .map(Offerer::code)
                .filter(code -> standingBy
                        || states.isListedOut(plant, code, hour.day(), interval(hour))
                        || states.during(code, hour).isOut())
                .collect(Collectors.toSet());
    }

    private static SortedMap<UnitCode, List<Row>> during(MarketHour hour, Map<UnitCode, List<Row>> held) {
        SortedMap<UnitCode, List<Row>> found = new TreeMap<>();
        held.forEach((code, rows) -> found.put(
                code,
                rows.stream().filter(row -> row.get(Common.HOUR) == hour.hour()).toList()));
        found.values().removeIf(List::isEmpty);
        return found;
    }

    private static Interval interval(MarketHour hour) {
        return Interval.HOURS.get(hour.hour() - 1);
    }
}
