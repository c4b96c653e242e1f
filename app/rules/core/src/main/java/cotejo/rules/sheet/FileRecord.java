package cotejo.rules.sheet;

/** The name and fingerprint of a file that a case was read from. */
public record FileRecord(String name, String sha256) {}
