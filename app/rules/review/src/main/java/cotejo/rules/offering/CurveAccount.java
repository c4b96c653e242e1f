package cotejo.rules.offering;

import cotejo.rules.explain.Quantity;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A curve in a few sentences: how it stands to the pay in force, where it is highest, and what it takes for granted. */
public record CurveAccount(OfferCurve curve) {
    private static final double CENT = 0.01;

    /** Of the plant's margin. */
    private static final double WORTH_SAYING = 0.01;

    /** Times the offer in force. Well above it the full dispatch finds substitutes that the curve does not. */
    private static final double FAR_ABOVE = 1.1;

    /** Times the margin in force. So much more changes how the plant runs, which the curve holds still. */
    private static final double FAR_MORE = 2;

    /** Its subject, what it shows, and its assumptions. */
    public List<Message> lines() {
        return Stream.of(
                        List.of(
                                Message.of("curve.subject")
                                        .with("plant", curve.plant())
                                        .with("period", curve.review().span()),
                                anchor()),
                        best().stream().toList(),
                        List.of(cap()),
                        warnings(),
                        assumptions())
                .flatMap(List::stream)
                .toList();
    }

    /** How the offers in force compare with what the rules pay for them, which also counts failures and the case's own assignments. */
    private Message anchor() {
        Review review = curve.review();
        double paid = review.rro().payments().stream()
                .filter(each -> Offerer.plantOf(
                                review.market().fleet(),
                                each.unit().code(),
                                each.hour().day())
                        .equals(curve.plant()))
                .flatMap(each -> each.payment().result().stream())
                .mapToDouble(Double::doubleValue)
                .sum();
        double expected = curve.asOffered().pay().value();
        return Message.of(Math.abs(expected - paid) < CENT ? "curve.reproduces" : "curve.departs")
                .with("expected", expected)
                .with("paid", paid)
                .with("gap", Math.abs(expected - paid));
    }

    /** What must be in sight beside the plot. */
    public Message brief() {
        return Message.sentences(Stream.of(
                        List.of(Message.of("curve.brief"), anchor()),
                        best().filter(unused -> curve.peak().isEmpty()).stream().toList(),
                        warnings())
                .flatMap(List::stream)
                .toList());
    }

    /** What is peculiar to this curve, and should be read with it. */
    private List<Message> warnings() {
        List<Message> found = new ArrayList<>();
        curve.peak()
                .filter(top -> top.price().value()
                        > FAR_ABOVE * curve.asOffered().price().value())
                .ifPresent(top -> found.add(Message.of("curve.farAbove")));
        curve.peak()
                .filter(top -> top.margin().value()
                        > FAR_MORE * curve.asOffered().margin().value())
                .ifPresent(top -> found.add(Message.of("curve.farMore")));
        int period = curve.review().span().days().size();
        if (curve.days().size() < period) {
            found.add(Message.of("curve.someDays")
                    .with("days", curve.days().size())
                    .with("period", period));
        }
        double uncovered = curve.days().stream()
                .flatMap(day -> day.hours().stream())
                .mapToDouble(HourOrder::uncovered)
                .sum();
        if (uncovered > WORTH_SAYING * curve.asOffered().margin().value()) {
            found.add(Message.of("curve.uncovered").with("margin", uncovered));
        }
        List<UnitCode> unpriced = curve.days().stream()
                .flatMap(day -> day.unpriced().stream())
                .distinct()
                .sorted()
                .toList();
        if (!unpriced.isEmpty()) {
            found.add(Message.of("curve.unpriced").with("units", unpriced));
        }
        List<UnitCode> unranged = curve.units().stream()
                .filter(unit ->
                        unit.plant().equals(curve.plant()) && !unit.range().isKnown())
                .map(OfferedUnit::unit)
                .toList();
        if (!unranged.isEmpty()) {
            found.add(Message.of("curve.unranged").with("units", unranged));
        }
        curve.rows().stream()
                .map(OfferPoint::net)
                .filter(net -> !net.isKnown())
                .findFirst()
                .ifPresent(net -> found.add(Message.of("curve.noNet").with("cause", net.whyUnknown())));
        return found;
    }

    private Optional<Message> best() {
        List<OfferPoint> best = curve.best();
        DoubleSummaryStatistics near =
                best.stream().mapToDouble(point -> point.price().value()).summaryStatistics();
        return best.stream()
                .findFirst()
                .map(top -> Message.of(curve.peak().isEmpty() ? "curve.bestIsLast" : "curve.best")
                        .with("price", top.price().value())
                        .with("net", top.net().value())
                        .with("current", curve.asOffered().net().value())
                        .with("from", near.getMin())
                        .with("until", near.getMax())
                        .with("percent", 100 * OfferCurve.NEAR_BEST));
    }

    private Message cap() {
        Quantity cap = curve.cap();
        return cap.isKnown()
                ? Message.of("curve.cap").with("cap", cap.value())
                : Message.of("curve.noCap").with("cause", cap.whyUnknown());
    }

    private static List<Message> assumptions() {
        return Stream.of(
                        "curve.assumesRivals",
                        "curve.assumesOnePrice",
                        "curve.assumesOrder",
                        "curve.assumesRange",
                        "curve.assumesRunning",
                        "curve.assumesEnergy",
                        "curve.assumesRest",
                        "curve.accuracy")
                .map(Message::of)
                .toList();
    }
}
