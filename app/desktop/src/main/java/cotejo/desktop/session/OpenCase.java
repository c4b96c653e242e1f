package cotejo.desktop.session;

import cotejo.desktop.cases.Cases;
import cotejo.desktop.cases.ErrorLog;
import cotejo.desktop.cases.HistoryEntry;
import cotejo.desktop.cases.Loaded;
import cotejo.desktop.cases.Now;
import cotejo.rules.inputs.Days;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.Unreadable;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import cotejo.store.CaseFile;
import cotejo.store.Revision;
import cotejo.workbooks.Import;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/**
 * The case in the window. A workbook opens as a draft, a real case file in the user's folder, so that its edits
 * survive a crash. Used on the worker's thread only.
 */
final class OpenCase {
    private final UserSettings settings;
    private final Drafts drafts;
    private final Deque<List<Long>> redoable = new ArrayDeque<>();
    private CaseFile file;
    private boolean practice;
    private boolean closed;
    private @Nullable Span span;
    private @Nullable Review reviewed;

    private OpenCase(CaseFile file, UserSettings settings) {
        this.file = file;
        this.settings = settings;
        this.drafts = new Drafts(settings.home());
    }

    static OpenCase open(Path path, UserSettings settings) throws Refusal {
        OpenCase opened = new OpenCase(Cases.open(path, settings.home()), settings);
        if (!opened.drafts.holds(path)) {
            settings.remember(path);
        }
        return opened;
    }

    static OpenCase draft(Import read, UserSettings settings, Progress progress) throws Refusal {
        return draft(read, false, settings, progress);
    }

    /** A lesson's draft, which is never recovered and is dropped without asking. */
    static OpenCase practice(Import read, Span period, UserSettings settings, Progress progress) throws Refusal {
        OpenCase draft = draft(read, true, settings, progress);
        draft.span = period;
        return draft;
    }

    private static OpenCase draft(Import read, boolean practice, UserSettings settings, Progress progress)
            throws Refusal {
        String name = DraftName.of(read, Texts.in(settings.language()));
        OpenCase draft = new OpenCase(new Drafts(settings.home()).create(name, practice), settings);
        draft.practice = practice;
        try {
            if (!read.files().isEmpty()) {
                draft.file.importFiles(read.change(), read.files(), Now.time(), progress);
            }
            return draft;
        } catch (Refusal | RuntimeException | OutOfMemoryError e) {
            draft.close();
            throw e;
        }
    }

    boolean isPractice() {
        return practice;
    }

    CaseFile file() {
        return file;
    }

    /** For work that was asked of this case, and whose turn may have come after another took its place. */
    OpenCase stillOpen() throws Refusal {
        if (closed) {
            throw new Refusal(Message.of("case.closed"));
        }
        return this;
    }

    Span span() {
        return span != null
                ? span
                : Review.defaultSpan(file.snapshot(), Now.time().toLocalDate());
    }

    void setSpan(Span chosen) {
        file.forgetRows();
        reviewed = null;
        span = chosen;
    }

    boolean awaitsResults() {
        return !closed && (reviewed == null || reviewed.snapshot() != file.snapshot());
    }

    /** A case that cannot be computed is still shown, since its data and history are where the cause is undone. */
    Results results() throws Refusal {
        CaseState state = state();
        Loaded loaded = Loaded.of(file);
        Review earlier = reviewed;
        reviewed = null;
        Message cause;
        try {
            span = span();
            Results computed = new Results(this, state, loaded, span, earlier);
            reviewed = computed.review();
            return computed;
        } catch (Unreadable e) {
            cause = e.refusal().problems().get(0).message();
        } catch (OutOfMemoryError e) {
            cause = Message.of("text.outOfMemory");
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            cause = ErrorLog.record(e, settings.home());
        }
        return new Results(
                this, state, loaded, span != null ? span : new Span.OneMonth(YearMonth.from(Now.time())), cause);
    }

    private CaseState state() throws Refusal {
        boolean draft = drafts.holds(file.path());
        return new CaseState(
                FilenameUtils.getBaseName(file.path().toString()),
                draft,
                draft && !practice && Drafts.hasWork(file.history()),
                HistoryEntry.of(file),
                lastEdit().isPresent(),
                !redoable.isEmpty());
    }

    void edit(Change change) throws Refusal {
        if (!change.put().isEmpty() || !change.removed().isEmpty()) {
            file.edit(change, Now.time());
            redoable.clear();
        }
    }

    /** The period moves to the latest month of what is imported, unless that has something of the period on show. */
    void add(Import read, Progress progress) throws Refusal {
        Snapshot added = Snapshot.EMPTY.with(read.change());
        NavigableSet<YearMonth> months = Days.monthsWithData(added);
        file.importFiles(read.change(), read.files(), Now.time(), progress);
        redoable.clear();
        if (!months.isEmpty() && (span == null || Collections.disjoint(span.months(), months))) {
            span = Review.defaultSpan(added, Now.time().toLocalDate());
        }
    }

    void undoEdit() throws Refusal {
        Optional<Revision> edit = lastEdit();
        if (edit.isPresent()) {
            redoable.push(file.undo(edit.get().number()));
        }
    }

    void redoEdit() throws Refusal {
        if (!redoable.isEmpty()) {
            file.redo(redoable.element());
            redoable.pop();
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

    /** Goes on working in the copy. A draft is deleted only once its copy is on the disk and has been read back. */
    void saveAs(Path target) throws Refusal {
        if (file.isAt(target)) {
            return;
        }
        file.copyTo(target);
        CaseFile earlier = file;
        file = Cases.open(target, settings.home());
        reviewed = null;
        practice = false;
        earlier.close();
        settings.remember(target);
        drafts.discard(earlier.path());
    }

    /** Opening it again is the way out of a failed write. */
    void reopenIfStuck() throws Refusal {
        if (!file.takesChanges()) {
            file.close();
            file = Cases.open(file.path(), settings.home());
            reviewed = null;
        }
    }

    void close() {
        leave();
        drafts.discard(file.path());
    }

    /** Keeps it even if it is a draft. */
    void leave() {
        closed = true;
        file.close();
    }

    /** Undo stops at the latest import of files, which is undone from the history instead. */
    private Optional<Revision> lastEdit() {
        return file.history().stream()
                .filter(revision -> !revision.undone())
                .reduce((earlier, later) -> later)
                .filter(HistoryEntry::isEdit);
    }
}
