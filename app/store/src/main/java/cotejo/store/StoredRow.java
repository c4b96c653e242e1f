package cotejo.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import cotejo.rules.sheet.Publication;
import java.util.List;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/** A row as plain text, in the order of its revision's columns for that sheet. Empty text is no value. */
record StoredRow(
        String sheet, boolean removed, @Nullable Publication programme, List<String> cells, List<String> origins) {
    void addTo(Checksum checksum) {
        checksum.update((sheet + removed + programme + cells + origins).getBytes(UTF_8));
    }
}
