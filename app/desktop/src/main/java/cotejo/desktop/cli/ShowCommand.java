package cotejo.desktop.cli;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Table;
import java.io.IOException;
import picocli.CommandLine;

@CommandLine.Command(name = "show")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class ShowCommand extends Subcommand {
    @CommandLine.Mixin
    private SourceOptions source;

    @CommandLine.Mixin
    private ParticipantOptions participant;

    @CommandLine.Parameters(index = "1", paramLabel = "TABLE", descriptionKey = "table")
    private String tableName;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall, IOException {
        Table<?> table =
                participant.table(tableName).filling().of(source.open(terminal).review());
        terminal.print(table);
        if (table.rows().isEmpty()) {
            terminal.say(table.declaration().whenEmpty());
        }
    }
}
