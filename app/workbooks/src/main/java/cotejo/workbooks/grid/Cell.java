package cotejo.workbooks.grid;

import cotejo.rules.text.Names;
import cotejo.rules.text.Numerals;

/** What one cell holds. {@code text} is trimmed; for an error it is the error's name. */
public record Cell(Kind kind, double number, String text) {
    public static final Cell BLANK = new Cell(Kind.BLANK, Double.NaN, "");

    /** A number keeps the kind of its format, since a date or a percentage in the wrong column is a mistake. */
    public enum Kind {
        BLANK,
        TEXT,
        NUMBER,
        DATE,
        PERCENT,
        ERROR,
        UNCACHED_FORMULA
    }

    public static Cell of(String text) {
        String trimmed = Names.trim(text);
        return trimmed.isEmpty() ? BLANK : new Cell(Kind.TEXT, Double.NaN, trimmed);
    }

    static Cell error(String name) {
        return new Cell(Kind.ERROR, Double.NaN, name);
    }

    public boolean isBlank() {
        return kind == Kind.BLANK;
    }

    public boolean isText() {
        return kind == Kind.TEXT;
    }

    public boolean isNumeric() {
        return !Double.isNaN(number);
    }

    /** Its text, or the digits of its number. */
    public String written() {
        return isNumeric() ? Numerals.plain(number) : text;
    }

    public String folded() {
        return Names.fold(written());
    }
}
