package cotejo.rules.explain;

/** One sheet of one imported file. */
public record Source(String file, String sha256, String sheet) {}
