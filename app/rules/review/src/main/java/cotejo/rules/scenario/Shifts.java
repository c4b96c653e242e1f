package cotejo.rules.scenario;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Participants;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Completeness;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Winners and losers between the statements of two snapshots over one period, the largest change first. */
public record Shifts(List<Shift> totals, List<Shift> lines) {
    private static final Term BASE = new Term("column.base_usd", Measure.USD);
    private static final Term OTHER = new Term("column.otro_usd", Measure.USD);
    private static final Term CHANGE = new Term("column.cambio_usd", Measure.USD);
    private static final Comparator<Shift> LARGEST_FIRST = Comparator.comparingDouble(
            shift -> -Math.abs(shift.change().result().orElse(0.0)));

    private record Key(ParticipantCode participant, String concept) {}

    /** One side's lines, and why a concept that it lacks is unknown rather than zero, if it is. */
    private record Side(
            Map<Key, List<Quantity>> amounts, Set<Key> incomplete, Function<String, Optional<Message>> gap) {
        Quantity amount(Key key, Term term) {
            List<Quantity> lines = amounts.getOrDefault(key, List.of());
            Optional<Message> reason = lines.isEmpty() ? gap.apply(key.concept()) : Optional.empty();
            return reason.isPresent()
                    ? Quantity.missing(term, List.of(key.participant()), reason.get())
                    : Figure.sum(lines).named(term, key.participant(), key.concept());
        }
    }

    /** Of the statements that Cotejo computes. */
    public static Shifts computed(Review base, Review other) {
        return between(computed(base), computed(other));
    }

    /** Of the statements as the operator filed them. */
    public static Shifts filed(Snapshot base, Snapshot other, Span span) {
        return between(filed(base, span), filed(other, span));
    }

    private static Side computed(Review review) {
        Function<StatementLine, Key> key =
                line -> new Key(line.participant(), line.concept().code());
        return new Side(
                review.statement().stream()
                        .collect(groupingBy(key, mapping(StatementLine::amount, Collectors.toList()))),
                review.statement().stream()
                        .filter(line -> line.completeness() != Completeness.COMPLETE)
                        .map(key)
                        .collect(toSet()),
                code -> Concept.named(code)
                        .flatMap(concept -> review.settlements().stream()
                                .map(month -> month.whyUnsettled(concept.service()))
                                .flatMap(Optional::stream)
                                .findFirst()));
    }

    private static Side filed(Snapshot snapshot, Span span) {
        List<YearMonth> months = span.months();
        List<Row> rows = snapshot.rows(FiledStatement.SHEET).stream()
                .filter(row -> months.contains(row.get(MonthlyPrices.MONTH)))
                .toList();
        return new Side(
                rows.stream()
                        .collect(groupingBy(
                                row -> new Key(
                                        row.get(Participants.PARTICIPANT),
                                        Concept.named(row.get(FiledStatement.CONCEPT))
                                                .map(Concept::code)
                                                .orElse(row.get(FiledStatement.CONCEPT))),
                                mapping(row -> row.figure(FiledStatement.AMOUNT), Collectors.toList()))),
                Set.of(),
                code -> Optional.of(Message.of("gap.notFiled")).filter(reason -> rows.isEmpty()));
    }

    private static Shifts between(Side base, Side other) {
        List<Shift> lines = Stream.concat(base.amounts().keySet().stream(), other.amounts().keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(Key::participant).thenComparing(Key::concept))
                .map(key -> shift(
                        key.participant(),
                        key.concept(),
                        base.amount(key, BASE),
                        other.amount(key, OTHER),
                        base.incomplete().contains(key) || other.incomplete().contains(key)))
                .toList();
        List<Shift> totals = new ArrayList<>();
        lines.stream()
                .collect(groupingBy(Shift::participant, TreeMap::new, Collectors.toList()))
                .forEach((participant, own) -> {
                    // A line that only one side can give is left out of both, or the gap would pass for a gain.
                    List<Shift> known =
                            own.stream().filter(each -> each.change().isKnown()).toList();
                    List<Shift> added = known.isEmpty() ? own : known;
                    totals.add(shift(
                            participant,
                            null,
                            Figure.sum(added, Shift::base).named(BASE, participant),
                            Figure.sum(added, Shift::other).named(OTHER, participant),
                            own.stream().anyMatch(each -> each.completeness() != Completeness.COMPLETE)));
                });
        return new Shifts(
                totals.stream().sorted(LARGEST_FIRST).toList(),
                lines.stream()
                        .filter(each -> each.change().value() != 0)
                        .sorted(LARGEST_FIRST)
                        .toList());
    }

    private static Shift shift(
            ParticipantCode participant, @Nullable String concept, Quantity base, Quantity other, boolean lacksAPart) {
        Quantity change = other.minus(base)
                .roundedToCents()
                .named(
                        CHANGE,
                        Stream.concat(Stream.of(participant), Stream.ofNullable(concept))
                                .toArray());
        return new Shift(participant, concept, base, other, change, Completeness.of(change, lacksAPart));
    }
}
