package cotejo.rules.filing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.explain.Fact;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.FiledMerit;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Participants;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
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
import cotejo.rules.text.Names;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    private final Map<String, String> folded = new HashMap<>();
    private final Map<String, Boolean> wanted = new HashMap<>();
    private final Map<String, Optional<Message>> unsettled = new HashMap<>();

    private Comparison(Review review, FiledTable<R> filed, Predicate<String> topics) {
        this.topics = topics;
        this.review = review;
        this.filed = filed;
        this.table = filed.table();
        this.statement = filed.sheet() == FiledStatement.SHEET;
    }

    /** Every figure of the {@code topics}, those that agree too. */
    static <R> List<FiledFigure> pair(Review review, FiledTable<R> filed, Predicate<String> topics) {
        Comparison<R> comparison = new Comparison<>(review, filed, topics);
        return comparison.statement || topics.test(FigureKey.topicOf(comparison.table.name()))
                ? comparison.pair()
                : List.of();
    }

    private List<FiledFigure> pair() {
        Map<List<String>, Row> given = new LinkedHashMap<>();
        List<YearMonth> months = review.span().months();
        review.snapshot().rows(filed.sheet()).stream()
                .filter(row -> isInPeriod(row, months))
                .forEach(row -> given.merge(
                        matchKey(field -> valueOf(row, field)),
                        row,
                        (one, other) -> one.rank() <= other.rank() ? one : other));
        if (given.isEmpty()) {
            return List.of();
        }
        List<Field<R>> fields = table.values().stream()
                .filter(field -> field.isExplained() && given.values().stream().anyMatch(row -> isFiled(row, field)))
                .toList();
        Optional<Field<R>> dated =
                table.key().stream().filter(FiledTable::isDated).findFirst();
        Set<Object> covered = given.values().stream()
                .map(row -> dated.map(field -> period(valueOf(row, field))).orElse(true))
                .collect(toSet());

        given.values().removeIf(row -> statement && !isWanted(row.get(FiledStatement.CONCEPT)));
        List<FiledFigure> figures = new ArrayList<>();
        for (R own : filed.entry().of(review).rows()) {
            if (own instanceof StatementLine line && !isWanted(line.concept().code())) {
                continue;
            }
            Row row = given.remove(matchKey(field -> field.valueOf(own)));
            if (row != null) {
                fields.stream()
                        .filter(field -> isFiled(row, field))
                        .forEach(field -> figures.add(figure(field, row, own)));
            } else if (covered.contains(
                    dated.map(field -> period(field.valueOf(own))).orElse(true))) {
                // One figure stands for a whole row that the filing lacks.
                fields.stream()
                        .filter(field -> statement || field.valueOf(own) != null)
                        .min(Comparator.comparing(field -> field.measure() != Measure.USD))
                        .ifPresent(field -> figures.add(figure(field, null, own)));
            }
        }
        given.values()
                .forEach(row -> fields.stream()
                        .filter(field -> isFiled(row, field))
                        .min(Comparator.comparing(field -> field.measure() != Measure.USD))
                        .ifPresent(field -> figures.add(figure(field, row, null))));
        return figures;
    }

    private boolean isWanted(String concept) {
        return wanted.computeIfAbsent(
                concept,
                absent -> topics.test(FigureKey.topicOf(
                        Concept.named(concept).map(Concept::code).orElse(concept))));
    }

    private FiledFigure figure(Field<R> field, @Nullable Row row, @Nullable R own) {
        List<String> parts = table.key().stream()
                .map(part -> ValueType.plain(own != null ? part.valueOf(own) : valueOf(requireNonNull(row), part)))
                .toList();
        FigureKey key = new FigureKey(table, parts, field.name());
        Term filedTerm = new Term("column.informado", field.measure());
        Step filedStep = row == null
                ? absent(filedTerm, key, Message.of("gap.notInFiling"))
                : read(row, filed.column(field).orElseThrow(), filedTerm);
        Optional<Message> gap = own == null && statement ? whyUnsettled(key) : Optional.empty();
        Step computedStep = own != null
                ? field.explain(own).orElseThrow()
                : gap.isPresent()
                        ? Quantity.missing(field.term(), parts, gap.get())
                        : absent(field.term(), key, Message.of("gap.noComputedRow"));
        return new FiledFigure(
                key,
                field.term(),
                comparable(row == null ? filedStep.result().orElse(null) : valueOf(row, field)),
                comparable(own == null ? computedStep.result().orElse(null) : field.valueOf(own)),
                filedStep,
                computedStep,
                row == null
                        ? FiledFigure.Side.COTEJO
                        : own == null && gap.isEmpty() ? FiledFigure.Side.FILING : FiledFigure.Side.BOTH);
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
        Settlement settlement = review.settlements().stream()
                .filter(each -> each.month().toString().equals(month))
                .findFirst()
                .orElseThrow();
        return unsettled
                .computeIfAbsent(
                        month + code,
                        absent -> settlement.whyUnsettled(concept.get().service()))
                .or(() -> settlement.linesOf(new ParticipantCode(key.part(Participants.PARTICIPANT.name()))).stream()
                        .filter(line -> line.concept() == concept.get())
                        .findFirst()
                        .flatMap(StatementLine::caveat));
    }

    private static Step read(Row row, Column<?> column, Term term) {
        Fact fact = row.fact(column);
        return fact.value() instanceof Number number && fact.origin() != null
                ? Quantity.read(term, fact.about(), number.doubleValue(), fact.origin())
                : new Fact(term, fact.about(), fact.value(), fact.origin());
    }

    /** A programme breaks ties in its own way, so the order of its lists is checked apart. */
    private boolean isFiled(Row row, Field<R> field) {
        return valueOf(row, field) != null
                && !(row.isProgrammed() && field.name().equals(FiledMerit.POSITION.name()));
    }

    private @Nullable Object valueOf(Row row, Field<R> field) {
        return filed.column(field).flatMap(row::find).orElse(null);
    }

    private List<String> matchKey(Function<Field<R>, @Nullable Object> value) {
        return table.key().stream()
                .map(field -> {
                    String part = ValueType.plain(value.apply(field));
                    return field.kind() == ValueType.Kind.CHOICE ? folded.computeIfAbsent(part, Names::fold) : part;
                })
                .toList();
    }

    private boolean isInPeriod(Row row, List<YearMonth> months) {
        Span span = review.span();
        if (table.key().stream().noneMatch(FiledTable::isDated)) {
            Object period = row.get(filed.sheet().key().get(0));
            return period.equals(span.seasonalYear().year())
                    || (period instanceof YearMonth month && span.equals(new Span.OneMonth(month)));
        }
        Object period = period(valueOf(
                row,
                table.key().stream().filter(FiledTable::isDated).findFirst().orElseThrow()));
        return period instanceof LocalDate day ? span.contains(day) : months.contains(period);
    }

    private static Object period(@Nullable Object value) {
        return value instanceof LocalDateTime time ? time.toLocalDate() : requireNonNull(value);
    }

    private static @Nullable Object comparable(@Nullable Object value) {
        return value instanceof Number number ? (Object) number.doubleValue() : value;
    }
}
