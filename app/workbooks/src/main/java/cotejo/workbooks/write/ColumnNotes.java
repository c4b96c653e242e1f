package cotejo.workbooks.write;

import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.settlement.Concept;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import java.util.List;
import java.util.function.UnaryOperator;

/** Describes a declared column to whoever fills it in. */
public final class ColumnNotes {
    private ColumnNotes() {}

    /** Its name for readers, what it accepts, and what an empty cell means. */
    public static String full(Column<?> column, Texts texts) {
        List<String> listed = options(column, texts);
        return texts.word(heading(column)) + ": "
                + (listed.isEmpty() || column == Parameters.NAME ? accepts(column, texts) : String.join("; ", listed))
                + ". " + whenEmpty(column, value -> value, texts) + ".";
    }

    /** The values to choose from, in words that the column reads back. */
    public static List<String> options(Column<?> column, Texts texts) {
        List<?> listed = column.type() == ValueType.FLAG
                ? List.of(true, false)
                : column == FiledStatement.CONCEPT ? List.of(Concept.values()) : column.choices();
        return listed.stream().map(texts::word).toList();
    }

    static Message heading(Column<?> column) {
        return column.term().measure().after(column.term());
    }

    static String accepts(Column<?> column, Texts texts) {
        if (!column.type().options().isEmpty()) {
            return String.join(", ", column.type().options());
        }
        String type = texts.word(column.type().kind());
        return column.limits().equals(Limits.ANY) ? type : type + ", " + texts.word(column.limits());
    }

    static String whenEmpty(Column<?> column, Texts texts) {
        return whenEmpty(column, ValueType::plain, texts);
    }

    private static String whenEmpty(Column<?> column, UnaryOperator<Object> shown, Texts texts) {
        return texts.word(column.fallback()
                .map(value -> Message.of("template.default").with("value", shown.apply(value)))
                .orElse(Message.of(column.isRequired() ? "template.required" : "template.optional")));
    }
}
