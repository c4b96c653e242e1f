package cotejo.rules.energy;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.LossFactors;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.Band;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The POE of an hour, and a unit's variable cost and nodal price in it. */
public final class Prices {
    private static final Term NODAL = new Term("column.precio_nodal", Measure.USD_PER_MWH);

    private final Market market;
    private final DatedRows costs;
    private final DeclaredCosts formulas;
    private final DatedRows lossFactors;
    private final LoadCosts loads;

    public Prices(Market market) {
        this.market = market;
        this.costs = market.dated(VariableCosts.SHEET);
        this.formulas = new DeclaredCosts(market);
        this.lossFactors = market.dated(LossFactors.SHEET);
        this.loads = new LoadCosts(market);
    }

    public LoadCosts loads() {
        return loads;
    }

    /** The codes under which a cost is registered. */
    public List<UnitCode> costed(LocalDate day, Band band) {
        return costs.units(day).stream()
                .filter(unit -> isCosted(unit, day, band))
                .toList();
    }

    /** The rows of {@code CostosVariables} in force, one for each code. */
    public List<Row> registered(LocalDate day, Band band) {
        return costs.units(day).stream()
                .flatMap(unit -> costs.inBand(day, unit, band).stream())
                .toList();
    }

    public boolean isCosted(UnitCode code, LocalDate day, Band band) {
        return costs.inBand(day, code, band).isPresent();
    }

    /** The days of real prices, without any that a programme forecasts. */
    public static List<Row> realDays(Snapshot snapshot, Span span) {
        return snapshot.rows(SpotPrices.SHEET, Scope.unprogrammed(span.first(), span.last()));
    }

    /** Whether the day has a POE, real or forecast. */
    public static boolean covers(Market market, LocalDate day) {
        return !Days.on(market.snapshot(), SpotPrices.SHEET, day).isEmpty();
    }

    /** Whether the day's POE is a forecast. */
    public boolean isProgrammed(LocalDate day) {
        return spotRow(day).filter(Row::isProgrammed).isPresent();
    }

    /** The prices that the day's own programme forecasts, whether or not real ones are loaded. */
    public Optional<Row> forecastRow(LocalDate day) {
        return Days.on(market.snapshot(), SpotPrices.SHEET, day).stream()
                .filter(row -> row.programme().equals(Optional.of(Publication.daily(day))))
                .findFirst();
    }

    public Quantity spot(MarketHour hour) {
        return spotRow(hour.day())
                .<Quantity>map(row -> {
                    Quantity price = row.figure(SpotPrices.PRICE, hour.hour() - 1);
                    return row.isProgrammed()
                            ? price.named(price.term(), hour).because(Message.of("why.forecastPrice"))
                            : price;
                })
                .orElseGet(() -> Common.absent(SpotPrices.PRICE.term(), SpotPrices.SHEET, hour.day()));
    }

    public Quantity nodal(Unit unit, MarketHour hour) {
        return spot(hour).times(lossFactor(unit, hour)).named(NODAL, unit.code(), hour);
    }

    public Quantity lossFactor(Unit unit, MarketHour hour) {
        return lossFactor(unit, hour.day(), bandOf(hour));
    }

    /** As {@code FactoresNodales} gives it, else as {@code Unidades} does. */
    public Quantity lossFactor(Unit unit, LocalDate day, Band band) {
        return declared(lossFactors, unit, day, band)
                .map(row -> row.figure(LossFactors.FACTOR))
                .orElseGet(unit::lossFactor);
    }

    /** Only what {@code CostosVariables} gives. */
    public Optional<Quantity> registeredCost(Unit unit, MarketHour hour) {
        return declared(costs, unit, hour.day(), bandOf(hour)).map(row -> row.figure(VariableCosts.COST));
    }

    /** As registered, else by its formula. */
    public Quantity variableCost(Unit unit, MarketHour hour) {
        return registeredCost(unit, hour)
                .or(() -> formulas.usualCost(unit, hour.day()))
                .orElseGet(() -> Quantity.missing(
                        VariableCosts.COST.term(),
                        List.of(unit.code(), hour),
                        Message.of("gap.variableCost").with("unit", unit.code()).with("day", hour.day())));
    }

    /** A unit with no row of its own takes its plant's or its group's. */
    private static Optional<Row> declared(DatedRows rows, Unit unit, LocalDate day, Band band) {
        return rows.inBand(day, unit.code(), band)
                .or(() -> rows.inBand(day, unit.plant(), band))
                .or(() -> rows.inBand(day, unit.group(), band));
    }

    private Band bandOf(MarketHour hour) {
        return market.bands().on(hour.day(), hour.hour()).value();
    }

    private Optional<Row> spotRow(LocalDate day) {
        return Days.on(market.snapshot(), SpotPrices.SHEET, day).stream().min(Comparator.comparingInt(Row::rank));
    }
}
