package cotejo.rules.sheet;

import cotejo.rules.explain.Origin;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What was typed over a value of an imported row: a column's, or one period's of its profile. An emptied cell has no {@code value}. */
public record ChangedValue(
        Column<?> column,
        @Nullable Interval period,
        @Nullable Object value) implements Worded {

    /** None for a row that was typed whole, which passes for nobody else's. */
    public static List<ChangedValue> in(Row row) {
        List<ChangedValue> changed = new ArrayList<>();
        for (Column<?> column : row.sheet().columns()) {
            if (row.given(column).orElse(null) instanceof Profile profile) {
                for (int index = 0; profile.stride().isEmpty() && index < profile.size(); index++) {
                    if (isTyped(profile.origin(index))) {
                        changed.add(new ChangedValue(
                                column,
                                profile.intervals().get(index),
                                profile.has(index) ? profile.value(index) : null));
                    }
                }
            } else if (isTyped(row.origin(column))) {
                changed.add(new ChangedValue(column, null, row.shown(column)));
            }
        }
        return changed.isEmpty()
                        || row.programme().isPresent()
                        || row.sources().findAny().isPresent()
                ? changed
                : List.of();
    }

    private static boolean isTyped(Optional<Origin> origin) {
        return origin.orElse(null) instanceof Origin.Edited;
    }

    @Override
    public Message message() {
        Message heading = column.term().measure().after(column.term());
        return Message.of("changed.value")
                .with("heading", period == null ? heading : Message.joining(List.of(heading, period)))
                .with(
                        "value",
                        value == null
                                ? Message.of("text.empty")
                                : value instanceof Number ? ValueType.plain(value) : value);
    }
}
