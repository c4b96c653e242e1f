package cotejo.rules.sheet;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Term;
import cotejo.rules.text.Captioned;
import cotejo.rules.text.Choice;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Worded;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The declaration of one column of an input sheet. Columns compare by identity, and sheets may share them. */
public final class Column<T> {
    private static final AtomicInteger DECLARED = new AtomicInteger();

    private final String name;
    private final ValueType<T> type;

    /** Its own among all columns, by which a sheet finds it at once. */
    final int number = DECLARED.getAndIncrement();

    // Assigned only on a fresh copy, before anyone else sees it.
    private Term term;
    private boolean required = true;
    private @Nullable T fallback;
    private Limits limits = Limits.ANY;
    private List<String> aliases = List.of();
    private List<Reference> references = List.of();
    private List<Term> otherTerms = List.of();
    private @Nullable ChoiceList<?> listed;
    private @Nullable Function<Row, Column<?>> declarationInRow;

    private Column(String name, ValueType<T> type, Term term) {
        this.name = name;
        this.type = type;
        this.term = term;
    }

    public static <T> Column<T> of(String name, ValueType<T> type) {
        return new Column<>(name, type, Term.of("column." + name));
    }

    public static Column<Double> number(String name, Measure measure, Limits limits) {
        return new Column<>(name, ValueType.NUMBER, new Term("column." + name, measure)).within(limits);
    }

    public static Column<Integer> integer(String name, int least, int most) {
        return of(name, ValueType.INTEGER).within(Limits.between(least, most));
    }

    /** A value for each hour, or each period, of the row's day. */
    public static Column<Profile> profile(String name, Measure measure, Limits limits) {
        return new Column<>(name, ValueType.PROFILE, new Term("column." + name, measure)).within(limits);
    }

    public Column<T> optional() {
        return copy(column -> column.required = false);
    }

    public Column<T> byDefault(T value) {
        return optional().copy(column -> column.fallback = value);
    }

    /** Gives the column a more telling name in explanations than its heading would. */
    public Column<T> labelled(String textKey) {
        return copy(column -> column.term = new Term(textKey, term.measure()));
    }

    /** For a column that some table heads otherwise. */
    public Column<T> alsoLabelled(String textKey) {
        return copy(column -> column.otherTerms = List.of(new Term(textKey, term.measure())));
    }

    /** For a column of text that mostly holds listed values: their words are read as their codes. */
    public Column<T> listing(List<? extends Choice> usual) {
        return copy(column -> column.listed = new ChoiceList<Choice>(usual));
    }

    /** For a column of text whose type depends on the rest of its row. */
    public Column<T> declaredBy(Function<Row, Column<?>> declaration) {
        return copy(column -> column.declarationInRow = declaration);
    }

    public Column<T> alsoNamed(String... names) {
        return copy(column -> column.aliases = List.of(names));
    }

    public Column<T> referringTo(Reference... targets) {
        return copy(column -> column.references = List.of(targets));
    }

    private Column<T> within(Limits accepted) {
        return copy(column -> column.limits = accepted);
    }

    private Column<T> copy(Consumer<Column<T>> change) {
        Column<T> copy = new Column<>(name, type, term);
        copy.required = required;
        copy.fallback = fallback;
        copy.limits = limits;
        copy.aliases = aliases;
        copy.references = references;
        copy.otherTerms = otherTerms;
        copy.listed = listed;
        copy.declarationInRow = declarationInRow;
        change.accept(copy);
        return copy;
    }

    public String name() {
        return name;
    }

    public ValueType<T> type() {
        return type;
    }

    public Term term() {
        return term;
    }

    /** For a message: the heading with its unit, or its name at the command line. */
    public Captioned captioned() {
        return Captioned.name(name, term.measure().after(term));
    }

    /** Every name under which it is shown, without its unit. */
    public List<Term> terms() {
        return Stream.concat(Stream.of(term), otherTerms.stream()).toList();
    }

    /** Its names for readers, with and without its unit. */
    public List<Worded> wordings() {
        return terms().stream()
                .<Worded>flatMap(each -> Stream.of(each, each.measure().after(each)))
                .toList();
    }

    /** The values to offer for it, if they are listed; none for yes and no. */
    public List<Choice> choices() {
        return listed != null ? List.copyOf(listed.all()) : type.choices();
    }

    /** A value of its own for a reader: text that is the code of a listed value gets that value's words. */
    public Object shown(Object value) {
        return listed == null
                ? value
                : listed.all().stream()
                        .filter(choice -> choice.code().equals(value))
                        .<Object>map(Captioned::of)
                        .findFirst()
                        .orElse(value);
    }

    /** How its value is to be read in a row: as itself, unless the row says otherwise. */
    public Column<?> declarationIn(Row row) {
        return declarationInRow != null ? declarationInRow.apply(row) : this;
    }

    public boolean isRequired() {
        return required;
    }

    public Optional<T> fallback() {
        return Optional.ofNullable(fallback);
    }

    public Limits limits() {
        return limits;
    }

    public List<String> aliases() {
        return aliases;
    }

    public List<Reference> references() {
        return references;
    }

    public boolean answersTo(String heading) {
        String folded = Names.fold(heading);
        return Names.fold(name).equals(folded)
                || aliases.stream().map(Names::fold).anyMatch(folded::equals);
    }

    public T parse(String text) throws BadValue {
        T value = type.parse(listed != null ? listed.coded(text) : text);
        if (value instanceof Number number) {
            check(number.doubleValue());
        }
        return value;
    }

    /** For text typed in the window, which writes every number with a decimal point: there 1,234 has only one reading. */
    public T parseTyped(String text) throws BadValue {
        return parse(
                type == ValueType.NUMBER || type == ValueType.INTEGER ? ShownNumber.bare(text, term.measure()) : text);
    }

    /** The same for one period of a profile. */
    public double parseTypedPeriod(String text) throws BadValue {
        double number = ValueType.NUMBER.parse(ShownNumber.bare(text, term.measure()));
        check(number);
        return number;
    }

    /** Holds a number to the column's limits, and to what any real quantity of its kind could be. */
    public void check(double number) throws BadValue {
        limits.check(number);
        double most = switch (term.measure()) {
            case MW, USD_PER_MWH, USD_PER_MW_HOUR, USD_PER_KW_MONTH, RATIO, PERCENT -> 1e7;
            case MWH, KW -> 1e10;
            default -> 1e13;
        };
        if (Math.abs(number) > most) {
            throw new BadValue(Message.of("bad.huge").with("value", String.format(Locale.ROOT, "%.3g", number)));
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
