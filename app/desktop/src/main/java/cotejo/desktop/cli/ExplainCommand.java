package cotejo.desktop.cli;

import cotejo.rules.explain.Outline;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.ResultTable;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;

@CommandLine.Command(name = "explain")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class ExplainCommand extends Subcommand {
    @CommandLine.Mixin
    private SourceOptions source;

    @CommandLine.Mixin
    private ParticipantOptions participant;

    @CommandLine.Parameters(index = "1", paramLabel = "TABLE", descriptionKey = "table")
    private String tableName;

    @CommandLine.Parameters(index = "2", paramLabel = "COLUMN", descriptionKey = "column")
    private String columnName;

    @CommandLine.Parameters(index = "3..*", arity = "1..*", paramLabel = "KEY", descriptionKey = "key")
    private List<String> key;

    @CommandLine.Option(names = "--all")
    private boolean everyTerm;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall {
        Optional<ResultTable<?>> ofCurve = CurveQuery.table(tableName);
        if (ofCurve.isPresent()) {
            Outline.write(
                    CurveQuery.figure(ofCurve.get(), columnName, key, source, terminal),
                    terminal.texts(),
                    everyTerm,
                    terminal.out()::println);
            return;
        }
        explain(participant.table(tableName), terminal);
    }

    private <R> void explain(ParticipantOptions.Choice<R> entry, Terminal terminal) throws Refusal, WrongCall {
        ResultTable<R> table = entry.declaration();
        FigureQuery<R> query = new FigureQuery<>(table, columnName, key);
        query.period().ifPresent(source::defaultTo);
        Review review = source.open(terminal).review();
        Outline.write(
                query.find(entry.filling().of(review).rows(), review.span(), terminal.texts()),
                terminal.texts(),
                everyTerm,
                terminal.out()::println);
    }
}
