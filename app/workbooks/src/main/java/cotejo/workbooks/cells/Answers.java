package cotejo.workbooks.cells;

import org.jspecify.annotations.Nullable;

/** The user's answers to what a file leaves ambiguous. They apply only where the file itself does not decide. */
public record Answers(
        @Nullable DecimalMark decimalMark, @Nullable ClockMark clockMark) {
    public static final Answers NONE = new Answers(null, null);
    public static final String DECIMAL_QUESTION = "read.askDecimal";
    public static final String CLOCK_QUESTION = "read.askClock";

    /** These answers, and others' where these give none. */
    public Answers over(Answers others) {
        return new Answers(
                decimalMark != null ? decimalMark : others.decimalMark,
                clockMark != null ? clockMark : others.clockMark);
    }

    /** The character before the decimals. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** Which end of its interval a clock time names. */
    public enum ClockMark {
        START,
        END
    }
}
