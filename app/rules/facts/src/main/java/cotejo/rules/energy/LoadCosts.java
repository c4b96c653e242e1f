package cotejo.rules.energy;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Efficiency;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.PartLoads;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** NCC-5 5.1.1: how a unit's cost varies with its load, as steps by MW or as an efficiency curve. */
public final class LoadCosts {
    private static final Term LOAD = new Term("term.load", Measure.PERCENT);

    private final DatedRows steps;
    private final Map<UnitCode, List<Row>> curves;

    public LoadCosts(Market market) {
        this.steps = market.dated(PartLoads.SHEET);
        this.curves = market.snapshot().rows(Efficiency.SHEET).stream().collect(groupingBy(row -> row.get(Units.UNIT)));
    }

    /** From the lowest. They are the unit's own, since a plant's megawatts are not each unit's, and all from the source that prevails. */
    public List<Row> steps(UnitCode unit, LocalDate day) {
        List<Row> declared = steps.allOf(day, unit);
        int best = declared.stream().mapToInt(Row::rank).min().orElse(0);
        return declared.stream()
                .filter(row -> row.rank() == best)
                .sorted(Comparator.comparingDouble(LoadCosts::reach))
                .toList();
    }

    /** Of every unit that has any. */
    public List<Row> steps(LocalDate day) {
        return steps.units(day).stream()
                .flatMap(unit -> steps(unit, day).stream())
                .toList();
    }

    /** The megawatts up to which a step holds. */
    public static double reach(Row step) {
        return step.find(PartLoads.UP_TO).orElse(Double.POSITIVE_INFINITY);
    }

    /** The unit's points, else its plant's, from the lowest load. */
    public List<Row> curve(Unit unit) {
        return curves.getOrDefault(unit.code(), curves.getOrDefault(unit.plant(), List.of()));
    }

    /** The cost of the first step that reaches the hour's energy; nothing for a unit with no steps. */
    public Optional<Quantity> step(Unit unit, MarketHour hour, Quantity energy) {
        List<Row> declared = steps(unit.code(), hour.day());
        if (declared.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(declared.stream()
                .filter(row -> energy.isKnown() && !energy.exceeds(Math.min(reach(row), Double.MAX_VALUE)))
                .findFirst()
                .map(row -> row.figure(VariableCosts.COST))
                .orElseGet(() -> Quantity.missing(
                        VariableCosts.COST.term(),
                        List.of(unit.code(), hour),
                        energy.isKnown()
                                ? Message.of("gap.aboveSteps")
                                        .with("unit", unit.code())
                                        .with("energy", energy.value())
                                : energy.whyUnknown())));
    }

    /** Linear between the declared points and flat beyond them; nothing for a unit with no curve. */
    public Optional<Quantity> efficiency(Unit unit, MarketHour hour, Quantity energy) {
        List<Row> points = curve(unit);
        if (points.isEmpty()) {
            return Optional.empty();
        }
        Term term = Efficiency.COEFFICIENT.term();
        Quantity load = energy.over(unit.figure(Units.MAXIMUM_POWER)).times(100).named(LOAD, unit.code(), hour);
        if (!load.isKnown()) {
            return Optional.of(load.named(term, unit.code(), hour));
        }
        int above = (int) points.stream()
                .filter(point -> point.get(Efficiency.LOAD) < load.value())
                .count();
        Clause clause = Rule.THERMAL_COST.clause();
        if (above == 0 || above == points.size()) {
            return Optional.of(points.get(Math.max(0, above - 1))
                    .figure(Efficiency.COEFFICIENT)
                    .as(term, clause, unit.code(), hour)
                    .because(Message.of("why.beyondCurve"), load));
        }
        Quantity from = points.get(above - 1).figure(Efficiency.LOAD);
        Quantity low = points.get(above - 1).figure(Efficiency.COEFFICIENT);
        Row upper = points.get(above);
        return Optional.of(low.plus(upper.figure(Efficiency.COEFFICIENT)
                        .minus(low)
                        .times(load.minus(from))
                        .over(upper.figure(Efficiency.LOAD).minus(from)))
                .as(term, clause, unit.code(), hour));
    }
}
