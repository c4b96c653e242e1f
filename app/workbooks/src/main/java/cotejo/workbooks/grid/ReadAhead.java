package cotejo.workbooks.grid;

import static java.util.Objects.requireNonNull;

import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Does on other threads what its owner will soon ask for, and lets it seem done on asking: the result, the failure and
 * the reports of progress all reach the owner's thread in {@link #take}. Work that is not yet asked for shares a small
 * ration of memory and pauses when that is spent, so what fits in memory hardly depends on the number of cores.
 */
public final class ReadAhead<K, V> implements AutoCloseable {
    private static final int RATIONS_IN_MEMORY = 10;

    private final Work<K, V> work;
    private final Progress progress;
    private final Map<K, Turn> untaken = new HashMap<>();
    private final Queue<Turn> unbegun = new ArrayDeque<>();

    /** A monitor, which unlike the locks of java.util.concurrent still works when memory has run out. */
    private final Object lock = new Object();

    private long ration;
    private int running;
    private boolean closed;

    /** It must change nothing that other work or the owner can see. */
    public interface Work<K, V> {
        V on(K key, Progress progress) throws Refusal;
    }

    ReadAhead(Work<K, V> work, Progress progress, long ration) {
        this.work = work;
        this.progress = progress;
        this.ration = ration;
    }

    /** Begins the keys in their order. With no threads, each is done when it is taken. */
    public static <K, V> ReadAhead<K, V> of(List<K> keys, Work<K, V> work, int threads, Progress progress) {
        ReadAhead<K, V> ahead = new ReadAhead<>(work, progress, FileLimits.memory() / RATIONS_IN_MEMORY);
        // Work that is itself ahead of its turn has the other cores busy already.
        boolean nested = progress instanceof ReadAhead<?, ?>.Turn turn && turn.isAhead();
        ahead.begin(keys, nested ? 0 : threads);
        return ahead;
    }

    /** Counts memory against the ration, if {@code progress} belongs to work that is ahead of its turn. */
    static void charge(Progress progress, long bytes) {
        if (progress instanceof ReadAhead<?, ?>.Turn turn && turn.isAhead()) {
            turn.charge(bytes);
        }
    }

    void begin(List<K> keys, int threads) {
        for (K key : keys) {
            Turn turn = new Turn(key);
            if (untaken.putIfAbsent(key, turn) == null) {
                unbegun.add(turn);
            }
        }
        for (int count = Math.min(threads, unbegun.size()); count > 0; count--) {
            Thread thread = new Thread(this::serve, "cotejo-read-ahead");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** A key that no thread has begun, or that was taken before, is done here and now. */
    public V take(K key) throws Refusal {
        Turn turn = untaken.remove(key);
        if (turn == null || !turn.ask()) {
            return work.on(key, progress);
        }
        for (Message stage = turn.nextStage(); stage != null; stage = turn.nextStage()) {
            progress.report(stage);
        }
        if (turn.failure instanceof Refusal refusal) {
            throw refusal;
        } else if (turn.failure instanceof RuntimeException unexpected) {
            throw unexpected;
        } else if (turn.failure instanceof Error error) {
            throw error;
        }
        return requireNonNull(turn.result);
    }

    /** Drops what was not taken, and returns once no work is running. */
    @Override
    public void close() {
        synchronized (lock) {
            closed = true;
            unbegun.clear();
            untaken.clear();
            lock.notifyAll();
            while (running > 0 && !Thread.currentThread().isInterrupted()) {
                await();
            }
        }
    }

    @SuppressWarnings("WaitNotInLoop") // Each caller loops.
    private void await() {
        try {
            lock.wait();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private void serve() {
        for (Turn turn = nextTurn(); turn != null; turn = nextTurn()) {
            turn.run();
        }
    }

    private @Nullable Turn nextTurn() {
        synchronized (lock) {
            Turn turn = unbegun.poll();
            running += turn == null ? 0 : 1;
            return turn;
        }
    }

    private final class Turn implements Progress {
        private final K key;
        private final Queue<Message> stages = new ArrayDeque<>();
        private volatile @Nullable Thread worker;
        private @Nullable V result;
        private @Nullable Throwable failure;
        private long charged;
        private boolean asked;
        private boolean done;

        Turn(K key) {
            this.key = key;
        }

        /** A result may keep its progress, as an open book does, and report to it later from the owner's thread. */
        boolean isAhead() {
            return Thread.currentThread().equals(worker);
        }

        void run() {
            worker = Thread.currentThread();
            try {
                result = work.on(key, this);
            } catch (Refusal | RuntimeException | Error e) {
                failure = e;
            }
            synchronized (lock) {
                done = true;
                running--;
                lock.notifyAll();
            }
        }

        @Override
        public void report(Message stage) {
            if (!isAhead()) {
                progress.report(stage);
                return;
            }
            synchronized (lock) {
                stopIfClosed();
                stages.add(stage);
                lock.notifyAll();
            }
        }

        void charge(long bytes) {
            synchronized (lock) {
                while (!asked && !closed && bytes > ration) {
                    await();
                }
                stopIfClosed();
                if (!asked) {
                    ration -= bytes;
                    charged += bytes;
                }
            }
        }

        /** Frees it from the ration, and returns whether a thread has begun it. */
        boolean ask() {
            synchronized (lock) {
                asked = true;
                ration += charged;
                lock.notifyAll();
                return !unbegun.remove(this);
            }
        }

        /** Waits for it. There is none once the work has ended. */
        @Nullable
        Message nextStage() {
            synchronized (lock) {
                while (stages.isEmpty() && !done) {
                    await();
                }
                return stages.poll();
            }
        }

        private void stopIfClosed() {
            if (closed) {
                throw new CancellationException();
            }
        }
    }
}
