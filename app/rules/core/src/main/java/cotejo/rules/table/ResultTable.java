package cotejo.rules.table;

import cotejo.rules.market.MarketHour;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Vocabulary;
import cotejo.rules.text.Worded;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The one declaration of a result table, for the grid, the CSV file and the Excel sheet. */
public record ResultTable<R>(String name, List<Field<R>> key, List<Field<R>> values, List<Sheet> needs)
        implements Worded {
    public static <R> ResultTable<R> named(String name, Sheet... needs) {
        return new ResultTable<>(name, List.of(), List.of(), List.of(needs));
    }

    public ResultTable<R> key(Field<R> field) {
        return new ResultTable<>(
                name, Stream.concat(key.stream(), Stream.of(field)).toList(), values, needs);
    }

    /** Adds {@code fecha} and {@code hora} to the key. */
    public ResultTable<R> byHour(Function<R, MarketHour> hour) {
        return key(Field.date("fecha", row -> hour.apply(row).day()))
                .key(Field.integer("hora", row -> hour.apply(row).hour()));
    }

    public ResultTable<R> with(Field<R> field) {
        return new ResultTable<>(
                name, key, Stream.concat(values.stream(), Stream.of(field)).toList(), needs);
    }

    /** The same table over rows that each hold one of its own. */
    public <S> ResultTable<S> through(Function<S, R> part) {
        return new ResultTable<>(
                name,
                key.stream().map(field -> field.through(part)).toList(),
                values.stream().map(field -> field.through(part)).toList(),
                needs);
    }

    /** The key's fields, then the others. */
    public List<Field<R>> fields() {
        return Stream.concat(key.stream(), values.stream()).toList();
    }

    public Optional<Field<R>> field(String fieldName) {
        return fields().stream()
                .filter(field -> Names.fold(field.name()).equals(Names.fold(fieldName)))
                .findFirst();
    }

    /** By its name or, failing that, by its heading in either language, with its unit or without. */
    public Optional<Field<R>> fieldCalled(String words) {
        return field(words)
                .or(() -> new Vocabulary<Field<R>>(fields(), field -> List.of(field.heading())).find(words))
                .or(() -> new Vocabulary<Field<R>>(fields(), field -> List.of(field.term())).find(words));
    }

    /** What to tell someone who finds the table empty. */
    public Message whenEmpty() {
        return needs.isEmpty()
                ? Message.of("text.noRows")
                : Message.of("text.needs")
                        .with("sheets", needs.stream().map(Sheet::name).toList());
    }

    /** Its title. */
    @Override
    public Message message() {
        return Message.of("table." + name);
    }
}
