package cotejo.desktop.cli;

import cotejo.desktop.cases.Cases;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.store.CaseFile;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;

@CommandLine.Command(name = "undo")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class UndoCommand extends Subcommand {
    @CommandLine.Parameters(index = "0", paramLabel = "CASE", descriptionKey = "case")
    private Path casePath;

    @CommandLine.Parameters(index = "1", paramLabel = "NUMBER", descriptionKey = "revision")
    private long number;

    @CommandLine.Option(names = "--restore")
    private boolean restore;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall {
        try (CaseFile file = Cases.open(requireCase(casePath))) {
            if (restore) {
                file.redo(List.of(number));
                terminal.say(Message.of("history.restored").with("number", number));
            } else {
                terminal.say(Message.of("history.undone").with("numbers", file.undo(number)));
            }
        }
    }
}
