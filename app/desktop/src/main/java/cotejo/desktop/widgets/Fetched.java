package cotejo.desktop.widgets;

import cotejo.desktop.session.Worker;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value that only one panel needs, computed on the worker when that panel first asks for it. */
public final class Fetched<T> {
    private final Shell shell;
    private final Runnable onReady;
    private List<?> asked = List.of();
    private @Nullable T value;

    public Fetched(Shell shell, Runnable onReady) {
        this.shell = shell;
        this.onReady = onReady;
    }

    /** Nothing until the job for this {@code key} has ended. */
    public Optional<T> get(List<?> key, Worker.Job<T> job) {
        if (!key.equals(asked)) {
            asked = key;
            value = null;
            shell.session().worker().run(job, result -> {
                if (key.equals(asked)) {
                    value = result;
                    onReady.run();
                }
            });
        }
        return Optional.ofNullable(value);
    }
}
