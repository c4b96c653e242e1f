package cotejo.rules.verification;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.operation.ProgrammeDays;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;

/** What a gap in the POE is worth. */
final class PriceStakes {
    private static final Term AT_STAKE = new Term("column.en_juego_usd", Measure.USD);
    private static final Term DEMAND = new Term("column.demanda_mwh", Measure.MWH);

    private PriceStakes() {}

    /** On all of the hour's programmed demand, since a programme does not say how much of it is bought at the POE. */
    static Quantity of(Snapshot snapshot, MarketHour hour, Quantity one, Quantity other) {
        Quantity demand = ProgrammeDays.series(snapshot, hour.day(), SystemSeries.DEMAND)
                .<Quantity>map(
                        row -> ProgrammeDays.energy(row, ProgrammeSystem.POWER, Interval.HOURS.get(hour.hour() - 1))
                                .named(DEMAND, hour))
                .orElseGet(() -> Common.absent(DEMAND, ProgrammeSystem.SHEET, hour.day()));
        return (one.exceeds(other) ? one.minus(other) : other.minus(one))
                .times(demand)
                .named(AT_STAKE, hour)
                .because(Message.of("stake.poe"));
    }
}
