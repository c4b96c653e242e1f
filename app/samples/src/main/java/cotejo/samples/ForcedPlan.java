package cotejo.samples;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.market.ForcedCause;
import cotejo.rules.market.Technology;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The stretches of a month in which plants run out of merit, one for each cause. */
record ForcedPlan(World world) {
    static final String SECONDARY_SYSTEM = "Ramal de ejemplo";

    /** From hour {@code first} to hour {@code last} of a day of the month. */
    record Run(Plant plant, int day, int first, int last, ForcedCause cause, String responsible) {
        boolean covers(LocalDate date, int hour) {
            return date.getDayOfMonth() == day && hour >= first && hour <= last;
        }
    }

    List<Run> runs() {
        Plant engine = dearest();
        Plant contracted = world.fastReserve().get(0);
        Plant imported = world.plants(plant -> plant.is(Technology.IMPORT)).get(0);
        return List.of(
                new Run(engine, 3, 1, 6, ForcedCause.OPERATOR, ""),
                new Run(engine, 5, 1, 8, ForcedCause.MAIN_GRID, ""),
                new Run(engine, 7, 2, 5, ForcedCause.SECONDARY_GRID, ""),
                new Run(engine, 9, 4, 6, ForcedCause.START_STOP, ""),
                new Run(engine, 11, 1, 4, ForcedCause.CONSUMER, "DIS02"),
                new Run(engine, 13, 1, 3, ForcedCause.EXPORT, ""),
                new Run(engine, 15, 1, 12, ForcedCause.SECURITY, ""),
                new Run(engine, 17, 2, 3, ForcedCause.REMAINDER, ""),
                new Run(engine, 19, 1, 5, ForcedCause.OWN_REQUEST, ""),
                new Run(contracted, 27, 9, 11, ForcedCause.EXISTING_CONTRACT, ""),
                new Run(imported, 16, 2, 4, ForcedCause.SPOT_IMPORT, ""),
                new Run(imported, 23, 2, 4, ForcedCause.FIRM_IMPORT, "DIS03"),
                new Run(sharingAMeter().get(0), 21, 2, 5, ForcedCause.OWN_REQUEST, ""),
                new Run(world.plants().get(0), 22, 2, 4, ForcedCause.WATER_RELEASE, ""));
    }

    /** The plant that is forced most: a turbine, which the dispatch never calls, and whose fast-reserve offer is too slow. */
    Plant dearest() {
        return world.fastReserve().get(world.fastReserve().size() - 1);
    }

    /** Two mills of one owner, measured together. */
    List<Plant> sharingAMeter() {
        return world.plants(plant -> plant.code().endsWith("B")).stream()
                .collect(groupingBy(Plant::owner, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(mills -> mills.size() > 1)
                .findFirst()
                .orElseThrow()
                .subList(0, 2);
    }

    /** The fast-reserve unit that answers a contingency at 18:00 on the 25th. */
    Plant called() {
        return world.fastReserve().get(0);
    }

    Map<Plant, Double> mustRun(LocalDate day, int hour) {
        Map<Plant, Double> power = new HashMap<>();
        new ReservePlan(world)
                .margins(day, hour)
                .forEach(margin -> power.put(margin.plant(), Dice.round(margin.down() + 1, 2)));
        if (YearMonth.from(day).equals(world.month())) {
            runs().stream()
                    .filter(run -> run.covers(day, hour))
                    .forEach(run -> power.put(
                            run.plant(), Dice.round(run.plant().power() * (0.4 + 0.05 * (hour - run.first())), 2)));
            if (day.getDayOfMonth() == 25 && hour == 19) {
                power.put(called(), Dice.round(called().power() * 0.6, 2));
            }
        }
        return power;
    }
}
