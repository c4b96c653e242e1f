package cotejo.rules.sheet;

import cotejo.rules.text.Choice;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Worded;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a column holds, and how it is read from text. */
public final class ValueType<T> {
    public static final ValueType<String> TEXT = new ValueType<>(Kind.TEXT, String.class, text -> text, List.of());
    public static final ValueType<Double> NUMBER =
            new ValueType<>(Kind.NUMBER, Double.class, TypedValues::number, List.of());
    public static final ValueType<Integer> INTEGER =
            new ValueType<>(Kind.INTEGER, Integer.class, TypedValues::integer, List.of());
    public static final ValueType<LocalDate> DATE =
            new ValueType<>(Kind.DATE, LocalDate.class, TypedValues::date, List.of());
    public static final ValueType<LocalDateTime> DATE_TIME =
            new ValueType<>(Kind.DATE_TIME, LocalDateTime.class, TypedValues::dateTime, List.of());
    public static final ValueType<YearMonth> MONTH =
            new ValueType<>(Kind.MONTH, YearMonth.class, TypedValues::month, List.of());
    public static final ValueType<Boolean> FLAG =
            new ValueType<>(Kind.FLAG, Boolean.class, TypedValues::flag, List.of("si", "no"));
    static final ValueType<Profile> PROFILE = new ValueType<>(
            Kind.PROFILE,
            Profile.class,
            text -> {
                throw new IllegalStateException("A profile is read period by period");
            },
            List.of());

    /** The families of value that readers, writers and editors treat differently. */
    public enum Kind implements Worded {
        TEXT,
        NUMBER,
        INTEGER,
        DATE,
        DATE_TIME,
        MONTH,
        FLAG,
        CHOICE,
        PROFILE;

        @Override
        public Message message() {
            return Message.of("type." + name().toLowerCase(Locale.ROOT));
        }
    }

    private interface Parser<T> {
        T parse(String text) throws BadValue;
    }

    private final Kind kind;
    private final Class<T> javaType;
    private final Parser<T> parser;
    private final List<String> options;

    private ValueType(Kind kind, Class<T> javaType, Parser<T> parser, List<String> options) {
        this.kind = kind;
        this.javaType = javaType;
        this.parser = parser;
        this.options = options;
    }

    /** Text wrapped in a type of its own, whose {@code toString} gives the text back. */
    public static <T> ValueType<T> code(Class<T> type, Function<String, T> wrap) {
        return new ValueType<>(Kind.TEXT, type, wrap::apply, List.of());
    }

    public static <E extends Enum<E> & Choice> ValueType<E> choice(Class<E> type) {
        ChoiceList<E> listed = new ChoiceList<>(List.of(type.getEnumConstants()));
        Parser<E> parser = text -> listed.find(text)
                .orElseThrow(() -> new BadValue(
                        Message.of("bad.choice").with("value", text).with("options", Message.joining(listed.all()))));
        return new ValueType<>(
                Kind.CHOICE,
                type,
                parser,
                listed.all().stream().map(option -> option.code()).toList());
    }

    /** The text of a value for programs, which {@link #parse} reads back. */
    public static String plain(@Nullable Object value) {
        if (value instanceof Double number) {
            return Numerals.plain(number);
        } else if (value instanceof BigDecimal money) {
            return money.toPlainString();
        } else if (value instanceof Boolean yes) {
            return yes ? "si" : "no";
        } else if (value instanceof Choice choice) {
            return choice.code();
        }
        return value == null ? "" : value.toString();
    }

    public Kind kind() {
        return kind;
    }

    /** The listed values, if there is such a list. */
    public List<String> options() {
        return options;
    }

    /** The same as values, which word themselves; none for yes and no. */
    List<Choice> choices() {
        return kind == Kind.CHOICE
                ? Stream.of(javaType.getEnumConstants()).map(Choice.class::cast).toList()
                : List.of();
    }

    /** A case's stored text is read back through this, so what it makes of a text must not change. */
    public T parse(String text) throws BadValue {
        return parser.parse(Names.trim(text));
    }

    public T cast(Object value) {
        return javaType.cast(value);
    }
}
