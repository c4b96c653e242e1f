package cotejo.desktop.session;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.cases.Cases;
import cotejo.desktop.cases.HistoryEntry;
import cotejo.desktop.cases.Now;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.store.CaseFile;
import cotejo.store.Revision;
import cotejo.workbooks.Import;
import cotejo.workbooks.write.SafeFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;

/**
 * The case in the window. A workbook opens as a draft, a real case file in the user's folder, so that its edits
 * survive a crash. Used on the worker's thread only.
 */
final class OpenCase {
    private final UserSettings settings;
    private final Deque<List<Long>> redoable = new ArrayDeque<>();
    private CaseFile file;
    private boolean practice;

    private OpenCase(CaseFile file, UserSettings settings) {
        this.file = file;
        this.settings = settings;
    }

    static OpenCase open(Path path, UserSettings settings) throws Refusal {
        OpenCase opened = new OpenCase(Cases.open(path), settings);
        settings.remember(path);
        return opened;
    }

    static OpenCase draft(Import read, UserSettings settings, Progress progress) throws Refusal {
        Path folder = drafts(settings).resolve(UUID.randomUUID().toString());
        SafeFile.makeFolder(folder);
        String name = read.files().isEmpty()
                ? "caso"
                : FilenameUtils.getBaseName(read.files().get(0).name()).replaceAll("[^\\p{L}\\p{N} _-]", "_");
        OpenCase draft = new OpenCase(CaseFile.create(folder.resolve(name + CaseFile.EXTENSION)), settings);
        try {
            if (!read.files().isEmpty()) {
                draft.file.importFiles(read.change(), read.files(), Now.time(), progress);
            }
            return draft;
        } catch (Refusal | RuntimeException e) {
            draft.close();
            throw e;
        }
    }

    /** A lesson's draft, which is never remembered and is dropped without asking. */
    static OpenCase practice(Import read, UserSettings settings, Progress progress) throws Refusal {
        OpenCase draft = draft(read, settings, progress);
        draft.practice = true;
        return draft;
    }

    boolean isPractice() {
        return practice && isDraft(file.path(), settings);
    }

    static boolean isDraft(Path path, UserSettings settings) {
        return path.toAbsolutePath().startsWith(drafts(settings).toAbsolutePath());
    }

    CaseFile file() {
        return file;
    }

    CaseState state() throws Refusal {
        List<Revision> history = file.history();
        boolean draft = isDraft(file.path(), settings);
        boolean worked = !practice
                && (history.size() > 1 || history.stream().anyMatch(revision -> revision.kind() == Revision.Kind.EDIT));
        if (draft && worked) {
            settings.remember(file.path());
        }
        return new CaseState(
                FilenameUtils.getBaseName(file.path().toString()),
                draft,
                draft && worked,
                HistoryEntry.of(file),
                lastEdit().isPresent(),
                !redoable.isEmpty());
    }

    void edit(Change change) throws Refusal {
        file.edit(change, Now.time());
        redoable.clear();
    }

    void add(Import read, Progress progress) throws Refusal {
        file.importFiles(read.change(), read.files(), Now.time(), progress);
        redoable.clear();
    }

    void undoEdit() throws Refusal {
        Optional<Revision> edit = lastEdit();
        if (edit.isPresent()) {
            redoable.push(file.undo(edit.get().number()));
        }
    }

    void redoEdit() throws Refusal {
        if (!redoable.isEmpty()) {
            file.redo(redoable.pop());
        }
    }

    void toggle(Revision revision) throws Refusal {
        if (revision.undone()) {
            file.redo(List.of(revision.number()));
        } else {
            file.undo(revision.number());
        }
        redoable.clear();
    }

    /** Goes on working in the copy. The file is closed meanwhile, since Windows will not copy a locked one. */
    void saveAs(Path target) throws Refusal {
        Path current = file.path();
        if (current.toAbsolutePath().equals(target.toAbsolutePath())) {
            return;
        }
        if (Files.exists(target)) {
            // Whatever else is wrong with it, the user chose to replace it; but not from under another window.
            CaseFile.requireNotInUse(target);
        }
        file.close();
        Path next = current;
        try {
            SafeFile.write(target, out -> Files.copy(current, out));
            next = target;
        } finally {
            file = Cases.open(next);
        }
        settings.remember(target);
        discardIfDraft(current);
    }

    void close() {
        file.close();
        discardIfDraft(file.path());
    }

    /** Undo stops at the latest import, which is undone from the history instead. */
    private Optional<Revision> lastEdit() {
        return file.history().stream()
                .filter(revision -> !revision.undone())
                .reduce((earlier, later) -> later)
                .filter(revision -> revision.kind() == Revision.Kind.EDIT);
    }

    private void discardIfDraft(Path path) {
        if (isDraft(path, settings)) {
            FileUtils.deleteQuietly(path.toFile());
            // Only if that leaves it empty: the user may have saved something there.
            requireNonNull(path.toAbsolutePath().getParent()).toFile().delete();
        }
    }

    private static Path drafts(UserSettings settings) {
        return settings.home().resolve("drafts");
    }
}
