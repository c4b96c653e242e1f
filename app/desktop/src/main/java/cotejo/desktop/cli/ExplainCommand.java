package cotejo.desktop.cli;

import static java.util.stream.Collectors.joining;

import cotejo.rules.explain.Outline;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Texts;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
        explain(participant.table(tableName), terminal);
    }

    private <R> void explain(ParticipantOptions.Choice<R> entry, Terminal terminal) throws Refusal, WrongCall {
        ResultTable<R> table = entry.declaration();
        Field<R> field = table.field(columnName)
                .filter(Field::isExplained)
                .orElseThrow(() -> new WrongCall(Message.of("cli.unknownColumn")
                        .with("name", columnName)
                        .with(
                                "known",
                                names(table.fields().stream()
                                        .filter(Field::isExplained)
                                        .toList()))));
        List<String> parts = parts(table);
        Review review = source.open(terminal).review();
        List<R> rows = entry.filling().of(review).rows().stream()
                .filter(row -> matches(table, row, parts, terminal.texts()))
                .toList();
        if (rows.size() != 1) {
            throw new WrongCall(Message.of(rows.isEmpty() ? "cli.noSuchRow" : "cli.manyRows")
                    .with("key", String.join(" ", key))
                    .with("period", review.span())
                    .with("columns", names(table.key())));
        }
        Outline.write(field.explain(rows.get(0)).orElseThrow(), terminal.texts(), everyTerm, terminal.out()::println);
    }

    /** The key as the table prints it. Its parts may also come joined by "/", and a date may be typed day first. */
    private <R> List<String> parts(ResultTable<R> table) {
        List<String> parts = new ArrayList<>(
                key.size() == 1 && table.key().size() > 1 && key.get(0).matches("\\d{4}-.*")
                        ? List.of(key.get(0).split("/", -1))
                        : key);
        ValueType.Kind first = table.key().get(0).kind();
        try {
            if (first == ValueType.Kind.DATE) {
                LocalDate day = ValueType.DATE.parse(parts.get(0));
                parts.set(0, day.toString());
                source.defaultTo(new Span.OneDay(day));
            } else if (first == ValueType.Kind.MONTH) {
                YearMonth month = ValueType.MONTH.parse(parts.get(0));
                parts.set(0, month.toString());
                source.defaultTo(new Span.OneMonth(month));
            }
        } catch (BadValue e) {
            // It then matches no row, and the answer names the key's columns.
        }
        return parts;
    }

    /** The last parts of a key may be left out while the rest names one row. */
    private static <R> boolean matches(ResultTable<R> table, R row, List<String> parts, Texts texts) {
        return parts.size() <= table.key().size()
                && IntStream.range(0, parts.size()).allMatch(index -> {
                    Field<R> field = table.key().get(index);
                    String value = field.plain(row, texts);
                    return field.kind() == ValueType.Kind.CHOICE
                            ? Names.fold(value).equals(Names.fold(parts.get(index)))
                            : value.equals(parts.get(index));
                });
    }

    private static <R> String names(List<Field<R>> fields) {
        return fields.stream().map(Field::name).collect(joining(", "));
    }
}
