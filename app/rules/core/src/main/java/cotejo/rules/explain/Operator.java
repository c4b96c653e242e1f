package cotejo.rules.explain;

/** The arithmetic that formulas are made of. An unknown operand, held as NaN, makes the result unknown. */
enum Operator {
    PLUS,
    MINUS,
    TIMES,
    OVER,
    POWER,
    MIN,
    MAX,
    ROUND,
    /** Of its left side alone. */
    LN;

    double apply(double left, double right) {
        double result = switch (this) {
            case PLUS -> left + right;
            case MINUS -> left - right;
            case TIMES -> left * right;
            case OVER -> left / right;
            case POWER -> Math.pow(left, right);
            case LN -> Math.log(left);
            case MIN -> Math.min(left, right);
            case MAX -> Math.max(left, right);
            case ROUND -> Decimals.roundHalfUp(left, (int) right);
        };
        return Double.isInfinite(result) ? Double.NaN : result;
    }
}
