package cotejo.desktop.widgets;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import javafx.scene.text.Font;

/** The font that ships with the program, so that a text takes the same room on every system. The style sheet names it. */
public final class Typeface {
    private static final Font REGULAR = read("LiberationSans-Regular.ttf");
    private static final Font BOLD = read("LiberationSans-Bold.ttf");

    private Typeface() {}

    /** Call before the first scene is styled, which otherwise falls back on the system's font. */
    public static void load() {
        // Initialising the class reads both files.
    }

    static Font regular(double size) {
        return new Font(REGULAR.getName(), size);
    }

    static Font bold(double size) {
        return new Font(BOLD.getName(), size);
    }

    /** JavaFX copies a font to a temporary file. Where it cannot, the system's font is better than no window. */
    private static Font read(String file) {
        try (InputStream in = requireNonNull(Typeface.class.getResourceAsStream("/cotejo/fonts/" + file), file)) {
            Font font = Font.loadFont(in, 0);
            return font == null ? Font.getDefault() : font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
