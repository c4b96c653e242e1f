package cotejo.dispatch.solver;

import java.util.List;

/** A constant plus multiples of variables. Immutable. */
public final class Linear {
    public static final Linear ZERO = of(0);

    final double constant;
    final int[] variables;
    final double[] factors;

    Linear(double constant, int[] variables, double[] factors) {
        this.constant = constant;
        this.variables = variables;
        this.factors = factors;
    }

    public static Linear of(double constant) {
        return new Linear(constant, new int[0], new double[0]);
    }

    public static Linear sum(List<Linear> terms) {
        int size = terms.stream().mapToInt(term -> term.variables.length).sum();
        int[] variables = new int[size];
        double[] factors = new double[size];
        double constant = 0;
        int next = 0;
        for (Linear term : terms) {
            System.arraycopy(term.variables, 0, variables, next, term.variables.length);
            System.arraycopy(term.factors, 0, factors, next, term.factors.length);
            next += term.variables.length;
            constant += term.constant;
        }
        return new Linear(constant, variables, factors);
    }

    public Linear plus(Linear other) {
        return sum(List.of(this, other));
    }

    public Linear minus(Linear other) {
        return plus(other.times(-1));
    }

    public Linear times(double factor) {
        double[] scaled = factors.clone();
        for (int index = 0; index < scaled.length; index++) {
            scaled[index] *= factor;
        }
        return factor == 0 ? ZERO : new Linear(constant * factor, variables, scaled);
    }

    public boolean isConstant() {
        return variables.length == 0;
    }

    public double valueIn(double[] solution) {
        double value = constant;
        for (int index = 0; index < variables.length; index++) {
            value += factors[index] * solution[variables[index]];
        }
        return value;
    }
}
