package cotejo.rules.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.text.Normalizer;
import java.util.Locale;

/** Compares names whatever their case, accents, spaces, underscores and brackets. */
public final class Names {
    private Names() {}

    public static String fold(String name) {
        String plain = isAscii(name)
                ? name
                : Normalizer.normalize(name, Normalizer.Form.NFD).toLowerCase(Locale.ROOT);
        byte[] letters = plain.getBytes(ISO_8859_1);
        int count = 0;
        for (byte c : letters) {
            if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
                letters[count++] = c;
            } else if (c >= 'A' && c <= 'Z') {
                letters[count++] = (byte) (c - 'A' + 'a');
            }
        }
        return new String(letters, 0, count, ISO_8859_1);
    }

    /** Trims no-break spaces and zero-width marks too, which {@link String#strip} keeps. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isAscii(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) > 0x7F) {
                return false;
            }
        }
        return true;
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
