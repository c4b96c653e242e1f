package cotejo.rules.market;

import org.jspecify.annotations.Nullable;

/** The code of a generating unit, or of the plant or generating group that holds it. Codes sort by code point. */
public record UnitCode(String text) implements Comparable<UnitCode> {
    @Override
    public int compareTo(UnitCode other) {
        if (isPlain(text) && isPlain(other.text)) {
            return text.compareTo(other.text);
        }
        // String.compareTo orders UTF-16 units, which anyone replaying a draw in another language would not.
        int length = Math.min(text.length(), other.text.length());
        for (int index = 0; index < length; index++) {
            if (text.charAt(index) != other.text.charAt(index)) {
                return Integer.compare(text.codePointAt(index), other.text.codePointAt(index));
            }
        }
        return Integer.compare(text.length(), other.text.length());
    }

    @Override
    public String toString() {
        return text;
    }

    /** By hand, like its hash: a record's own are slow until they are compiled, and every map of the rules uses them. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UnitCode that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    private static boolean isPlain(String text) {
        return text.codePointCount(0, text.length()) == text.length();
    }
}
