package cotejo.rules.explain;

record Operation(Operator operator, Figure left, Figure right, double value) implements Figure {
    static Operation of(Operator operator, Figure left, Figure right) {
        return new Operation(operator, left, right, operator.apply(left.value(), right.value()));
    }

    /** For operators whose two sides must share a unit: adding kW to MW is a bug, not bad data. */
    static Operation ofLike(Operator operator, Figure left, Figure right) {
        requireSameMeasure(left, right);
        return of(operator, left, right);
    }

    boolean isNegation() {
        return operator == Operator.TIMES && left instanceof Constant factor && factor.value() == -1;
    }

    @Override
    public Footing footing() {
        return left.footing().and(right.footing());
    }

    static void requireSameMeasure(Figure left, Figure right) {
        if (left instanceof Quantity a
                && right instanceof Quantity b
                && a.term().measure() != b.term().measure()) {
            throw new IllegalArgumentException(a.term() + " and " + b.term() + " have different units");
        }
    }
}
