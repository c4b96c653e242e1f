package cotejo.desktop.cli;

import cotejo.desktop.cases.Now;
import cotejo.rules.sheet.Difference;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.store.CaseFile;
import cotejo.workbooks.Import;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;

@CommandLine.Command(name = "import")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class ImportCommand extends Subcommand {
    @CommandLine.Parameters(index = "0", paramLabel = "CASE", descriptionKey = "case")
    private Path casePath;

    @CommandLine.Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", descriptionKey = "files")
    private List<Path> files;

    @CommandLine.Mixin
    private ReadingOptions reading;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall {
        if (Files.exists(requireCase(casePath))) {
            try (CaseFile file = CaseFile.open(casePath)) {
                store(reading.read(files, file.snapshot(), terminal), file, terminal);
            }
            return;
        }
        // Read first, so that a refusal leaves no empty case behind.
        Import read = reading.read(files, Snapshot.EMPTY, terminal);
        try (CaseFile file = CaseFile.create(casePath)) {
            store(read, file, terminal);
        }
    }

    private static void store(Import read, CaseFile file, Terminal terminal) throws Refusal {
        if (Difference.of(file.snapshot(), read.change()).isEmpty()) {
            terminal.say(Message.of("import.nothingNew"));
            return;
        }
        file.importFiles(read.change(), read.files(), Now.time(), terminal.progress());
        terminal.say(read);
    }
}
