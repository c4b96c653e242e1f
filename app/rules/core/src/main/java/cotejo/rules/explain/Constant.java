package cotejo.rules.explain;

record Constant(double value) implements Figure {
    @Override
    public Footing footing() {
        return Footing.NONE;
    }
}
