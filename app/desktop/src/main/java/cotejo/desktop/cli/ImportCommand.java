package cotejo.desktop.cli;

import cotejo.desktop.cases.Cases;
import cotejo.desktop.cases.ImportPlan;
import cotejo.desktop.cases.Now;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.store.CaseFile;
import cotejo.workbooks.Import;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;

@CommandLine.Command(name = "import")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class ImportCommand extends Subcommand {
    private static final int CHANGES_SHOWN = 20;

    @CommandLine.Parameters(index = "0", paramLabel = "CASE", descriptionKey = "case")
    private Path casePath;

    @CommandLine.Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", descriptionKey = "files")
    private List<Path> files;

    @CommandLine.Mixin
    private ReadingOptions reading;

    @CommandLine.Option(names = "--dry-run")
    private boolean dryRun;

    @CommandLine.Option(names = "--replace")
    private boolean replace;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall {
        if (Files.exists(requireCase(casePath))) {
            try (CaseFile file = dryRun ? Cases.openReadOnly(casePath) : Cases.open(casePath)) {
                Optional<Import> read = plan(file.snapshot(), terminal);
                if (read.isPresent()) {
                    file.importFiles(read.get().change(), read.get().files(), Now.time(), terminal.progress());
                    terminal.say(read.get());
                }
            }
            return;
        }
        // Read first, so that a refusal leaves no empty case behind.
        Optional<Import> read = plan(Snapshot.EMPTY, terminal);
        if (read.isPresent()) {
            CaseFile.createFrom(casePath, read.get().change(), read.get().files(), Now.time(), terminal.progress());
            terminal.say(read.get());
        } else if (!dryRun) {
            CaseFile.create(casePath).close();
        }
    }

    /** Says what would change. Empty when there is nothing to store. */
    private Optional<Import> plan(Snapshot base, Terminal terminal) throws Refusal, WrongCall {
        ImportPlan plan = ImportPlan.of(reading.read(files, base, terminal), base, replace);
        if (plan.difference().isEmpty()) {
            terminal.say(Message.of("import.nothingNew"));
        } else if (dryRun) {
            plan.preview(Long.MAX_VALUE)
                    .forEach(line -> terminal.out()
                            .println(terminal.texts().forTerminal().word(line)));
        } else if (plan.difference().overwrites()) {
            plan.preview(CHANGES_SHOWN).forEach(terminal::say);
        }
        if (!plan.leftBehind().isEmpty()) {
            terminal.notices(List.of(new Problem(null, plan.leftBehindNotice())));
        }
        return dryRun || plan.difference().isEmpty() ? Optional.empty() : Optional.of(plan.read());
    }
}
