package cotejo.desktop.training;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.session.Results;
import cotejo.desktop.session.Session;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Names;
import cotejo.training.Lesson;
import cotejo.training.LessonCase;
import cotejo.training.Marking;
import cotejo.training.Question;
import cotejo.training.Spot;
import cotejo.training.Trainee;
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

    /** A lesson made ready for one trainee. {@code spots} has an entry for each stop. */
    record Sitting(
            Lesson lesson,
            Trainee trainee,
            LessonCase example,
            List<Optional<Spot>> spots,
            LessonCase own,
            List<Question> questions) {
        static Sitting of(Lesson lesson, Trainee trainee) throws Refusal {
            LessonCase example = LessonCase.example(lesson);
            List<Optional<Spot>> spots = new ArrayList<>();
            for (Lesson.Stop stop : lesson.steps()) {
                spots.add(example.spotOf(stop));
            }
            LessonCase own = LessonCase.of(lesson, trainee);
            return new Sitting(lesson, trainee, example, spots, own, own.questions());
        }

        int pages() {
            return spots.size() + questions.size();
        }
    }

    /** A page of a lesson: its stops come first, then its exercises. {@code answer} is empty until one is given. */
    public record Position(Sitting sitting, int page, String answer) {
        Optional<Question> question() {
            int index = page - sitting.spots().size();
            return index < 0
                    ? Optional.empty()
                    : Optional.of(sitting.questions().get(index));
        }

        /** The figure to point at, which for an exercise is its answer and waits until it is tried. */
        Optional<Spot> spot() {
            return question().isEmpty()
                    ? sitting.spots().get(page)
                    : question().filter(asked -> !answer.isEmpty()).map(Question::answer);
        }

        /** The trainee's own numbers stay off the screens while those would give the answer away. */
        private LessonCase shown() {
            return question()
                            .filter(asked -> asked.isOnScreen() || !answer.isEmpty())
                            .isPresent()
                    ? sitting.own()
                    : sitting.example();
        }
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

    void start(Lesson lesson, Trainee trainee) {
        session.worker().run(progress -> Sitting.of(lesson, trainee), sitting -> turn(sitting, 0));
    }

    void turn(Sitting sitting, int page) {
        String answer = new Position(sitting, page, "")
                .question()
                .map(asked -> session.settings().answer(sitting.trainee(), sitting.lesson(), asked.number()))
                .orElse("");
        Position next = new Position(sitting, page, answer);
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
