package cotejo.rules.offering;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;

/**
 * A plant that offers RRO, through one day.
 *
 * @param storesWater its energy is limited, and can be moved from one hour to another
 * @param canStart one of its units may be started to regulate
 */
record PlantDay(
        UnitCode code,
        LocalDate day,
        List<Offerer> offerers,
        List<PlantHour> hours,
        boolean storesWater,
        boolean canStart) {
    private static final Term WATER = new Term("curve.waterWorth", Measure.USD_PER_MWH);

    /** What one MWh is worth to it in each hour: what it costs or, for stored water, what it would earn in another hour. */
    List<Quantity> worth() {
        // Flat out all day, it has more water than it can use. One that is given upward margin is not taken to be
        // spilling.
        if (!storesWater
                || hours.stream()
                        .allMatch(hour -> hour.capacity().minus(hour.power()).isBelow(PlantHour.ROUNDING_MW))) {
            return hours.stream().map(PlantHour::cost).toList();
        }
        List<PlantHour> free = hours.stream()
                .filter(hour -> hour.runs() && !hour.isAtTop() && !hour.isAtBottom())
                .toList();
        List<PlantHour> priced =
                free.isEmpty() ? hours.stream().filter(PlantHour::runs).toList() : free;
        Quantity water = Figure.sum(priced, PlantHour::price)
                .over(priced.size())
                .named(WATER, code, day)
                .because(Message.of(free.isEmpty() ? "curve.whyWaterRunning" : "curve.whyWater"));
        return Collections.nCopies(hours.size(), water);
    }
}
