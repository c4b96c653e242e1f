package cotejo.store;

import cotejo.rules.explain.Source;
import cotejo.rules.sheet.Publication;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A change as lines of CSV, each tagged by its first field. A row gives its cells and then as many origins. */
final class PackedChange {
    private PackedChange() {}

    static Stream<List<String>> lines(StoredChange change) {
        return Stream.of(
                        change.replacedProgrammes().stream()
                                .map(programme -> List.of("programme", programme.toString())),
                        change.sources().stream()
                                .map(source -> List.of("source", source.file(), source.sha256(), source.sheet())),
                        change.columns().entrySet().stream()
                                .map(sheet -> joined(List.of("columns", sheet.getKey()), sheet.getValue(), List.of())),
                        change.rows().stream()
                                .map(row -> joined(
                                        List.of(
                                                row.removed() ? "remove" : "put",
                                                row.sheet(),
                                                Objects.toString(row.programme(), "")),
                                        row.cells(),
                                        row.origins())))
                .reduce(Stream::concat)
                .orElseThrow();
    }

    static StoredChange parse(List<List<String>> lines) {
        StoredChange change =
                new StoredChange(new ArrayList<>(), new ArrayList<>(), new TreeMap<>(), new ArrayList<>());
        for (List<String> line : lines) {
            switch (line.get(0)) {
                case "programme" -> change.replacedProgrammes().add(Publication.parse(line.get(1)));
                case "source" -> change.sources().add(new Source(line.get(1), line.get(2), line.get(3)));
                case "columns" -> change.columns().put(line.get(1), line.subList(2, line.size()));
                case "put", "remove" -> change.rows().add(row(line));
                default -> throw new IllegalArgumentException(line.get(0));
            }
        }
        return change;
    }

    private static StoredRow row(List<String> line) {
        int origins = 3 + (line.size() - 3) / 2;
        return new StoredRow(
                line.get(1),
                line.get(0).equals("remove"),
                line.get(2).isEmpty() ? null : Publication.parse(line.get(2)),
                line.subList(3, origins),
                line.subList(origins, line.size()));
    }

    private static List<String> joined(List<String> head, List<String> middle, List<String> tail) {
        return Stream.of(head, middle, tail).flatMap(List::stream).toList();
    }
}
