package cotejo.rules.filing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Fact;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.review.Review;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.Settlement;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Pairs the figures that the operator filed for one table with the computed ones, over the periods that the filing covers. */
final class Comparison<R> {
    private final Review review;
    private final FiledTable<R> filed;
    private final ResultTable<R> table;
    private final boolean statement;
    private final Predicate<String> topics;
    private final List<FilingScope> scopes;
    private final FiledRows<R> sheet;
    private final Map<String, Boolean> wanted = new HashMap<>();
    private final Map<String, Optional<Message>> unsettled = new HashMap<>();

    private Comparison(Review review, FiledTable<R> filed, Predicate<String> topics, List<FilingScope> scopes) {
        this.scopes = scopes;
        this.topics = topics;
        this.review = review;
        this.filed = filed;
        this.sheet = new FiledRows<>(filed);
        this.table = filed.table();
        this.statement = filed.sheet() == FiledStatement.SHEET;
    }

    /** Every figure of the {@code topics}, those that agree too. */
    static <R> List<FiledFigure> pair(
            Review review, FiledTable<R> filed, Predicate<String> topics, List<FilingScope> scopes) {
        Comparison<R> comparison = new Comparison<>(review, filed, topics, scopes);
        return comparison.statement || topics.test(FigureKey.topicOf(comparison.table.name()))
                ? comparison.pair()
                : List.of();
    }

    /** Nothing if no figure of the user's own is filed for the period, or the table's rows are nobody's. */
    static <R> Optional<FilingScope> scopeOf(Review review, FiledTable<R> filed) {
        Comparison<R> comparison = new Comparison<>(review, filed, topic -> true, List.of());
        List<Row> rows = comparison.sheet.in(review);
        return filed.table().key().stream()
                .filter(field -> field.name().equals(Participants.PARTICIPANT.name())
                        || field.name().equals(Units.UNIT.name()))
                .findFirst()
                .filter(field -> !rows.isEmpty() && rows.stream().noneMatch(Row::isProgrammed))
                .map(field -> FilingScope.of(
                        review,
                        filed.table(),
                        review.span(),
                        comparison.countOwners(rows, row -> comparison.sheet.valueOf(row, field)),
                        comparison.countOwners(filed.entry().of(review).rows(), field::valueOf)));
    }

    private <T> int countOwners(List<T> rows, Function<T, @Nullable Object> code) {
        return (int) rows.stream()
                .map(code)
                .filter(Objects::nonNull)
                .distinct()
                .map(each -> review.market()
                        .fleet()
                        .answering(each.toString(), review.span().last()))
                .distinct()
                .count();
    }

    private List<FiledFigure> pair() {
        Map<List<String>, Row> given = new LinkedHashMap<>();
        List<Row> twice = new ArrayList<>();
        for (Row row : sheet.in(review)) {
            given.merge(sheet.matchKey(field -> sheet.valueOf(row, field)), row, (one, other) -> {
                if (statement && !one.get(FiledStatement.AMOUNT).equals(other.get(FiledStatement.AMOUNT))) {
                    twice.add(other);
                }
                return one.rank() <= other.rank() ? one : other;
            });
        }
        if (given.isEmpty()) {
            return List.of();
        }
        List<Field<R>> fields = table.values().stream()
                .filter(field ->
                        field.isExplained() && given.values().stream().anyMatch(row -> sheet.isFiled(row, field)))
                .toList();

        Set<Object> covered = given.values().stream()
                .map(row -> sheet.periodOf(field -> sheet.valueOf(row, field)))
                .collect(toSet());

        given.values().removeIf(row -> statement && !isWanted(row.get(FiledStatement.CONCEPT)));
        List<FiledFigure> figures = new ArrayList<>();
        for (R own : computedRows()) {
            if (own instanceof StatementLine line && !isWanted(line.concept().code())) {
                continue;
            }
            Row row = given.remove(sheet.matchKey(field -> field.valueOf(own)));
            if (row != null) {
                fields.stream()
                        .filter(field -> sheet.isFiled(row, field))
                        .forEach(field -> figures.add(figure(field, row, own)));
            } else if (covered.contains(sheet.periodOf(field -> field.valueOf(own))) && isExpected(own)) {
                // One figure stands for a whole row that the filing lacks.
                fields.stream()
                        .filter(field -> statement || field.valueOf(own) != null)
                        .min(Comparator.comparing(field -> field.measure() != Measure.USD))
                        .ifPresent(field -> figures.add(figure(field, null, own)));
            }
        }
        given.values()
                .forEach(row -> fields.stream()
                        .filter(field -> sheet.isFiled(row, field))
                        .min(Comparator.comparing(field -> field.measure() != Measure.USD))
                        .ifPresent(field -> figures.add(figure(field, row, unsettledLine(row)))));
        return twice.isEmpty()
                ? figures
                : figures.stream()
                        .map(figure -> unlessFiledTwice(figure, twice))
                        .toList();
    }

