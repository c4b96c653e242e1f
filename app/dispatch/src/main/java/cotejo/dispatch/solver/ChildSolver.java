package cotejo.dispatch.solver;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs {@link SolverMain} in a process of its own, because HiGHS can go half a minute without looking for a request to stop. */
public final class ChildSolver implements Solver {
    private static final long WATCH_MILLIS = 100;

    private @Nullable Child child;

    /** {@code news} ends with a text if the process dies. */
    private record Child(Process process, ObjectOutputStream requests, BlockingQueue<Object> news) {}

    /** Starts the process now, so that it loads while the model is built. */
    public ChildSolver() throws Refusal {
        child = start();
    }

    @Override
    public Found solve(Mip mip, Goal goal, Consumer<Found> watcher) throws Refusal {
        Child running = child == null ? start() : child;
        child = running;
        long deadline = System.nanoTime() + (long) (goal.seconds() * 1e9);
        Found best = Found.NOTHING;
        try {
            send(running, mip, goal);
            while (best.ending() == null) {
                Object news = running.news().poll(WATCH_MILLIS, TimeUnit.MILLISECONDS);
                if (news instanceof String complaint) {
                    close();
                    throw failure(complaint);
                }
                best = news instanceof Found found ? found : best;
                if (best.ending() == null && System.nanoTime() - deadline > 0) {
                    close();
                    return best.ended(Ending.OUT_OF_TIME);
                } else if (best.ending() == null) {
                    watcher.accept(best);
                }
            }
            return best;
        } catch (CancellationException | InterruptedException e) {
            close();
            return best.ended(Ending.CANCELLED);
        }
    }

    @Override
    public void close() {
        if (child != null) {
            child.process().destroyForcibly();
            child = null;
        }
    }

    private static void send(Child to, Mip mip, Goal goal) {
        try {
            to.requests().writeObject(new SolverMain.Request(mip, goal));
            to.requests().reset();
            to.requests().flush();
        } catch (IOException e) {
            // It has died, and its listener tells why.
            to.process().destroyForcibly();
        }
    }

    private static Child start() throws Refusal {
        try {
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:+UseSerialGC",
                            "-XX:TieredStopAtLevel=1",
                            "-Xms16m",
                            "-Xlog:disable",
                            "-cp",
                            System.getProperty("java.class.path"),
                            SolverMain.class.getName())
                    .start();
            BlockingQueue<Object> news = new LinkedBlockingQueue<>();
            Thread listener = new Thread(() -> listen(process, news), "cotejo-solver");
            listener.setDaemon(true);
            listener.start();
            return new Child(process, new ObjectOutputStream(process.getOutputStream()), news);
        } catch (IOException e) {
            throw failure(String.valueOf(e.getMessage()));
        }
    }

    private static void listen(Process process, BlockingQueue<Object> news) {
        try (ObjectInputStream in = new ObjectInputStream(process.getInputStream())) {
            while (true) {
                news.add(in.readObject());
            }
        } catch (IOException | ClassNotFoundException e) {
            news.add(complaintOf(process));
        }
    }

    private static String complaintOf(Process process) {
        // Through its handle, which leaves its streams open to be read.
        process.toHandle().destroyForcibly();
        try (BufferedReader errors = process.errorReader()) {
            return errors.lines()
                    .filter(line -> !line.startsWith("Picked up"))
                    .findFirst()
                    .orElse("");
        } catch (IOException | UncheckedIOException e) {
            return "";
        }
    }

    private static Refusal failure(String cause) {
        return new Refusal(Message.of("dispatch.solverFailed").with("cause", cause));
    }
}
