package cotejo.store;

import cotejo.disk.Draft;
import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Brings an older case to the current format. */
final class Migration {
    private Migration() {}

    /**
     * Writes each revision anew in another file, which takes the case's place only once it is whole, and keeps the old file as a
     * backup. Closes the old one. {@code progress} is told of each revision.
     */
    static void upgrade(Path file, Database old, Progress progress) throws IOException, Refusal {
        try (old) {
            Revisions journal = new TextJournal(old);
            List<Revision> history = journal.load();
            try (Draft upgraded = Draft.of(file);
                    Draft backup = Draft.of(Path.of(file.toRealPath() + ".v" + old.format() + ".bak"))) {
                Opening.fill(file, upgraded.path(), anew -> {
                    for (Revision revision : history) {
                        progress.report(Message.of("case.saving"));
                        List<InputFile> originals = new ArrayList<>();
                        for (FileRecord each : revision.files()) {
                            originals.add(journal.original(each));
                        }
                        anew.append(revision, journal.change(revision.number()), originals, Progress.SILENT);
                    }
                });
                old.copyTo(backup.path());
                backup.replace();
                // Windows replaces no open file: neither under this lock, nor under one that is taken once it is let
                // go.
                if (System.getProperty("os.name").startsWith("Windows")) {
                    old.close();
                }
                upgraded.replace();
            }
        }
    }
}
