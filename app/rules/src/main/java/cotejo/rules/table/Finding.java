package cotejo.rules.table;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that a reviewer should look at. Repeats of one kind, subject and day are one finding, whose message and
 * origin are those of the first.
 */
public record Finding(
        FindingKind kind,
        String subject,
        @Nullable LocalDate day,
        @Nullable Clause clause,
        Message message,
        @Nullable Origin origin,
        List<Quantity> stakes,
        int times)
        implements Worded {
    private static final Term AT_STAKE = new Term("column.en_juego_usd", Measure.USD);

    /** And among equally grave ones, those with most money at stake. */
    public static final Comparator<Finding> GRAVEST_FIRST = Comparator.comparing(
                    (Finding finding) -> finding.kind().severity())
            .thenComparingDouble(finding -> -Math.abs(finding.stakes().stream()
                    .mapToDouble(Quantity::value)
                    .filter(Double::isFinite)
                    .sum()));

    public Finding on(LocalDate date) {
        return new Finding(kind, subject, date, clause, message, origin, stakes, times);
    }

    public Finding saying(Message other) {
        return new Finding(kind, subject, day, clause, other, origin, stakes, times);
    }

    public Finding with(String name, Object value) {
        return new Finding(kind, subject, day, clause, message.with(name, value), origin, stakes, times);
    }

    /** Points at the cell from which a step was read or, for one that is not computable, at the cell that is empty. */
    public Finding at(Step step) {
        Step read = step instanceof Quantity quantity && !quantity.isKnown() ? quantity.gap() : step;
        return new Finding(kind, subject, day, clause, message, firstCell(read).orElse(null), stakes, times);
    }

    public Finding worth(Quantity amount) {
        return new Finding(kind, subject, day, clause, message, origin, List.of(amount), times);
    }

    /** The money that the finding puts in question. */
    public Quantity atStake() {
        return stakes.isEmpty()
                ? Quantity.missing(AT_STAKE, List.of(subject), Message.of("gap.noStake"))
                : Figure.sum(stakes).named(AT_STAKE, subject);
    }

    /** The finding as a step, which leads to its clause, its cell and the money at stake. */
    public Step explanation() {
        return new FindingStep(this);
    }

    /** This one's message and cell, with the times and the money of both. */
    public Finding repeatedBy(Finding other) {
        return new Finding(
                kind,
                subject,
                day,
                clause,
                message,
                origin,
                Stream.concat(stakes.stream(), other.stakes.stream()).toList(),
                times + other.times);
    }

    private static Optional<Origin> firstCell(Step step) {
        return step.source().or(() -> step.operands().stream().findFirst().flatMap(Finding::firstCell));
    }
}
