package cotejo.desktop.data;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a column is called and what it takes, in the words of whoever fills it in. */
final class ColumnHelp {
    /** For text whose heading does not say what goes in it. */
    private static final Map<Column<?>, String> TEXTS = Map.of(
            Units.CODE, "edit.unitCode",
            Units.PLANT, "edit.plant",
            Units.GROUP, "edit.group",
            Participants.CODE, "edit.participantCode");

    private ColumnHelp() {}

    static Message heading(Column<?> column) {
        return column.term().measure().after(column.term());
    }

    /** What to write in it, and what leaving it empty means. */
    static Message of(Column<?> column) {
        List<Message> sentences = new ArrayList<>();
        if (!column.references().isEmpty()) {
            sentences.add(Message.of("edit.takesCode")
                    .with(
                            "sheets",
                            column.references().stream()
                                    .map(target -> target.sheet().name())
                                    .distinct()
                                    .toList()));
        } else {
            sentences.add(takes(column));
        }
        if (!column.isRequired()) {
            sentences.add(column.fallback()
                    .map(value -> Message.of("edit.blankIs").with("value", value))
                    .orElseGet(() -> blank(column)));
        }
        return Message.sentences(sentences);
    }

    private static Message blank(Column<?> column) {
        if (column == Common.FROM) {
            return Message.of("edit.blankFrom");
        } else if (column == Common.UNTIL) {
            return Message.of("edit.blankUntil");
        }
        return Message.of(column == Common.BAND ? "edit.blankBand" : "edit.blankAllowed");
    }

    private static Message takes(Column<?> column) {
        Limits limits = column.limits();
        return switch (column.choices().isEmpty() ? column.type().kind() : ValueType.Kind.CHOICE) {
            case CHOICE, FLAG -> Message.of("edit.takesChoice");
            case DATE -> Message.of("edit.takesDate");
            case DATE_TIME -> Message.of("edit.takesTime");
            case MONTH -> Message.of("edit.takesMonth");
            case TEXT -> Message.of(TEXTS.getOrDefault(column, "edit.takesText"));
            case INTEGER -> Message.of("edit.takesInteger").with("limits", limits);
            case NUMBER, PROFILE ->
                limits.equals(Limits.ANY)
                        ? Message.of("edit.takesAnyNumber")
                        : Message.of("edit.takesNumber").with("limits", limits);
        };
    }
}
