package cotejo.rules.inputs;

import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The whole system's demand through a month, as the operator publishes it, set against the demand that a case has loaded. */
final class SystemDemand {
    private static final Term SYSTEM = new Term("term.systemDemand", Measure.MWH);

    /** Losses and forecast error together stay within a tenth of the published demand. */
    private static final double LEAST_SHARE = 0.9;

    private final Map<MarketHour, Quantity> published = new HashMap<>();
    private final Set<MarketHour> lacking = new HashSet<>();
    private final boolean whole;

    /** {@code loaded} gives the known energy of an hour; only the {@code days} that have any are judged. */
    SystemDemand(Snapshot snapshot, Span month, Predicate<LocalDate> days, ToDoubleFunction<MarketHour> loaded) {
        double allLoaded = 0;
        double allPublished = 0;
        for (LocalDate day : month.days()) {
            Row row = ProgrammeSystem.series(snapshot, day, SystemSeries.DEMAND).orElse(null);
            if (row == null) {
                continue;
            }
            for (MarketHour hour : MarketHour.of(day)) {
                Quantity system = ProgrammeSystem.energy(
                                row, ProgrammeSystem.POWER, Interval.HOURS.get(hour.hour() - 1))
                        .named(SYSTEM, hour);
                published.put(hour, system);
                if (system.isKnown() && days.test(day)) {
                    double own = loaded.applyAsDouble(hour);
                    allLoaded += own;
                    allPublished += system.value();
                    if (Decimals.exceeds(LEAST_SHARE * system.value(), own)) {
                        lacking.add(hour);
                    }
                }
            }
        }
        whole = !Decimals.exceeds(LEAST_SHARE * allPublished, allLoaded);
    }

    Quantity in(MarketHour hour) {
        return published.getOrDefault(
                hour,
                Quantity.missing(
                        SYSTEM, List.of(hour), Message.of("gap.systemDemand").with("day", hour.day())));
    }

    boolean isPublished(LocalDate day) {
        return published.containsKey(new MarketHour(day, 1));
    }

    /** Whether the month's loaded demand passes for the market's. With nothing to set it against, it does. */
    boolean isMatched() {
        return whole;
    }

    boolean isMatchedInEveryHour() {
        return lacking.isEmpty();
    }

    /** Where the hour cannot be judged, the rest of the month speaks for it. */
    boolean isMatchedIn(MarketHour hour, boolean hasLoad) {
        return (hasLoad && in(hour).isKnown()) ? !lacking.contains(hour) : whole;
    }
}
