package cotejo.dispatch.sddp;

import static java.util.Objects.requireNonNull;

import cotejo.rules.firm.FirmYear;
import cotejo.rules.inputs.Market;
import cotejo.rules.longterm.Run;
import cotejo.rules.longterm.RunKind;
import cotejo.rules.longterm.SimulationRecord;
import cotejo.rules.longterm.Stage;
import cotejo.rules.longterm.Study;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Solves every run of a study. Runs that do not wait on one another go side by side, each on one thread, so the result is repeatable. */
public final class Simulator {
    private static final long WATCH_MILLIS = 200;

    private final Study study;
    private final double[][][] flows;
    private final Map<RunKind, SolvedRun> solved = new ConcurrentSkipListMap<>();
    private final AtomicInteger iterations = new AtomicInteger();
    private volatile boolean stopped;

    private Simulator(Study study) {
        this.study = study;
        this.flows = study.hydrologies().flows(2 * Stage.IN_A_YEAR + SolvedRun.CLOSING_WEEKS);
    }

    /** The change that stores the simulation of a seasonal year. A cancelled one leaves nothing. */
    public static Change simulate(Snapshot snapshot, Span.SeasonalYear year, LocalDateTime now, Progress progress)
            throws Refusal {
        Simulator simulator =
                new Simulator(new FirmYear(Market.of(snapshot), year).longTerm().study());
        simulator.solveAll(progress);
        SimulationRecord record = new SimulationRecord(simulator.study, now);
        new Recorder(record).add(simulator.solved);
        return record.replacingThatOf(snapshot);
    }

    private void solveAll(Progress progress) throws Refusal {
        List<CompletableFuture<Void>> chains = Stream.<Runnable>of(
                        () -> solve(RunKind.PROGRAMME, UnaryOperator.identity()),
                        () -> solvePair(RunKind.WEEKLY_EXPORTS, RunKind.DAILY_EXPORTS),
                        () -> solvePair(RunKind.LATE_WEEKLY, RunKind.LATE_DAILY))
                .map(chain -> CompletableFuture.runAsync(chain, job -> {
                    Thread thread = new Thread(job, "cotejo-simulation");
                    thread.setDaemon(true);
                    thread.start();
                }))
                .toList();
        CompletableFuture<Void> all = CompletableFuture.allOf(chains.toArray(CompletableFuture<?>[]::new));
        try {
            do {
                progress.report(Message.of("simulation.progress")
                        .with("done", solved.size())
                        .with("all", study.runs().size())
                        .with("iterations", iterations.get()));
            } while (!isDone(all));
        } finally {
            stopped = true;
        }
    }

    private static boolean isDone(CompletableFuture<Void> work) throws Refusal {
        try {
            work.get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (InterruptedException e) {
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw new Refusal(Message.of("dispatch.solverFailed").with("cause", String.valueOf(e.getMessage())));
        }
    }

    private void solvePair(RunKind first, RunKind second) {
        if (study.runs().containsKey(first)) {
            solve(second, solve(first, UnaryOperator.identity())::withoutIdleSlowUnits);
        }
    }

    private SolvedRun solve(RunKind kind, UnaryOperator<Run> amend) {
        SolvedRun run = SolvedRun.of(
                amend.apply(requireNonNull(study.runs().get(kind))),
                study,
                flows,
                kind == RunKind.PROGRAMME,
                this::stopIfAsked,
                done -> iterations.incrementAndGet());
        solved.put(kind, run);
        return run;
    }

    private void stopIfAsked() {
        if (stopped) {
            throw new CancellationException();
        }
    }
}
