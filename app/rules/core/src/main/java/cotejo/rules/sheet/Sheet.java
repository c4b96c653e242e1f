package cotejo.rules.sheet;

import cotejo.rules.explain.Footing;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of an input sheet. Reading, validation, storage, the template, the editor and the reference
 * page all follow from it.
 */
public final class Sheet implements Worded {
    /** Before a result table's name, it names the sheet of the operator's own figures for that table. */
    public static final String FILED_PREFIX = "AMM_";

    private final String name;
    private final Message purpose;
    private final List<Column<?>> key;
    private final List<Column<?>> columns;
    private final List<RowCheck> checks;
    private final Footing footing;

    /** One more than the position of each column, by its number, since every read of a value looks one up. */
    private final byte[] positions;

    private final int[] keyPositions;
    private final boolean daily;
    private final boolean rostered;
    private final @Nullable Column<?> profileColumn;

    /** A condition across the columns of one row. */
    public interface RowCheck {
        Optional<Problem> check(Row row);
    }

    private Sheet(
            String name,
            Message purpose,
            List<Column<?>> key,
            List<Column<?>> columns,
            List<RowCheck> checks,
            Footing footing,
            boolean rostered) {
        this.rostered = rostered;
        this.footing = footing;
        this.purpose = purpose;
        this.name = name;
        this.key = key;
        this.columns = columns;
        this.positions = new byte
                [columns.stream().mapToInt(column -> column.number + 1).max().orElse(0)];
        for (int index = columns.size() - 1; index >= 0; index--) {
            positions[columns.get(index).number] = (byte) (index + 1);
        }
        this.checks = checks;
        this.keyPositions = key.stream().mapToInt(columns::indexOf).toArray();
        this.daily = !key.isEmpty()
                && Dating.DAY.names(key.get(0))
                && key.get(0).type() == ValueType.DATE
                && key.get(0).isRequired();
        this.profileColumn = columns.stream()
                .filter(column -> column.type() == ValueType.PROFILE)
                .findFirst()
                .orElse(null);
    }

    public static Sheet keyed(String name, Column<?>... key) {
        return new Sheet(
                name, Message.of("sheet." + name), List.of(key), List.of(key), List.of(), Footing.MEASURED, false);
    }

    public Sheet with(Column<?>... others) {
        return new Sheet(
                name,
                purpose,
                key,
                Stream.concat(columns.stream(), Stream.of(others)).toList(),
                checks,
                footing,
                rostered);
    }

    /** Adds one of its columns to the key and leaves it in its place, on which the hashes of sign-offs rest. */
    public Sheet alsoKeyedBy(Column<?> column) {
        return new Sheet(
                name,
                purpose,
                Stream.concat(key.stream(), Stream.of(column)).toList(),
                columns,
                checks,
                footing,
                rostered);
    }

    public Sheet describedAs(Message description) {
        return new Sheet(name, description, key, columns, checks, footing, rostered);
    }

    /** For a sheet of plans or of a model's results, whoever loads it. */
    public Sheet holding(Footing kind) {
        return new Sheet(name, purpose, key, columns, checks, kind, rostered);
    }

    /** For a sheet in which every publication lists the units again: a case file then notes which codes each one has. Its key must be a date and a code. */
    public Sheet withRoster() {
        return new Sheet(name, purpose, key, columns, checks, footing, true);
    }

    public boolean hasRoster() {
        return rostered;
    }

    /** Whether its key begins with {@code fecha}. */
    public boolean isDaily() {
        return daily;
    }

    int keyPosition(int index) {
        return keyPositions[index];
    }

    public Footing footing() {
        return footing;
    }

    public boolean isFiled() {
        return name.startsWith(FILED_PREFIX);
    }

    public Sheet checking(RowCheck check) {
        return new Sheet(
                name,
                purpose,
                key,
                columns,
                Stream.concat(checks.stream(), Stream.of(check)).toList(),
                footing,
                rostered);
    }

    /** Requires that a row's {@code end}, where given, is not before its {@code start}. */
    public <T extends Comparable<? super T>> Sheet ordered(Column<T> start, Column<T> end) {
        return checking(row -> row.find(start)
                .flatMap(from -> row.find(end)
                        .filter(to -> to.compareTo(from) < 0)
                        .map(to -> row.problem(
                                end, Message.of("bad.order").with("end", to).with("start", from)))));
    }

    public String name() {
        return name;
    }

    public List<Column<?>> key() {
        return key;
    }

    /** The key's columns, then the others. */
    public List<Column<?>> columns() {
        return columns;
    }

    /** The column that holds a whole day's values, in an hourly sheet with one value column. */
    public Optional<Column<?>> profileColumn() {
        return Optional.ofNullable(profileColumn);
    }

    public List<Problem> problemsOf(Row row) {
        return checks.stream().flatMap(check -> check.check(row).stream()).toList();
    }

    int indexOf(Column<?> column) {
        int position = column.number < positions.length ? positions[column.number] & 0xFF : 0;
        if (position == 0) {
            throw new IllegalArgumentException(name + " has no column " + column);
        }
        return position - 1;
    }

    /** What the sheet is for, in a sentence or two. */
    @Override
    public Message message() {
        return purpose;
    }

    @Override
    public String toString() {
        return name;
    }
}
