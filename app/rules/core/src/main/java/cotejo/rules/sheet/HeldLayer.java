package cotejo.rules.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A change that is in memory. */
final class HeldLayer implements Layer {
    private final Set<Publication> replaced;
    private final Set<Publication> published = new HashSet<>();
    private final Map<Sheet, List<Block>> blocks = new LinkedHashMap<>();

    private static final class Held implements Block {
        private final Sheet sheet;
        private final Place place;
        private final List<Row> removed = new ArrayList<>();
        private final List<Row> put = new ArrayList<>();
        private final Once<Label> label = new Once<>(this::describe);
        private final Once<Change> change = new Once<>(() -> new Change(Set.of(), removed, Shelf.inKeyOrder(put)));

        Held(Sheet sheet, Place place) {
            this.sheet = sheet;
            this.place = place;
        }

        @Override
        public Sheet sheet() {
            return sheet;
        }

        @Override
        public Label label() {
            return label.get();
        }

        @Override
        public Change read() {
            return change.get();
        }

        private Label describe() {
            Reach reach = place.day() != null
                    ? Reach.of(place.day())
                    : Stream.concat(removed.stream(), put.stream())
                            .map(Reach::of)
                            .reduce(Reach::and)
                            .orElseThrow();
            List<Row> rows = read().put();
            boolean repeats = IntStream.range(1, rows.size())
                    .anyMatch(index -> rows.get(index - 1).compareKeys(rows.get(index)) == 0);
            return new Label(place, reach, removed.isEmpty() && !repeats ? rows.size() : Label.UNCOUNTED, null, 0);
        }
    }

    HeldLayer(Change change) {
        this.replaced = change.replacedProgrammes();
        Map<Sheet, Map<Place, Held>> parts = new LinkedHashMap<>();
        Function<Row, Held> partOf = row -> parts.computeIfAbsent(row.sheet(), absent -> new LinkedHashMap<>())
                .computeIfAbsent(Place.of(row), place -> new Held(row.sheet(), place));
        change.removed().forEach(row -> partOf.apply(row).removed.add(row));
        change.put().forEach(row -> partOf.apply(row).put.add(row));
        parts.forEach((sheet, byPlace) -> {
            blocks.put(sheet, List.copyOf(byPlace.values()));
            for (Held part : byPlace.values()) {
                if (part.place.publication() != null && !part.put.isEmpty()) {
                    published.add(part.place.publication());
                }
            }
        });
    }

    @Override
    public Set<Publication> replaced() {
        return replaced;
    }

    @Override
    public Set<Publication> published() {
        return Collections.unmodifiableSet(published);
    }

    @Override
    public Set<Sheet> sheets() {
        return Collections.unmodifiableSet(blocks.keySet());
    }

    @Override
    public List<Block> blocks(Sheet sheet) {
        return blocks.getOrDefault(sheet, List.of());
    }
}
