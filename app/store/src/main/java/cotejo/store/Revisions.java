package cotejo.store;

import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Refusal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a case of any format gives to be read. Everything is checked as it is read. */
interface Revisions {
    /** Oldest first. Call it first. */
    List<Revision> load() throws Refusal;

    Change change(long revision) throws Refusal;

    InputFile original(FileRecord file) throws Refusal;

    /** Shows that the files of some revisions, and the rows of those that are undone, are as they were written. */
    default void check(List<Revision> revisions) throws Refusal {
        Set<String> checked = new HashSet<>();
        for (Revision revision : revisions) {
            if (revision.undone()) {
                change(revision.number());
            }
            for (FileRecord file : revision.files()) {
                if (checked.add(file.sha256())) {
                    original(file);
                }
            }
        }
    }
}
