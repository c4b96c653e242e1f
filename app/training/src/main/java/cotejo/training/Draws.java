package cotejo.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gives each exercise numbers of its own, so that neither the example nor another's solution shows its answer. */
final class Draws {
    private static final int MOST_TRIES = 100;

    /** Wider than the marking's allowance, so that no near miss is marked right either. */
    private static final double ALIKE = 0.001;

    private Draws() {}

    /** One for each exercise. It needs no rule, so it is quick, and a mended rule changes nobody's numbers. */
    static List<Givens> of(Lesson lesson, Trainee trainee) {
        if (lesson.isFirstEdition()) {
            return Collections.nCopies(lesson.exerciseCount(), new Givens(lesson, trainee.identity(), Map.of()));
        }
        List<Givens> draws = new ArrayList<>();
        List<Double> shown = new ArrayList<>(shownBy(lesson, Givens.example(lesson)));
        List<Double> answers = new ArrayList<>();
        for (Lesson.Exercise exercise : lesson.exercises()) {
            String key = trainee.identity() + "|" + (draws.size() + 1) + "|";
            Givens givens = new Givens(lesson, key + 0, exercise.numbers());
            for (int tries = 1; tries < MOST_TRIES && clashes(lesson, exercise, givens, shown, answers); tries++) {
                givens = new Givens(lesson, key + tries, exercise.numbers());
            }
            draws.add(givens);
            shown.addAll(shownBy(lesson, givens));
            answers.addAll(answerOf(exercise, givens));
        }
        return draws;
    }

    private static boolean clashes(
            Lesson lesson, Lesson.Exercise exercise, Givens givens, List<Double> shown, List<Double> answers) {
        return meet(answerOf(exercise, givens), shown) || meet(answers, shownBy(lesson, givens));
    }

    /** What its case puts on the screens: the numbers given, and what every exercise would come to with them. */
    private static List<Double> shownBy(Lesson lesson, Givens givens) {
        return Stream.concat(
                        givens.all().stream(),
                        lesson.exercises().stream().flatMap(exercise -> answerOf(exercise, givens).stream()))
                .toList();
    }

    /** None for a choice: among few options, never repeating one would itself give the answer away. */
    private static List<Double> answerOf(Lesson.Exercise exercise, Givens givens) {
        return exercise.options().isEmpty() ? List.of(givens.value(exercise.byHand())) : List.of();
    }

    private static boolean meet(List<Double> answers, List<Double> shown) {
        return answers.stream()
                .map(Math::abs)
                .anyMatch(answer ->
                        shown.stream().anyMatch(other -> Math.abs(answer - Math.abs(other)) <= ALIKE * answer));
    }
}
