package cotejo.training;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.workbooks.Bundle;
import cotejo.workbooks.write.PlainSheet;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever a lesson or a returned worksheet holds, it ends in a result or a named refusal. {@code -Dcotejo.fuzz=N} tries N times as many. */
class FuzzTest {
    private static final int TIMES = Integer.getInteger("cotejo.fuzz", 1);
    private static final Pattern WORD = Pattern.compile("[\\w.-]+|[^\\s]");
    private static final List<String> WORDS = List.of(
            "",
            " ",
            "0",
            "1",
            "-1",
            "2",
            "1.5",
            "1,5",
            "1e400",
            "99999999999",
            "NaN",
            "null",
            "~",
            "*",
            "|",
            ":",
            "{",
            "}",
            "[",
            "\"",
            "\n",
            "$1",
            "{1/0}",
            "{k}",
            "{nadie}",
            "1..0",
            "1..999999999",
            "1..2 by 0",
            "..",
            "2025-02-31",
            "2025-01..9999-12",
            "merito",
            "rro",
            "MOTOR-1",
            "Unidades",
            "energia_merito",
            "=1+1",
            "ñ");

    private static <T> T any(List<T> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }

    private static String yamlOf(Lesson lesson) throws IOException {
        try (InputStream in = Lessons.class.getResourceAsStream("/cotejo/lessons/" + lesson.id() + ".yaml")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static void assertWorded(List<Problem> problems) {
        assertThat(problems).map(LessonCase.SPANISH::word).noneMatch(String::isBlank);
    }

    @Test
    void aLessonWithAnyWordChanged() throws IOException {
        // Solving a day takes a process of its own, which only a long run can afford.
        List<Lesson> lessons = Lessons.all().stream()
                .filter(lesson -> TIMES > 1 || lesson.horizon().isEmpty())
                .toList();
        Random random = new Random(21);
        Set<String> outcomes = new HashSet<>();
        for (int trial = 0; trial < 100 * TIMES; trial++) {
            String yaml = yamlOf(any(lessons, random));
            MatchResult word = any(WORD.matcher(yaml).results().toList(), random);
            String changed = yaml.substring(0, word.start()) + any(WORDS, random) + yaml.substring(word.end());
            assertThatCode(() -> outcomes.add(sit(changed))).as(changed).doesNotThrowAnyException();
        }
        assertThat(outcomes).contains("done", "training.badLesson");
    }

    private static String sit(String yaml) {
        try {
            Lesson lesson = Lessons.parse("prueba", yaml.getBytes(UTF_8), Lesson.class);
            LessonCase own = LessonCase.example(lesson);
            for (Lesson.Stop stop : lesson.steps()) {
                own.word(stop.text());
                own.spotOf(stop);
            }
            for (Question question : own.questions()) {
                WORDS.forEach(typed -> assertThat(
                                LessonCase.SPANISH.word(question.mark(typed).remark()))
                        .isNotNull());
            }
            return "done";
        } catch (Refusal refusal) {
            assertWorded(refusal.problems());
            return refusal.problems().get(0).code();
        }
    }

    @Test
    void aWorksheetWithAnyCellsChanged() throws Refusal {
        Lesson lesson = Lessons.named("merito").orElseThrow();
        List<Question> questions = LessonCase.of(lesson, Trainee.of("Uno", "1")).questions();
        Random random = new Random(22);
        for (int trial = 0; trial < 40 * TIMES; trial++) {
            List<List<?>> rows = questions.stream()
                    .<List<?>>map(question -> Stream.of(
                                    lesson.id(),
                                    Integer.toString(question.number()),
                                    Worksheet.wording(question),
                                    question.rightAnswer(),
                                    "Uno",
                                    "1")
                            .map(cell -> random.nextInt(6) == 0 ? any(WORDS, random) : cell)
                            .toList())
                    .toList();
            PlainSheet sheet = new PlainSheet(
                    "Ejercicios",
                    List.of(),
                    List.of("leccion", "ejercicio", "pregunta", "respuesta", "nombre", "semilla"),
                    rows,
                    List.of());
            try {
                Gradebook book = Gradebook.collect(
                        Bundle.of(new InputFile("a.xlsx", PlainSheet.workbook(List.of(sheet), LessonCase.SPANISH))),
                        Progress.SILENT);
                assertThat(book.scores().rows()).isNotEmpty();
                assertWorded(book.notices());
            } catch (Refusal refusal) {
                assertThat(refusal.problems()).extracting(Problem::code).endsWith("training.noWorksheets");
                assertWorded(refusal.problems());
            }
        }
    }
}
