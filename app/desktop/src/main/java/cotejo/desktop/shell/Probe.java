package cotejo.desktop.shell;

import cotejo.desktop.cases.Home;
import cotejo.desktop.session.UserSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;

/** What the environment variable COTEJO_PROBE asks for: a run of the window that ends by itself. */
enum Probe {
    /** Prints a line once the first window is drawn, for {@code app/bench start}. */
    WINDOW,
    /** Opens a sample, every screen and tab, the manual and the lessons; solves a dispatch; and exports. It checks an installation. */
    TOUR,

    /** Opens a case, a file or a folder, checks the layout of every tab, and exits with 1 if any has a fault. */
    LAYOUT,

    /** Opens a case and then its trend, and prints how long each took. Unlike those above, it uses the user's folder. */
    TREND,

    /** The same, with some edits in the place of the trend. They stay in the case. */
    EDIT;

    static Optional<Probe> asked() {
        return Stream.of(values())
                .filter(probe -> probe.name().equalsIgnoreCase(System.getenv("COTEJO_PROBE")))
                .findFirst();
    }

    void run(Stage stage, List<String> arguments) {
        if (this == TREND || this == EDIT) {
            new Timing(new MainWindow(stage, new UserSettings(Home.folder()), new SystemFilePicker()))
                    .start(Path.of(arguments.get(0)), this == EDIT);
            return;
        }
        Path home = Path.of(
                System.getProperty("java.io.tmpdir"),
                "cotejo-probe-" + ProcessHandle.current().pid());
        UserSettings settings = new UserSettings(home);
        if (this == LAYOUT) {
            settings.setLanguage(new UserSettings(Home.folder()).language());
        }
        MainWindow window = new MainWindow(stage, settings, new SystemFilePicker());
        if (this == WINDOW) {
            afterFrames(() -> {
                System.out.println("drawn");
                Platform.exit();
            });
        } else if (this == LAYOUT) {
            new LayoutProbe(window, home).start(arguments);
        } else {
            new Tour(window, home).start();
        }
    }

    /** A frame begins only once the one before it is drawn. */
    static void afterFrames(Runnable then) {
        new javafx.animation.AnimationTimer() {
            private int begun;

            @Override
            public void handle(long now) {
                if (++begun == 3) {
                    stop();
                    Platform.runLater(then);
                }
            }
        }.start();
    }
}
