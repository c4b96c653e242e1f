package cotejo.desktop.cases;

import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.Refusal;
import cotejo.store.CaseFile;
import cotejo.store.Revision;
import cotejo.workbooks.write.SafeFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Gives back the files of an import, as they were imported. */
public final class Originals {
    private Originals() {}

    /** Each gets its revision's number in front, so that it never takes the place of the user's own copy. */
    public static List<Path> write(CaseFile file, Revision revision, Path folder) throws Refusal {
        SafeFile.makeFolder(folder);
        List<Path> written = new ArrayList<>();
        for (FileRecord record : revision.files()) {
            String name = record.name().replaceAll("[^\\p{L}\\p{N} ._-]", "_");
            Path target = folder.resolve(revision.number() + "." + (written.size() + 1) + " " + name);
            SafeFile.write(target, out -> out.write(file.original(record).content()));
            written.add(target);
        }
        return written;
    }
}
