package cotejo.desktop.training;

import atlantafx.base.theme.Styles;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.text.Message;
import cotejo.training.Lesson;
import cotejo.training.Marking;
import cotejo.training.Question;
import cotejo.training.Spot;
import cotejo.training.Verdict;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One page of a lesson, beside the real screen that it speaks of. */
public final class GuidePane extends VBox {
    private final Shell shell;
    private final Course course;
    private final Runnable toLessons;

    public GuidePane(Shell shell, Course course, Runnable toLessons) {
        super(6);
        this.shell = shell;
        this.course = course;
        this.toLessons = toLessons;
        setId("guide");
        setMinHeight(Region.USE_PREF_SIZE);
        setMinWidth(330);
    }

    public void show(Course.Position position) {
        Course.Sitting sitting = position.sitting();
        Label title = Controls.label(sitting.lesson().title(), "muted");
        getChildren()
                .setAll(Controls.bar(
                        title,
                        Controls.spacer(),
                        Controls.iconButton(shell.texts(), "guide.lessons", Feather.LIST, toLessons)));
        Button back = Controls.button(
                shell.texts(), "guide.back", Feather.CHEVRON_LEFT, () -> course.turn(sitting, position.page() - 1));
        back.setDisable(position.page() == 0);
        Button next = position.page() + 1 < sitting.pages()
                ? Controls.button(
                        shell.texts(),
                        "guide.next",
                        Feather.CHEVRON_RIGHT,
                        () -> course.turn(sitting, position.page() + 1))
                : Controls.button(shell.texts(), "guide.finish", Feather.CHECK, toLessons);
        Optional<Node> input = position.question().flatMap(question -> ask(question, position));
        if (position.question().isEmpty()) {
            tell(sitting.lesson().steps().get(position.page()), sitting);
        }
        getChildren()
                .add(Controls.bar(
                        back,
                        Controls.spacer(),
                        Controls.label((position.page() + 1) + " / " + sitting.pages(), "muted"),
                        Controls.spacer(),
                        next));
        position.spot().ifPresent(this::point);
        Controls.focusWhenShown(input.orElse(next));
    }

    private void tell(Lesson.Stop stop, Course.Sitting sitting) {
        getChildren()
                .addAll(
                        Controls.paragraph(stop.title(), "why-name"),
                        text(sitting.example().word(stop.text())));
        Catalogue.sheet(stop.sheet()).ifPresent(sheet -> shell.goTo(new Place.InSheet(sheet)));
    }

    /** Gives the control to type in, unless the exercise is already answered. */
    private Optional<Node> ask(Question question, Course.Position position) {
        getChildren()
                .addAll(
                        Controls.paragraph(
                                shell.word(Message.of("guide.exercise").with("number", question.number())), "why-name"),
                        text(question.text()));
        if (!position.answer().isEmpty()) {
            Marking marking = question.mark(position.answer());
            getChildren()
                    .addAll(
                            remark(
                                    shell.word(marking.remark()),
                                    marking.verdict() == Verdict.RIGHT ? "guide-right" : "guide-wrong"),
                            Controls.paragraph(shell.word(Message.of("guide.solution")
                                    .with("typed", position.answer())
                                    .with("right", question.rightAnswer()))));
            return Optional.empty();
        }
        Label problem = remark(question.options().isEmpty() ? shell.word(question.form()) : "", "muted");
        TextField field = new TextField();
        ComboBox<String> options = new ComboBox<>(FXCollections.observableArrayList(question.options()));
        Control input = question.options().isEmpty() ? field : options;
        Runnable check = () -> {
            Marking marking = course.answer(
                    position,
                    question.options().isEmpty() ? field.getText() : Objects.toString(options.getValue(), ""));
            if (marking.verdict().isAttempt()) {
                input.getParent().setDisable(true);
            } else {
                problem.setText(shell.word(marking.remark()));
                problem.getStyleClass().setAll("label", "guide-wrong");
            }
        };
        field.setOnAction(event -> check.run());
        input.setId("guide-answer");
        input.setAccessibleText(shell.text("guide.answer"));
        input.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(input, Priority.ALWAYS);
        Button button = Controls.button(shell.texts(), "guide.check", Feather.CHECK, check);
        button.getStyleClass().add(Styles.ACCENT);
        problem.managedProperty().bind(problem.textProperty().isNotEmpty());
        getChildren()
                .addAll(
                        Controls.bar(input, button),
                        problem,
                        Controls.paragraph(
                                shell.text(question.isOnScreen() ? "guide.ownCase" : "guide.exampleCase"),
                                "operand-detail"));
        return Optional.of(input);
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

    private Label text(String words) {
        Label label = Controls.paragraph(words);
        label.setId("guide-text");
        String terms = Controls.definitions(words, shell.texts());
        label.setTooltip(terms.isEmpty() ? null : Controls.wrapped(terms));
        return label;
    }

    private static Label remark(String words, String style) {
        Label label = Controls.paragraph(words, style);
        label.setId("guide-remark");
        return label;
    }
}
