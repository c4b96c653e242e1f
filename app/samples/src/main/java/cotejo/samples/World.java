package cotejo.samples;

import cotejo.rules.market.Regulation;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A fictitious market in one month: its plants, its consumers, and the shapes of demand, sun and water. */
record World(
        long seed,
        YearMonth month,
        List<String> owners,
        List<Plant> plants,
        Map<String, Double> consumers,
        double peak) {
    private static final double NATIONAL_PEAK_MW = 2_200;
    private static final double[] DAY = {
        .60, .58, .57, .57, .61, .70, .74, .79, .84, .87, .90, .91, .89, .90, .91, .89, .87, .87, .98, 1, .94, .84, .73,
        .65
    };
    private static final double[] WATER = {.30, .24, .20, .19, .28, .58, .70, .72, .84, .82, .58, .40};

    /** {@code scale} 1 is the size of the national market. Consumers are given with their share of demand. */
    static World of(long seed, YearMonth month, double scale) {
        Dice dice = new Dice(seed);
        List<String> owners = codes("GEN", (int) Math.round(32 * scale));
        List<Plant> plants = Plants.make(dice, scale, owners);
        Map<String, Double> consumers = new LinkedHashMap<>();
        List<String> users = codes("GU", (int) Math.round(37 * scale));
        consumers.put("DIS01", 0.36);
        consumers.put("DIS02", 0.21);
        consumers.put("DIS03", 0.16);
        users.forEach(code -> consumers.put(code, dice.between(0.3, 1.7, 3) * 0.27 / users.size()));
        double installed = plants.stream().mapToDouble(Plant::power).sum();
        return new World(
                seed, month, owners, plants, consumers, Math.min(NATIONAL_PEAK_MW, Math.floor(installed * 0.56)));
    }

    /** Each sheet has dice of its own, so that a change to one leaves the others as they were. */
    Dice dice(String purpose) {
        return new Dice(seed * 31 + purpose.hashCode());
    }

    List<LocalDate> days() {
        return new Span.OneMonth(month).days();
    }

    /** The Sundays of the weeks that touch the month. */
    List<LocalDate> sundays() {
        return month.atDay(1)
                .with(TemporalAdjusters.previousOrSame(DayOfWeek.SUNDAY))
                .datesUntil(month.atEndOfMonth().plusDays(1), Period.ofWeeks(1))
                .toList();
    }

    List<Plant> plants(Predicate<Plant> test) {
        return plants.stream().filter(test).toList();
    }

    /** Quick-starting plants that stand by, and so are left out of the dispatch. */
    List<Plant> fastReserve() {
        return Stream.concat(
                        plants(plant -> plant.is(Technology.GAS_TURBINE)).stream(),
                        plants(plant -> plant.is(Technology.ENGINE) && plant.reserveRange() == 0).stream()
                                .limit(5))
                .toList();
    }

    double demand(LocalDate day, int hour) {
        double weekday =
                day.getDayOfWeek() == DayOfWeek.SUNDAY ? 0.86 : day.getDayOfWeek() == DayOfWeek.SATURDAY ? 0.93 : 1;
        return peak * DAY[hour - 1] * weekday * (0.985 + 0.015 * StrictMath.sin(day.getDayOfYear()));
    }

    /** The share of its power that a river supports, on average, in a month. */
    static double water(YearMonth month) {
        return WATER[month.getMonthValue() - 1];
    }

    /** The share of its power that sun, wind or water lets a plant give. */
    double resource(Plant plant, LocalDate day, int hour) {
        double weather = StrictMath.sin(day.getDayOfYear() * 1.7 + plant.power());
        return switch (plant.technology()) {
            case SOLAR -> Math.max(0, StrictMath.sin((hour - 6.5) * Math.PI / 12)) * (0.82 + 0.1 * weather);
            case WIND -> 0.42 + 0.25 * weather + 0.1 * StrictMath.cos(hour * Math.PI / 12);
            case HYDRO ->
                plant.regulation() == Regulation.ANNUAL
                        ? 0.8
                        : Math.min(
                                0.95,
                                water(month)
                                        * (1 + 0.1 * weather)
                                        * (plant.stores() && hour >= 19 && hour <= 22 ? 3 : 1));
            default -> 0.95;
        };
    }

    private static List<String> codes(String prefix, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> String.format(Locale.ROOT, "%s%02d", prefix, number))
                .toList();
    }
}
