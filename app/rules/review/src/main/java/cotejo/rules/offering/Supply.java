package cotejo.rules.offering;

import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Cuts a plant's day into the blocks that it holds, and those that it could take within its ranges, its power and its water. */
final class Supply {
    private static final Term BURDEN = new Term("curve.burden", Measure.USD_PER_MW_HOUR);
    private static final Term FORGONE = new Term("curve.forgoneEach", Measure.USD_PER_MW_HOUR);
    private static final Term ROOM = new Term("curve.room", Measure.MW);
    private static final Term WATER = new Term("curve.freeWater", Measure.MWH);
    private static final Term SHARE = new Term("curve.waterShare", Measure.RATIO);

    /** The plant that sets the price differs from it only by rounding. */
    private static final double CENT = 0.01;

    private final PlantDay plant;
    private final List<Quantity> freeWater = new ArrayList<>();

    private Supply(PlantDay plant) {
        this.plant = plant;
    }

    /** For each of its hours. */
    static List<List<Block>> of(PlantDay plant) {
        return new Supply(plant).cut();
    }

    private List<List<Block>> cut() {
        List<Quantity> worth = plant.worth();
        List<List<Block>> hours = new ArrayList<>();
        for (int index = 0; index < worth.size(); index++) {
            PlantHour hour = plant.hours().get(index);
            Figure gain = hour.price().minus(worth.get(index));
            List<Block> all = new ArrayList<>();
            plant.offerers().forEach(offerer -> held(offerer, hour, gain).ifPresent(all::add));
            if (hour.isKnown()) {
                all.addAll(unused(hour, gain));
            }
            hours.add(all);
        }
        return plant.storesWater() ? withinItsWater(hours) : hours;
    }

    /** {@code gain} is what one more MWh in this hour would leave the plant. */
    private Optional<Block> held(Offerer offerer, PlantHour hour, Figure gain) {
        return Optional.ofNullable(hour.held().get(offerer.code())).map(rows -> {
            Quantity margin =
                    Assignments.total(rows).over(2).named(Block.Kind.HELD.term(), offerer.code(), hour.hour());
            Quantity burden = hour.isAtBottom() && gain.isBelow(0)
                    ? gain.negated()
                            .times(hour.minimum())
                            .over(margin)
                            .named(BURDEN, offerer.code(), hour.hour())
                            .because(Message.of("curve.whyKeptRunning"))
                    : none(BURDEN, offerer, hour);
            return new Block(Block.Kind.HELD, offerer, margin, burden, forgone(offerer, hour, gain, rows, margin));
        });
    }

    /** A thermal plant that runs at a loss for its margin is paid the overcost (NCC-8 A.8.1.1.7 g); nobody pays for misplaced water. */
    private Quantity forgone(Offerer offerer, PlantHour hour, Figure gain, List<Row> rows, Quantity margin) {
        if (!hour.isKnown()) {
            return hour.capacity().minus(hour.power()).named(FORGONE, offerer.code(), hour.hour());
        }
        List<Figure> lost = new ArrayList<>();
        if (hour.isAtTop() && !gain.isBelow(CENT)) {
            lost.add(gain.times(Assignments.up(rows)));
        }
        if (hour.isAtBottom() && plant.storesWater() && !gain.exceeds(-CENT)) {
            lost.add(gain.negated().times(Assignments.down(rows).plus(hour.minimum())));
        }
        return lost.stream()
                .reduce(Figure::plus)
                .map(total -> total.over(margin)
                        .named(FORGONE, offerer.code(), hour.hour())
                        .because(Message.of("curve.whyForgone"), hour.power(), hour.capacity()))
                .orElseGet(() -> none(FORGONE, offerer, hour)
                        .because(Message.of("curve.whyNothingForgone"), hour.power(), hour.capacity()));
    }

