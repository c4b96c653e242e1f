package cotejo.desktop.training;

import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.text.Message;
import cotejo.training.Lesson;
import cotejo.training.Lessons;
import cotejo.training.Question;
import cotejo.training.Verdict;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A lesson's last page: what to remember, the score, and where to go on. */
final class RecapView {
    private final Shell shell;
    private final Course course;
    private final Course.Sitting sitting;

    RecapView(Shell shell, Course course, Course.Sitting sitting) {
        this.shell = shell;
        this.course = course;
        this.sitting = sitting;
    }

    List<Node> nodes() {
        Lesson lesson = sitting.lesson();
        List<Node> nodes = new ArrayList<>(List.of(Controls.paragraph(shell.text("guide.recap"), "lesson-title")));
        lesson.recap().forEach(point -> nodes.add(LessonPage.text("• " + point, shell.texts())));
        nodes.add(Controls.paragraph(lesson.source(), "lesson-note"));
        Label score = Controls.paragraph(
                shell.word(Message.of("guide.score")
                        .with("right", course.rightIn(sitting))
                        .with("all", lesson.exerciseCount())),
                "lesson-title");
        score.setId("guide-score");
        nodes.add(score);
        nodes.add(new VBox(2, sitting.questions().stream().map(this::outcome).toArray(Node[]::new)));
        nodes.add(onward());
        return nodes;
    }

    private Node outcome(Question question) {
        Verdict verdict = course.verdictOf(sitting, question);
        boolean right = verdict == Verdict.RIGHT;
        Hyperlink link = new Hyperlink(
                shell.word(Message.of(
                                right ? "guide.wasRight" : verdict.isAttempt() ? "guide.wasWrong" : "guide.wasSkipped")
                        .with("number", question.number())),
                new FontIcon(right ? Feather.CHECK : verdict.isAttempt() ? Feather.X : Feather.CIRCLE));
        link.setId("guide-exercise-" + question.number());
        link.setOnAction(event -> course.turn(sitting, sitting.spots().size() + question.number() - 1));
        return link;
    }

    private Node onward() {
        HBox bar = Controls.bar(
                Controls.button(shell.texts(), "guide.again", Feather.ROTATE_CCW, () -> course.turn(sitting, 0)));
        Lessons.all().stream()
                .skip(Lessons.all().indexOf(sitting.lesson()) + 1L)
                .findFirst()
                .ifPresent(next -> {
                    Button button = Controls.button(
                            shell.texts(),
                            "guide.nextLesson",
                            Feather.ARROW_RIGHT,
                            () -> course.start(next, sitting.trainee()));
                    button.setText(button.getText() + ": " + next.title());
                    bar.getChildren().add(button);
                });
        return bar;
    }
}
