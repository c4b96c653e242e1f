package cotejo.dispatch.source;

import cotejo.dispatch.plan.CostCurve;
import cotejo.dispatch.plan.Resource;
import cotejo.rules.energy.LoadCosts;
import cotejo.rules.energy.UnitContracts;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.Efficiency;
import cotejo.rules.inputs.InitialStates;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.longterm.WaterValue;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Technology;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a unit costs at each power. */
record UnitCosts(Declarations declared) {

    /** A unit's cost in one hour, and what it was made from. */
    record Priced(CostCurve curve, List<Step> evidence) {}

    /** NCC-1 1.3.2.1: an existing contract's price, else steps by load, else the CVG along its efficiency curve. */
    Optional<Priced> of(Unit unit, MarketHour hour) {
        List<Quantity> contracted = new UnitContracts(declared.market).existingPrices(unit, hour.day());
        if (contracted.stream().map(Quantity::value).distinct().count() > 1) {
            throw new Lacking(Message.of("gap.severalPrices").with("unit", unit.code()));
        }
        return contracted.stream()
                .findFirst()
                .map(UnitCosts::flat)
                .or(() -> stepped(unit, hour.day()))
                .or(() -> Optional.of(declared.prices.variableCost(unit, hour))
                        .filter(Quantity::isKnown)
                        .or(() -> waterValue(unit, hour.day()))
                        .or(() -> Optional.of(unit.figure(Units.UPKEEP))
                                .filter(upkeep ->
                                        upkeep.isKnown() && Declarations.resourceOf(unit) != Resource.THERMAL))
                        .map(variable -> curved(unit, variable)));
    }

    /** NCC-1 1.3.2.1 b: from the long-term simulation's curve, at the latest level given within a week. */
    private Optional<Quantity> waterValue(Unit unit, LocalDate day) {
        if (!unit.is(Technology.HYDRO) || unit.get(Units.REGULATION) != Regulation.ANNUAL) {
            return Optional.empty();
        }
        return day.minusDays(6)
                .datesUntil(day.plusDays(1))
                .flatMap(recent -> declared.of(InitialStates.SHEET, unit.code(), recent).stream())
                .reduce((earlier, later) -> later)
                .flatMap(state -> WaterValue.at(
                        declared.review(day).longTerm(),
                        unit.code(),
                        YearMonth.from(day),
                        state.figure(InitialStates.LEVEL)));
    }

    private static Priced flat(Quantity price) {
        return new Priced(CostCurve.flat(price.value()), List.of(price));
    }

    /** A step's price is that of all the energy, not only of its own part, so the curve is not convex. */
    private Optional<Priced> stepped(Unit unit, LocalDate day) {
        List<Row> steps = declared.prices.loads().steps(unit.code(), day);
        return steps.isEmpty()
                        || steps.stream()
                                .anyMatch(row -> row.find(VariableCosts.COST).isEmpty())
                ? Optional.empty()
                : Optional.of(new Priced(
                        new CostCurve(steps.stream()
                                .map(row -> new CostCurve.Stretch(
                                        row.equals(steps.get(steps.size() - 1))
                                                ? Double.POSITIVE_INFINITY
                                                : LoadCosts.reach(row),
                                        0,
                                        row.get(VariableCosts.COST)))
                                .toList()),
                        steps.stream()
                                .<Step>map(row -> row.figure(VariableCosts.COST))
                                .toList()));
    }

    private Priced curved(Unit unit, Quantity variable) {
        double maximum = unit.find(Units.MAXIMUM_POWER).orElse(0.0);
        List<Row> given = declared.prices.loads().curve(unit).stream()
                .filter(row -> row.get(Efficiency.LOAD) > 0)
                .toList();
        if (given.isEmpty() || maximum == 0 || Declarations.resourceOf(unit) != Resource.THERMAL) {
            return flat(variable);
        }
        List<CostCurve.Point> points = new ArrayList<>(List.of(new CostCurve.Point(0, 0)));
        List<Step> evidence = new ArrayList<>(List.of(variable));
        for (Row row : given) {
            double power = maximum * row.get(Efficiency.LOAD) / 100;
            points.add(new CostCurve.Point(power, power * variable.value() * row.get(Efficiency.COEFFICIENT)));
            evidence.add(row.figure(Efficiency.COEFFICIENT));
        }
        CostCurve.Point last = points.get(points.size() - 1);
        points.add(new CostCurve.Point(2 * last.power(), 2 * last.cost()));
        return new Priced(CostCurve.through(points), evidence);
    }
}
