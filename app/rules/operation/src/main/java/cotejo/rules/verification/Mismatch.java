package cotejo.rules.verification;

import cotejo.rules.explain.Quantity;
import cotejo.rules.market.MarketHour;
import cotejo.rules.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Why an hour's published POE is not the computed one.
 *
 * @param marginal the unit that sets the computed price
 * @param priced the running unit whose cost is the published price, if there is one
 * @param isOurs the prices would match if a plant of engines at its minimum were left out as any other is
 */
record Mismatch(
        MarketHour hour,
        Quantity published,
        RunningUnit marginal,
        Obstacle obstacle,
        @Nullable RunningUnit priced,
        boolean isOurs) {
    /** Only here is the published price used: to tell whose cost it is. Of twins, the one that is free is taken. */
    static Mismatch of(
            MarketHour hour, Quantity published, RunningUnit marginal, List<RunningUnit> stack, RunningUnits units) {
        RunningUnit atNight = units.lastInNightOrder(stack)
                .filter(unit -> PriceCheck.same(unit.cost(), published))
                .orElse(null);
        if (atNight != null) {
            return new Mismatch(hour, published, marginal, Obstacle.OTHER_BAND_ORDER, atNight, false);
        }
        RunningUnit priced = stack.stream()
                .filter(unit -> PriceCheck.same(unit.cost(), published))
                .min(Comparator.comparing((RunningUnit unit) -> !unit.maySetPrice())
                        .thenComparingDouble(unit -> Math.abs(unit.cost().value() - published.value())))
                .orElse(null);
        return new Mismatch(
                hour,
                published,
                marginal,
                priced == null ? Obstacle.NO_UNIT : Objects.requireNonNullElse(priced.bar(), Obstacle.DEARER_UNIT),
                priced,
                stack.stream()
                        .filter(unit -> unit.maySetPrice() && !unit.onOneEngine())
                        .findFirst()
                        .filter(unit -> PriceCheck.same(unit.cost(), published))
                        .isPresent());
    }

    boolean isSetByForcedUnit() {
        return obstacle == Obstacle.PAINTED || obstacle == Obstacle.LISTED_FORCED;
    }

    /** The unit that the question is about: the dearer one that was passed over, or the barred one that was taken. */
    Object culprit() {
        return priced == null ? "" : priced.maySetPrice() ? marginal.code() : priced.code();
    }

    Message detail() {
        Message sentence = priced == null
                ? Message.of("poe.noUnit")
                : (obstacle == Obstacle.OTHER_BAND_ORDER
                                ? Message.of("poe.nightOrder")
                                : priced.maySetPrice()
                                        ? Message.of("poe.dearerUnit")
                                        : Message.of("poe.barredUnit").with("reason", priced.reason()))
                        .with("unit", priced.code());
        return sentence.with("published", published.value())
                .with("marginal", marginal.code())
                .with("computed", marginal.cost().value());
    }
}
