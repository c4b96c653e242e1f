package cotejo.dispatch.solver;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The relaxation of a dispatch is close to its optimum, and what is hard is a good schedule. So HiGHS's own search comes last, after
 * dives through windows of stages. No step looks at the clock, so the same programme gives the same solution.
 */
final class Search {
    /** Each round dives with this share of the gap to spend. */
    private static final List<Double> ROUNDS = List.of(1.0, 0.4, 0.15, 0.05);

    /** So many stages are dived through at once; a longer programme goes by windows. */
    private static final int AT_ONCE = 48;

    private static final int WINDOW = 24;
    private static final int FEW = 400;

    private final Mip mip;
    private final double gap;
    private final int stages;
    private final Consumer<Found> listener;
    private Found best = Found.NOTHING;

    Search(Mip mip, double gap, Consumer<Found> listener) {
        this.mip = mip;
        this.gap = gap;
        this.stages = IntStream.of(mip.stage()).max().orElseThrow() + 1;
        this.listener = listener;
    }

    void run() {
        Found root;
        try (Highs relaxed = new Highs()) {
            relaxed.load(mip, false);
            root = relaxed.run();
        }
        if (!root.hasSolution() || IntStream.range(0, mip.cost().length).noneMatch(mip::isInteger)) {
            listener.accept(root);
            return;
        }
        offer(Found.NOTHING.above(root.objective()));
        roundEitherWay(root.values());
        int width = Math.max(1, Math.min(WINDOW, stages / 3));
        for (double share : ROUNDS) {
            double allowance = share * gap * Math.abs(root.objective());
            if (!isDone() && (!best.hasSolution() || share == 1)) {
                keep(roll(root, allowance));
            }
            for (int first = 0;
                    best.hasSolution() && !isDone() && first + width / 2 < stages;
                    first += (width + 1) / 2) {
                // A gain too small to matter is not worth the rest of the dive.
                keep(dive(
                        around(best.values(), first, first + width, true),
                        Integer.MAX_VALUE,
                        allowance / 2,
                        best.objective() - allowance / 50));
            }
        }
        listener.accept(isDone() ? best.ended(Ending.PROVEN) : branch());
    }

    /** When few integers are fractional, HiGHS soon finds the best way to round them all. */
    private void roundEitherWay(double[] values) {
        if (stages > AT_ONCE) {
            return;
        }
        Restriction near = restrict(
                variable -> mip.isInteger(variable)
                        ? Math.floor(values[variable] + Rounding.TOLERANCE)
                        : mip.lower()[variable],
                variable -> mip.isInteger(variable)
                        ? Math.ceil(values[variable] - Rounding.TOLERANCE)
                        : mip.upper()[variable]);
        if (IntStream.range(0, near.part().cost().length)
                        .filter(near.part()::isInteger)
                        .count()
                <= FEW) {
            try (Highs small = new Highs()) {
                small.set("mip_rel_gap", gap / 4)
                        .set("mip_max_nodes", 1)
                        .set("objective_target", target())
                        .load(near.part(), true);
                keep(expanded(small.run(), near));
            }
        }
    }

    /** Makes the relaxed solution whole from its first stage to its last. */
    private Found roll(Found root, double allowance) {
        int step = stages <= AT_ONCE ? stages : WINDOW;
        Found at = root;
        for (int first = 0; first < stages && at.hasSolution(); first += step) {
            at = dive(
                    around(at.values(), first, first + step, false),
                    first + step,
                    allowance * step / stages,
                    Double.POSITIVE_INFINITY);
        }
        return at;
    }

    /** Frees the stages of a window. Those around it are free too, but for the integers that are settled: the earlier ones, or all. */
    private Restriction around(double[] values, int first, int end, boolean settled) {
        IntPredicate free = variable -> {
            int stage = mip.stage()[variable];
            // The last variable is in no row and stays free, so that no part is empty.
            boolean near = stages <= AT_ONCE
                    || variable == values.length - 1
                    || (stage >= first - WINDOW / 2 && stage < end + WINDOW);
            return near && (!mip.isInteger(variable) || (stage >= first && (stage < end || !settled)));
        };
        IntToDoubleFunction held = variable -> mip.isInteger(variable) && (settled || mip.stage()[variable] < first)
                ? Math.rint(values[variable])
                : values[variable];
        return restrict(
                variable -> free.test(variable) ? mip.lower()[variable] : held.applyAsDouble(variable),
                variable -> free.test(variable) ? mip.upper()[variable] : held.applyAsDouble(variable));
    }

    private Restriction restrict(IntToDoubleFunction least, IntToDoubleFunction most) {
        return new Restriction(
                mip,
                IntStream.range(0, mip.cost().length).mapToDouble(least).toArray(),
                IntStream.range(0, mip.cost().length).mapToDouble(most).toArray());
    }

    private Found dive(Restriction restriction, int relaxedFrom, double allowance, double cutoff) {
        try (Highs relaxed = new Highs()) {
            return expanded(
                    new Dive(relaxed, restriction.part().relaxedFrom(relaxedFrom)).run(allowance, cutoff), restriction);
        }
    }

    private static Found expanded(Found found, Restriction from) {
        return found.hasSolution() ? found.with(found.objective(), from.expand(found.values())) : found;
    }

    private Found branch() {
        try (Highs whole = new Highs()) {
            whole.set("mip_rel_gap", gap).set("objective_target", target()).load(mip, true);
            if (best.hasSolution()) {
                whole.startFrom(best.values());
            }
            whole.watch(this::offer);
            Found last = whole.run();
            offer(last);
            return best.ended(best.hasSolution() ? Ending.PROVEN : requireNonNull(last.ending()));
        }
    }

    private double target() {
        return best.bound() + gap * Math.abs(best.bound());
    }

    private boolean isDone() {
        return best.gap() <= gap + 1e-12;
    }

    /** The bound of a part is none of the whole. */
    private void keep(Found ofAPart) {
        offer(Found.NOTHING.with(ofAPart.objective(), ofAPart.values()));
    }

    private void offer(Found news) {
        Found merged = (news.objective() < best.objective() ? best.with(news.objective(), news.values()) : best)
                .above(news.bound());
        if (merged.objective() < best.objective() || merged.bound() > best.bound()) {
            best = merged;
            listener.accept(best);
        }
    }
}
