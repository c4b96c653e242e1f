package cotejo.store;

import cotejo.rules.sheet.FileRecord;
import java.time.LocalDateTime;
import java.util.List;

/** One import or edit in a case's history. */
public record Revision(long number, Kind kind, LocalDateTime time, boolean undone, List<FileRecord> files) {
    /** How the change came about. The names are stored. */
    public enum Kind {
        IMPORT,
        EDIT
    }

    Revision withUndone(boolean value) {
        return new Revision(number, kind, time, value, files);
    }
}
