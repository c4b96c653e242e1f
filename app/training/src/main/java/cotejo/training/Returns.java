package cotejo.training;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.workbooks.Bundle;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.FileLimits;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a class's files hold: the answers, each marked by the edition that asked it, and what the instructor's keys set. */
final class Returns {
    /** The cases that are handed out beside a worksheet, and come back with its folder. */
    private static final Pattern CASE = Pattern.compile("(.*/)?leccion-[a-z0-9-]+\\.xlsx");

    /** One edition of a lesson, for one trainee. */
    record Task(Trainee trainee, Lesson lesson) {}

    record Marked(Worksheet.Entry entry, String rightAnswer, Marking marking) {}

    private final Map<String, Trainee> trainees = new HashMap<>();
    private final Map<Task, SortedMap<Integer, Marked>> marked = new LinkedHashMap<>();
    private final List<Task> set = new ArrayList<>();
    private final List<Problem> notices = new ArrayList<>();
    private final Map<Task, List<Givens>> draws = new HashMap<>();

    /** Of the file being read alone, since each question holds a whole case. */
    private final Map<Task, List<Question>> questions = new HashMap<>();

    /** A file that cannot be read is a notice, so that it does not hold up the rest of the class. */
    Returns(Bundle bundle, Progress progress) throws Refusal {
        notices.addAll(bundle.notices());
        for (InputFile file : bundle.files()) {
            progress.report(Message.of("training.marking").with("file", file.name()));
            List<Worksheet.Entry> entries = entriesOf(file);
            for (Worksheet.Entry entry : entries) {
                Task task = taskOf(entry, editionOf(entry, entries));
                if (entry.kind() == Worksheet.Kind.ANSWERS) {
                    add(task, entry);
                } else if (!set.contains(task)) {
                    set.add(task);
                }
            }
            questions.clear();
        }
    }

    Map<Task, SortedMap<Integer, Marked>> marked() {
        return marked;
    }

    /** Empty if no key came with the files. */
    List<Task> set() {
        return set;
    }

    List<Problem> notices() {
        return notices;
    }

    private List<Worksheet.Entry> entriesOf(InputFile file) {
        try {
            return Worksheet.read(file, notices)
                    .or(() -> Optional.of(List.<Worksheet.Entry>of())
                            .filter(none -> CASE.matcher(file.name()).matches()))
                    .orElseThrow(() -> FileLimits.refuse(file.name(), Message.of("training.notAWorksheet")));
        } catch (Refusal e) {
            notices.addAll(e.problems());
            return List.of();
        }
    }

    /** Under the first spelling of the name that was met. */
    private Task taskOf(Worksheet.Entry entry, Lesson edition) {
        return new Task(trainees.computeIfAbsent(entry.trainee().identity(), absent -> entry.trainee()), edition);
    }

    /** The one that asks this very question; for a row that was altered, the one that its neighbours are of. */
    private Lesson editionOf(Worksheet.Entry entry, List<Worksheet.Entry> file) {
        List<Lesson> editions = Lessons.editionsOf(entry.lesson()).stream()
                .filter(edition -> entry.number() <= edition.exerciseCount())
                .toList();
        return Stream.concat(Stream.of(entry), file.stream())
                .filter(row -> row.lesson().equals(entry.lesson()))
                .flatMap(row -> editions.stream().filter(edition -> asks(edition, row)))
                .findFirst()
                .orElse(editions.get(0));
    }

    /** Only the statement counts: the line after it follows the window's wording, which may change. */
    private boolean asks(Lesson edition, Worksheet.Entry entry) {
        if (entry.number() > edition.exerciseCount()) {
            return false;
        }
        Givens givens = draws.computeIfAbsent(taskOf(entry, edition), task -> Draws.of(edition, task.trainee()))
                .get(entry.number() - 1);
        return Names.fold(entry.question())
                .startsWith(Names.fold(Question.statement(edition.exercises().get(entry.number() - 1), givens)));
    }

    private void add(Task task, Worksheet.Entry entry) throws Refusal {
        SortedMap<Integer, Marked> answers = marked.computeIfAbsent(task, absent -> new TreeMap<>());
        Marked earlier = answers.get(entry.number());
        if (earlier == null || earlier.entry().answer().isBlank()) {
            Question question = questionsOf(task).get(entry.number() - 1);
            Marking marking = mark(entry, question);
            answers.put(entry.number(), new Marked(entry, question.rightAnswer(), marking));
            if (marking.verdict() == Verdict.UNREADABLE) {
                notices.add(new Problem(entry.origin(), marking.remark()));
            }
        } else if (!entry.answer().isBlank()
                && !entry.typed().equals(earlier.entry().typed())) {
            Message twice = Message.of("training.twoAnswers")
                    .with("other", earlier.entry().origin());
            answers.put(
                    entry.number(),
                    new Marked(earlier.entry(), earlier.rightAnswer(), new Marking(Verdict.UNREADABLE, twice)));
            notices.add(new Problem(entry.origin(), twice));
        }
    }

    private Marking mark(Worksheet.Entry entry, Question question) {
        if (!entry.answer().isBlank() && !asks(question.lesson(), entry)) {
            return new Marking(Verdict.UNREADABLE, Message.of("training.otherQuestion"));
        } else if (EnumSet.of(Cell.Kind.DATE, Cell.Kind.ERROR, Cell.Kind.UNCACHED_FORMULA)
                .contains(entry.answer().kind())) {
            return new Marking(Verdict.UNREADABLE, Message.of("training.notAValue"));
        }
        return question.mark(entry.typed());
    }

    private List<Question> questionsOf(Task task) throws Refusal {
        List<Question> known = questions.get(task);
        if (known == null) {
            known = LessonCase.of(task.lesson(), task.trainee()).questions();
            questions.put(task, known);
        }
        return known;
    }
}
