package cotejo.rules.review;

import cotejo.rules.inputs.Claims;
import cotejo.rules.inputs.Decisions;
import cotejo.rules.inputs.Dispatches;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Scenarios;
import cotejo.rules.inputs.SignOffs;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Watch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of one review. Each is computed once, and the next review takes over those that an edit has not touched. */
final class Parts {
    /** What reviewers write down, which no rule reads. */
    private static final Set<Sheet> NOTES =
            Set.of(Decisions.SHEET, SignOffs.SHEET, Dispatches.SHEET, Claims.SHEET, Scenarios.SHEET);

    private static final ThreadLocal<@Nullable Part<?>> COMPUTING = new ThreadLocal<>();

    private final Supplier<Market> market;
    private final List<Part<?>> all = new ArrayList<>();

    final class Part<T> {
        private final Function<Market, T> compute;
        private final boolean finished;

        /** Its own, and those of the parts that it used, which may go on reading. */
        private final Set<Watch> watches = ConcurrentHashMap.newKeySet();

        private final Set<Part<?>> used = ConcurrentHashMap.newKeySet();
        private @Nullable T value;

        private Part(Function<Market, T> compute, boolean finished) {
            this.compute = compute;
            this.finished = finished;
        }

        synchronized T get() {
            Part<?> user = COMPUTING.get();
            if (user != null) {
                user.used.add(this);
            }
            if (value == null) {
                Watch watch = new Watch();
                watches.add(watch);
                COMPUTING.set(this);
                try {
                    value = compute.apply(market.get().under(watch));
                } finally {
                    COMPUTING.set(user);
                }
            }
            return value;
        }

        private Stream<Watch> allWatches() {
            return Stream.concat(watches.stream(), used.stream().flatMap(Part::allWatches))
                    .distinct();
        }

        @SuppressWarnings("unchecked") // Every review declares the same parts in the same order.
        private synchronized void takeOver(Part<?> earlier, Set<Sheet> changed) {
            synchronized (earlier) {
                if (earlier.value != null
                        && (changed.isEmpty()
                                || (finished && earlier.allWatches().noneMatch(watch -> watch.sawAny(changed))))) {
                    value = (T) earlier.value;
                    earlier.allWatches().forEach(watches::add);
                }
            }
        }
    }

    Parts(Supplier<Market> market) {
        this.market = market;
    }

    /** For a rule that has read all that it needs, from the market that it is given or from other parts, by the time it returns. */
    <T> Part<T> rule(Function<Market, T> compute) {
        return add(new Part<>(compute, true));
    }

    /** For what goes on reading as it is asked, and so is taken over only if no input has changed. */
    <T> Part<T> open(Function<Market, T> compute) {
        return add(new Part<>(compute, false));
    }

    void takeOver(Parts earlier, Set<Sheet> changedSheets) {
        Set<Sheet> changed = new HashSet<>(changedSheets);
        changed.removeAll(NOTES);
        if (Collections.disjoint(changed, Market.BASIS)) {
            for (int index = 0; index < all.size(); index++) {
                all.get(index).takeOver(earlier.all.get(index), changed);
            }
        }
    }

    private <T> Part<T> add(Part<T> part) {
        all.add(part);
        return part;
    }
}
