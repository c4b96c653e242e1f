package cotejo.rules.sheet;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Where a row is kept in its sheet: with its publication and, if its key begins with {@code fecha}, with its day. A key has
 * one place, so the history of one place can be replayed without the rest.
 */
public record Place(@Nullable LocalDate day, @Nullable Publication publication) implements Comparable<Place> {
    static Place of(Sheet sheet, RowKey key) {
        return new Place(sheet.isDaily() ? (LocalDate) key.values().get(0) : null, key.programme());
    }

    static Place of(Row row) {
        return new Place(
                row.sheet().isDaily() ? (LocalDate) row.keyValue(0) : null,
                row.programme().orElse(null));
    }

    @Override
    public int compareTo(Place other) {
        int order = RowKey.compare(day, other.day);
        return order != 0 ? order : RowKey.compare(publication, other.publication);
    }
}
