package cotejo.rules.realtime;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Prices;
import cotejo.rules.energy.Production;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.fastreserve.RraDay;
import cotejo.rules.firm.Outage;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.history.RunHistory;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.ProgrammeFastReserve;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Band;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.state.UnitState;
import cotejo.rules.state.UnitStates;
import cotejo.rules.table.Lazy;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What the checks of the operation look up in a period: plans, meters, prices and the state of each unit. */
public final class Scene {
    private static final Term MEASURED_DEMAND = new Term("column.medida_mw", Measure.MW);
    private static final Term REFERRED = new Term("column.costo_referido", Measure.USD_PER_MWH);

    private final Market market;
    private final Span span;
    private final RunHistory history;
    private final Prices prices;
    private final Function<YearMonth, Consumption> consumption;
    private final Lazy<Map<MarketHour, List<ForcedHour>>> forced;
    private final Lazy<Set<List<?>>> standingBy;
    private final UnitStates states;

    private final Map<LocalDate, Plan> plans = new ConcurrentHashMap<>();
    private final Map<YearMonth, Production> productions = new ConcurrentHashMap<>();
    private final Map<List<?>, Quantity> costs = new ConcurrentHashMap<>();

    public Scene(
            Market market,
            Span span,
            RunHistory history,
            Function<YearMonth, Consumption> consumption,
            Supplier<List<ForcedHour>> forced,
            Supplier<List<RraDay>> fastReserve) {
        this.market = market;
        this.span = span;
        this.history = history;
        this.prices = new Prices(market);
        this.consumption = consumption;
        this.states = new UnitStates(market);
        this.forced = new Lazy<>(() -> forced.get().stream().collect(groupingBy(ForcedHour::hour)));
        this.standingBy = new Lazy<>(() -> Stream.<List<?>>concat(
                        fastReserve.get().stream()
                                .flatMap(day -> day.entries().stream())
                                .filter(entry -> entry.assigned().exceeds(0))
                                .map(entry -> List.of(entry.day(), entry.unit().code())),
                        Days.within(market.snapshot(), ProgrammeFastReserve.SHEET, span).stream()
                                .map(row -> List.of(
                                        row.get(Common.DAY),
                                        market.fleet()
                                                .on(row.get(Units.UNIT), row.get(Common.DAY))
                                                .plant())))
                .collect(toSet()));
    }

    public Market market() {
        return market;
    }

    public Span span() {
        return span;
    }

    public Prices prices() {
        return prices;
    }

    public DatedRows dated(Sheet sheet) {
        return market.dated(sheet);
    }

    /** The unit's row, else its plant's. */
    public Optional<Row> row(Sheet sheet, Unit unit, LocalDate day) {
        return dated(sheet).on(day, unit.code()).or(() -> dated(sheet).on(day, unit.plant()));
    }

    /** The period's rows of a sheet whose key begins with {@code fecha}. */
    public List<Row> rows(Sheet sheet) {
        return Days.within(market.snapshot(), sheet, span);
    }

    public Plan plan(LocalDate day) {
        return plans.computeIfAbsent(day, absent -> new Plan(market.snapshot(), day));
    }

    public boolean isMeasured(LocalDate day) {
        return Production.hasMeters(market, day);
    }

    public Quantity measured(UnitCode unit, MarketHour hour) {
        return productions
                .computeIfAbsent(YearMonth.from(hour.day()), month -> new Production(market, month))
                .measured(market.fleet().on(unit, hour.day()), hour)
                .orElseGet(() -> history.own(unit).energy(hour));
    }

    public Quantity measuredDemand(MarketHour hour) {
        Consumption month = consumption.apply(YearMonth.from(hour.day()));
        return month.covers(hour.day())
                ? month.total(hour.day(), hour.hour()).named(MEASURED_DEMAND, hour)
                : Common.absent(MEASURED_DEMAND, Demand.SHEET, hour.day());
    }

    /** As forecast, else as measured. */
    public Quantity demand(MarketHour hour) {
        Quantity forecast = plan(hour.day()).demand(hour);
        return forecast.isKnown() ? forecast : measuredDemand(hour);
    }

    public List<ForcedHour> forcedIn(MarketHour hour) {
        return forced.get().getOrDefault(hour, List.of());
    }

    public boolean isForced(Unit unit, MarketHour hour) {
        return forcedIn(hour).stream()
                .anyMatch(each -> each.unit().code().equals(unit.code())
                        || each.unit().plant().equals(unit.code()));
    }

    public boolean isFastReserve(Unit unit, LocalDate day) {
        return standingBy.get().contains(List.of(day, unit.code()));
    }

    public UnitStates states() {
        return states;
    }

    public Map<UnitCode, List<Outage>> outages() {
        return Outage.byUnit(states);
    }

    /** What has all of the unit out in any part of the hour. */
    public Optional<Row> outage(Unit unit, MarketHour hour) {
        return Optional.of(states.during(unit.code(), hour))
                .filter(UnitState::isOut)
                .map(UnitState::cause)
                .map(UnitEvent::asRow);
    }

    /** An event of the unit, or of its plant, that touches the hour. */
    public Optional<Row> event(Sheet sheet, Unit unit, MarketHour hour) {
        return market.snapshot().rows(sheet, Scope.touching(hour.day(), hour.day())).stream()
                .filter(row -> (row.get(Units.UNIT).equals(unit.code())
                                || row.get(Units.UNIT).equals(unit.plant()))
                        && touches(row, hour))
                .findFirst();
    }

    public static boolean touches(Row event, MarketHour hour) {
        Column<LocalDateTime> end = event.sheet().columns().contains(Common.END) ? Common.END : Common.FIRM_END;
        return event.get(Common.START).isBefore(hour.start().plusHours(1))
                && event.find(end).orElse(LocalDateTime.MAX).isAfter(hour.start());
    }

    /** As declared for the day. For what it had at a moment, ask {@link #states}. */
    public Quantity available(Unit unit, LocalDate day) {
        return states.declared(unit, day);
    }

    /** CVG ÷ FPNE, which is the same through a band. */
    public Quantity referredCost(Unit unit, MarketHour hour) {
        Band band = market.bands().on(hour.day(), hour.hour()).value();
        return costs.computeIfAbsent(
                List.of(unit.code(), hour.day(), band),
                absent -> prices.variableCost(unit, hour)
                        .over(prices.lossFactor(unit, hour))
                        .as(REFERRED, Rule.ENERGY_MERIT.clause(), unit.code(), hour.day(), band));
    }

    public double tolerance(LocalDate day) {
        return market.settings().on(Parameter.OPERATING_TOLERANCE, day).value();
    }

    public static boolean burnsFuel(Unit unit) {
        return unit.is(Technology.ENGINE) || unit.is(Technology.GAS_TURBINE) || unit.is(Technology.STEAM_TURBINE);
    }
}
