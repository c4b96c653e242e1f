package cotejo.desktop.cli;

import cotejo.workbooks.write.ReferencePage;
import picocli.CommandLine;

@CommandLine.Command(name = "reference")
final class ReferenceCommand extends Subcommand {
    @Override
    void run(Terminal terminal) {
        terminal.out().print(ReferencePage.markdown());
    }
}
