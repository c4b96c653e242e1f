package cotejo.dispatch.model;

import static java.util.Objects.requireNonNull;

import cotejo.dispatch.plan.DispatchProblem;
import cotejo.dispatch.plan.Schedule;
import cotejo.dispatch.solver.Ending;
import cotejo.dispatch.solver.Found;
import cotejo.dispatch.solver.Goal;
import cotejo.dispatch.solver.Solver;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest schedule found.
 *
 * @param bound no schedule costs less; NaN if some constraint cannot be met
 * @param prices what one more MWh would cost in each period, with the same units running
 */
public record Optimum(Schedule schedule, double bound, List<Double> prices, Ending ending) {
    private static final Goal PRICING = new Goal(0, 600);

    /** If no schedule meets every constraint, one that misses them as little as it can. Cancelling keeps the best so far. */
    public static Optimum of(DispatchProblem problem, Goal goal, Solver solver, Progress progress) throws Refusal {
        return near(problem, null, goal, solver, progress);
    }

    /** Likewise, but it leaves {@code anchor} as it is where moving it would save nothing. */
    public static Optimum near(
            DispatchProblem problem, @Nullable Schedule anchor, Goal goal, Solver solver, Progress progress)
            throws Refusal {
        long start = System.nanoTime();
        Consumer<Found> watcher = found -> progress.report(
                !found.hasSolution()
                        ? (Double.isFinite(found.bound())
                                ? Message.of("dispatch.bounded").with("bound", Numerals.fixed(found.bound(), 0))
                                : Message.of("dispatch.searching"))
                        : Message.of("dispatch.improving")
                                .with("cost", Numerals.fixed(found.objective(), 0))
                                .with("gap", Numerals.fixed(Math.min(100, 100 * found.gap()), 2)));
        Formulation model = new Formulation(problem, false, anchor);
        Found found = solver.solve(model.mip(), goal, watcher);
        boolean feasible = found.ending() != Ending.INFEASIBLE;
        if (!feasible) {
            model = new Formulation(problem, true);
            found = solver.solve(
                    model.mip(), new Goal(goal.gap(), goal.seconds() - (System.nanoTime() - start) / 1e9), watcher);
        }
        if (found.ending() == Ending.CANCELLED && !found.hasSolution()) {
            throw new CancellationException();
        } else if (!found.hasSolution()) {
            throw new Refusal(Message.of("dispatch.noSchedule").with("cause", requireNonNull(found.ending())));
        }
        Found priced = solver.solve(model.mip().fixedAt(found.values()), PRICING, unwatched -> {});
        return new Optimum(
                model.schedule(priced.hasSolution() ? priced.values() : found.values()),
                feasible ? model.costBound(found.bound()) : Double.NaN,
                priced.hasSolution()
                        ? model.prices(priced.duals())
                        : Collections.nCopies(problem.periods().size(), Double.NaN),
                feasible ? requireNonNull(found.ending()) : Ending.INFEASIBLE);
    }
}
