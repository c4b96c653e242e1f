package cotejo.dispatch.solver;

/** A small linear programme that is solved again and again in this process, each time from the last basis. */
public final class RepeatedProgramme implements AutoCloseable {
    /** HiGHS's own lets it stop at any of several vertices that cost almost the same, and which one depends on the order of the variables. */
    private static final double STRICT = 1e-9;

    private static final double USUAL = 1e-7;

    private final Highs highs = new Highs();

    /** Its numbers should be near 1, since it is not scaled. */
    public RepeatedProgramme(Mip programme) {
        highs.set("presolve", "off")
                .set("simplex_scale_strategy", 0)
                .set("simplex_dual_edge_weight_strategy", 0)
                .load(programme, false);
        tolerate(STRICT);
    }

    /** No variable may come twice in it. */
    public void requireNotNegative(Linear amount) {
        highs.requireNotNegative(amount);
    }

    /** With its first variables held at {@code given}. It must have a solution. */
    public Found solve(double[] given) {
        return solve(given, given);
    }

    /** With its first variables held within limits. */
    public Found solve(double[] least, double[] most) {
        if (least.length > 0) {
            highs.bound(least, most);
        }
        Found found = highs.run();
        if (found.ending() != Ending.PROVEN) {
            highs.forgetBasis();
            found = highs.run();
        }
        if (found.ending() != Ending.PROVEN) {
            // Rounding may put the strict tolerance out of reach.
            tolerate(USUAL);
            highs.forgetBasis();
            found = highs.run();
            tolerate(STRICT);
        }
        if (found.ending() != Ending.PROVEN) {
            throw new IllegalStateException("A programme that always has a solution ended " + found.ending());
        }
        return found;
    }

    @Override
    public void close() {
        highs.close();
    }

    private void tolerate(double tolerance) {
        highs.set("primal_feasibility_tolerance", tolerance).set("dual_feasibility_tolerance", tolerance);
    }
}
