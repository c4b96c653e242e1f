package cotejo.store;

import static cotejo.store.Inputs.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A copy of an open case is what a kill leaves. The case is an old one, since H2 reuses only space that is no longer recent. */
class KilledAfterWritingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void everyEditAndUndoThatReturnedIsThereAfterAKill(long seed) throws IOException, Refusal {
        Random random = new Random(seed);
        Path path = Files.write(folder.resolve("0.cotejo"), Inputs.released("format-3.cotejo"));
        List<Revision> written = CaseFile.historyOf(path);
        for (int run = 1; run <= 10; run++) {
            Path killed = folder.resolve(run + ".cotejo");
            try (CaseFile file = Inputs.inPart(path)) {
                assertThat(file.history()).as("run %d", run).isEqualTo(written);
                for (int step = random.nextInt(3); step >= 0; step--) {
                    Revision last = file.history().get(file.history().size() - 1);
                    if (last.undone() || random.nextBoolean()) {
                        file.edit(
                                random.nextBoolean()
                                        ? Change.putting(List.of(Inputs.demand("C", run)))
                                        : Inputs.manyConsumers(200),
                                NOW);
                    } else {
                        file.undo(last.number());
                    }
                }
                written = file.history();
                copyWhileOpen(path, killed);
            }
            path = killed;
        }
        assertThat(CaseFile.historyOf(path)).isEqualTo(written);
    }

    /** Through the process's own handle, which is the only one that may read a locked file on Windows. */
    private static void copyWhileOpen(Path open, Path target) throws IOException {
        try (CaseLock lock = CaseLock.forReading(open);
                InputStream in = Channels.newInputStream(lock.lend())) {
            Files.copy(in, target);
        }
    }
}
