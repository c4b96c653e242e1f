package cotejo.rules.forced;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.LoadCosts;
import cotejo.rules.energy.Prices;
import cotejo.rules.energy.UnitContracts;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.RenewableSupply;
import cotejo.rules.inputs.Spills;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Technology;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** NCC-5 5.1: what a unit's energy costs in an hour, by its technology. */
final class OperatingCost {
    private static final Term COST = new Term("column.costo_operativo", Measure.USD_PER_MWH);
    private static final Term DEMAND = new Term("term.allConsumers", Measure.MWH);
    private static final Set<Technology> THERMAL =
            EnumSet.of(Technology.ENGINE, Technology.GAS_TURBINE, Technology.STEAM_TURBINE);
    private static final FindingKind NO_CONTRACT_PRICE =
            FindingKind.note("forzada_sin_precio_contrato", Severity.NOTICE, ForcedHour.TABLE.name());

    private final Market market;
    private final Prices prices;
    private final Consumption consumption;
    private final UnitContracts contracts;
    private final LoadCosts loads;

    OperatingCost(Market market, Prices prices, Consumption consumption) {
        this.market = market;
        this.prices = prices;
        this.consumption = consumption;
        this.contracts = new UnitContracts(market);
        this.loads = prices.loads();
    }

    Quantity of(Unit unit, MarketHour hour, Quantity energy) {
        List<Quantity> contracted = contracts.existingPrices(unit, hour.day());
        if (!contracted.isEmpty()) {
            return contracted.stream().map(Quantity::value).distinct().count() > 1
                    ? Quantity.missing(
                            COST,
                            List.of(unit.code(), hour),
                            Message.of("gap.severalPrices").with("unit", unit.code()))
                    : cost(contracted.get(0), Rule.CONTRACT_COST, unit, hour)
                            .because(Message.of("why.contractPrice"), unit.fact(Units.EXISTING_CONTRACT));
        }
        Technology technology = unit.find(Units.TECHNOLOGY).orElse(null);
        Optional<Quantity> step = loads.step(unit, hour, energy);
        if (step.isPresent() && spill(unit, hour).isEmpty()) {
            return cost(step.get(), Rule.THERMAL_COST, unit, hour).because(Message.of("why.partLoadStep"), energy);
        }
        Quantity variable = prices.variableCost(unit, hour);
        if (technology == null) {
            return Quantity.missing(
                    COST,
                    List.of(unit.code(), hour),
                    Message.of("gap.technology").with("unit", unit.code()));
        } else if (THERMAL.contains(technology)) {
            return loads.efficiency(unit, hour, energy)
                    .map(coefficient -> cost(variable.times(coefficient), Rule.THERMAL_COST, unit, hour))
                    .orElseGet(
                            () -> cost(variable, Rule.THERMAL_COST, unit, hour).because(Message.of("why.noCurve")));
        } else if (technology == Technology.IMPORT) {
            return cost(variable, Rule.OVERCOST, unit, hour);
        }
        return inSurplus(unit, hour)
                .orElseGet(() -> technology == Technology.HYDRO
                        ? ofHydro(unit, hour, variable)
                        : cost(
                                unit.declares(Units.UPKEEP) ? variable.max(unit.figure(Units.UPKEEP)) : variable,
                                Rule.RENEWABLE_COST,
                                unit,
                                hour));
    }

    /** Says so when the declared cost has stood in for a contract's price. */
    void checkContract(Unit unit, LocalDate day, Findings findings) {
        if (unit.get(Units.EXISTING_CONTRACT)
                && contracts.existingPrices(unit, day).isEmpty()) {
            findings.addIfNew(NO_CONTRACT_PRICE
                    .about(unit.code(), Rule.CONTRACT_COST.clause())
                    .with("day", day)
                    .at(unit.fact(Units.EXISTING_CONTRACT)));
        }
    }

    private Quantity ofHydro(Unit unit, MarketHour hour, Quantity variable) {
        if (unit.get(Units.REGULATION) != Regulation.ANNUAL) {
            return cost(upkeep(unit, hour), Rule.HYDRO_COST, unit, hour);
        }
        return spill(unit, hour)
                .map(spill -> cost(upkeep(unit, hour), Rule.HYDRO_COST, unit, hour)
                        .because(Message.of("why.spilling"), spill.fact(Common.START), spill.fact(Common.FIRM_END)))
                .orElseGet(() -> cost(variable, Rule.HYDRO_COST, unit, hour).because(Message.of("why.waterValue")));
    }

    private Optional<Row> spill(Unit unit, MarketHour hour) {
        return market.snapshot().rows(Spills.SHEET).stream()
                .filter(spill -> unit.is(Technology.HYDRO)
                        && List.of(unit.code(), unit.plant()).contains(spill.get(Units.UNIT))
                        && hour.overlaps(spill.get(Common.START), spill.get(Common.FIRM_END)))
                .findFirst();
    }

    /** Only an annual reservoir declares a water value, so any other hydro plant's CVG is its O&amp;M. */
    private Quantity upkeep(Unit hydro, MarketHour hour) {
        return hydro.declares(Units.UPKEEP) || hydro.get(Units.REGULATION) == Regulation.ANNUAL
                ? hydro.figure(Units.UPKEEP)
                : prices.variableCost(hydro, hour);
    }

    private Optional<Quantity> inSurplus(Unit unit, MarketHour hour) {
        LocalDate day = hour.day();
        return Days.on(market.snapshot(), RenewableSupply.SHEET, day).stream()
                .findFirst()
                .flatMap(row -> {
                    Quantity supply = row.figure(RenewableSupply.ENERGY, hour.hour() - 1);
                    if (!supply.isKnown()) {
                        return Optional.empty();
                    }
                    Quantity demand = !consumption.covers(day)
                            ? Common.absent(DEMAND, Demand.SHEET, day)
                            : consumption.total(day, hour.hour()).named(DEMAND, hour);
                    if (!demand.isKnown()) {
                        return Optional.of(Quantity.missing(COST, List.of(unit.code(), hour), demand.whyUnknown()));
                    }
                    return !supply.exceeds(demand)
                            ? Optional.empty()
                            : market.fleet().on(day).stream()
                                    .filter(each -> each.is(Technology.HYDRO))
                                    .map(hydro -> upkeep(hydro, hour))
                                    .min(Comparator.comparing(Quantity::isKnown).thenComparingDouble(Quantity::value))
                                    .map(lowest -> cost(lowest, Rule.RENEWABLE_SURPLUS, unit, hour)
                                            .because(Message.of("why.renewableSurplus"), supply, demand));
                });
    }

    private static Derived cost(Figure figure, Rule rule, Unit unit, MarketHour hour) {
        return figure.as(COST, rule.clause(), unit.code(), hour);
    }
}
