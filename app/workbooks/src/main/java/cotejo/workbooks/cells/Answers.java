package cotejo.workbooks.cells;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The user's answers to what a file leaves ambiguous. They apply only where the file itself does not decide. */
public record Answers(
        @Nullable DecimalMark decimalMark,
        @Nullable ClockMark clockMark,
        @Nullable DateOrder dateOrder,
        @Nullable ValueUnit unit) {
    public static final Answers NONE = new Answers(null, null);
    public static final String DECIMAL_QUESTION = "read.askDecimal";
    public static final String CLOCK_QUESTION = "read.askClock";
    public static final String DATES_QUESTION = "read.askDates";
    public static final String SWAP_QUESTION = "read.askSwapped";
    public static final String UNIT_QUESTION = "read.askUnit";
    public static final String SIZE_QUESTION = "read.askSize";

    public Answers(@Nullable DecimalMark decimalMark, @Nullable ClockMark clockMark) {
        this(decimalMark, clockMark, null, null);
    }

    /** Whether a problem's code is that of something that an answer settles. */
    public static boolean isQuestion(String code) {
        return Set.of(DECIMAL_QUESTION, CLOCK_QUESTION, DATES_QUESTION, SWAP_QUESTION, UNIT_QUESTION, SIZE_QUESTION)
                .contains(code);
    }

    /** These answers, and others' where these give none. */
    public Answers over(Answers others) {
        return new Answers(
                decimalMark != null ? decimalMark : others.decimalMark,
                clockMark != null ? clockMark : others.clockMark,
                dateOrder != null ? dateOrder : others.dateOrder,
                unit != null ? unit : others.unit);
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

    /** Whether the day or the month comes first. */
    public enum DateOrder {
        DMY,
        MDY
    }

    /** The unit of powers or energies. */
    public enum ValueUnit {
        WH,
        KWH,
        MWH,
        GWH,
        KW,
        MW;

        public String symbol() {
            return name().replace('K', 'k').replace('H', 'h');
        }
    }
}
