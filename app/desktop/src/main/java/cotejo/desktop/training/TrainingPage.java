package cotejo.desktop.training;

import atlantafx.base.theme.Styles;
import cotejo.desktop.session.UserSettings;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Texts;
import cotejo.training.Lesson;
import cotejo.training.LessonCase;
import cotejo.training.Lessons;
import cotejo.training.Question;
import cotejo.training.Trainee;
import cotejo.training.Worksheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Capacitación: who is learning, the lessons, and the instructor's tools. */
public final class TrainingPage extends VBox {
    private final Shell shell;
    private final List<Lesson> lessons;
    private final TextField name = new TextField();
    private final TextField seed = new TextField();
    private final Label problem = Controls.label("", "guide-wrong");
    private final Map<Lesson, Label> progress = new HashMap<>();

    /** {@code leaving} runs its argument once the open case may be closed. */
    public TrainingPage(Shell shell, Course course, List<Lesson> lessons, Consumer<Runnable> leaving, Runnable back) {
        super(8);
        this.shell = shell;
        this.lessons = lessons;
        Texts texts = shell.texts();
        UserSettings settings = shell.session().settings();
        GridPane cards = new GridPane(10, 6);
        ColumnConstraints half = new ColumnConstraints();
        half.setPercentWidth(50);
        cards.getColumnConstraints().addAll(half, half);
        for (int index = 0; index < lessons.size(); index++) {
            Lesson lesson = lessons.get(index);
            cards.add(
                    card(
                            index + 1,
                            lesson,
                            () -> trainee().ifPresent(trainee -> leaving.accept(() -> course.start(lesson, trainee)))),
                    index % 2,
                    index / 2);
        }
        name.setText(settings.traineeName());
        seed.setText(settings.traineeSeed());
        seed.setPrefColumnCount(8);
        name.setPrefColumnCount(18);
        Stream.of(name, seed).forEach(field -> field.textProperty().addListener(text -> showProgress()));
        showProgress();
        InstructorTools tools = new InstructorTools(shell, lessons);
        setId("training");
        getChildren()
                .addAll(
                        Controls.bar(
                                Controls.label(texts.get("action.training"), Styles.TITLE_2),
                                Controls.spacer(),
                                Controls.button(texts, "training.leave", Feather.X, back)),
                        Controls.paragraph(texts.get("training.purpose"), "muted"),
                        Controls.bar(
                                Controls.labelFor(name, texts, "training.name"),
                                name,
                                Controls.labelFor(seed, texts, "training.seed"),
                                seed,
                                Controls.spacer(),
                                Controls.button(
                                        texts,
                                        "training.handIn",
                                        Feather.SEND,
                                        () -> trainee().ifPresent(this::handIn))),
                        problem,
                        cards,
                        Controls.bar(
                                Controls.label(texts.get("training.instructor"), Styles.TITLE_4),
                                Controls.spacer(),
                                Controls.button(texts, "training.handOut", Feather.USERS, tools::handOut),
                                Controls.button(texts, "training.collect", Feather.INBOX, tools::collect)));
        problem.setId("training-problem");
        problem.managedProperty().bind(problem.textProperty().isNotEmpty());
        Controls.focusWhenShown(
                name.getText().isEmpty() ? name : cards.getChildren().get(0));
    }

    private Node card(int number, Lesson lesson, Runnable start) {
        Label done = Controls.label("", "operand-detail");
        progress.put(lesson, done);
        VBox card = new VBox(
                2,
                Controls.label(number + ". " + lesson.title(), "operand-name"),
                Controls.paragraph(lesson.summary()),
                done);
        card.getStyleClass().add("operand");
        card.setId("lesson-" + lesson.id());
        Controls.actLikeButton(card, lesson.title(), start);
        return card;
    }

    private void showProgress() {
        problem.setText("");
        Trainee typed = new Trainee(name.getText(), Names.trim(seed.getText()));
        progress.forEach((lesson, label) -> label.setText(shell.word(progressIn(lesson, typed))));
    }

    private Message progressIn(Lesson lesson, Trainee trainee) {
        UserSettings settings = shell.session().settings();
        int page = settings.page(trainee, lesson);
        int done = answeredIn(lesson, trainee);
        return Message.of(
                        done == lesson.exerciseCount()
                                ? "training.finished"
                                : page > 0 || done > 0 ? "training.progress" : "training.notBegun")
                .with("all", lesson.exerciseCount())
                .with("done", done)
                .with("right", settings.score(trainee, lesson))
                .with("page", Math.min(page + 1, Course.pagesOf(lesson)))
                .with("pages", Course.pagesOf(lesson));
    }

    private int answeredIn(Lesson lesson, Trainee trainee) {
        return (int) IntStream.rangeClosed(1, lesson.exerciseCount())
                .filter(number -> !shell.session()
                        .settings()
                        .answer(trainee, lesson, number)
                        .isEmpty())
                .count();
    }

    private Optional<Trainee> trainee() {
        try {
            Trainee trainee = Trainee.of(name.getText(), seed.getText());
            shell.session().settings().setTrainee(trainee);
            return Optional.of(trainee);
        } catch (Refusal e) {
            problem.setText(shell.word(e.problems().get(0)));
            name.requestFocus();
            return Optional.empty();
        }
    }

    /** Just the lessons that have an answer, each with the questions of the edition that was answered. */
    private void handIn(Trainee trainee) {
        List<Lesson> answered = lessons.stream()
                .flatMap(lesson -> Lessons.editionsOf(lesson).stream()
                        .filter(edition -> answeredIn(edition, trainee) > 0)
                        .limit(1))
                .toList();
        if (answered.isEmpty()) {
            problem.setText(shell.text("training.nothingToHandIn"));
            return;
        }
        shell.save("training.handIn", Worksheet.fileName(trainee), (target, ignored) -> {
            List<Question> questions = new ArrayList<>();
            for (Lesson lesson : answered) {
                questions.addAll(LessonCase.of(lesson, trainee).questions());
            }
            Worksheet.write(
                    trainee,
                    questions,
                    question -> shell.session().settings().answer(trainee, question.lesson(), question.number()),
                    target);
        });
    }
}
