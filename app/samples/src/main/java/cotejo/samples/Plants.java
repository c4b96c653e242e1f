package cotejo.samples;

import cotejo.rules.market.Regulation;
import cotejo.rules.market.Technology;
import java.util.ArrayList;
import java.util.List;

/** Makes a fleet with the mix of the real one: many small hydro plants, a few large ones, mills, coal and engines. */
final class Plants {
    private record Kind(
            Technology technology,
            Regulation regulation,
            char letter,
            String name,
            int count,
            double leastPower,
            double mostPower,
            double leastCost,
            double mostCost) {}

    private static final Regulation RIVER = Regulation.RUN_OF_RIVER;
    private static final List<Kind> KINDS = List.of(
            new Kind(Technology.HYDRO, Regulation.ANNUAL, 'H', "Hidro", 2, 90, 280, 70, 110),
            new Kind(Technology.HYDRO, Regulation.DAILY, 'H', "Hidro", 14, 25, 95, 6, 14),
            new Kind(Technology.HYDRO, RIVER, 'H', "Hidro", 42, 1, 18, 2, 18),
            new Kind(Technology.GEOTHERMAL, RIVER, 'G', "Geotérmica", 2, 16, 24, 1, 2),
            new Kind(Technology.SOLAR, RIVER, 'F', "Solar", 5, 15, 55, 1, 2),
            new Kind(Technology.WIND, RIVER, 'E', "Eólica", 3, 22, 52, 1, 2),
            new Kind(Technology.STEAM_TURBINE, RIVER, 'B', "Ingenio", 30, 8, 46, 12, 135),
            new Kind(Technology.STEAM_TURBINE, RIVER, 'C', "Carbonera", 6, 35, 140, 72, 115),
            new Kind(Technology.GAS_TURBINE, RIVER, 'T', "Turbina", 8, 18, 42, 210, 340),
            new Kind(Technology.ENGINE, RIVER, 'M', "Motores", 26, 7, 38, 118, 185),
            new Kind(Technology.IMPORT, RIVER, 'I', "Importación", 2, 60, 120, 55, 80));

    private Plants() {}

    static List<Plant> make(Dice dice, double scale, List<String> owners) {
        List<Plant> plants = new ArrayList<>();
        for (Kind kind : KINDS) {
            int count = (int) Math.max(1, Math.round(kind.count() * scale));
            for (int index = 0; index < count; index++) {
                int number = plants.size();
                double power = dice.between(kind.leastPower(), kind.mostPower(), 3);
                boolean regulates = (kind.regulation() != RIVER && index < 6)
                        || (kind.technology() == Technology.ENGINE && index < 2);
                plants.add(new Plant(
                        "K" + (char) ('A' + number / 26) + (char) ('A' + number % 26) + "-" + kind.letter(),
                        kind.name() + " de ejemplo " + (number + 1),
                        owners.get(dice.between(0, owners.size() - 1)),
                        kind.technology(),
                        kind.regulation(),
                        power,
                        dice.between(0.93, 1.06, 4),
                        dice.between(kind.leastCost(), kind.mostCost(), 2),
                        regulates ? Math.max(6, Math.floor(Math.min(40, power * 0.45))) : 0));
            }
        }
        return plants;
    }
}
