package cotejo.rules.merit;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.market.Band;
import cotejo.rules.market.Basis;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.operation.ProgrammeDays;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Row;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The system's demand in the hours of one band, to set against the supply curve. */
public record BandDemand(Quantity mean, Quantity peak, Basis basis) {
    private static final Term HOURLY = new Term("term.systemDemand", Measure.MW);
    private static final Term MEAN = new Term("term.meanDemand", Measure.MW);
    private static final Term PEAK = new Term("term.peakDemand", Measure.MW);

    /** From measured demand if the day has any, else from its programme. */
    public static Optional<BandDemand> of(Market market, Consumption consumption, LocalDate day, Band band) {
        List<Consumption.Series> consumers = consumption.covers(day) ? consumption.on(day) : List.of();
        Optional<Row> programmed = ProgrammeDays.series(market.snapshot(), day, SystemSeries.DEMAND);
        List<Integer> hours = market.bands().hours(day, band);
        if (hours.isEmpty() || (consumers.isEmpty() && programmed.isEmpty())) {
            return Optional.empty();
        }
        List<Quantity> hourly = hours.stream()
                .<Quantity>map(hour -> (consumers.isEmpty()
                                ? ProgrammeDays.energy(
                                        programmed.orElseThrow(), ProgrammeSystem.POWER, Interval.HOURS.get(hour - 1))
                                : Figure.sum(consumers, consumer -> consumer.energy(day, hour)))
                        .named(HOURLY, new MarketHour(day, hour)))
                .toList();
        return Optional.of(new BandDemand(
                Figure.sum(hourly).over(hourly.size()).named(MEAN, day, band),
                Collections.max(hourly, Comparator.comparingDouble(Quantity::value))
                        .named(PEAK, day, band),
                consumers.isEmpty() ? Basis.PROGRAMME : Basis.OWN));
    }
}
