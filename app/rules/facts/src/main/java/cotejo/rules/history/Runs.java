package cotejo.rules.history;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Generation;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoublePredicate;

/** One meter's hours. An hour with energy is one on line; an hour with no value is neither on line nor off. */
public final class Runs {
    private static final Term OFF_LINE = Term.of("column.ultima_salida");

    private final UnitCode meter;
    private final NavigableMap<LocalDate, Row> days = new TreeMap<>();

    Runs(UnitCode meter, List<Row> rows) {
        this.meter = meter;
        rows.forEach(row -> days.put(row.get(Common.DAY), row));
    }

    public Optional<LocalDate> firstDay() {
        return days.keySet().stream().findFirst();
    }

    /** The days that have a row, from {@code first} to before {@code end}. */
    public List<Row> between(LocalDate first, LocalDate end) {
        return List.copyOf(days.subMap(first, end).values());
    }

    public Quantity energy(MarketHour hour) {
        Row row = days.get(hour.day());
        return row != null
                ? row.figure(Generation.ENERGY, hour.hour() - 1)
                : Quantity.missing(
                        Generation.ENERGY.term(),
                        List.of(meter, hour),
                        Message.of("gap.generation").with("unit", meter).with("day", hour.day()));
    }

    public static int hoursOn(Row day) {
        return count(day, energy -> energy > 0);
    }

    public static int hoursOff(Row day) {
        return count(day, energy -> energy <= 0);
    }

    /** The latest hour before a time that is on line, or not, or that has no value. */
    public MarketHour lastBefore(LocalDateTime time, boolean onLine) {
        MarketHour hour = MarketHour.containing(time).plus(-1);
        while (isKnownToBe(!onLine, hour)) {
            hour = hour.plus(-1);
        }
        return hour;
    }

    /** When it last went off line before a time. The step holds that moment, or nothing if the hours do not reach back to it. */
    public Step lastOffLine(LocalDateTime time) {
        MarketHour off = lastBefore(time, false);
        MarketHour on = lastBefore(off.plus(1).start(), true);
        Quantity energy = energy(on);
        return energy.isKnown()
                ? new Decision(
                        OFF_LINE,
                        List.of(meter),
                        on.plus(1).start(),
                        Rule.TEST_RESULT.clause(),
                        Message.of("why.lastOffLine"),
                        List.of(energy, energy(on.plus(1))))
                : Quantity.missing(
                        OFF_LINE,
                        List.of(meter),
                        Message.of("gap.lastOffLine").with("unit", meter).with("time", time));
    }

    private boolean isKnownToBe(boolean onLine, MarketHour hour) {
        Row row = days.get(hour.day());
        double energy = row == null ? Double.NaN : row.get(Generation.ENERGY).value(hour.hour() - 1);
        return onLine ? energy > 0 : energy <= 0;
    }

    private static int count(Row day, DoublePredicate test) {
        Profile hours = day.get(Generation.ENERGY);
        int count = 0;
        for (int index = 0; index < hours.size(); index++) {
            count += test.test(hours.value(index)) ? 1 : 0;
        }
        return count;
    }
}
