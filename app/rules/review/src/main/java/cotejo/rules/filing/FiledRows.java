package cotejo.rules.filing;

import cotejo.rules.inputs.FiledMerit;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.settlement.Concept;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.text.Names;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rows that were filed for one table, read by that table's fields. */
final class FiledRows<R> {
    private final FiledTable<R> filed;
    private final boolean statement;
    private final Optional<Field<R>> dated;
    private final IdentityHashMap<Field<R>, Optional<Column<?>>> columns = new IdentityHashMap<>();
    private final Map<String, String> folded = new HashMap<>();
    private final Map<String, String> concepts = new HashMap<>();

    FiledRows(FiledTable<R> filed) {
        this.filed = filed;
        this.statement = filed.sheet() == FiledStatement.SHEET;
        this.dated = filed.table().key().stream().filter(FiledTable::isDated).findFirst();
    }

    static String conceptCode(String name) {
        return Concept.named(name).map(Concept::code).orElse(name);
    }

    List<Row> in(Review review) {
        Span span = review.span();
        if (filed.sheet().isDaily()) {
            return review.snapshot().rows(filed.sheet(), Scope.touching(span.first(), span.last()));
        }
        List<YearMonth> months = span.months();
        return review.snapshot().rows(filed.sheet()).stream()
                .filter(row -> isIn(span, months, row))
                .toList();
    }

    /** The day or the month of a row, filed or computed; the same for all if the table has none. */
    Object periodOf(Function<Field<R>, @Nullable Object> row) {
        Object value = dated.isPresent() ? Objects.requireNonNull(row.apply(dated.get())) : true;
        return value instanceof LocalDateTime time ? time.toLocalDate() : value;
    }

    Optional<Column<?>> column(Field<R> field) {
        return columns.computeIfAbsent(field, filed::column);
    }

    @Nullable
    Object valueOf(Row row, Field<R> field) {
        return column(field).flatMap(row::find).orElse(null);
    }

    /** A programme breaks ties in its own way, so the order of its lists is checked apart. */
    boolean isFiled(Row row, Field<R> field) {
        return valueOf(row, field) != null
                && !(row.isProgrammed() && field.name().equals(FiledMerit.POSITION.name()));
    }

    /** Equal for a filed row and the computed one that it stands for. */
    List<String> matchKey(Function<Field<R>, @Nullable Object> row) {
        List<String> key = new ArrayList<>();
        for (Field<R> field : filed.table().key()) {
            String part = keyPart(field, row.apply(field));
            key.add(field.kind() == ValueType.Kind.CHOICE ? folded.computeIfAbsent(part, Names::fold) : part);
        }
        return key;
    }

    String keyPart(Field<R> field, @Nullable Object value) {
        return statement && field.kind() == ValueType.Kind.CHOICE && value instanceof String name
                ? concepts.computeIfAbsent(name, FiledRows::conceptCode)
                : ValueType.plain(value);
    }

    private boolean isIn(Span span, List<YearMonth> months, Row row) {
        if (dated.isEmpty()) {
            Object period = row.get(filed.sheet().key().get(0));
            return period.equals(span.seasonalYear().year())
                    || (period instanceof YearMonth month && span.equals(new Span.OneMonth(month)));
        }
        Object period = periodOf(field -> valueOf(row, field));
        return period instanceof LocalDate day ? span.contains(day) : months.contains(period);
    }
}
