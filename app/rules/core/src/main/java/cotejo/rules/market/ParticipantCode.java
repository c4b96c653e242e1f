package cotejo.rules.market;

import org.jspecify.annotations.Nullable;

/** The code of a market participant. */
public record ParticipantCode(String text) implements Comparable<ParticipantCode> {
    @Override
    public int compareTo(ParticipantCode other) {
        return text.compareTo(other.text);
    }

    @Override
    public String toString() {
        return text;
    }

    /** By hand, like its hash: a record's own are slow until they are compiled, and every map of the rules uses them. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParticipantCode that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
