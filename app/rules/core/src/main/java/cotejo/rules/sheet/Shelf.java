package cotejo.rules.sheet;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows that are stored in one place: its blocks, replayed when they are first needed. */
final class Shelf {
    private final List<Block> blocks;
    private volatile @Nullable Contents contents;

    /** A stored block keeps what it has read only while someone else does, so {@code read} is held here. */
    private record Contents(List<Change> read, List<Row> rows) {}

    Shelf(List<Block> blocks) {
        this.blocks = blocks;
    }

    /** Rows of one key stay in their order. */
    static List<Row> inKeyOrder(List<Row> rows) {
        List<Row> sorted = new ArrayList<>(rows);
        sorted.sort(Row::compareKeys);
        return sorted;
    }

    Shelf followedBy(Shelf later) {
        return new Shelf(Stream.concat(blocks.stream(), later.blocks.stream()).toList());
    }

    List<Block> blocks() {
        return blocks;
    }

    Place place() {
        return blocks.get(0).label().place();
    }

    Reach reach() {
        Reach reach = blocks.get(0).label().reach();
        for (int index = 1; index < blocks.size(); index++) {
            reach = reach.and(blocks.get(index).label().reach());
        }
        return reach;
    }

    /** That of its first block, if the others only change rows and leave their codes alone. */
    @Nullable
    BitSet roster() {
        BitSet first = blocks.get(0).label().roster();
        for (int index = 1; first != null && index < blocks.size(); index++) {
            BitSet later = blocks.get(index).label().roster();
            if (later == null || !later.stream().allMatch(first::get)) {
                return null;
            }
        }
        return first;
    }

    boolean isEmpty() {
        return blocks.get(blocks.size() - 1).label().rows() <= 0 && rows().isEmpty();
    }

    int size() {
        int counted = blocks.size() == 1 ? blocks.get(0).label().rows() : Block.Label.UNCOUNTED;
        return counted == Block.Label.UNCOUNTED ? rows().size() : counted;
    }

    /** In key order. */
    List<Row> rows() {
        Contents known = contents;
        return (known != null ? known : replay()).rows();
    }

    Optional<Row> find(RowKey key) {
        List<Row> rows = rows();
        int index = Collections.binarySearch(
                new AbstractList<RowKey>() {
                    @Override
                    public RowKey get(int at) {
                        return rows.get(at).key();
                    }

                    @Override
                    public int size() {
                        return rows.size();
                    }
                },
                key);
        return index < 0 ? Optional.empty() : Optional.of(rows.get(index));
    }

    private synchronized Contents replay() {
        Contents known = contents;
        if (known == null) {
            List<Change> read = blocks.stream().map(Block::read).toList();
            boolean asRead = blocks.size() == 1 && blocks.get(0).label().rows() != Block.Label.UNCOUNTED;
            known = new Contents(read, asRead ? read.get(0).put() : applied(read));
            contents = known;
        }
        return known;
    }

    private static List<Row> applied(List<Change> changes) {
        Map<Row, Row> rows = new TreeMap<>(Row::compareKeys);
        for (Change change : changes) {
            change.removed().forEach(rows::remove);
            change.put().forEach(row -> rows.merge(row, row, (earlier, later) -> later.replacing(earlier)));
        }
        return List.copyOf(rows.values());
    }
}
