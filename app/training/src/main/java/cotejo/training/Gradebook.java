package cotejo.training;

import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Texts;
import cotejo.training.Returns.Marked;
import cotejo.training.Returns.Task;
import cotejo.workbooks.Bundle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class's marks in the lessons that it was set. Nothing in a worksheet is trusted but the name, the course and the answers. */
public final class Gradebook {
    public static final ResultTable<Score> TABLE = ResultTable.<Score>named("capacitacion")
            .key(Field.text("nombre", score -> score.trainee().name()))
            .key(Field.<Score>text("semilla", score -> score.trainee().seed()).labelled(Message.of("training.course")))
            .key(Field.text("leccion", score -> score.lesson().id()))
            .with(Field.integer("ejercicios", score -> score.verdicts().size()))
            .with(Field.integer("respondidos", Score::answered))
            .with(Field.integer("correctos", Score::right))
            .with(Field.integer("errores_comunes", score -> score.count(verdict -> verdict == Verdict.USUAL_MISTAKE)));

    public static final ResultTable<Total> TOTALS = ResultTable.<Total>named("capacitacion_totales")
            .key(Field.text("nombre", total -> total.trainee().name()))
            .key(Field.text("curso", total -> total.trainee().seed()))
            .with(Field.label("entrego", ValueType.Kind.FLAG, Total::handedIn))
            .with(Field.integer("ejercicios", Total::exercises))
            .with(Field.integer("respondidos", Total::answered))
            .with(Field.integer("correctos", Total::right))
            .with(Field.integer("nota_sobre_100", Total::outOfAHundred));

    /** One trainee's verdicts in one lesson. */
    public record Score(Trainee trainee, Lesson lesson, List<Verdict> verdicts) {
        public int right() {
            return count(verdict -> verdict == Verdict.RIGHT);
        }

        public int answered() {
            return count(verdict -> verdict != Verdict.BLANK);
        }

        int count(Predicate<Verdict> which) {
            return (int) verdicts.stream().filter(which).count();
        }
    }

    /** One trainee, over every lesson that was set. */
    public record Total(Trainee trainee, List<Score> scores) {
        public int exercises() {
            return scores.stream().mapToInt(score -> score.verdicts().size()).sum();
        }

        public int answered() {
            return scores.stream().mapToInt(Score::answered).sum();
        }

        public int right() {
            return scores.stream().mapToInt(Score::right).sum();
        }

        public boolean handedIn() {
            return answered() > 0;
        }

        /** None for someone who handed in nothing: whether that is a zero is for the instructor to say. */
        public @Nullable Integer outOfAHundred() {
            return handedIn() ? Integer.valueOf(Math.round(100f * right() / exercises())) : null;
        }

        public Optional<Score> in(Lesson lesson) {
            return scores.stream()
                    .filter(score -> score.lesson().id().equals(lesson.id()))
                    .findFirst();
        }
    }

    private final Returns returns;
    private final Assignment assignment;
    private final List<Problem> notices;
    private final List<Total> totals = new ArrayList<>();

    private Gradebook(Returns returns, Assignment assignment) throws Refusal {
        this.returns = returns;
        this.assignment = assignment;
        this.notices = new ArrayList<>(returns.notices());
        if (tasks().findAny().isEmpty()) {
            throw new Refusal(
                    Stream.concat(notices.stream(), Stream.of(new Problem(null, Message.of("training.noWorksheets"))))
                            .toList());
        }
        if (returns.set().isEmpty()
                && (assignment.names().isEmpty() || assignment.lessons().isEmpty())) {
            notice(Message.of("training.noKey"));
        }
        for (Trainee trainee : everyone()) {
            totals.add(totalOf(trainee));
        }
    }

    /** The instructor's key, if it is among the files, says who is in the class and what was set. */
    public static Gradebook collect(Bundle bundle, Progress progress) throws Refusal {
        return new Gradebook(new Returns(bundle, progress), Assignment.AS_IN_THE_FILES);
    }

    /** The same answers, for the class and the lessons given. */
    public Gradebook of(Assignment given) throws Refusal {
        return new Gradebook(returns, given);
    }

    public List<Problem> notices() {
        return notices;
    }

    public Table<Score> scores() {
        return new Table<>(
                TABLE, totals.stream().flatMap(total -> total.scores().stream()).toList());
    }

    public Table<Total> totals() {
        return new Table<>(TOTALS, totals);
    }

    /** Those set to anyone, in the order of the course. */
    public List<Lesson> lessons() {
        return Lessons.all().stream()
                .filter(lesson ->
                        totals.stream().anyMatch(total -> total.in(lesson).isPresent()))
                .toList();
    }