    /** The units that already regulate take the plant's room first, and then the cheapest. */
    private List<Block> unused(PlantHour hour, Figure gain) {
        List<Block> found = new ArrayList<>();
        Figure room = hour.room();
        int running = hour.held().size();
        int units = running;
        for (Offerer offerer : plant.offerers().stream()
                .filter(each -> each.range().isKnown() && !hour.idle().contains(each.code()))
                .sorted(Comparator.comparing((Offerer each) -> !hour.held().containsKey(each.code()))
                        .thenComparingDouble(each -> each.offer().price().value())
                        .thenComparing(Offerer::code))
                .toList()) {
            List<Row> rows = hour.held().getOrDefault(offerer.code(), List.of());
            boolean joins = rows.isEmpty();
            boolean starts = joins
                    && !(hour.runs()
                            && hour.minimum().value() * (units + 1)
                                    <= hour.power().value() + PlantHour.ROUNDING_MW);
            Quantity left = (joins ? room.minus(hour.minimum()) : room).named(ROOM, offerer.code(), hour.hour());
            Figure range = (joins ? offerer.range() : offerer.range().minus(Assignments.total(rows))).min(left);
            if (!range.exceeds(PlantHour.ROUNDING_MW) || (starts && !(plant.canStart() && gain.isKnown()))) {
                continue;
            }
            Block.Kind kind = starts ? Block.Kind.START : Block.Kind.SPARE;
            Quantity margin = range.over(2).named(kind.term(), offerer.code(), hour.hour());
            found.add(
                    starts
                            ? start(offerer, hour, gain, margin)
                            : new Block(
                                    kind, offerer, margin, none(BURDEN, offerer, hour), none(FORGONE, offerer, hour)));
            room = left.minus(margin.times(2));
            units += joins ? 1 : 0;
            running += joins && !starts ? 1 : 0;
        }
        freeWater.add(hour.surplus()
                .minus(hour.minimum().times(running - (double) hour.held().size()))
                .notNegative()
                .named(WATER, plant.code(), hour.hour()));
        return found;
    }

    /** A unit left stopped though its energy looks cheap has some limit that is not published, so the gap counts either way. */
    private Block start(Offerer offerer, PlantHour hour, Figure gain, Quantity margin) {
        return new Block(
                Block.Kind.START,
                offerer,
                margin,
                gain.magnitude()
                        .times(hour.minimum())
                        .over(margin)
                        .named(BURDEN, offerer.code(), hour.hour())
                        .because(Message.of("curve.whyStarted")),
                plant.storesWater() && gain.isBelow(-CENT)
                        ? gain.negated()
                                .times(hour.minimum())
                                .over(margin)
                                .named(FORGONE, offerer.code(), hour.hour())
                                .because(Message.of("curve.whyForgone"))
                        : none(FORGONE, offerer, hour));
    }

    /** Each start needs an hour of the minimum. Sharing the water evenly keeps the hours apart, and the blocks the same at any price. */
    private List<List<Block>> withinItsWater(List<List<Block>> hours) {
        long starts = hours.stream()
                .flatMap(List::stream)
                .filter(block -> block.kind() == Block.Kind.START)
                .count();
        Quantity share = Figure.sum(freeWater)
                .named(WATER, plant.code(), plant.day())
                .over(plant.hours().get(0).minimum().times((double) starts))
                .named(SHARE, plant.code(), plant.day());
        if (!share.isBelow(1)) {
            return hours;
        }
        return hours.stream()
                .map(hour -> hour.stream()
                        .map(block -> block.kind() != Block.Kind.START
                                ? block
                                : new Block(
                                        block.kind(),
                                        block.offerer(),
                                        block.margin()
                                                .times(share)
                                                .named(
                                                        block.kind().term(),
                                                        block.margin().about().toArray()),
                                        block.burden(),
                                        block.forgone()))
                        .filter(block -> block.margin().exceeds(0))
                        .toList())
                .toList();
    }

    private static Derived none(Term term, Offerer offerer, PlantHour hour) {
        return Figure.of(0).named(term, offerer.code(), hour.hour());
    }
}
