package cotejo.workbooks.own;

import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Answers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** The last net for a wrong unit: a power that its own unit, or the whole country, could not reach. */
public final class UnitSizes {
    /** Ten times the national peak, which leaves room for studies of a larger system. */
    private static final double ANY_ONE_MW = 20_000;

    /** A thousand times too much shows as this in any hour at a tenth of full power. */
    private static final double TIMES_ITS_SIZE = 100;

    private final Map<UnitCode, Double> megawatts = new HashMap<>();
    private Snapshot unlearnt = Snapshot.EMPTY;

    /** The same of a case's units, once a size is needed: years of programmes list them every day. */
    public UnitSizes learn(Snapshot base) {
        unlearnt = base;
        return this;
    }

    /** Takes the maximum powers from any rows of units. */
    public UnitSizes learn(List<Row> rows) {
        rows.stream()
                .filter(row -> row.sheet() == Units.SHEET)
                .forEach(row -> row.find(Units.MAXIMUM_POWER)
                        .filter(power -> power > 0)
                        .ifPresent(power -> megawatts.merge(row.get(Units.CODE), power, Math::max)));
        return this;
    }

    /** Asks about the first such value. */
    Optional<Problem> question(List<Row> rows) {
        for (Row row : rows) {
            for (Column<?> column :
                    row.sheet().isFiled() ? List.<Column<?>>of() : row.sheet().columns()) {
                Optional<Problem> asked = question(row, column);
                if (asked.isPresent()) {
                    return asked;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Problem> question(Row row, Column<?> column) {
        Object given = row.given(column).orElse(null);
        if (!(given instanceof Profile || given instanceof Double)) {
            return Optional.empty();
        }
        UnitName unit = UnitName.of(column.term().measure())
                .filter(own -> !own.energy() || given instanceof Profile)
                .orElse(null);
        if (unit == null) {
            return Optional.empty();
        }
        Double size = row.sheet().key().contains(Units.UNIT)
                ? row.given(Units.UNIT).map(this::sizeOf).orElse(null)
                : null;
        double most = (size == null ? ANY_ONE_MW : Math.min(ANY_ONE_MW, size * TIMES_ITS_SIZE))
                * Math.pow(10, 6 - unit.power());
        DoubleFunction<Message> asked = value -> Message.of(Answers.SIZE_QUESTION)
                .with("value", value)
                .with("unit", unit.toString())
                .with(
                        "bound",
                        size == null
                                ? Message.of("read.pastTheCountry")
                                : Message.of("read.pastItsUnit")
                                        .with("unit", row.get(Units.UNIT))
                                        .with("power", size));
        if (given instanceof Profile day) {
            for (int hour = 0; hour < day.size(); hour++) {
                if (Math.abs(day.value(hour)) > most) {
                    return Optional.of(new Problem(day.origin(hour).orElse(null), asked.apply(day.value(hour))));
                }
            }
        }
        return given instanceof Double value && Math.abs(value) > most
                ? Optional.of(row.problem(column, asked.apply(value)))
                : Optional.empty();
    }

    private @Nullable Double sizeOf(UnitCode unit) {
        if (unlearnt.has(Units.SHEET)) {
            learn(unlearnt.unread().rows(Units.SHEET));
            unlearnt = Snapshot.EMPTY;
        }
        return megawatts.get(unit);
    }
}
