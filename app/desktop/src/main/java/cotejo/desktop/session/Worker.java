package cotejo.desktop.session;

import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Unreadable;
import cotejo.rules.text.Message;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** Runs slow work in order, away from the window's thread. Cancelling is cooperative, since an interrupt would close H2. */
public final class Worker {
    private final ExecutorService thread = Executors.newSingleThreadExecutor(job -> {
        Thread daemon = new Thread(job, "cotejo-worker");
        daemon.setDaemon(true);
        return daemon;
    });
    private final ReadOnlyObjectWrapper<@Nullable Message> stage = new ReadOnlyObjectWrapper<>();
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private final Consumer<Throwable> onFailure;
    private int pending;

    /** Work that may refuse, and that reports its progress. */
    public interface Job<T> {
        T run(Progress progress) throws Refusal;
    }

    public Worker(Consumer<Throwable> onFailure) {
        this.onFailure = onFailure;
    }

    /** What is being done; nothing when idle. */
    public ReadOnlyObjectProperty<@Nullable Message> stage() {
        return stage.getReadOnlyProperty();
    }

    public void cancel() {
        cancelled.set(true);
    }

    public <T> void run(Job<T> job, Consumer<T> onDone) {
        run(job, onDone, onFailure::accept);
    }

    /** Call on the window's thread, to which the outcome returns. */
    public <T> void run(Job<T> job, Consumer<T> onDone, Consumer<Refusal> onRefused) {
        if (pending++ == 0) {
            cancelled.set(false);
            stage.set(Message.of("export.computing"));
        }
        thread.execute(() -> {
            Runnable outcome = attempt(job, onDone, onRefused);
            Platform.runLater(() -> {
                try {
                    outcome.run();
                } finally {
                    if (--pending == 0) {
                        stage.set(null);
                    }
                }
            });
        });
    }

    private <T> Runnable attempt(Job<T> job, Consumer<T> onDone, Consumer<Refusal> onRefused) {
        try {
            T result = job.run(this::report);
            return () -> onDone.accept(result);
        } catch (CancellationException e) {
            return () -> {};
        } catch (Refusal refusal) {
            return () -> onRefused.accept(refusal);
        } catch (Unreadable e) {
            return () -> onRefused.accept(e.refusal());
        } catch (OutOfMemoryError e) {
            return () -> onRefused.accept(new Refusal(Message.of("text.outOfMemory")));
        } catch (RuntimeException | Error e) {
            return () -> onFailure.accept(e);
        }
    }

    private void report(Message message) {
        if (cancelled.getAndSet(false)) {
            throw new CancellationException();
        }
        Platform.runLater(() -> stage.set(message));
    }
}
