package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.widgets.Place;
import cotejo.rules.explain.StepWording;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Language;
import cotejo.rules.text.Sha256;
import cotejo.rules.text.Texts;
import cotejo.store.CaseFile;
import cotejo.training.Gradebook;
import cotejo.training.Lesson;
import cotejo.training.LessonCase;
import cotejo.training.Lessons;
import cotejo.training.Question;
import cotejo.training.Trainee;
import cotejo.training.Verdict;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

class TrainingTest extends WindowDriver {
    private static final Lesson MERIT = Lessons.named("merito").orElseThrow();
    private static final Trainee ONE = new Trainee("Uno", "1");

    @Test
    void aLessonWalksTheScreensAndMarksAnExerciseWithoutTouchingTheOpenCase() throws Exception {
        Path real = folder.resolve("real.cotejo");
        CaseFile.create(real).close();
        open(real);
        keys(KeyCode.SHORTCUT, KeyCode.L);
        click("#lesson-merito");
        assertThat(textOf("#training-problem")).contains("Escriba un nombre");
        write("Uno");
        click("#lesson-merito");
        String untouched = Sha256.of(Files.readAllBytes(real));

        assertThat(textOf("#header")).contains("caso ficticio");
        assertThat(textOf("#lesson-page")).contains("Por qué no basta");
        assertThat(lookup("#navigation").tryQuery()).isEmpty();
        click("#header-later");
        click("#guide-resume");
        click("#guide-next");
        click("#guide-next");
        assertThat(results().review().span()).isEqualTo(MERIT.span());
        assertThat(textOf("#why")).contains("Costo referido", "÷");
        click("#guide-next");
        click("#guide-next");
        Question question = LessonCase.of(MERIT, ONE).questions().get(0);
        assertThat(textOf("#guide-text")).isEqualTo(question.text());
        assertThat(lookup("#navigation").tryQuery()).isEmpty();
        write("1,234");
        keys(KeyCode.ENTER);
        assertThat(textOf("#guide-remark")).contains("1234", "1.234");
        eraseText(5).write(question.text().replaceAll(".*CVG de (\\S+) .*", "\\$$1"));
        keys(KeyCode.ENTER);

        assertThat(textOf("#lesson-page")).contains("Falta referirlo", question.worked());
        click("#guide-onScreen");
        assertThat(textOf("#why"))
                .contains(new StepWording(question.answer().explanation(), Texts.in(Language.ES)).value());

        click("#guide-lessons");
        assertThat(textOf("#lesson-merito")).contains("1 de 3");
        Path returned = Files.createDirectory(folder.resolve("entregas"));
        willPick(returned.resolve("uno.xlsx"));
        click("#training-handIn");
        willPick(returned);
        click("#training-collect");
        assertThat(table("gradebook").getItems())
                .singleElement()
                .extracting(score -> ((Gradebook.Score) score).verdicts())
                .isEqualTo(List.of(Verdict.USUAL_MISTAKE, Verdict.BLANK, Verdict.BLANK));
        assertThat(table("gradebook").getColumns().get(2).getCellData(0)).isEqualTo("La lista de mérito");
        click("#training-setClass");
        interact(() -> lookup("#training-names").queryTextInputControl().appendText("\nDos"));
        click("#training-markAgain");
        assertThat(textOf("#gradebook-summary")).contains("1 de 2");
        assertThat(table("gradebook-totals").getItems()).hasSize(2);
        click("#dialog-cancel");
        click("#training-leave");

        assertThat(results()).isNull();
        assertThat(Sha256.of(Files.readAllBytes(real))).isEqualTo(untouched);
        assertThat(window.session().settings().recent()).containsExactly(real);
        assertThat(folder.resolve("home/drafts")).isEmptyDirectory();
    }

    @Test
    void everyStopOfEveryLessonSelectsItsFigureOnARealScreen() throws Refusal {
        interact(() -> window.session().settings().setTrainee(new Trainee("Uno", "1")));
        for (Lesson lesson : Lessons.all()) {
            keys(KeyCode.SHORTCUT, KeyCode.L);
            click("#lesson-" + lesson.id());
            for (Lesson.Stop stop : lesson.steps()) {
                assertThat(textOf("#guide-title")).isEqualTo(stop.title());
                // A company's own tables have neither a day nor a unit to select a row by.
                boolean selects = !lesson.id().equals("reclamo");
                assertThat(lookup(".table-view").<TableView<Object>>queryAll().stream()
                                .filter(TrainingTest::isOnShow)
                                .anyMatch(table -> selects
                                        ? !table.getSelectionModel().isEmpty()
                                        : !table.getItems().isEmpty()))
                        .as(stop.title())
                        .isEqualTo(stop.needsScreen());
                keys(KeyCode.SPACE);
            }
        }
    }

    @Test
    void anInstructorHandsOutExercises() {
        click("#welcome-training");
        click("#training-handOut");
        click("#training-names");
        write("Uno");
        interact(() ->
                lookup(".check-box").<CheckBox>queryAll().stream().skip(1).forEach(box -> box.setSelected(false)));
        willPick(folder);
        click("#training-chooseFolder");

        assertThat(folder.resolve("para-uno/ejercicios-uno.xlsx")).exists();
        assertThat(textOf("#status")).contains("la clave");
    }

    @Test
    void f1OpensTheManualWithItsPicturesAndTheGlossary() {
        keys(KeyCode.F1);
        ListView<Object> sections = lookup("#help-sections").queryListView();
        Set<Image> pictures = new HashSet<>();
        for (Object section : List.copyOf(sections.getItems())) {
            interact(() -> sections.getSelectionModel().select(section));
            lookup("#help-page .image-view").<ImageView>queryAll().forEach(view -> pictures.add(view.getImage()));
        }
        assertThat(pictures).isNotEmpty().noneMatch(Image::isError);

        click("#help-search");
        write("tope de las ofertas");

        assertThat(sections.getItems()).hasSize(1);
        assertThat(lookup("#help-page .strong").<Text>queryAll())
                .extracting(Text::getText)
                .containsExactly("PREFP: ");
    }

    @Test
    void aHeadingsTooltipDefinesItsTermsAndF6ReachesTheTable() {
        interact(() -> window.session().settings().setTrainee(new Trainee("Uno", "1")));
        click("#welcome-training");
        interact(() -> window.session().settings().setPage(ONE, MERIT, 2));
        click("#lesson-merito");
        interact(() -> window.frame().goTo(new Place.InSheet(VariableCosts.SHEET)));
        settle();
        interact(() -> lookup("#guide-next").query().requestFocus());
        Node heading = lookup(".column-header")
                .match(node -> "cvg".equals(node.getId()))
                .query();

        moveTo(heading, Motion.DIRECT);
        push(KeyCode.SHIFT, KeyCode.F6);

        assertThat(heading.getProperties().values())
                .anyMatch(value -> value instanceof Tooltip tip && tip.getText().contains("un MWh más"));
        assertThat(stage.getScene().getFocusOwner()).isEqualTo(table("data-grid"));
    }

    private static boolean isOnShow(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }
}
