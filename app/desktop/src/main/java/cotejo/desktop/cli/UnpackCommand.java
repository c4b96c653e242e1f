package cotejo.desktop.cli;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.store.Pack;
import java.nio.file.Path;
import picocli.CommandLine;

@CommandLine.Command(name = "unpack")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class UnpackCommand extends Subcommand {
    @CommandLine.Parameters(index = "0", paramLabel = "IN.zip", descriptionKey = "pack")
    private Path pack;

    @CommandLine.Parameters(index = "1", paramLabel = "CASE", descriptionKey = "case")
    private Path casePath;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall {
        Pack.unpack(pack, requireCase(casePath), terminal.progress());
        terminal.say(Message.of("case.written").with("path", casePath.toString()));
    }
}
