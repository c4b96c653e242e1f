package cotejo.training;

import cotejo.dispatch.source.Horizon;
import cotejo.rules.market.Span;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One file of {@code resources/lessons}; docs/training.md gives its format. Any text in it may hold a formula in braces.
 *
 * @param numbers each a range to draw from, or a formula of earlier ones
 * @param sheets each a table with its cells parted by vertical bars
 * @param dispatch the day to dispatch, if the lesson needs one
 * @param edition goes up whenever a question or its numbers change, so that no answer meets another's question
 * @param example the round numbers that the teaching pages use instead of drawn ones
 * @param source the clauses that it teaches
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
        List<Exercise> exercises,
        int edition,
        Map<String, String> example,
        List<String> recap,
        String source) {

    /** One of the first edition, which is that of release 0.1.0. */
    public Lesson(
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
        this(
                id, title, summary, month, numbers, sheets, dispatch, filings, steps, exercises, 1, Map.of(), List.of(),
                "");
    }

    /**
     * A teaching page. It stands beside a screen if it is {@code at} a figure or an input {@code sheet}.
     *
     * @param look what to do with the screen or the picture, which paper leaves out
     * @param data a small table to read, with its cells parted by vertical bars
     */
    public record Stop(
            String title,
            String text,
            String sheet,
            List<Target> at,
            String look,
            String data,
            @Nullable Picture picture) {
        public Stop(String title, String text, String sheet, List<Target> at) {
            this(title, text, sheet, at, "", "", null);
        }

        public boolean needsScreen() {
            return !sheet.isEmpty() || !at.isEmpty();
        }
    }

    /** What a page gives to play with. */
    public enum Picture {
        /** Demand moves along the merit list. */
        PRICE,
        /** A plant is lost, with or without reserves. */
        OUTAGE
    }

    /** The figure in {@code column} of the one row that matches {@code where}. A star there matches any text. */
    record Target(String table, Map<String, String> where, String column) {}

    /**
     * @param onScreen in the window it is answered from the screens, and its {@code data} is only for paper
     * @param numbers take the place of the lesson's, for this exercise
     * @param byHand the answer as {@code worked} reaches it, which the rules must confirm
     * @param per the period of an amount, which a trainee may add to its unit
     * @param labels of the options, where they must not follow the window's
     */
    record Exercise(
            String question,
            String data,
            Map<String, String> numbers,
            Target answer,
            String byHand,
            String per,
            String worked,
            List<String> options,
            Map<String, String> labels,
            List<Mistake> mistakes,
            boolean onScreen) {}

    /** {@code gives} is a formula where the answer is a number. */
    record Mistake(String gives, String says) {}

    /** The operator's figures for a table: the computed ones, under other parameters and with slips. */
    record Filing(String table, List<String> columns, Map<String, String> parameters, List<Slip> slips) {}

    /** {@code times} is a formula. */
    record Slip(Map<String, String> where, String times) {}

    public int exerciseCount() {
        return exercises.size();
    }

    /** Its exercises all shared one case, and its answers were kept under the bare id. */
    public boolean isFirstEdition() {
        return edition <= 1;
    }

    public Span span() {
        return new Span.OneMonth(YearMonth.parse(month));
    }

    public Optional<Horizon> horizon() {
        return dispatch.isEmpty() ? Optional.empty() : Optional.of(Horizon.day(LocalDate.parse(dispatch)));
    }
}
