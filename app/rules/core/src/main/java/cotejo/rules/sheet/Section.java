package cotejo.rules.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fewest shelves that decide between them which of their rows show: a day's, a publication's, or all of a sheet's. */
final class Section {
    private final List<Shelf> shelves;
    private final Superseding.Hiding hiding;
    private final Reach reach;
    private final Once<List<Row>> rows = new Once<>(this::show);

    Section(List<Shelf> shelves, Superseding.Hiding hiding) {
        this.shelves = shelves;
        this.hiding = hiding;
        Reach stored = shelves.get(0).reach();
        for (int index = 1; index < shelves.size(); index++) {
            stored = stored.and(shelves.get(index).reach());
        }
        this.reach = hiding.moved(stored);
    }

    /** In key order. The days of a daily sheet need no {@code sorting}. */
    static List<Row> rowsOf(List<Section> sections, boolean sorting) {
        if (sections.size() == 1) {
            return sections.get(0).rows();
        }
        List<Row> rows = new ArrayList<>();
        sections.forEach(section -> rows.addAll(section.rows()));
        if (sorting) {
            rows.sort(Row::compareKeys);
        }
        return Collections.unmodifiableList(rows);
    }

    List<Shelf> shelves() {
        return shelves;
    }

    /** It may be wider than that of the rows that show. */
    Reach reach() {
        return reach;
    }

    List<Row> rows() {
        return rows.get();
    }

    boolean isEmpty() {
        return hiding.dropsDays() ? rows().isEmpty() : shelves.stream().allMatch(Shelf::isEmpty);
    }

    int size() {
        return hiding.isNone() ? shelves.stream().mapToInt(Shelf::size).sum() : rows().size();
    }

    /** The publication of all its rows, if they have the same. */
    @Nullable
    Publication publication() {
        return shelves.size() == 1 ? shelves.get(0).place().publication() : null;
    }

    /** Nothing unless its rows are as they were stored, and all begin on one day. */
    @Nullable
    BitSet roster() {
        return shelves.size() == 1 && hiding.isNone() && reach.firstStart() == reach.lastStart()
                ? shelves.get(0).roster()
                : null;
    }

    /** Equal for two sections that must show the same rows. */
    List<?> making() {
        return List.of(shelves.stream().map(Shelf::blocks).toList(), hiding);
    }

    Superseding.Hiding hiding() {
        return hiding;
    }

    private List<Row> show() {
        return hiding.shown(
                shelves.size() == 1
                        ? shelves.get(0).rows()
                        : Collections.unmodifiableList(Shelf.inKeyOrder(shelves.stream()
                                .flatMap(shelf -> shelf.rows().stream())
                                .toList())));
    }
}
