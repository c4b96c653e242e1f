package cotejo.training;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.audit.Catalogue;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Numerals;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LessonsTest {
    /** Each answer from the numbers that its question states, worked out from the clause and apart from the rules. */
    private static final Map<String, List<String>> BY_HAND = Map.of(
            "merito",
                    List.of(
                            "{cvgLejos / fpneLejos}",
                            "MOTOR-{3-k}",
                            "{(hidro + vapor + 2*motor) / 1.03 + importacion}"),
            "reserva-rapida",
                    List.of(
                            "{precio * (minutos/30)^2 / (coefdisp*fpne)}",
                            "{precio * kw / 31}",
                            "bloque",
                            "{17.8 * kw / 31}"),
            "rro",
                    List.of(
                            "{precio * (subir+bajar) / 2}",
                            "{poeLluvia + poeSeca}",
                            "{precio * (subir+bajar) / 2 * (23 - duracion)}",
                            "{(sustituto - precio) * margenSustituto}"),
            "cooptimizacion",
                    List.of(
                            "UNIDAD-{3-k}",
                            "{100*cvgBarata + (demanda-100)*cvgCara + reserva * (rroBarata+rroCara) / 2}",
                            "{cvgCara}"),
            "forzada", List.of("{costo}", "{sobrecosto}", "{-sobrecosto * fabrica / (ciudad+fabrica)}"),
            "oferta-firme", List.of("{hed}", "{(17544 - hif - hed) / 17544}", "{energiaFirme / 720}"),
            "pradis", List.of("{0.35 * paradaA / (paradaA+paradaB)}", "{sinQuinto + 0.05 * 0.25}"),
            "informe",
                    List.of(
                            "MOTOR-{tope}",
                            "tope_sin_aplicar",
                            "{48 * margen * exceso}",
                            "TURBINA-{doble}",
                            "MOTOR-{kw}"));

    static Stream<String> lessons() {
        return Lessons.all().stream().map(Lesson::id);
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void theRulesGiveTheAnswersWorkedOutByHandAndRecogniseEachMistake(String id) throws Refusal {
        Lesson lesson = Lessons.named(id).orElseThrow();
        for (int seed = 0;
                seed < Integer.getInteger("cotejo.seeds", lesson.horizon().isPresent() ? 1 : 4);
                seed++) {
            Trainee trainee = Trainee.of("Estudiante", "s" + seed);
            Givens givens = new Givens(lesson, trainee);
            for (Question question : LessonCase.of(lesson, trainee).questions()) {
                String where = id + " " + question.number() + " with " + trainee.seed() + ": " + question.rightAnswer();
                assertThat(question.mark(givens.plain(BY_HAND.get(id).get(question.number() - 1)))
                                .verdict())
                        .as(where)
                        .isEqualTo(Verdict.RIGHT);
                assertThat(question.mark(question.rightAnswer()).verdict())
                        .as(where)
                        .isEqualTo(Verdict.RIGHT);
                assertThat(Worksheet.wording(question)).doesNotContain("{");
                for (Lesson.Mistake mistake :
                        lesson.exercises().get(question.number() - 1).mistakes()) {
                    assertThat(question.mark(question.resultOf(mistake)).verdict())
                            .as(where + " " + mistake)
                            .isEqualTo(Verdict.USUAL_MISTAKE);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyStopLeadsToAFigureOrASheetOfACaseThatReadsCleanly(String id) throws Refusal {
        Lesson lesson = Lessons.named(id).orElseThrow();
        LessonCase example = LessonCase.example(lesson);
        assertThat(example.read().notices()).isEmpty();
        for (Lesson.Stop stop : lesson.steps()) {
            assertThat(example.word(stop.text())).doesNotContain("{");
            assertThat(example.spotOf(stop)
                            .map(spot -> spot.explanation().result().isPresent())
                            .orElseGet(() -> Catalogue.sheet(stop.sheet()).isPresent()))
                    .as(stop.title())
                    .isTrue();
        }
    }

    @Test
    void theNumbersFollowTheSeedAndTheNameHoweverItIsSpelt() throws Refusal {
        assertThat(textOf("José Pérez", "7"))
                .isEqualTo(textOf(" jose  perez", "7"))
                .isNotEqualTo(textOf("José Pérez", "8"))
                .isNotEqualTo(textOf("Josefa Pérez", "7"));
    }

    @Test
    void anAnswerMayBeOffByOneInItsLastDecimalAndIsNeverGuessed() throws Refusal {
        Question question = LessonCase.of(Lessons.named("rro").orElseThrow(), Trainee.of("A", "1"))
                .questions()
                .get(1);
        double right = Double.parseDouble(question.answer().text());

        assertThat(question.mark(Numerals.plain(right + 0.01)).verdict()).isEqualTo(Verdict.RIGHT);
        assertThat(question.mark(Numerals.plain(right + 0.02)).verdict()).isEqualTo(Verdict.WRONG);
        assertThat(question.mark("1,234").verdict()).isEqualTo(Verdict.UNREADABLE);
        assertThat(question.mark(" ").verdict()).isEqualTo(Verdict.BLANK);
    }

    private static List<String> textOf(String name, String seed) throws Refusal {
        return LessonCase.of(Lessons.named("merito").orElseThrow(), Trainee.of(name, seed)).questions().stream()
                .map(Question::text)
                .toList();
    }
}
