package cotejo.rules.longterm;

/** Student's t distribution. */
final class Student {
    private static final double[] FEW = {12.706, 4.303, 3.182, 2.776};
    private static final double NORMAL = 1.959964;

    private Student() {}

    /** The half-width of the central 95 %, to three decimals: from the table, and then by Fisher's expansion about the normal. */
    static double bound95(int freedom) {
        if (freedom <= FEW.length) {
            return FEW[freedom - 1];
        }
        double step = 1.0 / freedom;
        return Math.rint(1000 * (NORMAL + step * (2.372272 + step * (2.822499 + step * (2.555850 + step * 1.589534)))))
                / 1000;
    }
}
