package cotejo.desktop.training;

import atlantafx.base.theme.Styles;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.text.Message;
import cotejo.training.Marking;
import cotejo.training.Question;
import cotejo.training.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** An exercise: the question and a place to answer it, or else how it was answered and how it is worked out. */
final class ExerciseView {
    private final Shell shell;
    private final Course course;
    private final Course.Position position;
    private final Question question;

    ExerciseView(Shell shell, Course course, Course.Position position, Question question) {
        this.shell = shell;
        this.course = course;
        this.position = position;
        this.question = question;
    }

    List<Node> nodes() {
        Label title = Controls.paragraph(
                shell.word(Message.of("guide.exercise")
                        .with("number", question.number())
                        .with("all", question.lesson().exerciseCount())),
                "lesson-title");
        title.setId("guide-title");
        Label text = LessonPage.text(question.text(), shell.texts());
        text.setId("guide-text");
        List<Node> nodes = new ArrayList<>(List.of(title, text));
        if (!position.isBesideScreen() && !question.data().isEmpty()) {
            nodes.add(LessonPage.table(question.data()));
        }
        nodes.addAll(position.answer().isEmpty() ? asking() : solution());
        return nodes;
    }

    private List<Node> solution() {
        Marking marking = question.mark(position.answer());
        boolean right = marking.verdict() == Verdict.RIGHT;
        Label worked = Controls.paragraph(question.worked(), "lesson-worked");
        worked.setId("guide-worked");
        List<Node> nodes = new ArrayList<>(List.of(
                remark(shell.word(marking.remark()), right ? "guide-right" : "guide-wrong"),
                Controls.paragraph(shell.word((right
                                ? Message.of("guide.answerIs")
                                : Message.of("guide.solution").with("typed", position.answer()))
                        .with("right", question.rightAnswerInFull()))),
                worked));
        if (!position.isBesideScreen()) {
            nodes.add(Controls.bar(
                    Controls.button(shell.texts(), "guide.onScreen", Feather.MONITOR, () -> course.reveal(position))));
        }
        return nodes;
    }

    private List<Node> asking() {
        Label problem = remark(question.options().isEmpty() ? shell.word(question.form()) : "", "muted");
        problem.managedProperty().bind(problem.textProperty().isNotEmpty());
        VBox form = new VBox(8);
        Button check = Controls.button(shell.texts(), "guide.check", Feather.CHECK, () -> {});
        check.getStyleClass().add(Styles.ACCENT);
        Supplier<String> given = question.options().isEmpty() ? typing(form, check) : choosing(form, check);
        check.setOnAction(event -> {
            Marking marking = course.answer(position, given.get());
            if (marking.verdict().isAttempt()) {
                form.setDisable(true);
            } else {
                problem.setText(shell.word(marking.remark()));
                problem.getStyleClass().setAll("label", "guide-wrong");
            }
        });
        return List.of(
                form,
                problem,
                Controls.paragraph(
                        shell.text(question.isOnScreen() ? "guide.ownCase" : "guide.firstAttempt"), "lesson-note"));
    }

    private Supplier<String> typing(VBox form, Button check) {
        TextField field = new TextField();
        field.setId("guide-answer");
        field.setPromptText(shell.text("guide.answer"));
        field.setAccessibleText(shell.text("guide.answer"));
        field.setPrefColumnCount(14);
        field.setOnAction(event -> check.fire());
        form.getChildren().add(Controls.bar(field, check));
        Controls.focusWhenShown(field);
        return field::getText;
    }

    private Supplier<String> choosing(VBox form, Button check) {
        ToggleGroup group = new ToggleGroup();
        for (String option : question.options()) {
            RadioButton button = new RadioButton(option);
            button.setMnemonicParsing(false);
            button.setToggleGroup(group);
            form.getChildren().add(button);
        }
        form.getChildren().add(check);
        Controls.focusWhenShown(form.getChildren().get(0));
        return () -> group.getSelectedToggle() instanceof RadioButton chosen ? chosen.getText() : "";
    }

    private static Label remark(String words, String style) {
        Label label = Controls.paragraph(words, style);
        label.setId("guide-remark");
        return label;
    }
}
