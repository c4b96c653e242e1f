package cotejo.desktop.widgets;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Decisions;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.table.Finding;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Somewhere that the window can go. */
public sealed interface Place {
    /** A result table, at the rows of a day and a subject and in a column, where those are given. */
    record InTable(
            String table, @Nullable LocalDate day, @Nullable Integer hour, String subject, String column)
            implements Place {
        public InTable(String table, @Nullable LocalDate day, @Nullable Integer hour, String subject) {
            this(table, day, hour, subject, "");
        }

        public static InTable of(ResultTable<?> table) {
            return new InTable(table.name(), null, null, "");
        }

        /** Where findings are decided on and reported, at those about a subject if it is not empty. */
        public static InTable deciding(String subject, @Nullable LocalDate day) {
            return new InTable(Decisions.SHEET.name(), day, null, subject);
        }

        public static InTable of(Finding finding) {
            Map<String, Object> named = finding.message().values();
            LocalDate day =
                    finding.day() == null && named.get("day") instanceof LocalDate first ? first : finding.day();
            return new InTable(
                    finding.kind().table(),
                    day,
                    named.get("hour") instanceof Integer hour ? hour : null,
                    finding.subject());
        }
    }

    /** The input that was read from a cell. */
    record AtSource(Origin origin) implements Place {}

    /** The notes on the case. */
    record InNotes() implements Place {}

    /** The map of the case. */
    record InMap() implements Place {}

    /** The page of a unit, a plant, a group or a company. */
    record About(String code) implements Place {}

    /** The rows of an input sheet that hold a text. */
    record AmongRows(Sheet sheet, String text) implements Place {}

    /** An input sheet. */
    record InSheet(Sheet sheet) implements Place {}
}
