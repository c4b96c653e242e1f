package cotejo.rules.offering;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * NCC-8 A.8.1.1.7 b, for one hour: the margin that was assigned goes to the blocks that cost least. Their costs are bounded by what
 * the operator did, so that the offers in force give back its assignment.
 */
final class HourOrder {
    private static final Term NEED = new Term("curve.need", Measure.MW);
    private static final Term DEAREST = new Term("curve.dearest", Measure.USD_PER_MW_HOUR);
    private static final Term SURCHARGE = new Term("curve.surcharge", Measure.USD_PER_MW_HOUR);
    private static final Term COST = new Term("curve.cost", Measure.USD_PER_MW_HOUR);
    private static final Term AHEAD = new Term("curve.ahead", Measure.MW);
    private static final Term ASSIGNED = new Term("column.margen_mw", Measure.MW);

    /** The same blocks, added in another order. */
    private static final double NOISE_MW = 1e-9;

    private final MarketHour hour;
    private final UnitCode plant;
    private final Quantity need;
    private final Quantity dearest;
    private final List<Bid> rivals;
    private final List<Block> own;

    /** What one of the plant's blocks is assigned, and the price that it is paid. */
    record Award(Block block, Quantity price, Quantity margin) {}

    /** {@code rank} is the cost in millionths, so that binary noise breaks no tie. */
    private record Bid(Block block, Quantity price, Quantity listed, long rank) {}

    /** Some of the {@code blocks} must be held. */
    HourOrder(MarketHour hour, UnitCode plant, List<Block> blocks) {
        List<Block> held = blocks.stream().filter(Block::isHeld).toList();
        this.hour = hour;
        this.plant = plant;
        this.need = Figure.sum(held, Block::margin).named(NEED, hour);
        this.dearest = held.stream()
                .map(Block::price)
                .max(Comparator.comparingDouble(Quantity::value))
                .orElseThrow()
                .named(DEAREST, hour);
        this.own = blocks.stream().filter(block -> block.isOf(plant)).toList();
        this.rivals = blocks.stream()
                .filter(block -> !block.isOf(plant) && isAdmitted(block))
                .map(block -> bid(block, block.price()))
                .sorted(order())
                .toList();
    }

    MarketHour hour() {
        return hour;
    }

    double dearest() {
        return dearest.value();
    }

    /** The MW that the rivals could not cover at any price. */
    double uncovered() {
        return Math.max(
                0,
                need.value()
                        - rivals.stream()
                                .mapToDouble(bid -> bid.listed().value())
                                .sum());
    }

    List<Award> asOffered() {
        return award(own.stream().filter(HourOrder::isAdmitted).map(block -> bid(block, block.price())));
    }

    /** An offer above the cap is left out (A.8.1.1.7 c). */
    List<Award> at(Quantity price) {
        return award(own.stream()
                .filter(block -> !price.exceeds(block.offerer().offer().cap()))
                .map(block -> bid(block, price)));
    }

    private List<Award> award(Stream<Bid> bids) {
        List<Bid> all = Stream.concat(rivals.stream(), bids).sorted(order()).toList();
        return IntStream.range(0, all.size())
                .filter(place -> all.get(place).block().isOf(plant))
                .mapToObj(place -> {
                    Bid bid = all.get(place);
                    UnitCode unit = bid.block().offerer().code();
                    Quantity ahead =
                            Figure.sum(all.subList(0, place), Bid::listed).named(AHEAD, unit, hour);
                    Figure left = need.minus(ahead);
                    return new Award(
                            bid.block(),
                            bid.price(),
                            left.exceeds(NOISE_MW)
                                    ? bid.listed().min(left).as(ASSIGNED, Rule.RRO_ALLOCATION.clause(), unit, hour)
                                    : Figure.of(0)
                                            .as(ASSIGNED, Rule.RRO_ALLOCATION.clause(), unit, hour)
                                            .because(Message.of("curve.whyNotReached"), bid.listed(), need, ahead));
                })
                .toList();
    }

    /** A tie leaves the margin where it is, and otherwise goes against the plant. */
    private Comparator<Bid> order() {
        return Comparator.comparingLong(Bid::rank)
                .thenComparing(bid -> !bid.block().isHeld())
                .thenComparing(bid -> bid.block().isOf(plant))
                .thenComparing(bid -> bid.block().offerer().code());
    }

    /** What the operator took cost it no more than the dearest offer that it took, and what it left cost no less. */
    private Bid bid(Block block, Quantity price) {
        UnitCode unit = block.offerer().code();
        Figure gap = dearest.minus(block.price());
        Quantity surcharge = (block.isHeld()
                        ? block.burden().min(gap)
                        : block.burden().max(gap))
                .named(SURCHARGE, unit, hour)
                .because(Message.of(block.isHeld() ? "curve.whyTaken" : "curve.whyLeft"));
        Quantity cost = price.plus(surcharge).named(COST, unit, hour);
        return new Bid(
                block,
                price,
                block.margin()
                        .named(block.kind().term(), unit, hour)
                        .because(Message.of("curve.whyPlace").with("cost", cost.value()), cost),
                Math.round(cost.value() * 1e6));
    }

    private static boolean isAdmitted(Block block) {
        return block.isHeld() || !block.offerer().offer().isAboveCap();
    }
}
