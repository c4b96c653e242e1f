package cotejo.rules.inputs;

import cotejo.rules.explain.Origin;
import cotejo.rules.text.Bundled;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The dated default values that ship with Cotejo, each with its source. */
final class Defaults {
    private static final Map<String, NavigableMap<LocalDate, Entry>> ENTRIES = load();

    record Entry(String value, Origin origin) {}

    private Defaults() {}

    static Optional<Entry> on(String name, LocalDate day) {
        return Optional.ofNullable(ENTRIES.get(name))
                .map(dated -> dated.floorEntry(day))
                .map(Map.Entry::getValue);
    }

    private static Map<String, NavigableMap<LocalDate, Entry>> load() {
        Map<String, NavigableMap<LocalDate, Entry>> entries = new HashMap<>();
        Bundled.properties("parameters/defaults").forEach((key, line) -> {
            String[] dated = key.split("@", -1);
            String[] parts = line.split(" \\| ", -1);
            Origin origin = new Origin.ByDefault(Message.of(parts[2]), parts[1].equals("confirmed"));
            entries.computeIfAbsent(dated[0], name -> new TreeMap<>())
                    .put(dated.length == 1 ? LocalDate.MIN : LocalDate.parse(dated[1]), new Entry(parts[0], origin));
        });
        return entries;
    }
}
