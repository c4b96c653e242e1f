package cotejo.training;

import cotejo.rules.explain.Step;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A figure of a lesson's case, and where the window shows it.
 *
 * @param text what it prints, for a figure that is no number
 * @param dispatched whether it is there only once the day is dispatched
 */
public record Spot(
        String table,
        @Nullable LocalDate day,
        @Nullable Integer hour,
        String subject,
        boolean dispatched,
        Field<?> field,
        String text,
        Step explanation) {
    private static final List<String> SUBJECTS = List.of("unidad", "participante", "clave");

    static <R> Spot of(Table<R> table, Lesson.Target target, Givens givens, boolean dispatched) {
        ResultTable<R> declaration = table.declaration();
        RowFilter<R> filter = new RowFilter<>(declaration, target.where(), givens);
        List<R> rows = table.rows().stream().filter(filter).toList();
        if (rows.size() != 1) {
            throw new IllegalStateException(rows.size() + " rows match " + target);
        }
        R row = rows.get(0);
        Field<R> field = RowFilter.field(declaration, target.column());
        Function<String, Optional<Object>> cell =
                name -> declaration.field(name).map(each -> each.valueOf(row));
        // A column that only names its row is explained by the figure that the row was picked by.
        Step explanation = Stream.of(
                        Stream.of(field),
                        target.where().keySet().stream().map(name -> RowFilter.field(declaration, name)),
                        declaration.values().stream())
                .flatMap(fields -> fields)
                .flatMap(each -> each.explain(row).stream())
                .findFirst()
                .orElseThrow();
        return new Spot(
                declaration.name(),
                cell.apply("fecha")
                        .or(() -> cell.apply("semana"))
                        .map(LocalDate.class::cast)
                        .orElse(null),
                cell.apply("hora").map(Integer.class::cast).orElse(null),
                SUBJECTS.stream()
                        .flatMap(name -> cell.apply(name).stream())
                        .findFirst()
                        .map(Object::toString)
                        .orElse(""),
                dispatched,
                field,
                filter.text(field, row),
                explanation);
    }

    boolean isNumber() {
        return field.kind() == ValueType.Kind.NUMBER || field.kind() == ValueType.Kind.INTEGER;
    }
}
