package cotejo.rules.sheet;

import static java.util.Objects.requireNonNull;

import cotejo.rules.explain.Fact;
import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Source;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Captioned;
import cotejo.rules.text.Choice;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One immutable row of an input sheet. Each value remembers where it came from. */
public final class Row implements Worded, Footing.Bearer {
    private static final Origin COLUMN_DEFAULT = new Origin.ByDefault(Message.of("source.emptyColumn"), true);

    private final Sheet sheet;
    private final @Nullable Publication programme;
    private final @Nullable Object[] values;
    private final @Nullable Origin[] origins;

    private Row(Builder builder) {
        this.sheet = builder.sheet;
        this.programme = builder.programme;
        this.values = builder.values.clone();
        this.origins = builder.origins.clone();
    }

    /** A row of the user's own data. */
    public static Builder of(Sheet sheet) {
        return new Builder(sheet, null);
    }

    /** A row taken from one of the operator's publications: planned, unless that is a post-dispatch report. */
    public static Builder programmed(Sheet sheet, Publication programme) {
        return new Builder(sheet, programme);
    }

    public Builder toBuilder() {
        Builder builder = new Builder(sheet, programme);
        System.arraycopy(values, 0, builder.values, 0, values.length);
        System.arraycopy(origins, 0, builder.origins, 0, origins.length);
        return builder;
    }

    public Sheet sheet() {
        return sheet;
    }

    public Optional<Publication> programme() {
        return Optional.ofNullable(programme);
    }

    public boolean isProgrammed() {
        return programme != null && programme.kind() != Publication.Kind.POST_DISPATCH;
    }

    public boolean isFrom(Publication.Kind kind) {
        return programme != null && programme.kind() == kind;
    }

    @Override
    public Footing footing() {
        return isProgrammed() ? Footing.PROGRAMMED : sheet.footing();
    }

    /** Where rows of several origins apply, the lowest rank prevails: what is measured or the user's own, a day's programme, a week's. */
    public int rank() {
        return rankOf(programme);
    }

    static int rankOf(@Nullable Publication programme) {
        return programme == null || programme.kind() == Publication.Kind.POST_DISPATCH
                ? 0
                : programme.kind() == Publication.Kind.DAILY ? 1 : 2;
    }

    public RowKey key() {
        @Nullable Object[] parts = new Object[sheet.key().size()];
        for (int index = 0; index < parts.length; index++) {
            parts[index] = keyValue(index);
        }
        return new RowKey(Arrays.asList(parts), programme);
    }

    @Nullable
    Object keyValue(int index) {
        Object given = values[sheet.keyPosition(index)];
        return given != null ? given : sheet.key().get(index).fallback().orElse(null);
    }

    /** The order of the keys of two rows of one sheet, without making them. */
    public int compareKeys(Row other) {
        for (int index = 0; index < sheet.key().size(); index++) {
            int order = RowKey.compare(keyValue(index), other.keyValue(index));
            if (order != 0) {
                return order;
            }
        }
        return RowKey.compare(programme, other.programme);
    }

    /** The units and participants that it names, each after its column. Cases store it, so how it is made must never change. */
    public String codes() {
        StringBuilder codes = new StringBuilder();
        for (int index = 0; index < values.length; index++) {
            if (values[index] instanceof UnitCode || values[index] instanceof ParticipantCode) {
                codes.append(sheet.columns().get(index).name())
                        .append('=')
                        .append(values[index])
                        .append('\n');
            }
        }
        return codes.toString();
    }

    /** The codes of the units and participants that it names. */
    public Stream<String> named() {
        return Arrays.stream(values)
                .filter(value -> value instanceof UnitCode || value instanceof ParticipantCode)
                .map(String::valueOf);
    }

    /** The value as it was given, without the column's default. */
    @SuppressWarnings("unchecked") // The builder has checked it.
    public <T> Optional<T> given(Column<T> column) {
        return Optional.ofNullable((T) values[sheet.indexOf(column)]);
    }

    /** The value as given, for a reader. One that is stored as text, such as a parameter's name or value, is what it stands for. */
    public @Nullable Object shown(Column<?> column) {
        Object value = given(column).orElse(null);
        if (!(value instanceof String text)) {
            return value;
        }
        for (Choice choice : column.choices()) {
            if (choice.code().equals(text)) {
                return choice;
            }
        }
        try {
            Column<?> declared = column.declarationIn(this);
            return declared == column ? text : declared.parse(text);
        } catch (BadValue e) {
            return text;
        }
    }

    public <T> Optional<T> find(Column<T> column) {
        Optional<T> given = given(column);
        return given.isPresent() ? given : column.fallback();
    }

    /** For a column that is required or has a default. */
    @SuppressWarnings("unchecked") // The builder has checked it.
    public <T> T get(Column<T> column) {
        Object value = values[sheet.indexOf(column)];
        return value != null
                ? (T) value
                : column.fallback().orElseThrow(() -> new NoSuchElementException(sheet + "." + column));
    }

