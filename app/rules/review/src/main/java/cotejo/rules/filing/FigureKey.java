package cotejo.rules.filing;

import cotejo.rules.forced.ForcedHour;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.Participants;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Captioned;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Names one figure of a result table. {@code parts} are the values of the table's own key, as it prints them. */
public record FigureKey(ResultTable<?> table, List<String> parts, String column) {
    public String key() {
        return String.join("/", parts);
    }

    /** The key, which a reader sees with its dates and listed values in words. */
    Captioned captionedKey() {
        return new Captioned(
                key(),
                Message.joining(IntStream.range(0, parts.size())
                        .filter(index -> !parts.get(index).isEmpty())
                        .mapToObj(index -> shown(table.key().get(index), parts.get(index)))
                        .toList()));
    }

    Message heading() {
        return table.field(column).orElseThrow().heading();
    }

    /** The whole figure in words: its table, its row and its column. */
    public Message inWords() {
        return Message.joining(List.of(table, captionedKey(), heading()));
    }

    /** The whole figure. Of a line of the statement, whose it is and for what are enough. */
    Captioned captioned() {
        return new Captioned(
                toString(),
                isStatementLine()
                        ? Message.joining(List.of(
                                part(Participants.PARTICIPANT.name()),
                                Captioned.ifListed(part(FiledStatement.CONCEPT.name()))))
                        : inWords());
    }

    private static Object shown(Field<?> field, String part) {
        try {
            return switch (field.kind()) {
                case DATE -> ValueType.DATE.parse(part);
                case DATE_TIME -> ValueType.DATE_TIME.parse(part);
                case MONTH -> ValueType.MONTH.parse(part);
                case INTEGER ->
                    Message.of("text.numbered").with("name", field.term()).with("number", part);
                case CHOICE -> Captioned.ifListed(part);
                default -> part;
            };
        } catch (BadValue notOfItsKind) {
            return part;
        }
    }

    /** Empty if the table's key has no such column. */
    public String part(String name) {
        return IntStream.range(0, parts.size())
                .filter(index -> table.key().get(index).name().equals(name))
                .mapToObj(parts::get)
                .findFirst()
                .orElse("");
    }

    boolean isStatementLine() {
        return table.name().equals(StatementLine.TABLE.name());
    }

    /** The first word of its concept or its table, which a service's figures have in common. */
    String topic() {
        return topicOf(isStatementLine() ? part(FiledStatement.CONCEPT.name()) : table.name());
    }

    static String topicOf(String name) {
        return name.equals(Concept.OPERATING_REQUIREMENT.code()) ? ForcedHour.TABLE.name() : name.split("_", -1)[0];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FigureKey that
                && table.name().equals(that.table.name())
                && parts.equals(that.parts)
                && column.equals(that.column);
    }

    @Override
    public int hashCode() {
        return Objects.hash(table.name(), parts, column);
    }

    @Override
    public String toString() {
        return table.name() + "/" + key() + "/" + column;
    }
}
