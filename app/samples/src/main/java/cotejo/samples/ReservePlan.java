package cotejo.samples;

import cotejo.rules.market.Technology;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The RRO offers of each week, and each hour's margins, filled from the cheapest offer up. */
final class ReservePlan {
    private final World world;
    private final List<Plant> providers;

    record Margin(Plant plant, double up, double down) {}

    ReservePlan(World world) {
        this.world = world;
        this.providers = world.plants(plant -> plant.reserveRange() > 0);
    }

    List<Plant> providers() {
        return providers;
    }

    /** In the week of the 20th the last provider bids above the cap. */
    double price(Plant plant, LocalDate day) {
        LocalDate sunday = day.with(TemporalAdjusters.previousOrSame(DayOfWeek.SUNDAY));
        boolean greedy = plant.equals(standIn())
                && !sunday.isAfter(world.month().atDay(20))
                && sunday.plusDays(7).isAfter(world.month().atDay(20));
        return greedy
                ? 245
                : world.dice(sunday + plant.code() + plant.power())
                                .between(38, plant.is(Technology.ENGINE) ? 60 : 78, 2)
                        + (plant.is(Technology.ENGINE) ? 45 : 0);
    }

    /** The provider that substitutes for others. */
    Plant standIn() {
        return providers.get(providers.size() - 1);
    }

    List<Margin> margins(LocalDate day, int hour) {
        double need = world.demand(day, hour) * (hour >= 18 && hour <= 20 ? 0.04 : 0.035);
        double up = need;
        double down = need * 0.9;
        Dice dice = world.dice(hour + "/" + day);
        List<Margin> margins = new ArrayList<>();
        for (Plant plant : providers.stream()
                .sorted(Comparator.comparingDouble(each -> price(each, day)))
                .toList()) {
            double share = dice.between(0.35, 0.65, 2);
            Margin margin = new Margin(
                    plant, usable(up, plant.reserveRange() * share), usable(down, plant.reserveRange() * (1 - share)));
            if (margin.up() + margin.down() >= 2) {
                margins.add(margin);
                up -= margin.up();
                down -= margin.down();
            }
        }
        return margins;
    }

    private static double usable(double needed, double room) {
        double margin = Math.floor(Math.min(needed, room) * 10) / 10;
        return margin < 1 ? 0 : margin;
    }
}
