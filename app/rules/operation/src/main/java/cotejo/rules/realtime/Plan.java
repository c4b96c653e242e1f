package cotejo.rules.realtime;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.HydroPackets;
import cotejo.rules.inputs.PreDispatch;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.SystemForecast;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.market.UnitCode;
import cotejo.rules.operation.ProgrammeDays;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** One day as it was planned: by the case's own pre-dispatch and forecast, else by its programme. */
public final class Plan {
    private static final Term POWER = new Term("column.programada_mw", Measure.MW);

    private final Snapshot snapshot;
    private final LocalDate day;
    private final SortedMap<UnitCode, Row> units = new TreeMap<>();
    private final Map<MarketHour, List<Row>> forecast;

    public Plan(Snapshot snapshot, LocalDate day) {
        this.snapshot = snapshot;
        this.day = day;
        List<Row> own = Days.on(snapshot, PreDispatch.SHEET, day);
        (own.isEmpty() ? Days.preferringOwn(snapshot, ProgrammeGeneration.SHEET, day) : own)
                .forEach(row -> units.put(row.get(Units.UNIT), row));
        this.forecast = Days.byHour(Days.on(snapshot, SystemForecast.SHEET, day));
    }

    public LocalDate day() {
        return day;
    }

    public Set<UnitCode> units() {
        return units.keySet();
    }

    public Quantity power(UnitCode unit, MarketHour hour) {
        Row row = units.get(unit);
        if (row == null) {
            return Common.absent(POWER, PreDispatch.SHEET, day);
        }
        return row.sheet() == PreDispatch.SHEET
                ? row.figure(PreDispatch.POWER, hour.hour() - 1)
                : ProgrammeDays.energy(row, ProgrammeGeneration.POWER, Interval.HOURS.get(hour.hour() - 1))
                        .named(POWER, unit, hour);
    }

    public Quantity energy(UnitCode unit) {
        return Figure.sum(MarketHour.of(day), hour -> power(unit, hour)).named(HydroPackets.DAILY.term(), unit, day);
    }

    public Quantity demand(MarketHour hour) {
        return system(SystemForecast.DEMAND, SystemSeries.DEMAND, hour);
    }

    Quantity upwardReserve(MarketHour hour) {
        return system(SystemForecast.RRO_UP, SystemSeries.RRO_UP, hour);
    }

    /** A programme nets its imports against them, so only the case's own forecast gives these. */
    Quantity exports(MarketHour hour) {
        return own(SystemForecast.EXPORTS, hour)
                .orElseGet(() -> Common.absent(SystemForecast.EXPORTS.term(), SystemForecast.SHEET, day));
    }

    private Quantity system(Column<Double> column, SystemSeries series, MarketHour hour) {
        return own(column, hour)
                .or(() -> ProgrammeDays.series(snapshot, day, series)
                        .map(row -> ProgrammeDays.energy(
                                        row, ProgrammeSystem.POWER, Interval.HOURS.get(hour.hour() - 1))
                                .named(column.term(), hour)))
                .orElseGet(() -> Common.absent(column.term(), SystemForecast.SHEET, day));
    }

    private Optional<Quantity> own(Column<Double> column, MarketHour hour) {
        return forecast.getOrDefault(hour, List.of()).stream().findFirst().map(row -> row.figure(column));
    }
}
