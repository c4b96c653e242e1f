package cotejo.rules.table;

import java.util.List;

/** A result table with its rows. */
public record Table<R>(ResultTable<R> declaration, List<R> rows) {}
