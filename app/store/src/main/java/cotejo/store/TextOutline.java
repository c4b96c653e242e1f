package cotejo.store;

import cotejo.rules.explain.Source;
import cotejo.rules.sheet.Publication;
import java.util.List;
import java.util.Map;

/** All that formats 1 and 2 store of a change but its rows, and their checksum. */
record TextOutline(
        List<Publication> replacedProgrammes, List<Source> sources, Map<String, List<String>> columns, long checksum) {}
