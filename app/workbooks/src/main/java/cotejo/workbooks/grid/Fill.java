package cotejo.workbooks.grid;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** A cell's own solid colour: six hexadecimal digits, or the place and tint of a theme's colour. White is no fill. */
public record Fill(String colour) {
    private static final Set<String> WHITE = Set.of("FFFFFF", "theme 0");

    static Optional<Fill> of(String colour) {
        return WHITE.contains(colour) ? Optional.empty() : Optional.of(new Fill(colour));
    }

    static Optional<Fill> of(int red, int green, int blue) {
        return of(String.format(Locale.ROOT, "%02X%02X%02X", red & 0xFF, green & 0xFF, blue & 0xFF));
    }
}
