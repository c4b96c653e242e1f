package cotejo.rules.table;

import java.util.List;

/** What a rule returns. Bad data shows up in its findings, never as an exception. */
public record Outcome<R>(List<R> rows, List<Finding> findings) {}
