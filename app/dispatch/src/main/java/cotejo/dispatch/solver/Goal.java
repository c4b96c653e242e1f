package cotejo.dispatch.solver;

import java.io.Serializable;

/** A search ends once its cost is proven within the share {@code gap} of the least, or after {@code seconds}. */
public record Goal(double gap, double seconds) implements Serializable {}
