package cotejo.dispatch.result;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import cotejo.dispatch.check.Breach;
import cotejo.dispatch.model.Optimum;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.solver.ChildSolver;
import cotejo.dispatch.solver.Goal;
import cotejo.dispatch.solver.Solver;
import cotejo.dispatch.source.Assumption;
import cotejo.dispatch.source.Horizon;
import cotejo.dispatch.source.Setup;
import cotejo.rules.audit.StoredDispatch;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.market.RroReason;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.scenario.Scenario;
import cotejo.rules.scenario.Shift;
import cotejo.rules.scenario.Shifts;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** NCC-1 1.3.2 and 1.4.2, NCC-8 A.8.1.1.7 b: the least-cost dispatch of a day or a week, checked and set against the programme. */
public final class Dispatch {
    public static final List<Entry<?>> TABLES = List.of(
            new Entry<>(DispatchSummary.TABLE, dispatch -> List.of(DispatchSummary.of(dispatch.solved))),
            new Entry<>(DispatchHour.TABLE, dispatch -> DispatchHour.of(dispatch.solved)),
            new Entry<>(DispatchUnit.TABLE, dispatch -> DispatchUnit.of(dispatch.solved)),
            new Entry<>(DispatchLine.TABLE, dispatch -> dispatch.lines(DispatchLine::runs)),
            new Entry<>(DispatchMargin.TABLE, dispatch -> DispatchMargin.of(dispatch.solved)),
            new Entry<>(DispatchLine.STORES, dispatch -> dispatch.lines(DispatchLine::stores)),
            new Entry<>(DispatchLine.FORCED, dispatch -> dispatch.lines(DispatchLine::isForced)),
            new Entry<>(DispatchBreach.TABLE, dispatch -> DispatchBreach.of(dispatch.solved)),
            new Entry<>(Assumption.TABLE, dispatch -> dispatch.setup().assumptions()),
            new Entry<>(Shift.TOTALS, Dispatch::settled));

    private static final int MOST_NAMED = 5;
    private static final double LONGEST_SECONDS = 300;

    private final Solved solved;
    private final Map<String, List<?>> rows = new HashMap<>();

    /** A table's declaration and the way to fill it. */
    public record Entry<R>(ResultTable<R> declaration, Function<Dispatch, List<R>> fill) {
        public Table<R> of(Dispatch dispatch) {
            return new Table<>(declaration, dispatch.rows(declaration));
        }
    }

    private Dispatch(Solved solved) {
        this.solved = solved;
    }

    public static Goal goalFor(Horizon horizon) {
        return new Goal(horizon.days().size() == 1 ? 0.001 : 0.005, LONGEST_SECONDS);
    }

    public static Dispatch of(Snapshot inputs, Horizon horizon, Goal goal, Progress progress) throws Refusal {
        try (Solver solver = new ChildSolver()) {
            return of(Setup.of(inputs, horizon), goal, solver, progress);
        }
    }

    static Dispatch of(Setup setup, Goal goal, Solver solver, Progress progress) throws Refusal {
        long start = System.nanoTime();
        Optimum free = Optimum.of(setup.problem(), goal, solver, progress);
        SameEnergy sameEnergy = SameEnergy.of(
                setup,
                free,
                new Goal(goal.gap(), goal.seconds() - (System.nanoTime() - start) / 1e9),
                solver,
                stage -> progress.report(Message.of("dispatch.secondSearch").with("stage", stage)));
        Dispatch dispatch = new Dispatch(Solved.of(setup, free, sameEnergy));
        // Now, so that the window's thread finds them made.
        TABLES.stream()
                .filter(entry -> !entry.declaration().equals(Shift.TOTALS))
                .forEach(entry -> dispatch.rows(entry.declaration()));
        return dispatch;
    }

    public Setup setup() {
        return solved.setup();
    }

    public DispatchSummary summary() {
        return rows(DispatchSummary.TABLE).get(0);
    }

