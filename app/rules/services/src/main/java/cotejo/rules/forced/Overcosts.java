package cotejo.rules.forced;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Prices;
import cotejo.rules.energy.Production;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.fastreserve.RraCall;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.ForcedGeneration;
import cotejo.rules.inputs.ForcedReading;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Setting;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Basis;
import cotejo.rules.market.ForcedCause;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** NCC-5 5.2: a forced unit is paid what its energy costs above its nodal price. */
record Overcosts(Market market, Prices prices, Production production, OperatingCost costs) {
    private static final Term OVERCOST = new Term("column.sobrecosto_usd", Measure.USD);
    private static final Term CAUSE = Term.of("column.causa");

    /** A plant that {@code Unidades} lists only by its units is forced in each of them, if their energy is known. */
    List<ForcedHour> declared(Row row, Map<MarketHour, List<RroPayment>> rro) {
        MarketHour hour = Common.hourOf(row);
        Unit named = market.fleet().on(row.get(Units.UNIT), hour.day());
        List<Unit> members = named.isListed() ? List.of() : market.fleet().membersOf(named.code(), hour.day());
        boolean byUnit = !members.isEmpty()
                && members.stream()
                        .allMatch(member -> production.energy(member, hour).isKnown());
        return (byUnit ? members : List.of(named))
                .stream().map(unit -> declared(row, unit, hour, rro)).toList();
    }

    /** An hour declared as forced for reserve keeps the assignments that forced it, which say who pays. */
    private ForcedHour declared(Row row, Unit unit, MarketHour hour, Map<MarketHour, List<RroPayment>> rro) {
        return of(
                unit,
                hour,
                row.get(ForcedGeneration.CAUSE),
                row.fact(ForcedGeneration.CAUSE),
                row,
                row.get(ForcedGeneration.CAUSE) != ForcedCause.RESERVE
                        ? List.of()
                        : rro.getOrDefault(hour, List.of()).stream()
                                .filter(assignment -> Stream.concat(
                                                Stream.of(assignment.unit()),
                                                production.unitsOf(assignment.unit(), hour.day()).stream())
                                        .anyMatch(held -> List.of(held.code(), held.plant(), held.group())
                                                .contains(unit.code())))
                                .toList());
    }

    /** NCC-8 A.8.3.8: energy given on a fast-reserve call is forced if its variable cost is above its nodal price. */
    Optional<ForcedHour> called(RraCall call, MarketHour hour) {
        Unit unit = call.unit();
        Quantity variable = prices.variableCost(unit, hour);
        Step grounds = reserve(
                unit,
                hour,
                Rule.FORCED_BY_RRA,
                Message.of("why.forcedByRra"),
                List.of(call.row().fact(Common.START), variable));
        return Optional.of(of(unit, hour, ForcedCause.RESERVE, grounds, null, List.of()))
                .filter(each -> mayBeForced(each) && mayExceed(variable, each.nodalPrice()));
    }

    /** NCC-8 A.8.1.1.7 g: so is that of a unit that holds an RRO margin, whether it is paid for the margin or not. */
    List<ForcedHour> regulating(MarketHour hour, List<RroPayment> assignments) {
        Map<UnitCode, List<RroPayment>> byUnit = new HashMap<>();
        assignments.forEach(assignment -> production
                .unitsOf(assignment.unit(), hour.day())
                .forEach(unit -> byUnit.computeIfAbsent(unit.code(), absent -> new ArrayList<>())
                        .add(assignment)));
        Setting<ForcedReading> reading = market.settings().on(Parameter.FORCED_TEST, hour.day());
        List<ForcedHour> forced = new ArrayList<>();
        byUnit.forEach((code, held) -> {
            Unit unit = market.fleet().on(code, hour.day());
            Step grounds = reserve(
                    unit,
                    hour,
                    Rule.FORCED_BY_RRO,
                    Message.of("why.forcedByRro"),
                    List.of(held.get(0).margin(), reading.fact()));
            ForcedHour candidate = of(unit, hour, ForcedCause.RESERVE, grounds, null, held);
            if (mayBeForced(candidate)
                    && (reading.value() == ForcedReading.OPERATING_COST
                            || mayExceed(prices.variableCost(unit, hour), candidate.spotPrice()))) {
                forced.add(candidate);
            }
        });
        return forced;
    }

    private static boolean mayBeForced(ForcedHour candidate) {
        return mayExceed(candidate.cost(), candidate.nodalPrice())
                && (!candidate.energy().isKnown() || candidate.energy().exceeds(0));
    }

    private static boolean mayExceed(Quantity cost, Quantity price) {
        return !cost.isKnown() || !price.isKnown() || cost.exceeds(price);
    }

    private static Step reserve(Unit unit, MarketHour hour, Rule rule, Message reason, List<Step> evidence) {
        return new Decision(CAUSE, List.of(unit.code(), hour), ForcedCause.RESERVE, rule.clause(), reason, evidence);
    }

    private ForcedHour of(
            Unit unit,
            MarketHour hour,
            ForcedCause cause,
            Step grounds,
            @Nullable Row declared,
            List<RroPayment> assignments) {
        Quantity energy = production.energy(unit, hour);
        Quantity cost = costs.of(unit, hour, energy);
        Quantity nodal = prices.nodal(unit, hour);
        Quantity overcost;
        if (cause != ForcedCause.WATER_RELEASE) {
            // A stopped unit may draw a little, which is no reason to charge it an overcost.
            overcost = cost.minus(nodal)
                    .notNegative()
                    .times(energy.isBelow(0) ? energy.notNegative() : energy)
                    .as(OVERCOST, Rule.OVERCOST.clause(), unit.code(), hour)
                    .because(Message.of("why.forcedFor").with("cause", cause), grounds);
        } else if (unit.is(Technology.HYDRO)) {
            overcost = Figure.of(0)
                    .as(OVERCOST, Rule.WATER_RELEASE.clause(), unit.code(), hour)
                    .because(Message.of("why.waterRelease"), grounds);
        } else {
            overcost = Quantity.missing(
                    OVERCOST,
                    List.of(unit.code(), hour),
                    Message.of("gap.notHydro").with("unit", unit.code()),
                    grounds.source().orElse(null));
        }

        return new ForcedHour(
                hour,
                unit,
                cause,
                grounds,
                energy,
                cost,
                prices.spot(hour),
                nodal,
                overcost,
                Basis.of(overcost),
                declared,
                assignments);
    }
}
