package cotejo.rules.forced;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Prices;
import cotejo.rules.energy.Production;
import cotejo.rules.explain.Clause;
import cotejo.rules.fastreserve.RraCall;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.ForcedGeneration;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ForcedCause;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.rro.Rro;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * A month's forced generation.
 *
 * @param undecided the hours of units on reserve duty that the data neither shows to be forced nor clears
 * @param lacking the sheets without which nothing can be said
 */
public record Forced(List<ForcedHour> hours, List<ForcedHour> undecided, List<Sheet> lacking, List<Finding> findings) {
    private static final FindingKind NOT_COMPUTABLE =
            FindingKind.note("forzada_no_calculable", Severity.HIGH, ForcedHour.TABLE.name());
    private static final FindingKind UNDECIDED =
            FindingKind.note("forzada_sin_decidir", Severity.MEDIUM, ForcedHour.TABLE.name());
    private static final FindingKind SETS_PRICE =
            new FindingKind("forzada_fija_poe", Severity.MEDIUM, ForcedHour.TABLE.name());

    /** Half a cent: the POE is published to two decimals. */
    private static final double SAME_PRICE = 0.005;

    public static Forced compute(
            Market market, Consumption consumption, Production production, List<RroPayment> rro, List<RraCall> calls) {
        Span month = new Span.OneMonth(consumption.month());
        Prices prices = new Prices(market);
        List<Sheet> lacking = new ArrayList<>();
        if (production.isEmpty()) {
            lacking.add(Generation.SHEET);
        }
        if (month.days().stream().noneMatch(day -> Prices.covers(market, day))) {
            lacking.add(SpotPrices.SHEET);
        }
        OperatingCost costs = new OperatingCost(market, prices, consumption);
        Overcosts overcosts = new Overcosts(market, prices, production, costs);

        Map<List<?>, ForcedHour> found = new HashMap<>();
        Map<MarketHour, List<RroPayment>> assigned = Rro.byHour(rro);
        // A plant's row already holds the energy of its units.
        Consumer<ForcedHour> keep = each -> {
            if (each.declared() != null
                    || !found.containsKey(List.of(each.hour(), each.unit().plant()))) {
                found.putIfAbsent(List.of(each.hour(), each.unit().code()), each);
            }
        };
        month.days()
                .forEach(day -> declaredOn(market.snapshot(), day).stream()
                        // A unit's own row prevails over its plant's.
                        .sorted(Comparator.comparing(row ->
                                !market.fleet().on(row.get(Units.UNIT), day).isListed()))
                        .forEach(row -> overcosts.declared(row, assigned).forEach(keep)));
        if (lacking.isEmpty()) {
            calls.forEach(call -> call.hours().stream()
                    .filter(hour -> month.contains(hour.day()))
                    .forEach(hour -> overcosts.called(call, hour).ifPresent(keep)));
            assigned.forEach((hour, assignments) ->
                    overcosts.regulating(hour, assignments).forEach(keep));
        }

        Findings findings = new Findings();
        List<ForcedHour> hours = new ArrayList<>();
        List<ForcedHour> undecided = new ArrayList<>();
        found.values().stream()
                .sorted(Comparator.comparing(ForcedHour::hour)
                        .thenComparing(each -> each.unit().code()))
                .forEach(each -> {
                    boolean forced = each.declared() != null || each.cost().exceeds(each.nodalPrice());
                    (forced ? hours : undecided).add(each);
                    if (lacking.isEmpty()) {
                        check(each, forced, findings);
                        if (hasThePrice(each) && !anotherHasIt(each.hour(), market, prices, production, found)) {
                            findings.add(setsPrice(each));
                        }
                    }
                    if (forced) {
                        costs.checkContract(each.unit(), each.hour().day(), findings);
                    }
                });
        return new Forced(List.copyOf(hours), List.copyOf(undecided), List.copyOf(lacking), findings.list());
    }

    /** A programme's list gives way to the user's for the units that the user's names that day. */
    private static List<Row> declaredOn(Snapshot snapshot, LocalDate day) {
        List<Row> rows = Days.on(snapshot, ForcedGeneration.SHEET, day);
        Map<UnitCode, Integer> best = rows.stream().collect(toMap(row -> row.get(Units.UNIT), Row::rank, Math::min));
        return rows.stream()
                .filter(row -> Objects.equals(best.get(row.get(Units.UNIT)), row.rank()))
                .toList();
    }

    private static void check(ForcedHour each, boolean forced, Findings findings) {
        Clause clause = Rule.OVERCOST.clause();
        MarketHour hour = each.hour();
        findings.checkInForce(clause, hour.day());
        if (!each.overcost().isKnown()) {
            findings.add((forced ? NOT_COMPUTABLE : UNDECIDED)
                    .about(each.unit().code(), clause)
                    .with("day", hour.day())
                    .with("hour", hour.hour())
                    .with("cause", each.overcost().whyUnknown())
                    .at(each.overcost()));
        }
    }

    /** A programme is held to its own price by its colours, and says nothing of the real price. */
    private static boolean hasThePrice(ForcedHour each) {
        return each.cause() != ForcedCause.WATER_RELEASE
                && each.energy().exceeds(0)
                && Math.abs(each.cost().value() - each.nodalPrice().value()) < SAME_PRICE
                && !each.grounds().footing().programmed()
                && !each.spotPrice().footing().programmed();
    }

    /** Whether a unit that ran freely, such as the forced one's twin, has the hour's price as its cost. */
    private static boolean anotherHasIt(
            MarketHour hour, Market market, Prices prices, Production production, Map<List<?>, ForcedHour> forced) {
        return market.fleet().on(hour.day()).stream()
                .anyMatch(unit -> !forced.containsKey(List.of(hour, unit.code()))
                        && !forced.containsKey(List.of(hour, unit.plant()))
                        && Math.abs(prices.variableCost(unit, hour).value()
                                        - prices.nodal(unit, hour).value())
                                < SAME_PRICE
                        && production.energy(unit, hour).exceeds(0));
    }

    private static Finding setsPrice(ForcedHour each) {
        return SETS_PRICE
                .about(each.unit().code(), Rule.FORCED_SETS_NO_PRICE.clause())
                .on(each.hour().day())
                .with("hour", each.hour().hour())
                .with("price", each.spotPrice().value())
                .at(each.spotPrice());
    }
}