    /** With no demand there is no statement, but a filing that the user calls whole should still hold what its participants earn. */
    @SuppressWarnings("unchecked") // The statement's rows are its lines.
    private List<R> computedRows() {
        List<R> rows = new ArrayList<>(filed.entry().of(review).rows());
        for (Settlement month : statement ? review.settlements() : List.<Settlement>of()) {
            if (scopes.stream()
                    .anyMatch(scope -> scope.chosen() && !scope.partial() && scope.holds(table, month.month()))) {
                sheet.in(review).stream()
                        .filter(row -> row.get(MonthlyPrices.MONTH).equals(month.month()))
                        .map(row -> row.get(Participants.PARTICIPANT))
                        .distinct()
                        .flatMap(participant -> month.linesOf(participant).stream())
                        .filter(line -> needsOnlyDemand(month, line.concept())
                                && line.amount().isKnown())
                        .forEach(line -> rows.add((R) line));
            }
        }
        return rows;
    }

    /** Whether a filing that lacks this row has left it out, rather than never meant to hold it. */
    private boolean isExpected(R own) {
        return !(own instanceof StatementLine line && line.participant().equals(Consumption.REST_OF_MARKET))
                && scopes.stream()
                        .noneMatch(scope -> scope.partial()
                                && scope.holds(table, own instanceof StatementLine line ? line.month() : null));
    }

    /** What a participant is paid needs nobody's demand, though the month has no statement without it. */
    @SuppressWarnings("unchecked") // The statement's rows are its lines.
    private @Nullable R unsettledLine(Row row) {
        if (!statement) {
            return null;
        }
        Settlement month = review.settlement(row.get(MonthlyPrices.MONTH));
        return (R) Concept.named(row.get(FiledStatement.CONCEPT))
                .filter(concept -> needsOnlyDemand(month, concept))
                .flatMap(concept -> month.linesOf(row.get(Participants.PARTICIPANT)).stream()
                        .filter(line ->
                                line.concept() == concept && line.amount().isKnown())
                        .findFirst())
                .orElse(null);
    }

    private static boolean needsOnlyDemand(Settlement month, Concept concept) {
        return concept.isEarned() && month.lacking(concept.service()).equals(List.of(Demand.SHEET));
    }

    /** One line under two spellings, with two amounts: neither is taken. */
    private static FiledFigure unlessFiledTwice(FiledFigure figure, List<Row> twice) {
        FigureKey key = figure.key();
        return twice.stream()
                .filter(row -> key.parts()
                        .equals(List.of(
                                row.get(MonthlyPrices.MONTH).toString(),
                                row.get(Participants.PARTICIPANT).text(),
                                FiledRows.conceptCode(row.get(FiledStatement.CONCEPT)))))
                .findFirst()
                .map(row -> new FiledFigure(
                        key,
                        figure.term(),
                        figure.filed(),
                        null,
                        figure.filedStep(),
                        Quantity.missing(
                                figure.term(),
                                key.parts(),
                                Message.of("gap.filedTwice").with("amount", row.get(FiledStatement.AMOUNT)),
                                row.origin(FiledStatement.AMOUNT).orElse(null)),
                        FiledFigure.Side.BOTH))
                .orElse(figure);
    }

    private boolean isWanted(String concept) {
        return wanted.computeIfAbsent(
                concept, absent -> topics.test(FigureKey.topicOf(FiledRows.conceptCode(concept))));
    }

