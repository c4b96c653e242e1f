package cotejo.training;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.audit.Catalogue;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.StepWording;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Table;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Sha256;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code -Dcotejo.seeds=N} puts N trainees through the rules. */
class LessonsTest {
    private static final Pattern NUMBER = Pattern.compile("\\d+(,\\d{3})*(\\.\\d+)?");
    private static final int MANY = 60;
    private static final Map<String, List<List<Question>>> SAT = new HashMap<>();

    static Stream<String> lessons() {
        return Lessons.all().stream().map(Lesson::id);
    }

    private static Lesson lesson(String id) {
        return Lessons.named(id).orElseThrow();
    }

    private static Trainee trainee(int seed) {
        return new Trainee("Estudiante", "s" + seed);
    }

    /** Each trainee's questions. Making them fails unless the rules give what the solution works out by hand. */
    private static List<List<Question>> sat(String id) throws Refusal {
        if (!SAT.containsKey(id)) {
            List<List<Question>> all = new ArrayList<>();
            int seeds = Integer.getInteger("cotejo.seeds", lesson(id).horizon().isPresent() ? 1 : 3);
            for (int seed = 0; seed < seeds; seed++) {
                all.add(LessonCase.of(lesson(id), trainee(seed)).questions());
            }
            SAT.put(id, all);
        }
        return SAT.get(id);
    }

    private static Lesson.Exercise exerciseOf(Question question) {
        return question.lesson().exercises().get(question.number() - 1);
    }

