package cotejo.desktop.session;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.cases.HistoryEntry;
import cotejo.rules.sheet.Refusal;
import cotejo.store.CaseFile;
import cotejo.store.Revision;
import cotejo.workbooks.write.SafeFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;

/** The cases that have not been saved, each in a folder of its own inside the user's. */
final class Drafts {
    private static final String PRACTICE = "practice-";
    private static final Pattern OWN_FOLDER = Pattern.compile("(" + PRACTICE + ")?[0-9a-f-]{36}");

    /** Another window may have made a draft and not yet opened it. */
    private static final Duration GRACE = Duration.ofMinutes(1);

    private final Path folder;

    Drafts(Path home) {
        this.folder = home.resolve("drafts");
    }

    /** Whether a draft holds more than the files that it was opened from. */
    static boolean hasWork(List<Revision> history) {
        return history.size() > 1 || history.stream().anyMatch(HistoryEntry::isEdit);
    }

    CaseFile create(String name, boolean practice) throws Refusal {
        Path own = folder.resolve((practice ? PRACTICE : "") + UUID.randomUUID());
        SafeFile.makeFolder(own);
        try {
            return CaseFile.create(own.resolve(name + CaseFile.EXTENSION));
        } catch (Refusal e) {
            clear(own.toFile());
            throw e;
        }
    }

    boolean holds(Path path) {
        Path own = real(path).getParent();
        return own != null
                && real(folder).equals(own.getParent())
                && OWN_FOLDER.matcher(String.valueOf(own.getFileName())).matches();
    }

    /** Does nothing to a case that is no draft. */
    void discard(Path path) {
        if (holds(path)) {
            Path draft = real(path);
            FileUtils.deleteQuietly(draft.toFile());
            clear(requireNonNull(draft.getParent()).toFile());
        }
    }

    boolean isEmpty() {
        return filesIn(folder.toFile()).isEmpty();
    }

    /** Of what a kill left behind, returns the drafts that have work, newest first, and deletes the others. */
    List<Path> recover() {
        List<Path> worked = new ArrayList<>();
        for (File own : filesIn(folder.toFile())) {
            if (!OWN_FOLDER.matcher(own.getName()).matches()) {
                continue;
            }
            boolean stale = System.currentTimeMillis() - own.lastModified() > GRACE.toMillis();
            List<Path> cases = filesIn(own).stream()
                    .map(File::toPath)
                    .filter(CaseFile::isCase)
                    .toList();
            for (Path draft : cases.stream().filter(Drafts::isAbandoned).toList()) {
                if (!own.getName().startsWith(PRACTICE) && mayHaveWork(draft)) {
                    worked.add(draft);
                } else if (stale) {
                    discard(draft);
                }
            }
            if (cases.isEmpty() && stale) {
                clear(own);
            }
        }
        worked.sort(Comparator.comparingLong(draft -> -draft.toFile().lastModified()));
        return worked;
    }

    private static boolean isAbandoned(Path draft) {
        try {
            CaseFile.requireNotInUse(draft);
            return true;
        } catch (Refusal e) {
            return false;
        }
    }

    private static boolean mayHaveWork(Path draft) {
        try {
            return hasWork(CaseFile.historyOf(draft));
        } catch (Refusal e) {
            // Opening it tells the user why.
            return true;
        }
    }

    /** Only of Cotejo's own leftovers: the user may have saved something there. */
    private static void clear(File own) {
        filesIn(own).stream()
                .filter(file -> file.getName().matches("\\..*\\.tmp|.*\\.cotejo\\.v\\d+\\.bak"))
                .forEach(FileUtils::deleteQuietly);
        own.delete();
    }

    private static List<File> filesIn(File folder) {
        File[] files = folder.listFiles();
        return files == null ? List.of() : List.of(files);
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }
}
