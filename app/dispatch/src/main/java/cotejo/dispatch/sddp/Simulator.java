package cotejo.dispatch.sddp;

import static java.util.Objects.requireNonNull;

import cotejo.rules.firm.FirmYear;
import cotejo.rules.inputs.Market;
import cotejo.rules.longterm.Run;
import cotejo.rules.longterm.RunKind;
import cotejo.rules.longterm.SimulationRecord;
import cotejo.rules.longterm.Stage;
import cotejo.rules.longterm.Study;
import cotejo.rules.market.Simulated;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Solves every run of a study. Runs that do not wait on one another go side by side, each on one thread, so the result is repeatable. */
public final class Simulator {
    private static final long WATCH_MILLIS = 200;

    /** Each run at work holds some hundred programmes in memory. */
    private static final int MOST_THREADS = 3;

    private final Study study;
    private final double[][][] flows;
    private final Map<String, SolvedRun> efficient = new ConcurrentSkipListMap<>();
    private final AtomicInteger solved = new AtomicInteger();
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
        Study study = simulator.study;
        SimulationRecord record = new SimulationRecord(study, now);
        Recorder recorder = new Recorder(record);
        recorder.addFirmEnergy(simulator.solveProgrammes(progress));

        // NCC-2 2.2.1 a leaves out the units with no firm offer, and a hydro unit's is known only now.
        Set<UnitCode> leftOut = withoutFirmOffer(snapshot.with(record.replacingThatOf(snapshot)), year);
        leftOut.forEach(unit -> record.add(Simulated.LEFT_OUT, unit.text(), 0, 1));
        simulator.solveEfficient(leftOut, progress).forEach(recorder::addEfficient);
        return record.replacingThatOf(snapshot);
    }

    private static Set<UnitCode> withoutFirmOffer(Snapshot snapshot, Span.SeasonalYear year) {
        FirmYear firm = new FirmYear(Market.of(snapshot), year);
        return firm.longTerm().simulation().orElseThrow().hydroUnits().stream()
                .filter(unit ->
                        firm.offerOf(unit).isKnown() && !firm.offerOf(unit).exceeds(0))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private Map<RunKind, SolvedRun> solveProgrammes(Progress progress) throws Refusal {
        Map<RunKind, SolvedRun> done = new ConcurrentSkipListMap<>();
        solveAll(
                study.runs().entrySet().stream()
                        .filter(run -> run.getKey().givesFirmEnergy())
                        .<Runnable>map(run -> () -> done.put(run.getKey(), solve(run.getKey(), run.getValue())))
                        .toList(),
                progress);
        return done;
    }

    /** By the name under which each is kept. */
    private Map<String, SolvedRun> solveEfficient(Set<UnitCode> leftOut, Progress progress) throws Refusal {
        List<Runnable> pairs = new ArrayList<>();
        pairs.add(() -> solvePair(study.runs(), RunKind.WEEKLY_EXPORTS, RunKind.DAILY_EXPORTS, RunKind::code, leftOut));
        pairs.add(() -> solvePair(study.runs(), RunKind.LATE_WEEKLY, RunKind.LATE_DAILY, RunKind::code, leftOut));
        study.interim()
                .forEach((day, runs) -> pairs.add(() -> solvePair(
                        runs, RunKind.LATE_WEEKLY, RunKind.LATE_DAILY, kind -> Study.nameOf(kind, day), leftOut)));
        solveAll(pairs, progress);
        return efficient;
    }

    private void solveAll(List<Runnable> jobs, Progress progress) throws Refusal {
        ExecutorService threads = Executors.newFixedThreadPool(MOST_THREADS, job -> {
            Thread thread = new Thread(job, "cotejo-simulation");
            thread.setDaemon(true);
            return thread;
        });
        List<CompletableFuture<Void>> chains = jobs.stream()
                .map(job -> CompletableFuture.runAsync(job, threads))
                .toList();
        threads.shutdown();
        CompletableFuture<Void> all = CompletableFuture.allOf(chains.toArray(CompletableFuture<?>[]::new));
        try {
            do {
                progress.report(Message.of("simulation.progress")
                        .with("done", solved.get())
                        .with("all", study.runs().size() + 2 * study.interim().size())
                        .with("iterations", iterations.get()));
            } while (!isDone(all));
        } finally {
            stopped = !all.isDone();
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

    private void solvePair(
            Map<RunKind, Run> runs,
            RunKind first,
            RunKind second,
            Function<RunKind, String> name,
            Set<UnitCode> leftOut) {
        Run weekly = runs.get(first);
        if (weekly != null) {
            SolvedRun step = solve(first, weekly.withoutHydro(leftOut));
            efficient.put(name.apply(first), step);
            efficient.put(
                    name.apply(second),
                    solve(
                            second,
                            step.withoutIdleSlowUnits(
                                    requireNonNull(runs.get(second)).withoutHydro(leftOut))));
        }
    }

    private SolvedRun solve(RunKind kind, Run run) {
        stopIfAsked();
        SolvedRun result =
                SolvedRun.of(run, study, flows, kind, this::stopIfAsked, done -> iterations.incrementAndGet());
        solved.incrementAndGet();
        return result;
    }

    private void stopIfAsked() {
        if (stopped) {
            throw new CancellationException();
        }
    }
}
