package cotejo.desktop.cli;

import cotejo.rules.text.Texts;
import java.util.ListResourceBundle;

/** Gives picocli the texts under "help.", which is where it looks up the descriptions of commands and options. */
final class HelpTexts extends ListResourceBundle {
    private static final String PREFIX = "help.";

    private final Texts texts;

    HelpTexts(Texts texts) {
        this.texts = texts;
    }

    @Override
    protected Object[][] getContents() {
        return texts.keys().stream()
                .filter(key -> key.startsWith(PREFIX))
                .map(key -> new Object[] {key.substring(PREFIX.length()), texts.get(key)})
                .toArray(Object[][]::new);
    }
}
