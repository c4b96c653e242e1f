package cotejo.desktop.shell;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.cases.ErrorLog;
import cotejo.desktop.cases.Loaded;
import cotejo.desktop.cases.Now;
import cotejo.desktop.session.Results;
import cotejo.desktop.session.Session;
import cotejo.desktop.widgets.Screen;
import cotejo.dispatch.source.Horizon;
import cotejo.dispatch.source.Setup;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Texts;
import cotejo.workbooks.Importer;
import cotejo.workbooks.Reading;
import cotejo.workbooks.write.Export;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Goes through the whole window as {@link Probe#TOUR} says, printing each thing done. It exits with 1 at the first that fails. */
final class Tour {
    private final MainWindow window;
    private final Path home;
    private final Deque<Runnable> steps = new ArrayDeque<>();

    Tour(MainWindow window, Path home) {
        this.window = window;
        this.home = home;
    }

    void start() {
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> fail(failure));
        Frame frame = window.frame();
        Session session = window.session();
        steps.add(() -> frame.files().open(Sample.PROGRAMME));
        steps.add(() -> session.solve(
                Horizon.day(Setup.daysIn(
                                results().review().snapshot(),
                                results().review().span())
                        .get(0)),
                this::fail));
        steps.add(() -> say("dispatch: "
                + frame.word(
                        session.dispatchOf(results()).orElseThrow().summary().ending())));
        steps.add(this::visitScreens);
        steps.add(() -> frame.files().close(() -> {}));
        steps.add(() -> export(frame.texts()));
        steps.add(frame::showTraining);
        steps.add(frame::showHelp);
        steps.add(() -> {
            say("all done");
            end(0);
        });
        next();
    }

    private void next() {
        if (window.session().worker().stage().get() == null) {
            if (Files.exists(ErrorLog.in(home))) {
                System.err.println("See " + ErrorLog.in(home));
                System.exit(1);
            }
            steps.remove().run();
        }
        Probe.afterFrames(this::next);
    }

    private void visitScreens() {
        List<Screen> screens = window.frame().screens();
        for (int position = screens.size() - 1; position >= 0; position--) {
            int chosen = position;
            steps.push(() -> {
                window.frame().openScreen(chosen);
                say("screen: " + window.frame().text(screens.get(chosen).key()));
                visitTabs(screens.get(chosen).node());
            });
        }
    }

    private void visitTabs(Node node) {
        if (node instanceof TabPane pane) {
            pane.getTabs()
                    .forEach(tab -> steps.push(() -> {
                        pane.getSelectionModel().select(tab);
                        visitTabs(tab.getContent());
                    }));
        }
    }

    private void export(Texts texts) {
        window.session()
                .worker()
                .run(
                        progress -> {
                            Loaded loaded = Loaded.of(
                                    Importer.read(Sample.SMALL.load(), Snapshot.EMPTY, Reading.PLAIN, progress));
                            Review review = new Review(
                                    loaded.snapshot(),
                                    Review.defaultSpan(
                                            loaded.snapshot(), Now.time().toLocalDate()));
                            return Export.write(
                                    review, loaded.provenance(), texts, home.resolve("tour.xlsx"), progress);
                        },
                        tables -> say("tables exported: " + tables.size()),
                        this::fail);
    }

    private Results results() {
        return requireNonNull(window.session().results().get(), "No case is open");
    }

    private static void say(String done) {
        System.out.println(done);
    }

    private void fail(Throwable failure) {
        System.err.println(
                failure instanceof Refusal refusal
                        ? window.frame().word(refusal.problems())
                        : ExceptionUtils.getStackTrace(failure));
        end(1);
    }

    private void end(int status) {
        FileUtils.deleteQuietly(home.toFile());
        System.exit(status);
    }
}
