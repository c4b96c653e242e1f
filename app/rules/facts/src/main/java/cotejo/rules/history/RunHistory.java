package cotejo.rules.history;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Lazy;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The measured hours of every unit. On a day with no meter of its own, a unit has its plant's. */
public final class RunHistory {
    private final Fleet fleet;
    private final Lazy<Map<UnitCode, List<Row>>> days;
    private final Map<UnitCode, Runs> runs = new ConcurrentHashMap<>();
    private final Map<List<UnitCode>, Runs> joined = new ConcurrentHashMap<>();

    public RunHistory(Market market) {
        this.fleet = market.fleet();
        this.days = new Lazy<>(() ->
                market.snapshot().rows(Generation.SHEET).stream().collect(groupingBy(row -> row.get(Units.UNIT))));
    }

    /** For whether it ran: the meter may be of more than the unit. */
    public Runs of(UnitCode unit, LocalDate day) {
        UnitCode plant = fleet.on(unit, day).plant();
        if (!days.get().containsKey(unit)) {
            return own(plant);
        } else if (plant.equals(unit) || !days.get().containsKey(plant)) {
            return own(unit);
        }
        // The unit's rows come last, so that they take the place of the plant's.
        return joined.computeIfAbsent(
                List.of(plant, unit),
                meters -> new Runs(
                        unit,
                        meters.stream()
                                .flatMap(meter -> days.get().getOrDefault(meter, List.of()).stream())
                                .toList()));
    }

    /** The first day on which any meter was read. */
    public Optional<LocalDate> firstDay() {
        return days.get().values().stream()
                .map(own -> own.get(0).get(Common.DAY))
                .min(Comparator.naturalOrder());
    }

    /** The day of one meter. */
    public static Optional<Row> day(Market market, UnitCode meter, LocalDate day) {
        return Days.on(market.snapshot(), Generation.SHEET, day).stream()
                .filter(row -> row.get(Units.UNIT).equals(meter))
                .min(Comparator.comparingInt(Row::rank));
    }

    /** For how much it gave. */
    public Runs own(UnitCode meter) {
        return runs.computeIfAbsent(meter, absent -> new Runs(meter, days.get().getOrDefault(meter, List.of())));
    }
}
