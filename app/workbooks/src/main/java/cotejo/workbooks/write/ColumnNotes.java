package cotejo.workbooks.write;

import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;

/** Describes a declared column to whoever fills it in. */
public final class ColumnNotes {
    private ColumnNotes() {}

    /** Its name for readers, what it accepts, and what an empty cell means. */
    public static String full(Column<?> column, Texts texts) {
        return texts.word(heading(column)) + ": " + accepts(column, texts) + ". " + whenEmpty(column, texts) + ".";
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
        return texts.word(column.fallback()
                .map(value -> Message.of("template.default").with("value", ValueType.plain(value)))
                .orElse(Message.of(column.isRequired() ? "template.required" : "template.optional")));
    }
}
