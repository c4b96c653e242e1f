package cotejo.store;

import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/** Imports into a case from a process of its own, for tests that kill it or take away its disk. */
final class ImportProcess {
    private ImportProcess() {}

    /** Commits one small edit, then says a line for every batch of a large import. With "hold", stops before its commit; with "first", makes the case instead; with "migrate", stops half way through migrating it. */
    public static void main(String[] arguments) throws IOException {
        Path path = Path.of(arguments[0]);
        try {
            if (arguments[1].equals("first")) {
                CaseFile.createFrom(
                        path, Inputs.manyConsumers(60_000), List.of(Inputs.FILE), Inputs.NOW, Progress.SILENT);
            } else if (arguments[1].equals("migrate")) {
                Migration.upgrade(path, Database.open(path, CaseLock.forWriting(path)), holdingAt(3));
            } else {
                importInto(path, arguments[1].equals("hold"));
            }
            System.out.println("done");
        } catch (Refusal refusal) {
            System.out.println(Texts.in(Language.EN).word(refusal.problems().get(0)));
        }
    }

    private static void importInto(Path path, boolean hold) throws Refusal {
        try (CaseFile file = CaseFile.open(path)) {
            file.edit(Change.putting(List.of(Inputs.demand("COMMITTED", 1))), Inputs.NOW);

            file.importFiles(Inputs.manyConsumers(60_000), List.of(Inputs.FILE), Inputs.NOW, holdingAt(hold ? 30 : -1));
        }
    }

    private static Progress holdingAt(int batch) {
        AtomicInteger batches = new AtomicInteger();
        return stage -> {
            System.out.println("batch");
            if (batches.incrementAndGet() == batch) {
                new CompletableFuture<Void>().join();
            }
        };
    }
}
