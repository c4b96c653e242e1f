package cotejo.desktop.widgets;

import cotejo.desktop.session.Session;
import cotejo.rules.explain.Step;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import cotejo.workbooks.jobs.Job;
import cotejo.workbooks.write.Template;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a screen may ask of the window around it. */
public interface Shell {
    Texts texts();

    Session session();

    Dialogs dialogs();

    /** Opens ¿Por qué? on a figure that the user asked about. */
    void explain(Step step);

    /** For a figure that was merely selected: ¿Por qué? follows it, but does not open for it. */
    default void keepExplained(Step step) {
        explain(step);
    }

    /** Opens ¿Por qué? on the last figure selected, or closes it. */
    default void showWhy(boolean shown) {}

    void goTo(Place place);

    void importFiles();

    /** A single file whose name and columns do not say what it is will be read as {@code expected}. */
    void importFiles(Sheet expected);

    /** Imports cells copied from a spreadsheet, headings included. */
    void paste(String cells, Sheet sheet);

    void writeTemplate();

    default void writeTemplate(Job job) {
        save(
                "action.template",
                "plantilla-" + job.code() + ".xlsx",
                (target, progress) -> Template.write(target, texts(), job));
    }

    /** With just these sheets. */
    default void writeTemplate(List<Sheet> sheets) {
        save("action.template", "plantilla.xlsx", (target, progress) -> Template.write(target, texts(), sheets));
    }

    /** A passing word in the status bar. */
    void say(Message message);

    /** Writes one file, on the worker. */
    interface Writing {
        void write(Path target, Progress progress) throws Refusal;
    }

    /** Asks where to save, writes there, and says so. */
    default void save(String titleKey, String suggestedName, Writing writing) {
        dialogs()
                .pickToSave(titleKey, suggestedName)
                .ifPresent(target -> session()
                        .worker()
                        .run(
                                progress -> {
                                    writing.write(target, progress);
                                    return target;
                                },
                                written -> say(Message.of("case.written").with("path", written.toString()))));
    }

    default String text(String key) {
        return texts().get(key);
    }

    default String word(@Nullable Object value) {
        return texts().word(value);
    }
}
