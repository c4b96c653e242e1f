package cotejo.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cotejo.rules.sheet.Publication;
import cotejo.rules.text.Sha256;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Format 2's digest of all that a case's history means. */
final class TextSeal {

    private final StringBuilder text = new StringBuilder();

    private TextSeal() {}

    static String of(Collection<Revision> history, Map<Long, TextOutline> outlines) {
        TextSeal seal = new TextSeal();
        history.forEach(revision -> seal.add(revision, requireNonNull(outlines.get(revision.number()))));
        return Sha256.of(seal.text.toString().getBytes(UTF_8));
    }

    private void add(Revision revision, TextOutline outline) {
        line(
                "revision",
                List.of(
                        revision.number(),
                        revision.kind().name(),
                        revision.time(),
                        revision.undone(),
                        outline.checksum()));
        revision.files().forEach(file -> line("file", List.of(file.name(), file.sha256())));
        line(
                "programmes",
                outline.replacedProgrammes().stream()
                        .map(Publication::toString)
                        .sorted()
                        .toList());
        outline.sources().forEach(source -> line("source", List.of(source.file(), source.sha256(), source.sheet())));
        new TreeMap<>(outline.columns()).forEach((sheet, columns) -> {
            line("sheet", List.of(sheet));
            line("columns", columns);
        });
    }

    /** Each value follows its length, so that no two histories make the same text. */
    private void line(String tag, List<?> values) {
        text.append(tag);
        values.stream()
                .map(Object::toString)
                .forEach(value ->
                        text.append(' ').append(value.length()).append(':').append(value));
        text.append('\n');
    }
}
