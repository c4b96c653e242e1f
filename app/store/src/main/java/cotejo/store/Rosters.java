package cotejo.store;

import cotejo.rules.sheet.Block;
import cotejo.rules.sheet.Row;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers the {@link Row#codes} of a case in the order in which revisions first had them, undone or not. */
final class Rosters {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, Integer> proposed = new LinkedHashMap<>();

    /** Nothing unless the block puts a publication's rows in a sheet that has rosters. New codes are only proposed. */
    @Nullable
    BitSet of(Block block) {
        if (!block.sheet().hasRoster()
                || block.label().place().publication() == null
                || block.label().rows() == Block.Label.UNCOUNTED) {
            return null;
        }
        BitSet roster = new BitSet();
        for (Row row : block.read().put()) {
            String codes = row.codes();
            Integer number = numbers.get(codes);
            if (number == null) {
                proposed.putIfAbsent(codes, numbers.size() + proposed.size());
            }
            roster.set(number != null ? number : Objects.requireNonNull(proposed.get(codes)));
        }
        return roster;
    }

    List<String> proposed() {
        return List.copyOf(proposed.keySet());
    }

    void dropProposed() {
        proposed.clear();
    }

    /** Those of a revision that is in the case. */
    void add(List<String> codes) {
        codes.forEach(each -> numbers.put(each, numbers.size()));
    }
}
