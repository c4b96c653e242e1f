package cotejo.dispatch.solver;

import cotejo.rules.sheet.Refusal;
import java.util.function.Consumer;

/** Solves programmes. */
public interface Solver extends AutoCloseable {
    /** {@code watcher} is called several times a second. If it throws {@link CancellationException}, the best so far is returned at once. */
    Found solve(Mip mip, Goal goal, Consumer<Found> watcher) throws Refusal;

    @Override
    void close();
}
