package cotejo.rules.filing;

import cotejo.rules.sheet.Snapshot;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Another way to compute a period, which may be the one that the operator took. {@code topics} are those that it can move. */
record Alternative(Hypothesis hypothesis, Set<String> topics, UnaryOperator<Snapshot> change) {}
