package cotejo.desktop.training;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.session.Results;
import cotejo.desktop.session.Session;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.training.Lesson;
import cotejo.training.LessonCase;
import cotejo.training.Marking;
import cotejo.training.Question;
import cotejo.training.Spot;
import cotejo.training.Trainee;
import cotejo.training.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** The lesson under way. It decides which fictitious case is open, and knows no controls. */
public final class Course {
    private final Session session;
    private final ReadOnlyObjectWrapper<@Nullable Position> position = new ReadOnlyObjectWrapper<>();
    private @Nullable LessonCase loaded;

    /** A lesson made ready for one trainee. {@code spots} has an entry for each teaching page. */
    record Sitting(
            Lesson lesson, Trainee trainee, LessonCase example, List<Optional<Spot>> spots, List<Question> questions) {
        static Sitting of(Lesson lesson, Trainee trainee) throws Refusal {
            LessonCase example = LessonCase.example(lesson);
            List<Optional<Spot>> spots = new ArrayList<>();
            for (Lesson.Stop stop : lesson.steps()) {
                spots.add(example.spotOf(stop));
            }
            return new Sitting(
                    lesson,
                    trainee,
                    example,
                    spots,
                    LessonCase.of(lesson, trainee).questions());
        }

        int pages() {
            return pagesOf(lesson);
        }
    }

    /**
     * A page of a lesson: those that teach, then its exercises, then the recap.
     *
     * @param answer empty until one is given
     * @param revealed whether the trainee has asked to see the solution on the screens
     */
    public record Position(Sitting sitting, int page, String answer, boolean revealed) {
        public Position(Sitting sitting, int page, String answer) {
            this(sitting, page, answer, false);
        }

        Optional<Lesson.Stop> stop() {
            return sitting.lesson().steps().stream().skip(page).findFirst();
        }

        Optional<Question> question() {
            int index = page - sitting.spots().size();
            return index < 0
                    ? Optional.empty()
                    : sitting.questions().stream().skip(index).findFirst();
        }

        boolean isBesideScreen() {
            return revealed
                    || stop().filter(Lesson.Stop::needsScreen).isPresent()
                    || question().filter(Question::isOnScreen).isPresent();
        }

        /** The figure to point at, which for an exercise is its answer and waits until it is tried. */
        Optional<Spot> spot() {
            return stop().isPresent()
                    ? sitting.spots().get(page)
                    : question()
                            .filter(asked -> isBesideScreen() && !answer.isEmpty())
                            .map(Question::answer);
        }

        /** An exercise's numbers stay off the screens until it asks for them there, or is answered. */
        private LessonCase shown() {
            return question()
                    .filter(asked -> isBesideScreen())
                    .map(Question::ownCase)
                    .orElse(sitting.example());
        }
    }

    static int pagesOf(Lesson lesson) {
        return lesson.steps().size() + lesson.exerciseCount() + 1;
    }

    public Course(Session session) {
        this.session = session;
        session.results().addListener((property, old, results) -> {
            if (results == null || !results.isPractice()) {
                loaded = null;
                position.set(null);
            }
        });
    }

    /** Nothing outside a lesson. */
    public ReadOnlyObjectProperty<@Nullable Position> position() {
        return position.getReadOnlyProperty();
    }

    /** At the page where the trainee left it. */
    void start(Lesson lesson, Trainee trainee) {
        session.worker()
                .run(
                        progress -> {
                            progress.report(Message.of("guide.preparing"));
                            return Sitting.of(lesson, trainee);
                        },
                        sitting ->
                                turn(sitting, Math.min(session.settings().page(trainee, lesson), sitting.pages() - 1)));
    }

    void turn(Sitting sitting, int page) {
        session.settings().setPage(sitting.trainee(), sitting.lesson(), page);
        go(new Position(
                sitting,
                page,
                new Position(sitting, page, "")
                        .question()
                        .map(asked -> answerTo(sitting, asked))
                        .orElse("")));
    }

    /** Shows an answered exercise on the screens. */
    void reveal(Position answered) {
        go(new Position(answered.sitting(), answered.page(), answered.answer(), true));
    }

    Verdict verdictOf(Sitting sitting, Question question) {
        return question.mark(answerTo(sitting, question)).verdict();
    }

    int rightIn(Sitting sitting) {
        return (int) sitting.questions().stream()
                .filter(question -> verdictOf(sitting, question) == Verdict.RIGHT)
                .count();
    }

    private String answerTo(Sitting sitting, Question question) {
        return session.settings().answer(sitting.trainee(), sitting.lesson(), question.number());
    }

    private void go(Position next) {
        Sitting sitting = next.sitting();
        if (next.shown().equals(loaded) && isAsLoaded(sitting.lesson())) {
            arrive(next);
        } else {
            session.openPractice(next.shown().read(), sitting.lesson().span(), () -> {
                loaded = next.shown();
                arrive(next);
            });
        }
    }

    /** Only the first attempt is kept, since the solution is shown right after it. */
    Marking answer(Position current, String typed) {
        Question question = current.question().orElseThrow();
        Marking marking = question.mark(typed);
        if (marking.verdict().isAttempt()) {
            session.settings()
                    .setAnswer(current.sitting().trainee(), question.lesson(), question.number(), Names.trim(typed));
            session.settings().setScore(current.sitting().trainee(), question.lesson(), rightIn(current.sitting()));
            turn(current.sitting(), current.page());
        }
        return marking;
    }

    /** A page speaks of the lesson's own numbers, so turning to it undoes the trainee's experiments. */
    private boolean isAsLoaded(Lesson lesson) {
        Results open = requireNonNull(session.results().get());
        return open.state().history().stream()
                        .map(entry -> entry.revision().undone())
                        .toList()
                        .equals(List.of(false))
                && open.review().span().equals(lesson.span());
    }

    private void arrive(Position next) {
        boolean unsolved = next.spot().filter(Spot::dispatched).isPresent()
                && session.dispatchOf(requireNonNull(session.results().get())).isEmpty();
        if (!unsolved) {
            position.set(next);
            return;
        }
        // The same day was solved for the lesson's figures; should it fail now, Resolver says why.
        session.solve(next.sitting().lesson().horizon().orElseThrow(), refusal -> {});
        // The worker keeps its order, so this follows the solving.
        session.worker().run(progress -> next, position::set);
    }
}