    private FiledFigure figure(Field<R> field, @Nullable Row row, @Nullable R own) {
        List<String> parts = table.key().stream()
                .map(part -> own != null
                        ? ValueType.plain(part.valueOf(own))
                        : sheet.keyPart(part, sheet.valueOf(requireNonNull(row), part)))
                .toList();
        FigureKey key = new FigureKey(table, parts, field.name());
        Term filedTerm = new Term("column.informado", field.measure());
        Step filedStep = row == null
                ? absent(filedTerm, key, Message.of("gap.notInFiling"))
                : read(row, sheet.column(field).orElseThrow(), filedTerm);
        Optional<Message> gap = own == null && statement ? whyUnsettled(key) : Optional.empty();
        Step computedStep = own != null
                ? field.explain(own).orElseThrow()
                : gap.isPresent()
                        ? Quantity.missing(field.term(), List.of(key.captionedKey()), gap.get())
                        : notComputed(field.term(), key);
        return new FiledFigure(
                key,
                field.term(),
                comparable(row == null ? filedStep.result().orElse(null) : sheet.valueOf(row, field)),
                comparable(own == null ? computedStep.result().orElse(null) : field.valueOf(own)),
                filedStep,
                computedStep,
                row == null
                        ? FiledFigure.Side.COTEJO
                        : own == null && gap.isEmpty() ? FiledFigure.Side.FILING : FiledFigure.Side.BOTH);
    }

    /** A line with no amount is zero only for the days that its service has. */
    private Quantity notComputed(Term term, FigureKey key) {
        Quantity none = absent(term, key, Message.of("gap.noComputedRow"));
        if (!(none instanceof Derived zero) || !statement) {
            return none;
        }
        Settlement month = review.settlement(YearMonth.parse(key.part(MonthlyPrices.MONTH.name())));
        return Concept.named(key.part(FiledStatement.CONCEPT.name()))
                .filter(concept -> !month.isWholeMarket())
                .flatMap(concept -> month.coverage(concept.service()))
                .<Quantity>map(zero::covering)
                .orElse(none);
    }

    /** A statement leaves out the lines that are zero, so there an absent line is one. */
    private Quantity absent(Term term, FigureKey key, Message reason) {
        return statement
                ? Figure.of(0).named(term, key.key()).because(reason)
                : Quantity.missing(term, key.parts(), reason);
    }

    /** A line is not zero merely because Cotejo lacks the inputs of its service. */
    private Optional<Message> whyUnsettled(FigureKey key) {
        String month = key.part(MonthlyPrices.MONTH.name());
        String code = key.part(FiledStatement.CONCEPT.name());
        Optional<Concept> concept = Concept.named(code);
        if (concept.isEmpty()) {
            return Optional.of(Message.of("gap.unknownConcept").with("concept", code));
        }
        Settlement settlement = review.settlement(YearMonth.parse(month));
        ParticipantCode participant = new ParticipantCode(key.part(Participants.PARTICIPANT.name()));
        if (!settlement.isWholeMarket() && !settlement.participants().contains(participant)) {
            return Optional.of(Message.of("gap.unknownParticipant").with("participant", participant));
        }
        return unsettled
                .computeIfAbsent(month + code, absent -> whyUnsettled(settlement, concept.get()))
                .or(() -> settlement.linesOf(participant).stream()
                        .filter(line -> line.concept() == concept.get())
                        .findFirst()
                        .flatMap(StatementLine::caveat));
    }

    private static Optional<Message> whyUnsettled(Settlement month, Concept concept) {
        if (needsOnlyDemand(month, concept)) {
            return Optional.empty();
        }
        return month.whyUnsettled(concept.service())
                .or(() -> Optional.of(Message.of("gap.othersNeeded"))
                        .filter(gap -> !month.isWholeMarket() && !concept.isEarned()));
    }

    private static Step read(Row row, Column<?> column, Term term) {
        Fact fact = row.fact(column);
        return fact.value() instanceof Number number && fact.origin() != null
                ? Quantity.read(term, fact.about(), number.doubleValue(), fact.origin())
                : new Fact(term, fact.about(), fact.value(), fact.origin());
    }

    private static @Nullable Object comparable(@Nullable Object value) {
        return value instanceof Number number ? (Object) number.doubleValue() : value;
    }
}
