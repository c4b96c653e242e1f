package cotejo.desktop.session;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.cases.Now;
import cotejo.dispatch.result.Dispatch;
import cotejo.dispatch.sddp.Simulator;
import cotejo.dispatch.source.Horizon;
import cotejo.rules.audit.Audit;
import cotejo.rules.audit.StoredDispatch;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.store.CaseFile;
import cotejo.store.Pack;
import cotejo.store.Revision;
import cotejo.workbooks.Import;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/**
 * The open case and its results. Every operation runs on the worker and ends by publishing fresh results. It acts on the
 * case whose results were on show when it was asked for, and is refused if that has been closed since.
 */
public final class Session {
    private final UserSettings settings;
    private final Worker worker;
    private final ReadOnlyObjectWrapper<@Nullable Results> results = new ReadOnlyObjectWrapper<>();

    private final ReadOnlyObjectWrapper<@Nullable Dispatch> dispatch = new ReadOnlyObjectWrapper<>();

    private final ReadOnlyObjectWrapper<Snapshot> typed = new ReadOnlyObjectWrapper<>(Snapshot.EMPTY);
    private final AtomicLong editsTyped = new AtomicLong();
    private final Drafts drafts;

    /** The worker's, kept only to be closed. */
    private @Nullable OpenCase open;

    /** Makes a change from the inputs as they are when its turn comes. */
    public interface Editing {
        Change apply(Snapshot snapshot) throws Refusal;
    }

    private interface Operation {
        void apply(OpenCase open, Progress progress) throws Refusal;
    }

    public Session(UserSettings settings, Worker worker) {
        this.settings = settings;
        this.worker = worker;
        this.drafts = new Drafts(settings.home());
    }

    public UserSettings settings() {
        return settings;
    }

    public Worker worker() {
        return worker;
    }

    /** Nothing while no case is open. */
    public ReadOnlyObjectProperty<@Nullable Results> results() {
        return results.getReadOnlyProperty();
    }

    /** The inputs after the latest {@link #type}, which come before their results. */
    public ReadOnlyObjectProperty<Snapshot> typed() {
        return typed.getReadOnlyProperty();
    }

    /** The last one solved, whether or not its inputs have changed since. */
    public ReadOnlyObjectProperty<@Nullable Dispatch> lastDispatch() {
        return dispatch.getReadOnlyProperty();
    }

    /** The last one solved, for as long as it is of the inputs on show. */
    public Optional<Dispatch> dispatchOf(Results current) {
        return Optional.ofNullable(dispatch.get())
                .filter(solved -> Audit.haveTheSameInputs(
                        solved.setup().snapshot(), current.review().snapshot()));
    }

    /** What it finds of a programme's cost is stored, to be decided on like any other finding. */
    public void solve(Horizon horizon, Consumer<Refusal> onRefused) {
        OpenCase shown = shown();
        worker.run(
                progress -> {
                    OpenCase current = shown.stillOpen();
                    Snapshot inputs = current.file().snapshot();
                    Dispatch solved = Dispatch.of(inputs, horizon, Dispatch.goalFor(horizon), progress);
                    Optional<StoredDispatch> found = solved.comparison();
                    if (found.isPresent()) {
                        current.edit(Change.putting(List.of(found.get().row(inputs, Now.time()))));
                    }
                    return Map.entry(solved, current.results());
                },
                done -> {
                    dispatch.set(done.getKey());
                    results.set(done.getValue());
                },
                onRefused);
    }

    /** Of the seasonal year on show. Its results are stored as one edit. */
    public void simulate(Consumer<Refusal> onRefused) {
        worker.run(
                applying((current, progress) -> current.edit(Simulator.simulate(
                        current.file().snapshot(), current.span().seasonalYear(), Now.time(), progress))),
                results::set,
                onRefused);
    }

    public boolean isDraft(Path path) {
        return drafts.holds(path);
    }

    /** Clears what a kill left behind, and gives the drafts that hold unsaved work. */
    public void recoverDrafts(Consumer<List<Path>> onFound) {
        if (!drafts.isEmpty()) {
            worker.run(progress -> drafts.recover(), onFound);
        }
    }

    /** The case that was open stays open if this one is refused. */
    public void open(Path path) {
        open(path, () -> {});
    }

    public void open(Path path, Runnable onDone) {
        worker.run(
                progress -> {
                    if (open == null || !open.file().isAt(path)) {
                        return replace(OpenCase.open(path, settings));
                    }
                    open.reopenIfStuck();
                    return open.results();
                },
                then(onDone));
    }

