package cotejo.desktop.cases;

import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Snapshot;
import cotejo.store.CaseFile;
import cotejo.store.Revision;
import cotejo.workbooks.Import;
import cotejo.workbooks.write.Provenance;
import java.util.List;

/** The inputs of a case, with the files that they came from and the number of edits on top. */
public record Loaded(Snapshot snapshot, List<FileRecord> files, int edits) {
    public static Loaded of(CaseFile file) {
        List<Revision> active =
                file.history().stream().filter(revision -> !revision.undone()).toList();
        return new Loaded(
                file.snapshot(),
                active.stream()
                        .flatMap(revision -> revision.files().stream())
                        .distinct()
                        .toList(),
                (int) active.stream()
                        .filter(revision -> revision.kind() == Revision.Kind.EDIT)
                        .count());
    }

    /** A case that lasts only as long as one command needs no file. */
    public static Loaded of(Import read) {
        return new Loaded(
                Snapshot.EMPTY.with(read.change()),
                read.files().stream().map(InputFile::asRecord).toList(),
                0);
    }

    public Provenance provenance() {
        return new Provenance(Version.current(), Now.time(), files, edits);
    }
}
