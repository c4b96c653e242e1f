package cotejo.rules.energy;

import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.FailureSteps;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What unserved demand costs (NCC-1 A1.2.4.3.5): the steps of {@code EscalonesFalla}, else one step at the parameter. */
public record FailureCost(Market market) {
    /** A step has no {@code number} if it is the one that the parameter gives. */
    public record Tier(@Nullable Integer number, double percent, Quantity price) {}

    /** The cheapest first; none if the case gives no cost. */
    public List<Tier> steps(LocalDate day) {
        List<Tier> listed = market.dated(FailureSteps.SHEET).all(day).stream()
                .map(row -> new Tier(
                        row.get(FailureSteps.STEP), row.get(FailureSteps.SHARE), row.figure(FailureSteps.PRICE)))
                .sorted(Comparator.comparingDouble(step -> step.price().value()))
                .toList();
        return !listed.isEmpty()
                ? listed
                : Stream.of(parameter(day))
                        .filter(Quantity::isKnown)
                        .map(price -> new Tier(null, 100, price))
                        .toList();
    }

    public Quantity first(LocalDate day) {
        return steps(day).stream().map(Tier::price).findFirst().orElseGet(() -> parameter(day));
    }

    private Quantity parameter(LocalDate day) {
        return market.settings().figure(Parameter.FIRST_FAILURE_STEP, day);
    }
}
