package cotejo.desktop.cli;

import cotejo.desktop.cases.Cases;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.store.CaseFile;
import cotejo.store.Pack;
import cotejo.workbooks.write.SafeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;

@CommandLine.Command(name = "pack")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class PackCommand extends Subcommand {
    @CommandLine.Parameters(index = "0", paramLabel = "CASE", descriptionKey = "case")
    private Path casePath;

    @CommandLine.Parameters(index = "1", paramLabel = "OUT.zip", descriptionKey = "pack")
    private Path target;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall, IOException {
        if (CaseFile.isCase(target) || (Files.exists(target) && CaseFile.isCase(target.toRealPath()))) {
            throw new WrongCall(Message.of("cli.overwritesSource"));
        }
        try (CaseFile file = Cases.openReadOnly(requireCase(casePath))) {
            SafeFile.write(target, out -> Pack.write(file, out, terminal.progress()));
        }
        terminal.say(Message.of("case.written").with("path", target.toString()));
    }
}
