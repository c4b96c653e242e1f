package cotejo.rules.filing;

import cotejo.rules.market.BusinessDays;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.rro.Rro;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The other prices at which a participant's RRO margins would come to a filed amount: another day's offer, or a cap. */
final class OfferCauses {
    /** A cap of whole cents is named only if no more than one amount in a hundred would fit one by chance. */
    private static final double LEAST_CENT_IN_TOLERANCES = 200;

    private final List<RroPayment> paid;
    private final double gap;
    private final double tolerance;
    private final SortedMap<LocalDate, Map<UnitCode, Double>> offers = new TreeMap<>();
    private final boolean capKnown;

    /** By the prices that each changes, since many days share one offer. */
    private final Map<Map<Row, Double>, Hypothesis> found = new LinkedHashMap<>();

    /** {@code gap} is the filed amount less the sum of {@code paid}. */
    OfferCauses(Review review, YearMonth month, List<RroPayment> paid, double gap, double tolerance) {
        this.paid = paid;
        this.gap = gap;
        this.tolerance = tolerance;
        this.capKnown = Rro.cap(review.market(), month.atDay(1)).isKnown();
        if (!paid.isEmpty()) {
            Span span = new Span.OneMonth(month);
            (review.span().equals(span) ? review.rro() : Rro.compute(review.market(), span))
                    .offers()
                    .forEach(offer -> offers.computeIfAbsent(offer.day(), absent -> new HashMap<>())
                            .put(offer.unit(), offer.price().value()));
        }
    }

    List<Hypothesis> otherDays() {
        for (Slice<RroPayment> owner : Slice.byOwner(paid, each -> Optional.of(each.unit()))) {
            Stream.of(
                            owner.by(
                                    each -> Optional.of(each.hour().day()),
                                    day -> Message.of("slice.day").with("day", day)),
                            owner.by(
                                    each -> Optional.of(
                                            BusinessDays.weekOf(each.hour().day())),
                                    week -> Message.of("slice.week").with("day", week)),
                            List.of(owner))
                    .flatMap(List::stream)
                    .filter(slice -> !slice.items().isEmpty())
                    .forEach(this::tryEveryDay);
            reprice(owner, day -> day.minusDays(1), Message.of("cause.offerOfDayBefore"));
            reprice(owner, day -> day.plusDays(1), Message.of("cause.offerOfDayAfter"));
        }
        return List.copyOf(found.values());
    }

    Optional<Hypothesis> cap() {
        double cap = Math.rint(impliedCap().orElse(Double.NaN) * 100) / 100;
        double perCent = cut(cap - 0.01) - cut(cap);
        return Math.abs(gap + cut(cap)) <= tolerance && perCent >= LEAST_CENT_IN_TOLERANCES * tolerance
                ? Optional.of(new Hypothesis(
                        Suspect.OTHER_CAP, Message.of("cause.cap").with("cap", cap)))
                : Optional.empty();
    }

    /** Some cap gives any lower amount, so this alone is no cause. */
    OptionalDouble impliedCap() {
        if (capKnown || gap >= 0 || -gap >= cut(0)) {
            return OptionalDouble.empty();
        }
        double low = 0;
        double high =
                paid.stream().mapToDouble(each -> each.price().value()).max().orElseThrow();
        while (high - low > 1e-7) {
            double middle = (low + high) / 2;
            if (cut(middle) > -gap) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return OptionalDouble.of(high);
    }

    /** What a cap takes from the pay. */
    private double cut(double cap) {
        return paid.stream()
                .mapToDouble(each ->
                        Math.max(0, each.price().value() - cap) * each.margin().value())
                .sum();
    }

    /** The nearest first, so that it names the offer that they share. */
    private void tryEveryDay(Slice<RroPayment> slice) {
        LocalDate first = slice.items().get(0).hour().day();
        offers.keySet().stream()
                .sorted(Comparator.comparingLong(day -> Math.abs(ChronoUnit.DAYS.between(first, day))))
                .forEach(other -> reprice(
                        slice, day -> other, Message.of("cause.offerOfDay").with("other", other)));
    }

    private void reprice(Slice<RroPayment> slice, UnaryOperator<LocalDate> offeredOn, Message account) {
        Map<Row, Double> changed = new HashMap<>();
        double change = 0;
        for (RroPayment each : slice.items()) {
            Map<UnitCode, Double> prices =
                    offers.getOrDefault(offeredOn.apply(each.hour().day()), Map.of());
            double price = prices.getOrDefault(
                    each.unit().group(),
                    prices.getOrDefault(each.unit().code(), each.price().value()));
            if (price != each.price().value()) {
                changed.put(each.row(), price);
                change += (price - each.price().value()) * each.margin().value();
            }
        }
        if (!changed.isEmpty() && Math.abs(gap - change) <= tolerance) {
            found.putIfAbsent(changed, new Hypothesis(Suspect.OTHER_OFFER, slice.naming(account)));
        }
    }
}
