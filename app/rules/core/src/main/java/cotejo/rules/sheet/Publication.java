package cotejo.rules.sheet;

import java.time.LocalDate;

/**
 * One of the operator's publications, named by its day or, for a week and its redispatches, the first day in force. The
 * codes of kinds are stored.
 */
public record Publication(Kind kind, LocalDate date) implements Comparable<Publication> {
    /** In order of precedence: of those for one day, each is later, and better informed, than the next. */
    public enum Kind {
        /** The report of what happened. It alone is measured. */
        POST_DISPATCH,
        DAILY,
        REDISPATCH,
        WEEKLY
    }

    public static Publication daily(LocalDate day) {
        return new Publication(Kind.DAILY, day);
    }

    public static Publication parse(String text) {
        int colon = text.indexOf(':');
        return new Publication(Kind.valueOf(text.substring(0, colon)), LocalDate.parse(text.substring(colon + 1)));
    }

    /** The older first. A week's programme comes out before that of its first day. */
    @Override
    public int compareTo(Publication other) {
        return date.equals(other.date) ? other.kind.compareTo(kind) : date.compareTo(other.date);
    }

    @Override
    public String toString() {
        return kind + ":" + date;
    }
}
