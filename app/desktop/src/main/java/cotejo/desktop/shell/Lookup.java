package cotejo.desktop.shell;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/** Asks about a path away from the window's thread, and from the worker's: a share that is out of reach takes a minute to say so. */
final class Lookup {
    private Lookup() {}

    static CompletableFuture<Boolean> whether(Path path, Predicate<Path> question) {
        return CompletableFuture.supplyAsync(() -> question.test(path), job -> {
            Thread thread = new Thread(job, "cotejo-lookup");
            thread.setDaemon(true);
            thread.start();
        });
    }
}
