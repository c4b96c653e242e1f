package cotejo.desktop.widgets;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import cotejo.workbooks.write.CsvTables;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One column of a {@link DataGrid}. {@code decimals} is negative to show as many as a number has. */
public record GridColumn<R>(
        String id,
        String heading,
        Function<R, ? extends @Nullable Object> value,
        boolean numeric,
        int decimals,
        boolean summed) {
    public static <R> GridColumn<R> of(Field<R> field, Texts texts) {
        boolean numeric = field.kind() == ValueType.Kind.NUMBER || field.kind() == ValueType.Kind.INTEGER;
        return new GridColumn<>(
                field.name(),
                texts.word(field.heading()),
                field.measure() == Measure.USD ? row -> withoutDust(field.shown(row)) : field::shown,
                numeric,
                field.measure().decimals(),
                field.isSummed());
    }

    /** What a solver leaves of an amount, far below a cent, is no amount. */
    private static @Nullable Object withoutDust(@Nullable Object amount) {
        return amount instanceof Double dollars && Math.abs(dollars) < Numerals.LEAST_AMOUNT ? (Object) 0.0 : amount;
    }

    public static <R> GridColumn<R> text(String id, String heading, Function<R, ? extends @Nullable Object> value) {
        return new GridColumn<>(id, heading, value, false, -1, false);
    }

    String format(@Nullable Object cell, Texts texts) {
        return cell instanceof Number number
                        && !(cell instanceof Integer || cell instanceof BigDecimal)
                        && decimals >= 0
                ? Numerals.rounded(number.doubleValue(), decimals)
                : texts.word(cell);
    }

    /** For pasting into Excel: numbers whole and bare, and text that cannot run as a formula or break its row. */
    String forClipboard(R row, Texts texts) {
        Object cell = value.apply(row);
        if (cell instanceof Number || cell instanceof LocalDate) {
            return ValueType.plain(cell);
        }
        String text = CsvTables.asText(texts.word(cell)).replaceAll("[\\t\\r\\n]", " ");
        return text.contains("\"") ? "\"" + text.replace("\"", "\"\"") + "\"" : text;
    }
}
