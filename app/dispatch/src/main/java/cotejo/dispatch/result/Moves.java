package cotejo.dispatch.result;

import static java.util.stream.Collectors.joining;

import cotejo.rules.text.Numerals;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Names what the optimum with the same thermal energy moves. The text is stored, so it has no words of either language. */
final class Moves {
    private static final int MOST_BY_EACH = 4;

    /** Less would print as nothing. */
    private static final double LEAST_MWH = 0.1;

    private static final double LEAST_USD = 0.5;

    private Moves() {}

    /** Those whose cost changes most, then those whose energy moves most: a plant can make room at no cost of its own. */
    static String of(List<DispatchUnit> units) {
        String named = Stream.concat(
                        largest(units, unit -> Math.abs(unit.heldExcess().value()), LEAST_USD),
                        largest(
                                units,
                                unit -> unit.raised().value() + unit.lowered().value(),
                                LEAST_MWH))
                .map(unit -> unit.plant().code() + " (+"
                        + Numerals.fixed(unit.raised().value(), 1) + " / −"
                        + Numerals.fixed(unit.lowered().value(), 1) + " MWh)")
                .distinct()
                .collect(joining(", "));
        return named.isEmpty() ? "—" : named;
    }

    private static Stream<DispatchUnit> largest(
            List<DispatchUnit> units, ToDoubleFunction<DispatchUnit> size, double least) {
        return units.stream()
                .filter(unit -> size.applyAsDouble(unit) >= least)
                .sorted(Comparator.comparingDouble(size).reversed())
                .limit(MOST_BY_EACH);
    }
}
