package cotejo.rules.sheet;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What identifies a row in its sheet. A programme's rows never replace the user's own, nor another programme's. */
public record RowKey(
        List<@Nullable Object> values, @Nullable Publication programme) implements Comparable<RowKey> {
    /** A list's own hash collides often on a date followed by a numbered code. */
    @Override
    public int hashCode() {
        int hash = Objects.hashCode(programme);
        for (Object value : values) {
            hash = hash * 0x9E3779B1 + Objects.hashCode(value);
        }
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RowKey that && values.equals(that.values) && Objects.equals(programme, that.programme);
    }

    @Override
    public int compareTo(RowKey other) {
        for (int index = 0; index < values.size(); index++) {
            int order = compare(values.get(index), other.values.get(index));
            if (order != 0) {
                return order;
            }
        }
        return compare(programme, other.programme);
    }

    /** Orders two values of one column; an empty one comes first. */
    @SuppressWarnings({"unchecked", "ReferenceEquality"}) // Both come from the same column, so they have the same type.
    public static int compare(@Nullable Object left, @Nullable Object right) {
        if (left == right) {
            return 0;
        } else if (left == null || right == null) {
            return Boolean.compare(left != null, right != null);
        }
        return ((Comparable<Object>) left).compareTo(right);
    }
}
