package cotejo.desktop.cli;

import cotejo.desktop.cases.Cases;
import cotejo.desktop.cases.HistoryEntry;
import cotejo.desktop.cases.Originals;
import cotejo.desktop.cases.ValueLog;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.store.CaseFile;
import cotejo.store.Revision;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(name = "history")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class HistoryCommand extends Subcommand {
    @CommandLine.Parameters(paramLabel = "CASE", descriptionKey = "case")
    private Path casePath;

    @CommandLine.Option(names = "--originals", paramLabel = "FOLDER")
    private @Nullable Path originals;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall, IOException {
        try (CaseFile file = Cases.openReadOnly(requireCase(casePath))) {
            terminal.print(new Table<>(HistoryEntry.TABLE, new ValueLog().entries(file)));
            for (Revision revision : file.history()) {
                if (originals != null) {
                    Originals.write(file, revision, originals)
                            .forEach(path ->
                                    terminal.say(Message.of("case.written").with("path", path.toString())));
                }
            }
        }
    }
}
