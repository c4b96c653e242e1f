package cotejo.rules.table;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Choice;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import cotejo.rules.text.Worded;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The declaration of one column of a result table, whose rows are of type {@code R}. */
public final class Field<R> {
    private final String name;
    private final Term term;
    private final ValueType.Kind kind;
    private final Function<R, ? extends @Nullable Object> value;
    private final @Nullable Function<R, ? extends Step> explanation;
    private final boolean summed;
    private final List<? extends Choice> choices;

    // Assigned only on a fresh copy, before anyone else sees it.
    private Function<R, ? extends @Nullable Object> shown;

    private Field(
            String name,
            Term term,
            ValueType.Kind kind,
            Function<R, ? extends @Nullable Object> value,
            @Nullable Function<R, ? extends Step> explanation,
            boolean summed,
            List<? extends Choice> choices) {
        this.choices = choices;
        this.name = name;
        this.term = term;
        this.kind = kind;
        this.value = value;
        this.explanation = explanation;
        this.summed = summed;
        this.shown = value;
    }

    /** A column that identifies or describes its row. */
    public static <R> Field<R> label(String name, ValueType.Kind kind, Function<R, ? extends @Nullable Object> value) {
        return new Field<>(name, Term.of("column." + name), kind, value, null, false, List.of());
    }

    public static <R> Field<R> text(String name, Function<R, ? extends @Nullable Object> value) {
        return label(name, ValueType.Kind.TEXT, value);
    }

    public static <R> Field<R> choice(String name, Function<R, ? extends @Nullable Choice> value) {
        return label(name, ValueType.Kind.CHOICE, value);
    }

    /** For a column that can be filed, whose values are then known by their words too. */
    public static <R, E extends Enum<E> & Choice> Field<R> choice(
            String name, Class<E> listed, Function<R, ? extends @Nullable E> value) {
        return Field.<R>choice(name, value).among(List.of(listed.getEnumConstants()));
    }

    public static <R> Field<R> date(String name, Function<R, ? extends @Nullable LocalDate> value) {
        return label(name, ValueType.Kind.DATE, value);
    }

    public static <R> Field<R> integer(String name, Function<R, ? extends @Nullable Integer> value) {
        return label(name, ValueType.Kind.INTEGER, value);
    }

    /** A computed column. Its value is taken from its explanation, so the two cannot differ. */
    public static <R> Field<R> figure(String name, Measure measure, Function<R, Quantity> figure) {
        return new Field<>(
                name,
                new Term("column." + name, measure),
                ValueType.Kind.NUMBER,
                row -> figure.apply(row).result().orElse(null),
                figure,
                false,
                List.of());
    }

    /** The column {@code fundamento}: whether a row's figure is measured, programmed or assumed. */
    public static <R> Field<R> support(Function<R, ? extends Quantity> figure) {
        return choice(
                "fundamento",
                row -> Optional.of(figure.apply(row))
                        .filter(Quantity::isKnown)
                        .flatMap(known -> known.footing().support())
                        .orElse(null));
    }

    /** The column {@code cobertura}: the days of its period that a row's total covers. */
    public static <R> Field<R> coverage(Function<R, ? extends Quantity> total) {
        return text("cobertura", row -> total.apply(row).footing().coverage());
    }

    /** A computed column of whole cents. */
    public static <R> Field<R> cents(String name, Function<R, Quantity> figure) {
        Function<R, @Nullable BigDecimal> cents = row -> figure.apply(row)
                .result()
                .map(amount -> BigDecimal.valueOf(Math.round(amount * 100), 2))
                .orElse(null);
        return new Field<>(
                name, new Term("column." + name, Measure.USD), ValueType.Kind.NUMBER, cents, figure, true, List.of());
    }

    public Field<R> explainedBy(Function<R, ? extends Step> step) {
        return new Field<>(name, term, kind, value, step, summed, choices).showing(shown);
    }

    /** For a column that is headed by something other than the text of its name. */
    public Field<R> labelled(Worded label) {
        return new Field<>(
                        name,
                        new Term(label.message().key(), term.measure()),
                        kind,
                        value,
                        explanation,
                        summed,
                        choices)
                .showing(shown);
    }

    /** Lists the values that it usually holds. */
    public Field<R> among(List<? extends Choice> usual) {
        return new Field<>(name, term, kind, value, explanation, summed, usual).showing(shown);
    }

    /** For a column whose rows have different units, and so no decimals of their own. */
    public Field<R> ofMixedUnits() {
        return new Field<>(name, new Term(term.key(), Measure.MIXED), kind, value, explanation, summed, choices)
                .showing(shown);
    }

    /** The same column of a table whose rows each hold one of these. */
    <S> Field<S> through(Function<S, R> part) {
        return new Field<S>(
                        name,
                        term,
                        kind,
                        part.andThen(value),
                        explanation == null ? null : part.andThen(explanation),
                        summed,
                        choices)
                .showing(part.andThen(shown));
    }

    /** For a column of codes: programs get the code, and people these words. */
    public Field<R> shownAs(Function<R, ? extends @Nullable Object> words) {
        return new Field<>(name, term, kind, value, explanation, summed, choices).showing(words);
    }

    private Field<R> showing(Function<R, ? extends @Nullable Object> words) {
        shown = words;
        return this;
    }

    public Term term() {
        return term;
    }

    /** Marks a column whose total means something. */
    public Field<R> summed() {
        return new Field<>(name, term, kind, value, explanation, true, choices).showing(shown);
    }

    public String name() {
        return name;
    }

    public ValueType.Kind kind() {
        return kind;
    }

    public Measure measure() {
        return term.measure();
    }

    /** Its name for readers, with its unit. */
    public Message heading() {
        return term.measure().after(term);
    }

    /** Its listed values, where it declares them. */
    public List<Choice> choices() {
        return List.copyOf(choices);
    }

    public boolean isSummed() {
        return summed;
    }

    public boolean isExplained() {
        return explanation != null;
    }

    public @Nullable Object valueOf(R row) {
        return value.apply(row);
    }

    /** The value for a person: in the window, a workbook or a report. */
    public @Nullable Object shown(R row) {
        return shown.apply(row);
    }

    /** The value as programs read it; only a message is worded. */
    public String plain(R row, Texts texts) {
        Object cell = valueOf(row);
        return cell instanceof Worded && !(cell instanceof Choice) ? texts.word(cell) : ValueType.plain(cell);
    }

    public Optional<Step> explain(R row) {
        return Optional.ofNullable(explanation).map(step -> step.apply(row));
    }
}
