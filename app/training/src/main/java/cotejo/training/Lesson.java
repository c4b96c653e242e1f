package cotejo.training;

import cotejo.dispatch.source.Horizon;
import cotejo.rules.market.Span;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One file of {@code resources/lessons}; docs/training.md gives its format. Any text in it may hold a formula in braces.
 *
 * @param numbers each a range to draw from, or a formula of earlier ones
 * @param sheets each a table with its cells parted by vertical bars
 * @param dispatch the day to dispatch, if the lesson needs one
 */
public record Lesson(
        String id,
        String title,
        String summary,
        String month,
        Map<String, String> numbers,
        Map<String, String> sheets,
        String dispatch,
        List<Filing> filings,
        List<Stop> steps,
        List<Exercise> exercises) {

    /** A stop of the walk through the screens: at a figure, or else at an input sheet. */
    public record Stop(String title, String text, String sheet, List<Target> at) {}

    /** The figure in {@code column} of the one row that matches {@code where}. A star there matches any text. */
    record Target(String table, Map<String, String> where, String column) {}

    /** {@code onScreen}: it is answered by looking at the trainee's own case, which is otherwise kept out of sight. */
    record Exercise(String question, Target answer, List<String> options, List<Mistake> mistakes, boolean onScreen) {}

    /** {@code gives} is a formula where the answer is a number. */
    record Mistake(String gives, String says) {}

    /** The operator's figures for a table: the computed ones, under other parameters and with slips. */
    record Filing(String table, List<String> columns, Map<String, String> parameters, List<Slip> slips) {}

    record Slip(Map<String, String> where, double times) {}

    public int exerciseCount() {
        return exercises.size();
    }

    public Span span() {
        return new Span.OneMonth(YearMonth.parse(month));
    }

    public Optional<Horizon> horizon() {
        return dispatch.isEmpty() ? Optional.empty() : Optional.of(Horizon.day(LocalDate.parse(dispatch)));
    }
}