    @SuppressWarnings("unchecked") // Each list was filled by the table whose name it is kept under.
    public synchronized <R> List<R> rows(ResultTable<R> table) {
        if (!rows.containsKey(table.name())) {
            rows.put(
                    table.name(),
                    TABLES.stream()
                            .filter(entry -> entry.declaration().equals(table))
                            .findFirst()
                            .orElseThrow()
                            .fill()
                            .apply(this));
        }
        return (List<R>) requireNonNull(rows.get(table.name()));
    }

    /** Those that have rows; and the checker's, whose being empty says that all is met. */
    public List<Table<?>> tables() {
        return TABLES.stream()
                .<Table<?>>map(entry -> entry.of(this))
                .filter(table -> !table.rows().isEmpty() || table.declaration().equals(DispatchBreach.TABLE))
                .toList();
    }

    public List<Breach> breaches(boolean ofProgramme) {
        return rows(DispatchBreach.TABLE).stream()
                .filter(each -> each.ofProgramme() == ofProgramme)
                .map(DispatchBreach::breach)
                .toList();
    }

    /** Nothing without a programme, or if our own schedule misses a constraint and so proves nothing of it. */
    public Optional<StoredDispatch> comparison() {
        if (setup().filed() == null || !breaches(false).isEmpty()) {
            return Optional.empty();
        }
        Horizon horizon = setup().horizon();
        String hours = largest(
                rows(DispatchHour.TABLE),
                DispatchHour::excess,
                each -> (horizon.days().size() > 1 ? each.hour().day() + " " : "")
                        + each.hour().hour());
        String units = largest(
                rows(DispatchUnit.TABLE),
                DispatchUnit::excess,
                each -> each.plant().code().text());
        return Optional.of(new StoredDispatch(
                horizon.first(),
                horizon.last(),
                summary().filed().value(),
                summary().cost().value(),
                hours,
                units,
                summary().assumed(),
                summary().held().isKnown()
                        ? new StoredDispatch.Held(
                                summary().held().value(),
                                summary().heldReserve().value(),
                                summary().heldGap().value(),
                                Moves.of(rows(DispatchUnit.TABLE)))
                        : null));
    }

    /** The case with this RRO in the place of its ordinary assignments on these days. */
    public Scenario asScenario() {
        return new Scenario(
                "rro_optima",
                Message.of("scenario.leastCostRro").with("period", setup().horizon()),
                base -> base.with(new Change(
                        Set.of(),
                        setup().horizon().days().stream()
                                .flatMap(day -> Days.on(base, RroAssignments.SHEET, day).stream())
                                .filter(row -> row.get(RroAssignments.REASON) == RroReason.NORMAL)
                                .toList(),
                        rows(DispatchMargin.TABLE).stream()
                                .filter(each ->
                                        each.up().exceeds(0) || each.down().exceeds(0))
                                .map(DispatchMargin::asAssignment)
                                .toList())));
    }

    static String clockOf(Period period) {
        return LocalTime.MIDNIGHT.plusMinutes(period.interval().start()).toString();
    }

    /** The statement of the month in which it begins. */
    private List<Shift> settled() {
        Review base = new Review(
                setup().snapshot(),
                new Span.OneMonth(YearMonth.from(setup().horizon().first())));
        try {
            return Shifts.computed(base, asScenario().review(base)).totals();
        } catch (Refusal e) {
            throw new IllegalStateException("This scenario refuses nothing", e);
        }
    }

    private List<DispatchLine> lines(Predicate<DispatchLine> which) {
        return DispatchLine.all(solved).filter(which).toList();
    }

    private static <R> String largest(List<R> rows, Function<R, Quantity> excess, Function<R, String> name) {
        String named = rows.stream()
                .filter(row -> excess.apply(row).exceeds(0.005))
                .sorted(Comparator.comparingDouble(row -> -excess.apply(row).value()))
                .limit(MOST_NAMED)
                .map(name)
                .collect(joining(", "));
        return named.isEmpty() ? "—" : named;
    }
}
