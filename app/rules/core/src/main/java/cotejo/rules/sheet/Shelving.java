package cotejo.rules.sheet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where the blocks of some layers end up. A sheet is arranged when it is first asked for. */
final class Shelving {
    private final List<Layer> layers;
    private final Map<Sheet, NavigableMap<Place, Shelf>> arranged = new ConcurrentHashMap<>();
    private final Set<Publication> published = new HashSet<>();

    /** The last layer that drops each publication, of those that some layer before it had. */
    private final Map<Publication, Integer> dropped = new HashMap<>();

    Shelving(List<Layer> layers) {
        this.layers = layers;
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            for (Publication replaced : layer.replaced()) {
                if (published.contains(replaced)) {
                    dropped.put(replaced, index);
                }
            }
            published.addAll(layer.published());
        }
    }

    List<Layer> layers() {
        return layers;
    }

    Set<Publication> published() {
        return published;
    }

    Set<Sheet> sheets() {
        Set<Sheet> sheets = new HashSet<>();
        layers.forEach(layer -> sheets.addAll(layer.sheets()));
        return sheets;
    }

    /** The sheets that differ after some more layers: theirs or, if they drop a programme that is here, all. */
    Set<Sheet> touchedSince(Shelving earlier) {
        Set<Sheet> touched = dropped.equals(earlier.dropped) ? new HashSet<>() : sheets();
        layers.subList(earlier.layers.size(), layers.size()).forEach(layer -> touched.addAll(layer.sheets()));
        return touched;
    }

    /** It keeps the shelves that they leave alone, with whatever has been read of them. */
    Shelving with(List<Layer> more) {
        Shelving longer =
                new Shelving(Stream.concat(layers.stream(), more.stream()).toList());
        Set<Sheet> touched = longer.touchedSince(this);
        arranged.forEach((sheet, shelves) -> {
            if (!touched.contains(sheet)) {
                longer.arranged.put(sheet, shelves);
            } else if (longer.dropped.equals(dropped)) {
                longer.arranged.put(sheet, longer.arrange(sheet, new TreeMap<>(shelves), layers.size()));
            }
        });
        return longer;
    }

    NavigableMap<Place, Shelf> of(Sheet sheet) {
        NavigableMap<Place, Shelf> shelves = arranged.get(sheet);
        return shelves != null
                ? shelves
                : arranged.computeIfAbsent(sheet, absent -> arrange(sheet, new TreeMap<>(), 0));
    }

    /** The layers that can have made a sheet what it is. */
    List<Layer> touching(Sheet sheet) {
        Set<Integer> dropping = Set.copyOf(dropped.values());
        return IntStream.range(0, layers.size())
                .filter(index -> layers.get(index).sheets().contains(sheet) || dropping.contains(index))
                .mapToObj(layers::get)
                .toList();
    }

    private NavigableMap<Place, Shelf> arrange(Sheet sheet, NavigableMap<Place, Shelf> shelves, int from) {
        for (int index = from; index < layers.size(); index++) {
            for (Block block : layers.get(index).blocks(sheet)) {
                Place place = block.label().place();
                if (dropped.isEmpty() || dropped.getOrDefault(place.publication(), 0) <= index) {
                    shelves.merge(place, new Shelf(List.of(block)), Shelf::followedBy);
                }
            }
        }
        return shelves;
    }
}