    public Optional<Origin> origin(Column<?> column) {
        return Optional.ofNullable(origins[sheet.indexOf(column)]);
    }

    /** The value as an operand, which is not computable when the cell is empty and has no default. */
    public Quantity figure(Column<? extends Number> column) {
        Origin origin = sourceOf(column);
        Optional<? extends Number> value = find(column);
        return value.isPresent() && origin != null
                ? Quantity.read(column.term(), List.of(this), value.get().doubleValue(), origin)
                : Quantity.missing(column.term(), List.of(this), gap(column, this), origin);
    }

    /** One period of a profile as an operand; the first period is 0. */
    public Quantity figure(Column<Profile> column, int period) {
        Profile profile = (Profile) requireNonNull(values[sheet.indexOf(column)]);
        if (profile.has(period)) {
            return new PeriodValue(column.term(), this, profile, period);
        }
        List<?> about = List.of(this, profile.intervals().get(period));
        return Quantity.missing(
                column.term(),
                about,
                gap(column, Message.joining(about)),
                profile.origin(period).orElse(null));
    }

    public Fact fact(Column<?> column) {
        Object value = find(column).map(Object.class::cast).orElse(Message.of("text.empty"));
        return new Fact(column.term(), List.of(this), value, sourceOf(column));
    }

    public Problem problem(Column<?> column, Message cause) {
        return new Problem(
                origin(column)
                        .or(() ->
                                Arrays.stream(origins).filter(Objects::nonNull).findFirst())
                        .orElse(null),
                cause);
    }

    /** The sheets of files from which any of its values was read. */
    public Stream<Source> sources() {
        Stream<Origin> periods = sheet.profileColumn().stream()
                .map(column -> (Profile) get(column))
                .filter(profile -> profile.stride().isEmpty())
                .flatMap(profile ->
                        IntStream.range(0, profile.size()).boxed().flatMap(period -> profile.origin(period).stream()));
        return Stream.concat(Arrays.stream(origins), periods)
                .filter(Origin.InCell.class::isInstance)
                .map(origin -> ((Origin.InCell) origin).source());
    }

    /** This row in the place of an earlier one of its key, whose hours it keeps where it gives none. */
    public Row replacing(Row earlier) {
        return sheet.profileColumn()
                .map(column -> toBuilder()
                        .set(
                                column,
                                ((Profile) get(column)).over((Profile) earlier.get(column)),
                                origin(column).orElse(null))
                        .build())
                .orElse(this);
    }

    /** With each typed text whose type the row decides, such as a parameter's value, spelled as programs read it. */
    Row withPlainValues() {
        Row plain = this;
        for (Column<?> column : sheet.columns()) {
            Column<?> declared = column.declarationIn(this);
            try {
                if (declared != column && given(column).orElse(null) instanceof String text) {
                    plain = plain.toBuilder()
                            .set(
                                    column,
                                    ValueType.plain(declared.parseTyped(text)),
                                    origin(column).orElse(null))
                            .build();
                }
            } catch (BadValue e) {
                // The sheet's own check refuses it.
            }
        }
        return plain;
    }

    /** How many records it stands for: one or, in an hourly sheet, one for each period with a value. */
    public int records() {
        for (Object value : values) {
            if (value instanceof Profile profile) {
                return (int)
                        IntStream.range(0, profile.size()).filter(profile::has).count();
            }
        }
        return 1;
    }

    /** Whether both rows say the same, wherever they were read. */
    public boolean agreesWith(Row other) {
        return sheet.columns().stream().allMatch(column -> find(column).equals(other.find(column)));
    }

    private @Nullable Origin sourceOf(Column<?> column) {
        return given(column).isEmpty() && column.fallback().isPresent()
                ? COLUMN_DEFAULT
                : origins[sheet.indexOf(column)];
    }

    private Message gap(Column<?> column, Worded place) {
        return Message.of("gap.cell")
                .with("column", column.captioned())
                .with("sheet", sheet.name())
                .with("row", place);
    }

    /** The row's key, for a reader. */
    @Override
    public Message message() {
        return Message.joining(sheet.key().stream()
                .flatMap(column -> given(column)
                        .map(value -> sheet.isFiled() && value instanceof String text
                                ? Captioned.ifListed(text)
                                : column.shown(value))
                        .stream())
                .toList());
    }

    /** Collects the values of a row. */
    public static final class Builder {
        private final Sheet sheet;
        private final @Nullable Publication programme;
        private final @Nullable Object[] values;
        private final @Nullable Origin[] origins;

        private Builder(Sheet sheet, @Nullable Publication programme) {
            this.sheet = sheet;
            this.programme = programme;
            this.values = new Object[sheet.columns().size()];
            this.origins = new Origin[values.length];
        }

        /** An empty cell keeps its origin too, so that a finding can point at it. */
        public Builder set(Column<?> column, @Nullable Object value, @Nullable Origin origin) {
            int index = sheet.indexOf(column);
            values[index] = value == null ? null : column.type().cast(value);
            origins[index] = origin;
            return this;
        }

        public Row build() {
            return new Row(this);
        }
    }
}
