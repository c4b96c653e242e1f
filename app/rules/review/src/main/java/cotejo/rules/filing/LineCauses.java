package cotejo.rules.filing;

import cotejo.rules.explain.Decimals;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.review.Review;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.Occasion;
import cotejo.rules.settlement.Posting;
import cotejo.rules.settlement.Settlement;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The slips that one participant's line can suffer. Each is given only if it reproduces the filed amount. */
final class LineCauses {
    private final Review review;
    private final Settlement month;
    private final ParticipantCode participant;
    private final Optional<Concept> concept;
    private final double gap;
    private final double tolerance;

    LineCauses(Review review, FiledFigure line, Tolerance tolerance) {
        FigureKey key = line.key();
        this.review = review;
        this.month = review.settlement(YearMonth.parse(key.part(MonthlyPrices.MONTH.name())));
        this.participant = new ParticipantCode(key.part(Participants.PARTICIPANT.name()));
        this.concept = Concept.named(key.part(FiledStatement.CONCEPT.name()));
        this.gap = line.gap();
        this.tolerance = tolerance.money();
    }

    List<Hypothesis> all() {
        OfferCauses offers = offers();
        return Stream.of(parts(), offers.otherDays(), offers.cap().stream().toList())
                .flatMap(List::stream)
                .toList();
    }

    OptionalDouble impliedCap() {
        return offers().impliedCap();
    }

    private OfferCauses offers() {
        List<RroPayment> paid = concept.orElse(null) != Concept.RRO_PAYMENT
                ? List.of()
                : month.services().rro().stream()
                        .filter(each -> each.unit().owner().equals(participant)
                                && each.payment().exceeds(0))
                        .toList();
        return new OfferCauses(review, month.month(), paid, gap, tolerance);
    }

    /** A unit, a day, an hour, or one hour of every day, left out or counted twice. */
    private List<Hypothesis> parts() {
        List<Posting> postings = month.postingsOf(participant).stream()
                .filter(each ->
                        each.concept() == concept.orElse(null) && each.amount().isKnown())
                .toList();
        Map<Set<Occasion>, Hypothesis> found = new LinkedHashMap<>();
        List<Slice<Posting>> owners = Slice.byOwner(postings, this::unitOf);
        // Of two names for the same amounts, the plainer comes first.
        Stream.concat(owners.stream(), owners.stream().flatMap(LineCauses::timesOf))
                .forEach(slice -> explain(slice, postings.size())
                        .ifPresent(cause -> found.putIfAbsent(
                                slice.items().stream().map(Posting::occasion).collect(Collectors.toSet()), cause)));
        return List.copyOf(found.values());
    }

    private static Stream<Slice<Posting>> timesOf(Slice<Posting> owner) {
        return Stream.of(
                        owner.by(
                                each -> Optional.ofNullable(each.occasion().day()),
                                day -> Message.of("slice.day").with("day", day)),
                        owner.by(
                                LineCauses::hourOf,
                                hour -> Message.of("slice.hour")
                                        .with("day", hour.day())
                                        .with("hour", hour.hour())),
                        owner.by(
                                each -> hourOf(each).map(MarketHour::hour),
                                hour -> Message.of("slice.everyDay").with("hour", hour)))
                .flatMap(List::stream);
    }

    private Optional<Hypothesis> explain(Slice<Posting> slice, int all) {
        double amount = slice.items().stream()
                .mapToDouble(each ->
                        each.received() ? each.amount().value() : -each.amount().value())
                .sum();
        if (!Decimals.exceeds(Math.abs(gap + amount), tolerance)) {
            return Optional.of(new Hypothesis(Suspect.LEFT_OUT, slice.naming(Message.of("cause.leftOut"))));
        }
        // A whole line that is doubled is one of the arithmetic causes.
        return slice.items().size() == all || Decimals.exceeds(Math.abs(gap - amount), tolerance)
                ? Optional.empty()
                : Optional.of(new Hypothesis(Suspect.COUNTED_TWICE, slice.naming(Message.of("cause.countedTwice"))));
    }

    private Optional<Unit> unitOf(Posting posting) {
        return Optional.ofNullable(posting.occasion().unit())
                .map(code -> review.market()
                        .fleet()
                        .on(
                                code,
                                Objects.requireNonNullElse(
                                        posting.occasion().day(), month.month().atEndOfMonth())));
    }

    private static Optional<MarketHour> hourOf(Posting posting) {
        LocalDate day = posting.occasion().day();
        Integer hour = posting.occasion().hour();
        return day == null || hour == null ? Optional.empty() : Optional.of(new MarketHour(day, hour));
    }
}
