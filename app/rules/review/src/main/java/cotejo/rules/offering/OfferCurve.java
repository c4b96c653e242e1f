package cotejo.rules.offering;

import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.rro.RroOffer;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plant's expected RRO pay against one price for all its units, with the assignment responding and its rivals' offers as they were. */
public final class OfferCurve {
    public static final List<ResultTable<?>> TABLES = List.of(OfferPoint.TABLE, OfferedUnit.TABLE, CurveNote.TABLE);

    /** Nearer than this to the highest point, the curve cannot tell two prices apart. */
    static final double NEAR_BEST = 0.1;

    private final Review review;
    private final UnitCode plant;
    private final List<OfferDay> days;
    private final OfferPoint asOffered;
    private final List<OfferPoint> points = new ArrayList<>();
    private final List<OfferedUnit> units;
    private final Quantity cap;

    private OfferCurve(Review review, UnitCode plant, List<OfferDay> days, List<Double> prices, Progress progress) {
        Expectation expectation = new Expectation(plant, review.span(), days);
        this.review = review;
        this.plant = plant;
        this.days = days;
        this.asOffered = expectation.asOffered();
        this.units = OfferedUnit.of(days);
        // The lowest of the period, unless some day has none.
        this.cap = days.stream()
                .map(day -> day.offerers().get(0).offer().cap())
                .min(Comparator.comparing(Quantity::isKnown).thenComparingDouble(Quantity::value))
                .orElseThrow();
        List<Double> tried = !prices.isEmpty()
                ? prices.stream().distinct().sorted().toList()
                : PriceGrid.of(
                        days.stream()
                                .flatMap(day -> day.hours().stream())
                                .mapToDouble(HourOrder::dearest)
                                .max()
                                .orElseThrow(),
                        cap);
        for (double price : tried) {
            progress.report(Message.of("curve.pricing")
                    .with("plant", plant)
                    .with("number", points.size() + 1)
                    .with("count", tried.size()));
            points.add(expectation.at(price));
        }
    }

    /** At round prices up to the cap, if {@code prices} is empty. Refused if no day sets an offer of the plant against a rival's. */
    public static OfferCurve of(Review review, UnitCode plant, List<Double> prices, Progress progress) throws Refusal {
        OfferDays reader = new OfferDays(review, plant);
        List<OfferDay> days = new ArrayList<>();
        for (LocalDate day : review.span().days()) {
            progress.report(Message.of("curve.reading").with("day", day));
            reader.on(day).ifPresent(days::add);
        }
        List<Offerer> own = days.stream()
                .flatMap(day -> day.offerers().stream())
                .filter(each -> each.plant().equals(plant))
                .toList();
        if (own.isEmpty()) {
            throw new Refusal(Message.of("curve.noRivals").with("plant", plant).with("period", review.span()));
        }
        if (own.stream().noneMatch(each -> each.range().isKnown())) {
            throw new Refusal(Message.of("curve.noRange").with("plant", plant));
        }
        return new OfferCurve(review, plant, days, prices, progress);
    }

    /** The plants with an RRO offer in the period. */
    public static List<UnitCode> plants(Review review) {
        return plants(review, offer -> true);
    }

    public static List<UnitCode> plantsOf(Review review, ParticipantCode owner) {
        return plants(
                review,
                offer -> review.market()
                        .fleet()
                        .ownerOf(offer.unit(), offer.day())
                        .equals(owner));
    }

    private static List<UnitCode> plants(Review review, Predicate<RroOffer> which) {
        return review.rro().offers().stream()
                .filter(which)
                .map(offer -> Offerer.plantOf(review.market().fleet(), offer.unit(), offer.day()))
                .distinct()
                .sorted()
                .toList();
    }

    public Review review() {
        return review;
    }

    public UnitCode plant() {
        return plant;
    }

    public OfferPoint asOffered() {
        return asOffered;
    }

    /** By ascending price. */
    public List<OfferPoint> points() {
        return List.copyOf(points);
    }

    /** The offers in force, and then the points. */
    public List<OfferPoint> rows() {
        return Stream.concat(Stream.of(asOffered), points.stream()).toList();
    }

    public List<OfferedUnit> units() {
        return units;
    }

    public Quantity cap() {
        return cap;
    }

    /** The points whose net is about the highest, the highest first. None if any net is not computable, or none is positive. */
    public List<OfferPoint> best() {
        double highest =
                points.stream().mapToDouble(point -> point.net().value()).max().orElseThrow();
        return points.stream()
                .filter(point -> highest > 0 && point.net().value() >= (1 - NEAR_BEST) * highest)
                .sorted(Comparator.comparingDouble(point -> -point.net().value()))
                .toList();
    }

    /** The highest point, unless it is the last: such a curve has not shown where it turns. */
    public Optional<OfferPoint> peak() {
        return best().stream().findFirst().filter(top -> !top.equals(points.get(points.size() - 1)));
    }

    public List<Table<?>> tables() {
        return List.of(
                new Table<>(OfferPoint.TABLE, rows()),
                new Table<>(OfferedUnit.TABLE, units),
                new Table<>(CurveNote.TABLE, CurveNote.numbered(new CurveAccount(this).lines())));
    }

    /** The case with all the plant's offers at one price. */
    public Snapshot supposing(double price) {
        Set<UnitCode> own = units.stream()
                .filter(unit -> unit.plant().equals(plant))
                .map(OfferedUnit::unit)
                .collect(Collectors.toSet());
        return review.snapshot()
                .with(Change.putting(review.snapshot().rows(RroOffers.SHEET).stream()
                        .filter(row -> own.contains(row.get(Units.UNIT)))
                        .map(row -> row.toBuilder()
                                .set(RroOffers.PRICE, price, new Origin.Supposed())
                                .build())
                        .toList()));
    }

    List<OfferDay> days() {
        return days;
    }
}
