package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.session.UserSettings;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.training.Gradebook;
import cotejo.training.Lesson;
import cotejo.training.LessonCase;
import cotejo.training.Lessons;
import cotejo.training.Question;
import cotejo.training.Trainee;
import cotejo.training.Verdict;
import cotejo.workbooks.InputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** A newcomer's way through the lessons. */
class LearningTest extends WindowDriver {
    private static final Lesson MARKET = Lessons.all().get(0);
    private static final Trainee ONE = new Trainee("Uno", "1");

    private void begin(Lesson lesson, int page) {
        interact(() -> {
            window.session().settings().setTrainee(ONE);
            window.session().settings().setPage(ONE, lesson, page);
        });
        keys(KeyCode.SHORTCUT, KeyCode.L);
        click("#lesson-" + lesson.id());
    }

    private void slide(String id, double value) {
        interact(() -> lookup(id).queryAs(Slider.class).setValue(value));
    }

    @Test
    void thePriceFollowsTheDemandAndReservesCoverALostPlant() {
        begin(MARKET, 2);
        assertThat(textOf("#picture-verdict")).contains("CARBON", "60 US$/MWh");
        slide("#picture-demand", 600);
        assertThat(textOf("#picture-verdict")).contains("faltan 40");
        slide("#picture-demand", 370);
        assertThat(textOf("#picture-verdict")).contains("MOTOR", "110 US$/MWh");
        click("#picture-stack");
        assertThat(textOf("#picture-verdict")).contains("CARBON");

        click("#guide-next");
        click("#guide-next");
        click("#picture-lose-INGENIO");
        assertThat(textOf("#picture-split")).contains("206 MW", "200 generados + 6 de regulante + 0 de RRO");
        assertThat(textOf("#picture-verdict")).contains("cortar 52 MW");
        click("#picture-fast");
        assertThat(textOf("#picture-verdict")).contains("mientras arranca faltan 52 MW");
        slide("#picture-rro", 60);
        assertThat(textOf("#picture-verdict")).contains("los reponen");
    }

    @Test
    void aLessonResumesAndEndsWithItsRecapAndScore() throws Refusal {
        List<Question> questions = LessonCase.of(MARKET, ONE).questions();
        begin(MARKET, MARKET.steps().size());
        write("$" + questions.get(0).rightAnswer());
        keys(KeyCode.ENTER);
        click("#guide-next");
        write("1 MW");
        keys(KeyCode.ENTER);
        assertThat(textOf("#guide-remark")).contains("otra unidad");
        click("#guide-lessons");
        click("#training-leave");

        UserSettings nextRun = new UserSettings(window.session().settings().home());
        assertThat(nextRun.page(ONE, MARKET)).isEqualTo(MARKET.steps().size() + 1);
        keys(KeyCode.SHORTCUT, KeyCode.L);
        click("#lesson-mercado");
        assertThat(textOf("#guide-title")).isEqualTo("Ejercicio 2 de 4");
        write("1");
        keys(KeyCode.ENTER);
        for (int page = 0; page < 3; page++) {
            click("#guide-next");
        }

        assertThat(textOf("#lesson-page"))
                .contains(MARKET.recap().get(0), "Acertó 1 de 4", "Ejercicio 2: repase", "Ejercicio 3: falta")
                .doesNotContain(questions.get(2).rightAnswer());
        click("#guide-nextLesson");
        assertThat(textOf("#lesson-page")).contains(Lessons.all().get(1).title());
    }

    @Test
    void anExerciseOnTheScreensOpensItsTableAndTakesAChoice() throws Refusal {
        Lesson lesson = Lessons.named("informe").orElseThrow();
        Question question = LessonCase.of(lesson, ONE).questions().get(0);
        begin(lesson, lesson.steps().size());

        assertThat(lookup("#lesson-page").tryQuery()).isEmpty();
        assertThat(stage.getScene().getFocusOwner()).isInstanceOf(RadioButton.class);
        interact(() -> lookup("#guide .radio-button")
                .lookup(question.rightAnswer())
                .queryAs(RadioButton.class)
                .fire());
        click("#guide-check");

        assertThat(textOf("#guide")).contains("Correcto", question.worked());
    }

    @Test
    void answersKeptByTheFirstReleaseAreHandedInWithTheirOwnQuestions() throws IOException, Refusal {
        Lesson today = Lessons.named("merito").orElseThrow();
        Lesson then = Lessons.editionsOf(today).get(1);
        Files.createDirectories(folder.resolve("then"));
        Files.writeString(folder.resolve("then/settings.properties"), "answer.analopez|2025.merito.1=106.04");
        Trainee trainee = Trainee.of("Ana López", "2025");
        UserSettings kept = new UserSettings(folder.resolve("then"));
        assertThat(kept.answer(trainee, today, 1)).isEmpty();
        interact(() -> {
            window.session().settings().setTrainee(trainee);
            window.session().settings().setAnswer(trainee, then, 1, kept.answer(trainee, then, 1));
        });

        keys(KeyCode.SHORTCUT, KeyCode.L);
        assertThat(textOf("#lesson-merito")).contains("Sin empezar");
        willPick(folder.resolve("ana.xlsx"));
        click("#training-handIn");

        assertThat(Gradebook.collect(InputFiles.load(List.of(folder.resolve("ana.xlsx"))), Progress.SILENT)
                        .scores()
                        .rows())
                .extracting(Gradebook.Score::verdicts)
                .containsExactly(List.of(Verdict.RIGHT, Verdict.BLANK, Verdict.BLANK));
    }
}
