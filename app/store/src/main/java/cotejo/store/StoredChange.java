package cotejo.store;

import cotejo.rules.explain.Source;
import cotejo.rules.sheet.Publication;
import java.util.List;
import java.util.Map;

/**
 * A change as plain text. Columns are stored by name, so a later version can add to a sheet without a migration.
 *
 * @param sources what the origins refer to by number
 */
record StoredChange(
        List<Publication> replacedProgrammes,
        List<Source> sources,
        Map<String, List<String>> columns,
        List<StoredRow> rows) {}
