package cotejo.rules.sheet;

import java.time.LocalDate;

/**
 * The days, counted from 1970, on which some rows begin and on which the last of them ends. A row with no beginning or no
 * end reaches as far as an int does. Cases store it, so how it is made must never change.
 */
public record Reach(int firstStart, int lastStart, int end) {
    static final Reach ALWAYS = new Reach(Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);

    public static Reach of(LocalDate day) {
        return new Reach(number(day), number(day), number(day));
    }

    static Reach of(Row row) {
        Sheet sheet = row.sheet();
        if (sheet.isDaily()) {
            return row.keyValue(0) instanceof LocalDate day ? of(day) : ALWAYS;
        }
        boolean event = Dating.START.isIn(sheet);
        if (event == Dating.FROM.isIn(sheet)) {
            return ALWAYS;
        }
        int start = (event ? Dating.START : Dating.FROM)
                .dayOf(row)
                .map(Reach::number)
                .orElse(Integer.MIN_VALUE);
        int end = (event ? Dating.END : Dating.UNTIL)
                .dayOf(row)
                .map(Reach::number)
                .orElse(Integer.MAX_VALUE);
        return new Reach(start, start, Math.max(start, end));
    }

    static int number(LocalDate day) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, day.toEpochDay()));
    }

    Reach and(Reach other) {
        return new Reach(
                Math.min(firstStart, other.firstStart), Math.max(lastStart, other.lastStart), Math.max(end, other.end));
    }
}
