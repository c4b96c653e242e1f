package cotejo.rules.explain;

record Constant(double value) implements Figure {}
