package cotejo.workbooks.write;

import cotejo.rules.sheet.FileRecord;
import java.time.LocalDateTime;
import java.util.List;

/** Where an export comes from: the program's version, the time, the files read and the edits made in Cotejo. */
public record Provenance(String version, LocalDateTime time, List<FileRecord> files, int edits) {}