    /** By hand, which needs no rule and so can be tried on many trainees. */
    private static String answerOf(Lesson.Exercise exercise, Givens givens) {
        String byHand = exercise.byHand();
        return exercise.options().isEmpty() || byHand.startsWith("#")
                ? Numerals.fixed(givens.value(byHand.replace("#", "")), 4)
                : givens.plain(byHand);
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void theRulesConfirmEachSolutionAndEachMistakeIsRecognised(String id) throws Refusal {
        for (Question question : sat(id).stream().flatMap(List::stream).toList()) {
            String where = question.statement() + " " + question.rightAnswer();
            assertThat(Stream.of(question.rightAnswer(), question.rightAnswerInFull()))
                    .as(where)
                    .allMatch(typed -> question.mark(typed).verdict() == Verdict.RIGHT);
            assertThat(Worksheet.wording(question) + question.worked()).doesNotContainPattern("\\{|\\.\\d{5}");
            if (question.options().isEmpty()) {
                assertThat(numbersIn(question.worked())).as(where).anyMatch(number -> isAnswer(number, question));
            }
            for (Lesson.Mistake mistake : exerciseOf(question).mistakes()) {
                assertThat(question.mark(question.resultOf(mistake)).verdict())
                        .as(where + " " + mistake)
                        .isEqualTo(Verdict.USUAL_MISTAKE);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void itSaysWhyThenWorksAnExampleThenAsksThenRecaps(String id) throws Refusal {
        Lesson lesson = lesson(id);
        LessonCase example = LessonCase.example(lesson);
        Lesson.Stop first = lesson.steps().get(0);

        assertThat(first.title()).startsWith("Por qué");
        assertThat(first.needsScreen()).isFalse();
        assertThat(first.data()).isEmpty();
        assertThat(lesson.steps().stream().takeWhile(stop -> !stop.needsScreen()))
                .anyMatch(stop -> stop.title().startsWith("Un ejemplo"));
        assertThat(lesson.exercises()).hasSizeGreaterThan(1);
        assertThat(lesson.recap()).isNotEmpty();
        assertThat(lesson.source()).contains("NCC-");
        assertThat(example.read().notices()).isEmpty();
        for (Lesson.Stop stop : lesson.steps()) {
            assertThat(example.word(stop.text() + stop.look() + stop.data())).doesNotContainPattern("\\{|\\.\\d{5}");
            assertThat(example.spotOf(stop)
                            .map(spot -> spot.explanation().result().isPresent())
                            .orElseGet(() -> Catalogue.sheet(stop.sheet()).isPresent()))
                    .as(stop.title())
                    .isEqualTo(stop.needsScreen());
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void noSolutionHoldsALaterAnswerInItsWordsItsExplanationOrItsTables(String id) throws Refusal {
        for (List<Question> questions : sat(id)) {
            for (Question solved : questions) {
                for (Question later : questions.subList(solved.number(), questions.size())) {
                    if (later.options().isEmpty()) {
                        assertThat(numbersIn(shownWith(solved, later)))
                                .as("%s %d shows %d: %s", id, solved.number(), later.number(), later.rightAnswer())
                                .noneMatch(number -> isAnswer(number, later));
                    }
                }
            }
        }
    }

    private static String shownWith(Question solved, Question later) throws Refusal {
        return Stream.of(
                        solved.statement(),
                        solved.worked(),
                        exerciseOf(solved).mistakes().stream()
                                .map(mistake -> LessonCase.SPANISH.word(
                                        solved.mark(solved.resultOf(mistake)).remark()))
                                .collect(joining(" ")),
                        valuesIn(solved.answer().explanation(), 3),
                        cellsOf(solved.ownCase().table(solved.answer().table())),
                        cellsOf(solved.ownCase().table(later.answer().table())))
                .collect(joining(" "));
    }

    private static String valuesIn(Step step, int depth) {
        return new StepWording(step, LessonCase.SPANISH).value() + " "
                + step.operands().stream()
                        .limit(depth == 0 ? 0 : Long.MAX_VALUE)
                        .map(operand -> valuesIn(operand, depth - 1))
                        .collect(joining(" "));
    }

    private static <R> String cellsOf(Table<R> table) {
        return table.rows().stream()
                .flatMap(
                        row -> table.declaration().values().stream().map(field -> field.plain(row, LessonCase.SPANISH)))
                .collect(joining(" "));
    }

    private static List<String> numbersIn(String text) {
        return NUMBER.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(number -> number.replace(",", ""))
                .toList();
    }

    private static boolean isAnswer(String number, Question question) {
        return Stream.of(number, "-" + number)
                .anyMatch(typed -> question.mark(typed).verdict() == Verdict.RIGHT);
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyAnswerVariesByTraineeAndCannotBeCopiedFromTheExampleOrAnEarlierCase(String id) {
        Lesson lesson = lesson(id);
        List<List<Givens>> draws = IntStream.range(0, MANY)
                .mapToObj(seed -> Draws.of(lesson, trainee(seed)))
                .toList();
        for (int index = 0; index < lesson.exerciseCount(); index++) {
            Lesson.Exercise exercise = lesson.exercises().get(index);
            int number = index;
            assertThat(draws.stream()
                            .map(own -> answerOf(exercise, own.get(number)))
                            .distinct()
                            .count())
                    .as(exercise.question())
                    .isGreaterThanOrEqualTo(
                            exercise.options().isEmpty()
                                    ? 15
                                    : exercise.options().size());
            for (int earlier = -1; earlier < index; earlier++) {
                int seen = earlier;
                long copied = draws.stream()
                        .filter(own -> answerOf(exercise, seen < 0 ? Givens.example(lesson) : own.get(seen))
                                .equals(answerOf(exercise, own.get(number))))
                        .count();
                // Among options, copying must do no better than a guess, and no worse.
                assertThat(copied)
                        .as(exercise.question())
                        .isBetween(
                                exercise.options().isEmpty() ? 0L : MANY / 10,
                                exercise.options().isEmpty() ? 0L : MANY * 7 / 10);
            }
        }
    }

    /** If this fails, worksheets and saved answers would meet other questions: keep the old file and raise the edition. */
    @Test
    void anEditionsQuestionsNeverChange() {
        assertThat(Lessons.all().stream()
                        .collect(toMap(lesson -> lesson.id() + "@" + lesson.edition(), LessonsTest::fingerprint)))
                .isEqualTo(Map.of(
                        "cooptimizacion@2",
                        "2c3aa416",
                        "forzada@2",
                        "0e77d05c",
                        "informe@2",
                        "0cca8221",
                        "mercado@2",
                        "08f335dd",
                        "merito@2",
                        "003fc002",
                        "oferta-firme@2",
                        "8b501d8d",
                        "pradis@2",
                        "7df2e0a0",
                        "reclamo@2",
                        "33c712f8",
                        "reserva-rapida@2",
                        "a85f1b74",
                        "rro@2",
                        "6c40f664"));
    }

    private static String fingerprint(Lesson lesson) {
        String questions = IntStream.range(0, 5)
                .mapToObj(seed -> Draws.of(lesson, trainee(seed)))
                .flatMap(own -> IntStream.range(0, own.size())
                        .mapToObj(index -> Question.statement(lesson.exercises().get(index), own.get(index))))
                .collect(joining());
        return Sha256.of(questions.getBytes(UTF_8)).substring(0, 8);
    }

    @Test
    void theNumbersFollowTheCourseAndTheNameHoweverItIsSpelt() throws Refusal {
        assertThat(textOf("José Pérez", "7"))
                .isEqualTo(textOf(" jose  perez", "7"))
                .isNotEqualTo(textOf("José Pérez", "8"))
                .isNotEqualTo(textOf("Josefa Pérez", "7"));
    }

    @Test
    void anAnswerMayBeOffByOneInItsLastDecimalAndIsNeverGuessed() throws Refusal {
        Question question = sat("rro").get(0).get(1);
        double right = Double.parseDouble(question.answer().text());

        assertThat(question.mark("$" + Numerals.plain(right + 0.01)).verdict()).isEqualTo(Verdict.RIGHT);
        assertThat(question.mark(Numerals.plain(right + 0.02)).verdict()).isEqualTo(Verdict.WRONG);
        assertThat(question.mark(Numerals.plain(right) + " MW").verdict()).isEqualTo(Verdict.UNREADABLE);
        assertThat(question.mark("1,234").verdict()).isEqualTo(Verdict.UNREADABLE);
        assertThat(question.mark(" ").verdict()).isEqualTo(Verdict.BLANK);
    }

    @Test
    void aFailuresDayIsWorkedAsHoursTakenFromTwentyFour() throws Refusal {
        Lesson lesson = lesson("rro");
        assertThat(LessonCase.example(lesson).word(lesson.steps().get(1).text()))
                .contains("24 − 8 = 16 horas");
        assertThat(sat("rro").get(0).get(2).worked()).containsPattern("24 − \\d+ = \\d+ horas");
    }

    private static List<String> textOf(String name, String seed) throws Refusal {
        return LessonCase.of(lesson("merito"), Trainee.of(name, seed)).questions().stream()
                .map(Question::statement)
                .toList();
    }
}
