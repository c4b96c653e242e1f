package cotejo.desktop.shell;

import cotejo.desktop.help.HelpWindow;
import cotejo.desktop.session.Results;
import cotejo.desktop.session.Session;
import cotejo.desktop.training.Course;
import cotejo.desktop.training.GuidePane;
import cotejo.desktop.training.TrainingPage;
import cotejo.desktop.why.WhyPane;
import cotejo.desktop.widgets.Dialogs;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Step;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import cotejo.training.Lessons;
import cotejo.workbooks.Bundle;
import cotejo.workbooks.jobs.Job;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The window's contents in one language and theme. Changing either makes a new frame around the same session. */
final class Frame extends BorderPane implements Shell {
    private static final double WHY_DIVIDER = 0.73;
    private static final double GUIDE_DIVIDER = 0.71;

    private final Session session;
    private final Texts texts;
    private final Dialogs dialogs;
    private final FileActions files = new FileActions(this);
    private final Header header;
    private final StatusBar status;
    private final WhyPane why;
    private final SplitPane workspace = new SplitPane();
    private final Course course;
    private final HelpWindow help;
    private @Nullable Navigation navigation;

    /** The file on show, unless it is a draft. */
    private @Nullable Path saved;

    private @Nullable GuidePane guide;

    Frame(Session session, Course course, Texts texts, Dialogs dialogs, Runnable restyle) {
        this.course = course;
        this.help = new HelpWindow(texts);
        this.session = session;
        this.texts = texts;
        this.dialogs = dialogs;
        header = new Header(this, files, this::toggleWhy, restyle);
        status = new StatusBar(this);
        why = new WhyPane(this);
        SplitPane.setResizableWithParent(why, false);
        setTop(header);
        setBottom(status);
        setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        setOnDragDropped(event -> {
            List<Path> paths =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(true);
            Platform.runLater(() -> files.receive(paths));
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.F6) {
                event.consume();
                Zones.focusNext(zones(), getScene().getFocusOwner(), event.isShiftDown());
            } else if (event.isShortcutDown()
                    && !event.isAltDown()
                    && event.getCode().isDigitKey()) {
                openScreen(
                        event.getCode() == KeyCode.DIGIT0 ? 9 : event.getCode().getCode() - KeyCode.DIGIT1.getCode());
            }
        });
    }

    FileActions files() {
        return files;
    }

    void showStage(@Nullable Message stage) {
        status.showStage(stage);
    }

    void show(@Nullable Results results) {
        header.show(results);
        status.show(results);
        why.clear();
        Path file = results == null || results.state().draft() ? null : results.path();
        boolean another = !Objects.equals(file, saved);
        if (another && saved != null && navigation != null) {
            session.settings().setBookmark(saved, Bookmark.of(navigation).text());
        }
        saved = file;
        if (results == null) {
            navigation = null;
            setCenter(centred(new WelcomePage(this, files)));
            return;
        }
        if (navigation == null) {
            navigation = new Navigation(this, why::clear);
            workspace.getItems().setAll(navigation);
            guide = null;
        }
        setCenter(workspace);
        navigation.show(results);
        if (results.isPractice()) {
            navigation.setJob(null);
        } else if (another && file != null && results.failure().isEmpty()) {
            open(Bookmark.parse(session.settings().bookmark(file)));
        }
    }

    private void open(Optional<Bookmark> place) {
        if (navigation != null && place.isPresent()) {
            place.get().open(navigation);
        }
    }

    /** Lists just the screens of a job, and opens its first. */
    void begin(Job job) {
        if (navigation != null) {
            navigation.setJob(job);
            Destination.startOf(job, session.results().get()).ifPresent(this::goTo);
        }
    }

    /** The guide stands over the explanation for as long as a lesson lasts. */
    void showLesson(Course.@Nullable Position position) {
        if (navigation == null) {
            return;
        }
        if (position == null) {
            if (guide != null) {
                guide = null;
                workspace.getItems().setAll(navigation);
            }
            return;
        }
        if (guide == null) {
            guide = new GuidePane(this, course, this::showTraining, this::setCenter);
            workspace.getItems().setAll(navigation);
            VBox side = new VBox(guide, why);
            VBox.setVgrow(why, Priority.ALWAYS);
            SplitPane.setResizableWithParent(side, false);
            workspace.getItems().add(side);
            workspace.setDividerPositions(GUIDE_DIVIDER);
        }
        setCenter(workspace);
        why.clear();
        guide.show(position);
    }

    /** Over the open case, which stays open until a lesson starts. */
    void showTraining() {
        session.worker()
                .run(
                        progress -> Lessons.all(),
                        lessons -> setCenter(
                                centred(new TrainingPage(this, course, lessons, files::leaving, this::leaveTraining))));
    }

    private void leaveTraining() {
        Results open = session.results().get();
        if (open != null && open.isPractice()) {
            files.close(() -> {});
        } else {
            show(open);
        }
    }

    void showHelp() {
        help.show(getScene());
    }

    private static Node centred(Node page) {
        ScrollPane scroll = new ScrollPane(new StackPane(page));
        scroll.setFitToWidth(true);
        scroll.setFitToHeight(true);
        return scroll;
    }

    private List<Node> zones() {
        if (navigation != null && !workspace.equals(getCenter())) {
            return List.of(header, getCenter(), status);
        }
        return Stream.of(
                        header,
                        navigation == null ? getCenter() : navigation.getLeft(),
                        navigation == null ? null : navigation.getCenter(),
                        guide,
                        why,
                        status)
                .filter(Objects::nonNull)
                .toList();
    }

    List<Screen> screens() {
        return navigation == null ? List.of() : navigation.screens();
    }

    void openScreen(int position) {
        if (navigation != null) {
            navigation.open(position);
        }
    }

    void openScreen(Screen screen) {
        if (navigation != null) {
            setCenter(workspace);
            navigation.choose(screen);
        }
    }

    void showTerm(String term) {
        help.showTerm(getScene(), term);
    }

    /** Opens the screen that another frame was showing. */
    void resume(Frame earlier) {
        earlier.help.close();
        showLesson(course.position().get());
        open(Optional.ofNullable(earlier.navigation).map(Bookmark::of));
    }

    private void toggleWhy() {
        showWhy(!workspace.getItems().contains(why));
    }

    @Override
    public void showWhy(boolean shown) {
        if (!shown) {
            workspace.getItems().remove(why);
        } else if (guide == null && !workspace.getItems().contains(why)) {
            workspace.getItems().add(why);
            workspace.setDividerPositions(WHY_DIVIDER);
        }
    }

    @Override
    public Texts texts() {
        return texts;
    }

    @Override
    public Session session() {
        return session;
    }

    @Override
    public Dialogs dialogs() {
        return dialogs;
    }

    @Override
    public void explain(Step step) {
        why.show(step);
        showWhy(true);
    }

    @Override
    public void keepExplained(Step step) {
        why.show(step);
    }

    @Override
    public void goTo(Place place) {
        if (navigation != null) {
            setCenter(workspace);
            navigation.goTo(place);
        }
    }

    @Override
    public void importFiles() {
        files.pickAndImport();
    }

    @Override
    public void importFiles(Sheet expected) {
        files.pickAndImport(expected);
    }

    @Override
    public void paste(String cells, Sheet sheet) {
        new ImportFlow(this, progress -> Bundle.pasted(cells, sheet), List.of(), true).start();
    }

    @Override
    public void writeTemplate() {
        files.writeTemplate();
    }

    @Override
    public void say(Message message) {
        status.say(message);
    }
}