    /** How many handed something in, and their mean mark. */
    public Message summary() {
        List<Total> marked = totals.stream().filter(Total::handedIn).toList();
        return marked.isEmpty()
                ? Message.of("training.nobodyHandedIn").with("all", totals.size())
                : Message.of("training.classSummary")
                        .with("all", totals.size())
                        .with("handed", marked.size())
                        .with("mean", (int) Math.round(marked.stream()
                                .collect(Collectors.averagingDouble(
                                        total -> 100.0 * total.right() / total.exercises()))));
    }

    /** Replaces only an earlier workbook of results, so that no trainee's answers are written over. */
    public void write(Path target, Texts texts) throws Refusal {
        GradebookFile.write(this, target, texts);
    }

    /** By the number of the exercise. */
    SortedMap<Integer, Marked> answersOf(Score score) {
        return answersOf(new Task(score.trainee(), score.lesson()));
    }

    private SortedMap<Integer, Marked> answersOf(Task task) {
        return returns.marked().getOrDefault(task, Collections.emptySortedMap());
    }

    private Stream<Task> tasks() {
        return Stream.concat(returns.set().stream(), returns.marked().keySet().stream());
    }

    /** Whoever answered stays even if not expected, with a notice, since a name may be misspelt. */
    private List<Trainee> everyone() throws Refusal {
        SortedMap<String, Trainee> all = new TreeMap<>();
        List<Trainee> known = tasks().map(Task::trainee).distinct().toList();
        List<Trainee> keyed = returns.set().stream().map(Task::trainee).toList();
        if (assignment.names().isEmpty()) {
            (keyed.isEmpty() ? known : keyed).forEach(trainee -> all.put(trainee.identity(), trainee));
        } else {
            for (Trainee named : Trainee.all(assignment.names(), known.get(0).seed())) {
                Trainee trainee = known.stream()
                        .filter(each -> Names.fold(each.name()).equals(Names.fold(named.name())))
                        .findFirst()
                        .orElse(named);
                all.put(trainee.identity(), trainee);
            }
        }
        for (Trainee trainee : known) {
            if (!all.containsKey(trainee.identity())
                    && tasks().anyMatch(task -> task.trainee().equals(trainee) && isAnswered(task))) {
                all.put(trainee.identity(), trainee);
                notice(Message.of("training.notInClass")
                        .with("name", trainee.name())
                        .with("course", trainee.seed()));
            }
        }
        return List.copyOf(all.values());
    }

    private Total totalOf(Trainee trainee) {
        Set<String> set = setTo(trainee);
        List<Score> scores = new ArrayList<>();
        for (Lesson lesson : Lessons.all()) {
            Optional<Task> counted =
                    set.contains(lesson.id()) ? Optional.of(editionFor(trainee, lesson)) : Optional.empty();
            counted.map(this::scoreOf).ifPresent(scores::add);
            Lessons.editionsOf(lesson).stream()
                    .map(edition -> new Task(trainee, edition))
                    .filter(task -> isAnswered(task) && !counted.equals(Optional.of(task)))
                    .forEach(task -> notice(Message.of(counted.isEmpty() ? "training.notSet" : "training.twoEditions")
                            .with("name", trainee.name())
                            .with("lesson", lesson.title())));
        }
        return new Total(trainee, scores);
    }

    /** The lessons given; else those of the trainee's key, of any key, or of the course's worksheets. */
    private Set<String> setTo(Trainee trainee) {
        return Stream.of(
                        assignment.lessons().stream(),
                        returns.set().stream()
                                .filter(task -> task.trainee().equals(trainee))
                                .map(Task::lesson),
                        returns.set().stream().map(Task::lesson),
                        tasks().filter(task -> task.trainee().seed().equals(trainee.seed()))
                                .map(Task::lesson))
                .map(lessons -> lessons.map(Lesson::id).collect(Collectors.toSet()))
                .filter(ids -> !ids.isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** The edition that was answered, before the one that was set, before the one that the others have. */
    private Task editionFor(Trainee trainee, Lesson lesson) {
        return Lessons.editionsOf(lesson).stream()
                .map(edition -> new Task(trainee, edition))
                .min(Comparator.comparing((Task task) -> !isAnswered(task))
                        .thenComparing(task -> !returns.set().contains(task))
                        .thenComparing(task -> tasks().map(Task::lesson).noneMatch(task.lesson()::equals)))
                .orElseThrow();
    }

    /** A row that is missing counts as unanswered, so that deleting one raises nobody's mark. */
    private Score scoreOf(Task task) {
        return new Score(
                task.trainee(),
                task.lesson(),
                IntStream.rangeClosed(1, task.lesson().exerciseCount())
                        .mapToObj(number -> Optional.ofNullable(answersOf(task).get(number))
                                .map(marked -> marked.marking().verdict())
                                .orElse(Verdict.BLANK))
                        .toList());
    }

    private boolean isAnswered(Task task) {
        return scoreOf(task).answered() > 0;
    }

    private void notice(Message message) {
        notices.add(new Problem(null, message));
    }
}
