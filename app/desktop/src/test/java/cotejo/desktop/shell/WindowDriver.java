package cotejo.desktop.shell;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.session.Results;
import cotejo.desktop.session.UserSettings;
import cotejo.desktop.widgets.FilePicker;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, headless, with the system's file dialogs answered by the test. */
abstract class WindowDriver extends FxRobot {
    @TempDir
    Path folder;

    MainWindow window;
    Stage stage;

    private final Deque<List<Path>> picks = new ArrayDeque<>();

    @BeforeEach
    void openWindow() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        stage = FxToolkit.registerStage(Stage::new);
        FilePicker picker = new FilePicker() {
            @Override
            public List<Path> open(Window owner, String title, String kind, List<String> patterns) {
                return picks.pop();
            }

            @Override
            public Optional<Path> folder(Window owner, String title) {
                return picks.pop().stream().findFirst();
            }

            @Override
            public Optional<Path> save(Window owner, String title, String suggested) {
                return picks.pop().stream().findFirst();
            }
        };
        interact(() -> window = new MainWindow(stage, new UserSettings(folder.resolve("home")), picker));
    }

    @AfterEach
    void closeWindow() throws Throwable {
        interact(() -> window.session().close(() -> {}));
        settle();
        FxToolkit.cleanupStages();
        WaitForAsyncUtils.checkException();
        assertThat(folder.resolve("home/errors.log")).doesNotExist();
    }

    void willPick(Path... paths) {
        picks.add(List.of(paths));
    }

    void open(Path... paths) {
        willPick(paths);
        click("#welcome-open");
    }

    void click(String query) {
        clickOn(query, Motion.DIRECT);
        settle();
    }

    /** Opens a screen, or a part of one, with the mouse. */
    void visit(String name) {
        String whole = switch (name) {
            case "rro", "forced", "services", "control" -> "ancillary";
            case "merit", "dispatch" -> "economic";
            case "regional", "calendar" -> "operation";
            case "firm", "longTerm", "powerTests", "firmDemand" -> "capacity";
            default -> name;
        };
        if (!lookup("#screen-" + whole).query().isVisible()) {
            click("#navigation-more");
        }
        click("#screen-" + whole);
        if (!whole.equals(name)) {
            click("#screen-" + name);
        }
    }

    /** Datos opens on its map. */
    void openSheets() {
        keys(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        click("#tab-sheets");
    }

    void keys(KeyCode... codes) {
        push(codes);
        settle();
    }

    /** Waits until the worker has nothing left to do. */
    void settle() {
        try {
            do {
                WaitForAsyncUtils.waitFor(
                        180,
                        TimeUnit.SECONDS,
                        () -> window.session().worker().stage().get() == null);
                WaitForAsyncUtils.waitForFxEvents(3);
            } while (window.session().worker().stage().get() != null);
        } catch (TimeoutException e) {
            throw new AssertionError("The worker never finished", e);
        }
    }

    void waitUntil(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(
                    30,
                    TimeUnit.SECONDS,
                    () -> WaitForAsyncUtils.asyncFx(condition).get());
        } catch (TimeoutException e) {
            throw new AssertionError("It never came about", e);
        }
    }

    Results results() {
        return window.session().results().get();
    }

    TableView<Object> table(String id) {
        return lookup("#" + id).queryTableView();
    }

    void clickCell(String id, int row, String column) {
        TableView<Object> table = table(id);
        TableColumn<Object, ?> target = table.getColumns().stream()
                .filter(each -> each.getId().equals(column))
                .findFirst()
                .orElseThrow();
        interact(() -> {
            table.scrollTo(Math.max(0, row - 1));
            table.scrollToColumn(target);
        });
        Node cell = from(table)
                .lookup(".table-cell")
                .match(node -> node instanceof TableCell<?, ?> each
                        && each.getIndex() == row
                        && target.equals(each.getTableColumn())
                        && each.getParent().isVisible())
                .query();
        clickOn(cell, Motion.DIRECT);
        settle();
    }

    /** All the text under a node. */
    String textOf(String query) {
        if (query.equals("#why") && lookup(query).tryQuery().isEmpty()) {
            click("#header-why");
        }
        return textOf(lookup(query).<Node>query());
    }

    private static String textOf(Node node) {
        if (node instanceof Labeled label) {
            return Objects.toString(label.getText(), "").replace('\u00a0', ' ');
        } else if (node instanceof TextInputControl field) {
            return field.getText();
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .map(WindowDriver::textOf)
                        .filter(text -> !text.isEmpty())
                        .collect(joining("\n"))
                : "";
    }

    int marksIn(String plot) {
        return from(lookup("#" + plot).<Node>query())
                .lookup(".plot-content .box")
                .queryAll()
                .size();
    }
}
