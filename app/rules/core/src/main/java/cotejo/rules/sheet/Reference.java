package cotejo.rules.sheet;

/** A column of another sheet in which a code must appear. */
public record Reference(Sheet sheet, Column<?> column) {}
