package cotejo.desktop.cli;

import static java.util.stream.Collectors.joining;

import cotejo.rules.explain.Step;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.ChoiceList;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Choice;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A figure as a call names it: a column, and a row's key as the table prints it. */
final class FigureQuery<R> {
    private final ResultTable<R> table;
    private final Field<R> field;
    private final String typed;
    private final List<String> parts;
    private @Nullable Span period;

    /** The key's parts may also come joined by "/", and a date may be typed day first. */
    FigureQuery(ResultTable<R> table, String column, List<String> key) throws WrongCall {
        this.table = table;
        this.field = table.fieldCalled(column)
                .filter(Field::isExplained)
                .orElseThrow(() -> new WrongCall(Message.of("cli.unknownColumn")
                        .with("name", column)
                        .with(
                                "known",
                                names(table.fields().stream()
                                        .filter(Field::isExplained)
                                        .toList()))));
        this.typed = String.join(" ", key);
        this.parts = new ArrayList<>(
                key.size() == 1 && table.key().size() > 1 && key.get(0).matches("\\d{4}-.*")
                        ? List.of(key.get(0).split("/", -1))
                        : key);
        ValueType.Kind first = table.key().get(0).kind();
        try {
            if (first == ValueType.Kind.DATE) {
                LocalDate day = ValueType.DATE.parse(parts.get(0));
                parts.set(0, day.toString());
                period = new Span.OneDay(day);
            } else if (first == ValueType.Kind.MONTH) {
                YearMonth month = ValueType.MONTH.parse(parts.get(0));
                parts.set(0, month.toString());
                period = new Span.OneMonth(month);
            }
        } catch (BadValue e) {
            // It then matches no row, and the answer names the key's columns.
        }
    }

    /** The one that the key begins with, if it does. */
    Optional<Span> period() {
        return Optional.ofNullable(period);
    }

    Step find(List<R> rows, Worded within, Texts texts) throws WrongCall {
        List<R> named = rows.stream().filter(row -> matches(row, texts)).toList();
        if (named.size() != 1) {
            throw new WrongCall(Message.of(named.isEmpty() ? "cli.noSuchRow" : "cli.manyRows")
                    .with("key", typed)
                    .with("period", within)
                    .with("columns", names(table.key())));
        }
        return field.explain(named.get(0)).orElseThrow();
    }

    /** The last parts of a key may be left out while the rest names one row. */
    private boolean matches(R row, Texts texts) {
        return parts.size() <= table.key().size()
                && IntStream.range(0, parts.size())
                        .allMatch(index -> matches(table.key().get(index), row, parts.get(index), texts));
    }

    /** As the table prints it or as the window shows it. */
    private boolean matches(Field<R> part, R row, String given, Texts texts) {
        String printed = part.plain(row, texts);
        Object value = part.valueOf(row);
        return value instanceof Choice choice
                ? new ChoiceList<>(List.of(choice)).find(given).isPresent()
                : printed.equals(given) || texts.word(value).equals(given);
    }

    private static <R> String names(List<Field<R>> fields) {
        return fields.stream().map(Field::name).collect(joining(", "));
    }
}
