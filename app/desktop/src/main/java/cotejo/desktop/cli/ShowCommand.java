package cotejo.desktop.cli;

import cotejo.rules.audit.Audit;
import cotejo.rules.filing.FiledDifference;
import cotejo.rules.filing.FilingScope;
import cotejo.rules.review.Review;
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
        ParticipantOptions.Choice<?> choice = participant.table(tableName);
        Review review = source.open(terminal).review();
        Table<?> table = choice.filling().of(review);
        terminal.print(table);
        if (table.declaration().equals(FiledDifference.TABLE)) {
            Audit.of(review).diagnosis().scopes().stream()
                    .filter(FilingScope::partial)
                    .forEach(terminal::say);
        }
        if (table.rows().isEmpty()) {
            terminal.say(table.declaration().whenEmpty());
        }
    }
}
