package cotejo.dispatch.solver;

import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One instance of HiGHS, in this process and on one thread, which makes it repeatable. */
public final class Highs implements AutoCloseable {
    private static final HighsLibrary LIBRARY = HighsLibrary.LOADED;
    private static final int ERROR = -1;
    private static final int BY_ROWS = 2;
    private static final int MINIMISE = 1;
    private static final int FEASIBLE = 2;
    private static final int OPTIMAL = 7;
    private static final Set<Integer> INFEASIBLE = Set.of(8, 9);
    private static final int ON_BETTER_SOLUTION = 4;
    private static final int ON_CHANCE_TO_STOP = 6;

    private final Pointer highs = LIBRARY.create();

    @SuppressWarnings("UnusedVariable") // Native code calls it for as long as it is held.
    private HighsLibrary.@Nullable Listener listener;

    private boolean mixed;

    public Highs() {
        // Anything that it printed would garble what the child tells its parent.
        check(LIBRARY.setBoolOptionValue(highs, "output_flag", 0), "output_flag");
        set("threads", 1);
    }

    public Highs set(String option, Object value) {
        check(LIBRARY.setStringOptionValue(highs, option, value.toString()), option);
        return this;
    }

    /** A mixed-integer programme in the MPS format. */
    public void read(Path file) {
        check(LIBRARY.readModel(highs, file.toString()), file.toString());
        mixed = true;
    }

    /** With its integers only if {@code integers}. */
    void load(Mip mip, boolean integers) {
        int[] kinds = IntStream.range(0, mip.cost().length)
                .map(variable -> integers && mip.isInteger(variable) ? 1 : 0)
                .toArray();
        mixed = IntStream.of(kinds).sum() > 0;

        check(
                LIBRARY.passMip(
                        highs,
                        kinds.length,
                        mip.rowLower().length,
                        mip.column().length,
                        BY_ROWS,
                        MINIMISE,
                        mip.offset(),
                        mip.cost(),
                        mip.lower(),
                        mip.upper(),
                        mip.rowLower(),
                        mip.rowUpper(),
                        mip.rowStart(),
                        mip.column(),
                        mip.factor(),
                        kinds),
                "model");
    }

    /** The next run starts from the last basis. */
    void bound(double[] lower, double[] upper) {
        check(LIBRARY.changeColsBoundsByRange(highs, 0, lower.length - 1, lower, upper), "bounds");
    }

    void requireNotNegative(Linear amount) {
        check(
                LIBRARY.addRow(
                        highs,
                        -amount.constant,
                        Double.POSITIVE_INFINITY,
                        amount.variables.length,
                        amount.variables,
                        amount.factors),
                "row");
    }

    void forgetBasis() {
        check(LIBRARY.clearSolver(highs), "basis");
    }

    void startFrom(double[] solution) {
        check(LIBRARY.setSolution(highs, solution, null, null, null), "solution");
    }

    /** Tells of each better solution, and now and then of the bound alone. */
    void watch(Consumer<Found> watcher) {
        HighsLibrary.Listener told = (type, message, out, in, user) -> {
            Found news = Found.NOTHING.above(
                    LIBRARY.getCallbackDataOutItem(out, "mip_dual_bound").getDouble(0));
            watcher.accept(
                    type != ON_BETTER_SOLUTION
                            ? news
                            : news.with(
                                    LIBRARY.getCallbackDataOutItem(out, "objective_function_value")
                                            .getDouble(0),
                                    LIBRARY.getCallbackDataOutItem(out, "mip_solution")
                                            .getDoubleArray(0, LIBRARY.getNumCol(highs))));
        };
        listener = told;
        check(LIBRARY.setCallback(highs, told, null), "callback");
        IntStream.of(ON_BETTER_SOLUTION, ON_CHANCE_TO_STOP)
                .forEach(type -> check(LIBRARY.startCallback(highs, type), "callback"));
    }

    /** Any limit that stops it counts as time. */
    public Found run() {
        check(LIBRARY.run(highs), "run");
        int status = LIBRARY.getModelStatus(highs);
        int[] state = new int[1];
        double[] bound = {LIBRARY.getObjectiveValue(highs)};
        LIBRARY.getIntInfoValue(highs, "primal_solution_status", state);
        if (mixed) {
            LIBRARY.getDoubleInfoValue(highs, "mip_dual_bound", bound);
        }
        Ending ending = status == OPTIMAL
                ? Ending.PROVEN
                : INFEASIBLE.contains(status) ? Ending.INFEASIBLE : Ending.OUT_OF_TIME;
        if (state[0] != FEASIBLE && status != OPTIMAL) {
            return Found.NOTHING.ended(ending);
        }
        double[] values = new double[LIBRARY.getNumCol(highs)];
        double[] duals = new double[LIBRARY.getNumRow(highs)];
        LIBRARY.getSolution(highs, values, new double[values.length], new double[duals.length], duals);
        return new Found(LIBRARY.getObjectiveValue(highs), bound[0], values, mixed ? new double[0] : duals, ending);
    }

    @Override
    public void close() {
        LIBRARY.destroy(highs);
    }

    private static void check(int status, String what) {
        if (status == ERROR) {
            throw new IllegalStateException("HiGHS refused: " + what);
        }
    }
}
