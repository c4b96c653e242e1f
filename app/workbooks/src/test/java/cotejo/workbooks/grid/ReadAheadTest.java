package cotejo.workbooks.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class ReadAheadTest {
    private static final long RATION = 100;

    private final List<String> heard = new ArrayList<>();
    private final Thread owner = Thread.currentThread();
    private final CompletableFuture<Thread> begun = new CompletableFuture<>();
    private final AtomicBoolean ended = new AtomicBoolean();

    private ReadAhead<String, String> ahead(ReadAhead.Work<String, String> work, int threads, String... keys) {
        ReadAhead<String, String> ahead = new ReadAhead<>(
                work, stage -> heard.add(Thread.currentThread().equals(owner) ? stage.key() : "elsewhere"), RATION);
        ahead.begin(List.of(keys), threads);
        return ahead;
    }

    @Test
    void laterWorkThatEndsFirstIsHeardInItsTurn() throws Refusal {
        try (var ahead = ahead(
                (key, progress) -> {
                    if (key.equals("a")) {
                        begun.join();
                    }
                    progress.report(Message.of(key));
                    begun.complete(Thread.currentThread());
                    return key;
                },
                2,
                "a",
                "b")) {
            begun.join();

            assertThat(heard).isEmpty();
            assertThat(ahead.take("a") + ahead.take("b")).isEqualTo("ab");
            assertThat(heard).containsExactly("a", "b");
        }
    }

    @Test
    void aFailureReachesOnlyWhoeverTakesThatWork() throws Refusal {
        try (var ahead = ahead(
                (key, progress) -> switch (key) {
                    case "refused", "untaken" -> throw new Refusal(Message.of(key));
                    case "huge" -> throw new OutOfMemoryError();
                    default -> {
                        begun.complete(Thread.currentThread());
                        yield key;
                    }
                },
                1,
                "untaken",
                "refused",
                "huge",
                "good")) {
            begun.join();

            assertThatThrownBy(() -> ahead.take("refused")).isInstanceOf(Refusal.class);
            assertThatThrownBy(() -> ahead.take("huge")).isInstanceOf(OutOfMemoryError.class);
            assertThat(ahead.take("good")).isEqualTo("good");
        }
    }

    @Test
    void workPastTheRationPausesUntilItIsAskedForAndHoldsUpNoOther() throws Refusal {
        try (var ahead = ahead(this::greedy, 1, "greedy", "small")) {
            awaitPause();

            assertThat(ahead.take("small")).isEqualTo("small");
            assertThat(ended).isFalse();
            assertThat(ahead.take("greedy")).isEqualTo("greedy");
        }
    }

    @Test
    void closingEndsPausedWork() throws InterruptedException {
        var ahead = ahead(this::greedy, 1, "greedy");
        awaitPause();
        ahead.close();
        begun.join().join();

        assertThat(ended).isFalse();
    }

    @Test
    void cancellingStopsWorkThatWouldNeverEnd() {
        ReadAhead.Work<String, String> endless = (key, progress) -> {
            begun.complete(Thread.currentThread());
            try {
                while (true) {
                    progress.report(Message.of(key));
                }
            } finally {
                ended.set(true);
            }
        };
        try (var ahead = ReadAhead.of(List.of("a"), endless, 1, stage -> {
            throw new CancellationException();
        })) {
            begun.join();

            assertThatThrownBy(() -> ahead.take("a")).isInstanceOf(CancellationException.class);
        }
        assertThat(ended).isTrue();
    }

    private String greedy(String key, Progress progress) {
        if (key.equals("greedy")) {
            begun.complete(Thread.currentThread());
            ReadAhead.charge(progress, RATION + 1);
            ended.set(true);
        }
        return key;
    }

    private void awaitPause() {
        while (begun.join().getState() != Thread.State.WAITING && !ended.get()) {
            Thread.onSpinWait();
        }
    }
}