    public void openDraft(Import read, List<Path> sources, Runnable onDone) {
        worker.run(
                progress -> {
                    Results computed = replace(OpenCase.draft(read, settings, progress));
                    if (sources.size() == 1) {
                        settings.remember(sources.get(0));
                    }
                    return computed;
                },
                then(onDone));
    }

    /** Opens a lesson's case in the place of the open one. */
    public void openPractice(Import read, Span period, Runnable onDone) {
        worker.run(progress -> replace(OpenCase.practice(read, period, settings, progress)), then(onDone));
    }

    /** The period moves to the latest month of what was imported, unless that has something of the period on show. */
    public void add(Import read, Runnable onDone) {
        add(read, requireNonNull(results.get(), "No case is open"), onDone);
    }

    /** To the case that it was read against, which another may have replaced while the user looked at its preview. */
    public void add(Import read, Results against, Runnable onDone) {
        worker.run(applying(against.source(), (file, progress) -> file.add(read, progress)), then(onDone));
    }

    public void edit(Editing editing, Runnable onDone, Consumer<Refusal> onRefused) {
        worker.run(
                applying((current, progress) ->
                        current.edit(editing.apply(current.file().snapshot()))),
                then(onDone),
                onRefused);
    }

    /** As {@link #edit}, but {@code onStored} does not wait for the results, and edits that queue up are recomputed once. */
    public void type(Editing editing, Runnable onStored, Consumer<Refusal> onRefused) {
        OpenCase shown = shown();
        long turn = editsTyped.incrementAndGet();
        worker.run(
                progress -> {
                    shown.stillOpen().edit(editing.apply(shown.file().snapshot()));
                    return shown.file().snapshot();
                },
                stored -> {
                    typed.set(stored);
                    onStored.run();
                },
                onRefused);
        worker.<Optional<Results>>run(
                progress -> turn == editsTyped.get() && shown.awaitsResults()
                        ? Optional.of(shown.results())
                        : Optional.empty(),
                computed -> computed.ifPresent(results::set));
    }

    public void undo() {
        update((file, progress) -> file.undoEdit(), () -> {});
    }

    public void redo() {
        update((file, progress) -> file.redoEdit(), () -> {});
    }

    /** Undoes a revision of the history, or restores one that was undone. */
    public void toggle(Revision revision) {
        update((file, progress) -> file.toggle(revision), () -> {});
    }

    public void setSpan(Span chosen) {
        update((file, progress) -> file.setSpan(chosen), () -> {});
    }

    public void saveAs(Path target, Runnable onDone) {
        update((file, progress) -> file.saveAs(target), onDone);
    }

    /** Opens a packed case as a new case file. */
    public void unpack(Path pack, Path target) {
        worker.run(
                progress -> {
                    Pack.unpack(pack, target, progress);
                    return replace(OpenCase.open(target, settings));
                },
                results::set);
    }

    /** For work that only reads the case file. */
    public <T> void read(Function<CaseFile, Worker.Job<T>> job, Consumer<T> onDone) {
        worker.run(reading(job), onDone);
    }

    /** The same work, for a caller that gives it to the worker itself. */
    public <T> Worker.Job<T> reading(Function<CaseFile, Worker.Job<T>> job) {
        OpenCase shown = shown();
        return progress -> job.apply(shown.stillOpen().file()).run(progress);
    }

    public void close(Runnable onDone) {
        worker.run(
                progress -> {
                    closeCurrent();
                    return true;
                },
                closed -> {
                    results.set(null);
                    dispatch.set(null);
                    typed.set(Snapshot.EMPTY);
                    onDone.run();
                });
    }

    private void update(Operation operation, Runnable onDone) {
        worker.run(applying(operation), then(onDone));
    }

    private Consumer<Results> then(Runnable onDone) {
        return computed -> {
            results.set(computed);
            onDone.run();
        };
    }

    private OpenCase shown() {
        return requireNonNull(results.get(), "No case is open").source();
    }

    private Worker.Job<Results> applying(Operation operation) {
        return applying(shown(), operation);
    }

    private static Worker.Job<Results> applying(OpenCase shown, Operation operation) {
        return progress -> {
            operation.apply(shown.stillOpen(), progress);
            return shown.results();
        };
    }

    /** The case on show is closed only once there is something to show in its place. */
    private Results replace(OpenCase opened) throws Refusal {
        Results first;
        try {
            first = opened.results();
        } catch (Refusal | RuntimeException | Error e) {
            opened.leave();
            throw e;
        }
        closeCurrent();
        open = opened;
        return first;
    }

    private void closeCurrent() {
        if (open != null) {
            open.close();
        }
        open = null;
    }
}
