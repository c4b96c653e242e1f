package cotejo.desktop.cli;

import cotejo.rules.text.Glossary;
import picocli.CommandLine;

@CommandLine.Command(name = "glossary")
final class GlossaryCommand extends Subcommand {
    @Override
    void run(Terminal terminal) {
        Glossary.in(terminal.texts().language()).entries().forEach(terminal.out()::println);
    }
}
