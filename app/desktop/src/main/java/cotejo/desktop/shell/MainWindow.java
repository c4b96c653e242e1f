package cotejo.desktop.shell;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import cotejo.desktop.cases.ErrorLog;
import cotejo.desktop.session.Session;
import cotejo.desktop.session.UserSettings;
import cotejo.desktop.session.Worker;
import cotejo.desktop.training.Course;
import cotejo.desktop.widgets.Dialogs;
import cotejo.desktop.widgets.FilePicker;
import cotejo.desktop.widgets.Typeface;
import cotejo.desktop.widgets.WindowSize;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Unreadable;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.application.Application;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.stage.Stage;

/** Puts a session on a stage. */
final class MainWindow {

    private static final double WIDTH = 1500;
    private static final double HEIGHT = 900;

    private final Stage stage;
    private final FilePicker picker;
    private final Session session;
    private final Course course;
    private Frame frame;

    MainWindow(Stage stage, UserSettings settings, FilePicker picker) {
        Typeface.load();
        this.stage = stage;
        this.picker = picker;
        this.session = new Session(settings, new Worker(this::failed));
        this.course = new Course(session);
        this.frame = newFrame();
        Rectangle2D screen = javafx.stage.Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(frame);
        for (String sheet : List.of("cotejo", "shell", "why", "editing", "lessons")) {
            scene.getStylesheets()
                    .add(requireNonNull(MainWindow.class.getResource("/cotejo/styles/" + sheet + ".css"))
                            .toExternalForm());
        }
        session.results().addListener((property, old, results) -> frame.show(results));
        session.worker().stage().addListener((property, old, work) -> frame.showStage(work));
        course.position().addListener((property, old, position) -> frame.showLesson(position));
        stage.setScene(scene);
        stage.getIcons()
                .add(new Image(requireNonNull(MainWindow.class.getResourceAsStream("/cotejo/icons/cotejo.png"))));
        stage.setTitle("Cotejo");
        stage.setWidth(Math.min(WIDTH, screen.getWidth()));
        stage.setHeight(Math.min(HEIGHT, screen.getHeight()));
        stage.setMaximized(screen.getWidth() <= WIDTH);
        stage.setOnCloseRequest(event -> {
            event.consume();
            session.worker().cancel();
            frame.files().close(stage::hide);
        });
        stage.show();
        if (!stage.isMaximized()) {
            WindowSize.hold(stage);
        }
    }

    Session session() {
        return session;
    }

    Frame frame() {
        return frame;
    }

    void open(Path source) {
        frame.files().open(List.of(source));
    }

    /** A refusal is the user's to mend. Anything else is ours: it is logged, and shown without its stack. */
    void failed(Throwable failure) {
        if ((failure instanceof Unreadable ? failure.getCause() : failure) instanceof Refusal refusal) {
            frame.dialogs().tell(Message.of("dialog.refused"), refusal.problems());
            return;
        }
        frame.dialogs()
                .tell(
                        Message.of("dialog.unexpected"),
                        List.of(ErrorLog.record(failure, session.settings().home())));
    }

    private Frame newFrame() {
        UserSettings settings = session.settings();
        Texts texts = Texts.in(settings.language());
        // JavaFX words its own menus, such as a text field's, by the default locale.
        Locale.setDefault(texts.language().locale());
        Application.setUserAgentStylesheet(
                (settings.isDark() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        Frame made = new Frame(session, course, texts, new Dialogs(stage, texts, picker), this::restyle);
        made.show(session.results().get());
        made.showStage(session.worker().stage().get());
        return made;
    }

    private void restyle() {
        Frame earlier = frame;
        frame = newFrame();
        stage.getScene().setRoot(frame);
        frame.resume(earlier);
    }
}
