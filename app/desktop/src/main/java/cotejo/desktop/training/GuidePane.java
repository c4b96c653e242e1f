package cotejo.desktop.training;

import atlantafx.base.theme.Styles;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.audit.Catalogue;
import cotejo.training.Lesson;
import cotejo.training.LessonCase;
import cotejo.training.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One page of a lesson: in this pane, beside the real screen that it speaks of, or else over the whole window. */
public final class GuidePane extends VBox {
    private final Shell shell;
    private final Course course;
    private final Runnable toLessons;
    private final @Nullable Consumer<Node> fillWindow;

    /** Keeps every page in the pane. */
    public GuidePane(Shell shell, Course course, Runnable toLessons) {
        this(shell, course, toLessons, null);
    }

    /** {@code fillWindow} shows a page in the place of the screens. */
    public GuidePane(Shell shell, Course course, Runnable toLessons, @Nullable Consumer<Node> fillWindow) {
        super(6);
        this.shell = shell;
        this.course = course;
        this.toLessons = toLessons;
        this.fillWindow = fillWindow;
        setId("guide");
        setMinHeight(Region.USE_PREF_SIZE);
        setMinWidth(330);
    }

    public void show(Course.Position position) {
        Node heading = Controls.bar(
                Controls.label(position.sitting().lesson().title(), "muted"),
                Controls.spacer(),
                position.isBesideScreen()
                        ? Controls.iconButton(shell.texts(), "guide.lessons", Feather.LIST, toLessons)
                        : Controls.button(shell.texts(), "guide.lessons", Feather.LIST, toLessons));
        Button next = next(position);
        List<Node> body = position.stop()
                .map(stop -> teaching(stop, position.sitting().example()))
                .or(() -> position.question()
                        .map(question -> new ExerciseView(shell, course, position, question).nodes()))
                .orElseGet(() -> new RecapView(shell, course, position.sitting()).nodes());
        Node turning = turning(position, next);
        if (position.isBesideScreen() || fillWindow == null) {
            getChildren().setAll(heading);
            getChildren().addAll(body);
            getChildren().add(turning);
            openScreen(position);
        } else {
            LessonPage page = new LessonPage(heading, body, turning);
            // For a trainee who reaches the screens from here, by a search or by changing the period.
            getChildren()
                    .setAll(Controls.button(
                            shell.texts(), "guide.resume", Feather.BOOK_OPEN, () -> fillWindow.accept(page)));
            fillWindow.accept(page);
        }
    }

    private Button next(Course.Position position) {
        Course.Sitting sitting = position.sitting();
        if (position.page() + 1 == sitting.pages()) {
            return Controls.button(shell.texts(), "guide.finish", Feather.CHECK, toLessons);
        }
        return Controls.button(
                shell.texts(), "guide.next", Feather.CHEVRON_RIGHT, () -> course.turn(sitting, position.page() + 1));
    }

    private Node turning(Course.Position position, Button next) {
        Course.Sitting sitting = position.sitting();
        Button back = Controls.button(
                shell.texts(), "guide.back", Feather.CHEVRON_LEFT, () -> course.turn(sitting, position.page() - 1));
        back.setDisable(position.page() == 0);
        if (position.question().isEmpty() || !position.answer().isEmpty()) {
            Controls.focusWhenShown(next);
            next.getStyleClass().add(Styles.ACCENT);
        }
        return Controls.bar(
                back,
                Controls.spacer(),
                Controls.label((position.page() + 1) + " / " + sitting.pages(), "muted"),
                Controls.spacer(),
                next);
    }

    private List<Node> teaching(Lesson.Stop stop, LessonCase example) {
        Label title = Controls.paragraph(stop.title(), "lesson-title");
        title.setId("guide-title");
        List<Node> nodes =
                new ArrayList<>(List.of(title, LessonPage.paragraphs(example.word(stop.text()), shell.texts())));
        if (!stop.data().isEmpty()) {
            nodes.add(LessonPage.table(example.dataOf(stop)));
        }
        if (!stop.look().isEmpty()) {
            nodes.add(Controls.paragraph(example.word(stop.look()), "lesson-look"));
        }
        if (stop.picture() == Lesson.Picture.PRICE) {
            nodes.add(new PricePicture(shell.texts(), example.stack(), example.demand()));
        } else if (stop.picture() == Lesson.Picture.OUTAGE) {
            nodes.add(new OutagePicture(shell.texts(), example.stack(), example.demand()));
        }
        return nodes;
    }

    private void openScreen(Course.Position position) {
        position.stop()
                .flatMap(stop -> Catalogue.sheet(stop.sheet()))
                .ifPresent(sheet -> shell.goTo(new Place.InSheet(sheet)));
        position.spot().ifPresent(this::point);
        // The table alone, since selecting the row would answer the question.
        position.question()
                .filter(question -> position.spot().isEmpty() && question.isOnScreen())
                .ifPresent(question ->
                        shell.goTo(new Place.InTable(question.answer().table(), null, null, "")));
    }

    private void point(Spot spot) {
        shell.goTo(new Place.InTable(
                spot.table(),
                spot.day(),
                spot.hour(),
                spot.subject(),
                spot.field().name()));
        // Later, so that it follows the screen's own explanation of whatever it selects.
        Platform.runLater(() -> shell.explain(spot.explanation()));
    }
}
