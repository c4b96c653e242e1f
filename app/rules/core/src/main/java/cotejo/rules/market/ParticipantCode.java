package cotejo.rules.market;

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
}
