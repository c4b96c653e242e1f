package cotejo.desktop.shell;

import cotejo.desktop.cases.ClassArchive;
import cotejo.desktop.cases.Home;
import cotejo.desktop.session.UserSettings;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Language;
import cotejo.rules.text.Message;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The JavaFX application. */
public final class Workbench extends Application {
    /** Held so that its level is kept: JavaFX warns of being on the class path, which is deliberate. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    /** Returns when the window closes. A language, if given, becomes the user's setting. */
    public static void start(@Nullable Path source, @Nullable Language language) throws Refusal {
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        if (language != null) {
            new UserSettings(Home.folder()).setLanguage(language);
        }
        try {
            launch(
                    Workbench.class,
                    Stream.ofNullable(source).map(Path::toString).toArray(String[]::new));
        } catch (UnsupportedOperationException e) {
            throw new Refusal(Message.of("cli.noDisplay"));
        }
    }

    @Override
    public void start(Stage stage) {
        Optional<Probe> probe = Probe.asked();
        if (probe.isPresent()) {
            probe.get().run(stage, getParameters().getRaw());
            return;
        }
        MainWindow window = new MainWindow(stage, new UserSettings(Home.folder()), new SystemFilePicker());
        ClassArchive.refreshLater();
        AtomicBoolean reported = new AtomicBoolean();
        // An error in layout recurs on every frame, and would bury the user in dialogs.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            if (reported.compareAndSet(false, true)) {
                Platform.runLater(() -> window.failed(failure));
                PauseTransition quiet = new PauseTransition(javafx.util.Duration.seconds(30));
                quiet.setOnFinished(event -> reported.set(false));
                quiet.play();
            }
        });
        getParameters().getRaw().forEach(source -> window.open(Path.of(source)));
    }
}
