package cotejo.store;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row as plain text, in the order of its revision's columns for that sheet. Empty text is no value. */
record StoredRow(
        String sheet, boolean removed, @Nullable LocalDate programme, List<String> cells, List<String> origins) {}
