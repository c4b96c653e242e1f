package cotejo.store;

import cotejo.rules.explain.Source;
import cotejo.rules.sheet.FileRecord;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Shows that the history of a case of format 1 or 2 is as it was written. */
final class Integrity {
    private static final Pattern SHA256 = Pattern.compile("[0-9a-f]{64}");

    private Integrity() {}

    static void check(TextJournal journal, List<Revision> history, boolean sealed) throws SQLException {
        if (sealed) {
            require(journal.storedSeals().equals(List.of(journal.seal(history))), "the seal");
        } else {
            checkUnsealed(journal, history);
        }
    }

    /** Format 1 has no seal, but it holds most things twice. */
    private static void checkUnsealed(TextJournal journal, List<Revision> history) throws SQLException {
        require(!journal.hasSheetsAfter(history.size()), "the last revision");
        Set<FileRecord> files = new HashSet<>();
        long expected = 1;
        for (Revision revision : history) {
            TextOutline outline = journal.outline(revision.number());
            require(revision.number() == expected++, "the numbering");
            require(revision.kind() == Revision.Kind.IMPORT || revision.files().isEmpty(), "an edit's files");
            require(
                    journal.unindexedProgrammes(revision.number()).equals(Set.copyOf(outline.replacedProgrammes())),
                    "the programmes");
            files.addAll(revision.files());
            for (Source source : outline.sources()) {
                require(SHA256.matcher(source.sha256()).matches(), "a source's hash");
                require(
                        files.contains(new FileRecord(source.file(), source.sha256()))
                                || files.stream()
                                        .noneMatch(file -> file.name().equals(source.file())
                                                || file.sha256().equals(source.sha256())),
                        "a source");
            }
        }
    }

    private static void require(boolean holds, String subject) throws SQLDataException {
        if (!holds) {
            throw new SQLDataException("Not as it was written: " + subject);
        }
    }
}
