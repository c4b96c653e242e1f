package cotejo.rules.table;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.market.MarketHour;
import cotejo.rules.sheet.Interval;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that a reviewer should look at. Repeats of one kind, subject and day are one finding, whose message and
 * origin are those of the first.
 *
 * @param subject a code, on which the finding's id rests
 * @param shownSubject what a reader sees in its place, once it is worded
 */
public record Finding(
        FindingKind kind,
        String subject,
        @Nullable LocalDate day,
        @Nullable Clause clause,
        Message message,
        @Nullable Origin origin,
        List<Quantity> stakes,
        int times,
        List<MarketHour> hours,
        Object shownSubject)
        implements Worded {
    /** With a subject that reads as it is written. */
    public Finding(
            FindingKind kind,
            String subject,
            @Nullable LocalDate day,
            @Nullable Clause clause,
            Message message,
            @Nullable Origin origin,
            List<Quantity> stakes,
            int times,
            List<MarketHour> hours) {
        this(kind, subject, day, clause, message, origin, stakes, times, hours, subject);
    }

    /** With no hours but the one that its message may name. */
    public Finding(
            FindingKind kind,
            String subject,
            @Nullable LocalDate day,
            @Nullable Clause clause,
            Message message,
            @Nullable Origin origin,
            List<Quantity> stakes,
            int times) {
        this(kind, subject, day, clause, message, origin, stakes, times, List.of());
    }

    private static final Term AT_STAKE = new Term("column.en_juego_usd", Measure.USD);

    /** And among equally grave ones, those with most money at stake. */
    public static final Comparator<Finding> GRAVEST_FIRST = Comparator.comparing(
                    (Finding finding) -> finding.kind().severity())
            .thenComparingDouble(finding -> -finding.money());

    /** The questions by the money at stake, and then the notes by their gravity. */
    public static final Comparator<Finding> QUESTIONS_FIRST = Comparator.comparing(
                    (Finding finding) -> finding.kind().destination())
            .thenComparingDouble(finding -> finding.isQuestion() ? -finding.money() : 0)
            .thenComparing(GRAVEST_FIRST);

    public boolean isQuestion() {
        return kind.destination() == Destination.OPERATOR;
    }

    public Finding during(List<MarketHour> stretch) {
        return new Finding(kind, subject, day, clause, message, origin, stakes, times, stretch, shownSubject);
    }

    /** The hours of all its repeats; none for a finding that is about no hour. */
    public List<MarketHour> touched() {
        Map<String, Object> named = message.values();
        Object hour = named.get("period") instanceof Interval period ? period.start() / 60 + 1 : named.get("hour");
        return hours.isEmpty()
                        && (day != null ? day : named.get("day")) instanceof LocalDate date
                        && hour instanceof Integer number
                ? List.of(new MarketHour(date, number))
                : hours;
    }

    /** As {@link #worth}, for an estimate that the data may not allow. */
    public Finding worthIfKnown(Quantity amount) {
        return amount.isKnown() ? worth(amount) : this;
    }

    private double money() {
        return Math.abs(stakes.stream()
                .mapToDouble(Quantity::value)
                .filter(Double::isFinite)
                .sum());
    }

    /** The same finding, with other words for its subject. */
    public Finding shownAs(Object words) {
        return new Finding(kind, subject, day, clause, message, origin, stakes, times, hours, words);
    }

    public Finding on(LocalDate date) {
        return new Finding(kind, subject, date, clause, message, origin, stakes, times, hours, shownSubject);
    }

    public Finding saying(Message other) {
        return new Finding(kind, subject, day, clause, other, origin, stakes, times, touched(), shownSubject);
    }

    public Finding with(String name, Object value) {
        return new Finding(
                kind, subject, day, clause, message.with(name, value), origin, stakes, times, hours, shownSubject);
    }

    /** Points at the cell from which a step was read or, for one that is not computable, at the cell that is empty. */
    public Finding at(Step step) {
        Step read = step instanceof Quantity quantity && !quantity.isKnown() ? quantity.gap() : step;
        return new Finding(
                kind, subject, day, clause, message, firstCell(read).orElse(null), stakes, times, hours, shownSubject);
    }

    public Finding worth(Quantity amount) {
        return new Finding(kind, subject, day, clause, message, origin, List.of(amount), times, hours, shownSubject);
    }

    /** The money that the finding puts in question. */
    public Quantity atStake() {
        return stakes.isEmpty()
                ? Quantity.missing(AT_STAKE, List.of(shownSubject), Message.of("gap.noStake"))
                : Figure.sum(stakes).named(AT_STAKE, shownSubject);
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
                times + other.times,
                Stream.concat(touched().stream(), other.touched().stream()).toList(),
                shownSubject);
    }

    private static Optional<Origin> firstCell(Step step) {
        return step.source().or(() -> step.operands().stream().findFirst().flatMap(Finding::firstCell));
    }
}
