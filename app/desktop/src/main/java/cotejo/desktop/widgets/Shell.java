package cotejo.desktop.widgets;

import cotejo.desktop.session.Session;
import cotejo.rules.explain.Step;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import org.jspecify.annotations.Nullable;

/** What a screen may ask of the window around it. */
public interface Shell {
    Texts texts();

    Session session();

    Dialogs dialogs();

    void explain(Step step);

    void goTo(Place place);

    void importFiles();

    /** Imports cells copied from a spreadsheet, headings included. */
    void paste(String cells, Sheet sheet);

    void writeTemplate();

    /** A passing word in the status bar. */
    void say(Message message);

    default String text(String key) {
        return texts().get(key);
    }

    default String word(@Nullable Object value) {
        return texts().word(value);
    }
}
