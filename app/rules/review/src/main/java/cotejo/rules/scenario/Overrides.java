package cotejo.rules.scenario;

import cotejo.rules.explain.Origin;
import cotejo.rules.fastreserve.RraText;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ways to change a snapshot for a what-if. Each gives a new one. */
public final class Overrides {
    private static final Origin SUPPOSED = new Origin.Supposed();

    private Overrides() {}

    /** The parameter has this value on every day. {@code value} must suit it. */
    public static Snapshot parameter(Snapshot snapshot, Parameter<?> parameter, String value) {
        return parameter(snapshot, parameter, value, SUPPOSED);
    }

    static Snapshot parameter(Snapshot snapshot, Parameter<?> parameter, String value, Origin origin) {
        List<Row> dated = snapshot.rows(Parameters.SHEET).stream()
                .filter(row -> row.get(Parameters.NAME).equals(parameter.name()))
                .toList();
        return snapshot.with(new Change(
                Set.of(),
                dated,
                List.of(Row.of(Parameters.SHEET)
                        .set(Parameters.NAME, parameter.name(), origin)
                        .set(Parameters.VALUE, value, origin)
                        .build())));
    }

    /** Every provision of the fast reserve follows one text, whatever the day. */
    public static Snapshot text(Snapshot snapshot, RraText text) {
        return parameter(
                parameter(snapshot, Parameter.RRA_2021_TEXT_FROM, dateFor(text)),
                Parameter.RRA_ENERGY_SHARING_FROM,
                dateFor(text));
    }

    /** The first day of the 2021 text under which {@code text} always applies. */
    public static String dateFor(RraText text) {
        return text == RraText.OF_2013 ? "2100-01-01" : "2000-01-01";
    }

    public static Snapshot scaled(Snapshot snapshot, List<Row> rows, double factor, Column<?>... columns) {
        return snapshot.with(Change.putting(rows.stream()
                .map(row -> {
                    Row changed = row;
                    for (Column<?> column : columns) {
                        changed = mapped(changed, column, value -> value * factor, SUPPOSED);
                    }
                    return changed;
                })
                .toList()));
    }

    /** Without those rows of a sheet that are not a programme's and that {@code dropped} picks; the same snapshot if there are none. */
    public static Snapshot withoutOwn(Snapshot snapshot, Sheet sheet, Predicate<Row> dropped) {
        List<Row> rows = snapshot.rows(sheet, Scope.UNPROGRAMMED).stream()
                .filter(dropped)
                .toList();
        return rows.isEmpty() ? snapshot : snapshot.with(Change.removing(rows));
    }

    /** For a column of numbers or of hourly values. What is empty stays so. */
    static Row mapped(Row row, Column<?> column, DoubleUnaryOperator change, Origin origin) {
        Object value = row.find(column).orElse(null);
        if (value instanceof Profile profile) {
            return withValues(
                    row,
                    column,
                    period -> profile.has(period) ? change.applyAsDouble(profile.value(period)) : Double.NaN,
                    origin);
        }
        return value instanceof Double number
                ? row.toBuilder()
                        .set(column, change.applyAsDouble(number), origin)
                        .build()
                : row;
    }

    /** Each hour of an hourly sheet takes the value of the one {@code hours} before it; where that day is not loaded, its own day's. */
    public static Snapshot shifted(Snapshot snapshot, Sheet sheet, Span span, int hours) {
        Column<?> column = sheet.profileColumn().orElseThrow();
        return snapshot.with(Change.putting(Days.within(snapshot, sheet, span).stream()
                .map(row -> {
                    List<@Nullable Object> key = new ArrayList<>(row.key().values());
                    key.set(0, row.get(Common.DAY).minusDays(hours));
                    Profile own = (Profile) row.get(column);
                    Profile beside = (Profile)
                            snapshot.find(sheet, new RowKey(key, row.key().programme()))
                                    .orElse(row)
                                    .get(column);
                    return withValues(
                            row,
                            column,
                            period -> (period - hours < 0 || period - hours >= own.size() ? beside : own)
                                    .value(Math.floorMod(period - hours, own.size())),
                            SUPPOSED);
                })
                .toList()));
    }

    private static Row withValues(Row row, Column<?> column, IntToDoubleFunction value, Origin origin) {
        Profile profile = (Profile) row.get(column);
        Origin[] origins = new Origin[profile.size()];
        Arrays.fill(origins, origin);
        return row.toBuilder()
                .set(
                        column,
                        Profile.of(
                                profile.intervals(),
                                IntStream.range(0, profile.size())
                                        .mapToDouble(value)
                                        .toArray(),
                                origins),
                        origin)
                .build();
    }
}
