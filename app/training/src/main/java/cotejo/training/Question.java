package cotejo.training;

import static java.util.stream.Collectors.joining;

import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Numerals;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An exercise with one trainee's numbers. Its answer is the figure that the rules compute for them. */
public final class Question {
    private final Lesson lesson;
    private final int number;
    private final Lesson.Exercise exercise;
    private final Givens givens;
    private final LessonCase own;
    private final Spot answer;

    Question(Lesson lesson, int number, Givens givens, LessonCase own, Spot answer) {
        this.lesson = lesson;
        this.number = number;
        this.exercise = lesson.exercises().get(number - 1);
        this.givens = givens;
        this.own = own;
        this.answer = answer;
    }

    public Lesson lesson() {
        return lesson;
    }

    /** From 1. */
    public int number() {
        return number;
    }

    public String text() {
        return givens.worded(exercise.question());
    }

    /** The table that goes with it, headings first; no rows if it has none. */
    public List<List<String>> data() {
        return givens.table(exercise.data());
    }

    /** How the answer is reached, in words. */
    public String worked() {
        return givens.worded(exercise.worked());
    }

    /** The case that holds its numbers, and no other exercise's. */
    public LessonCase ownCase() {
        return own;
    }

    /** Its text and its data in one, a line for each row, as a worksheet's cell holds them. */
    String statement() {
        return statement(exercise, givens);
    }

    static String statement(Lesson.Exercise exercise, Givens givens) {
        List<List<String>> data = givens.table(exercise.data());
        return givens.worded(exercise.question())
                + data.stream()
                        .skip(1)
                        .map(row -> "\n• " + row.get(0) + ": "
                                + IntStream.range(1, row.size())
                                        .mapToObj(column ->
                                                (row.size() > 2 ? data.get(0).get(column) + " " : "") + row.get(column))
                                        .collect(joining("; ")))
                        .collect(joining());
    }

    public boolean isOnScreen() {
        return exercise.onScreen();
    }

    public Spot answer() {
        return answer;
    }

    /** Empty where the answer is typed. In alphabetical order, which gives nothing away. */
    public List<String> options() {
        return exercise.options().stream()
                .map(givens::plain)
                .map(this::label)
                .sorted()
                .toList();
    }

    /** The unit and decimals to answer in, or the options. */
    public Message form() {
        Measure measure = answer.field().measure();
        return !answer.isNumber()
                ? Message.of("training.oneOf").with("options", options())
                : measure.hasSymbol()
                        ? Message.of("training.inUnit").with("unit", measure).with("decimals", decimals())
                        : Message.of("training.toDecimals").with("decimals", decimals());
    }

    public String rightAnswer() {
        return answer.isNumber() ? Numerals.fixed(Double.parseDouble(answer.text()), decimals()) : label(answer.text());
    }

    /** With its unit, if it has one. */
    public String rightAnswerInFull() {
        Measure measure = answer.field().measure();
        return rightAnswer() + (answer.isNumber() && measure.hasSymbol() ? " " + LessonCase.SPANISH.word(measure) : "");
    }

    public Marking mark(String typed) {
        if (Names.trim(typed).isEmpty()) {
            return new Marking(Verdict.BLANK, Message.of("training.blank"));
        }
        try {
            Predicate<String> isTyped = answer.isNumber() ? near(numberIn(typed)) : naming(typed);
            if (isTyped.test(answer.text())) {
                return new Marking(Verdict.RIGHT, Message.of("training.right"));
            }
            return exercise.mistakes().stream()
                    .filter(mistake -> isTyped.test(resultOf(mistake)))
                    .findFirst()
                    .map(mistake ->
                            new Marking(Verdict.USUAL_MISTAKE, Message.joining(List.of(givens.worded(mistake.says())))))
                    .orElse(new Marking(Verdict.WRONG, Message.of("training.wrong")));
        } catch (BadValue e) {
            return new Marking(Verdict.UNREADABLE, e.reason());
        }
    }

    private double numberIn(String typed) throws BadValue {
        Measure measure = answer.field().measure();
        return lesson.isFirstEdition()
                ? TypedAnswer.readStrictly(typed, measure, exercise.per())
                : TypedAnswer.read(typed, measure, exercise.per());
    }

    /** Throws if the exercise is wrongly written, which would otherwise wait for a trainee to make that very mistake. */
    List<String> everyText() {
        if (!lesson.isFirstEdition()) {
            String byHand = resultOf(exercise.byHand());
            if (mark(byHand).verdict() != Verdict.RIGHT) {
                throw new IllegalStateException(
                        "Exercise " + number + " works out " + byHand + ", and the rules give " + answer.text());
            }
        }
        return Stream.of(
                        Stream.of(statement(), worked(), rightAnswer()),
                        options().stream(),
                        exercise.mistakes().stream()
                                .flatMap(mistake -> Stream.of(resultOf(mistake), givens.worded(mistake.says()))))
                .flatMap(texts -> texts)
                .toList();
    }

    String resultOf(Lesson.Mistake mistake) {
        return resultOf(mistake.gives());
    }

    /** A choice is written out, or else is # and a formula that gives its place among the options, from 1. */
    private String resultOf(String written) {
        if (answer.isNumber()) {
            return Numerals.plain(givens.value(written));
        }
        return givens.plain(
                written.startsWith("#")
                        ? exercise.options().get((int) givens.value(written.substring(1)) - 1)
                        : written);
    }

    /** Within one unit of the last decimal asked for, which allows for rounding on the way. */
    private Predicate<String> near(double typed) {
        return value -> !Decimals.exceeds(Math.abs(typed - Double.parseDouble(value)), Math.pow(10, -decimals()));
    }

    private Predicate<String> naming(String typed) throws BadValue {
        Predicate<String> named =
                code -> Stream.of(code, label(code)).map(Names::fold).anyMatch(Names.fold(typed)::equals);
        if (exercise.options().stream().map(givens::plain).noneMatch(named)) {
            throw new BadValue(form());
        }
        return named;
    }

    private int decimals() {
        Measure measure = answer.field().measure();
        return measure == Measure.RATIO ? measure.decimals() : 2;
    }

    private String label(String code) {
        return exercise.labels()
                .getOrDefault(
                        code,
                        answer.field().kind() == ValueType.Kind.CHOICE
                                ? LessonCase.SPANISH.get("choice." + code)
                                : code);
    }
}
