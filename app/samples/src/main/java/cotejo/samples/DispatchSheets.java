package cotejo.samples;

import cotejo.rules.market.Regulation;
import cotejo.rules.market.Technology;
import java.time.LocalDate;
import java.util.Collections;

/** What only the dispatch reads: operating limits, start costs, the annual reservoirs, a region and the failure steps. */
record DispatchSheets(World world, SampleBook book) {
    private static final String NORTH = "Norte";

    void write() {
        limits();
        water();
        double north = world.plants(this::isInTheNorth).stream()
                .mapToDouble(Plant::power)
                .sum();
        book.table("Regiones", "region", "demanda_pct", "salida_maxima_mw").add(NORTH, 4, Math.floor(0.5 * north));
        SampleBook.Page failure = book.table("EscalonesFalla", "escalon", "demanda_pct", "precio");
        failure.add(1, 2, 600);
        failure.add(2, 8, 900);
        failure.add(3, 90, 1_800);
    }

    private void limits() {
        Dice dice = world.dice("limits");
        SampleBook.Page limits = book.table(
                "LimitesOperativos",
                "unidad",
                "potencia_minima_mw",
                "rampa_subir",
                "rampa_bajar",
                "horas_minimas_en_linea",
                "horas_minimas_apagada",
                "region");
        SampleBook.Page starts = book.table("CostosArranque", "unidad", "horas_apagada", "costo_usd");
        for (Plant plant : world.plants()) {
            if (plant.is(Technology.STEAM_TURBINE)) {
                double ramp = Dice.round(plant.power() * 0.3 / 60, 3);
                limits.add(plant.code(), Dice.round(plant.power() * dice.between(0.35, 0.55, 2), 1), ramp, ramp, 12, 8);
                starts.add(plant.code(), 0, Math.floor(plant.power() * 60));
                starts.add(plant.code(), 24, Math.floor(plant.power() * 110));
            } else if (plant.is(Technology.ENGINE) || plant.is(Technology.GAS_TURBINE)) {
                limits.add(plant.code(), Dice.round(plant.power() * 0.25, 1), "", "", 2, 1);
                starts.add(plant.code(), 0, Math.floor(plant.power() * dice.between(8, 20, 1)));
            } else if (isInTheNorth(plant)) {
                limits.add(plant.code(), Dice.round(plant.power() * 0.1, 1), "", "", "", "", NORTH);
            }
        }
    }

    private void water() {
        SampleBook.Page reservoirs =
                book.table("Embalses", "unidad", "minimo_mwh", "maximo_mwh", "erogacion_minima_mw");
        SampleBook.Page states = book.table("EstadoInicial", "fecha", "unidad", "nivel_mwh");
        SampleBook.Page inflows = book.table("Aportes", "fecha", "unidad", EnergySheets.HOURS);
        for (Plant plant :
                world.plants(plant -> plant.is(Technology.HYDRO) && plant.regulation() == Regulation.ANNUAL)) {
            double full = Math.floor(plant.power() * 1_200);
            reservoirs.add(plant.code(), Math.floor(0.1 * full), full, Math.floor(plant.power() * 0.05));
            for (LocalDate day : world.days()) {
                states.add(day, plant.code(), Math.floor(full * (0.6 - 0.006 * day.getDayOfMonth())));
                inflows.add(
                        day,
                        plant.code(),
                        Collections.nCopies(24, Dice.round(plant.power() * World.water(world.month()), 1)));
            }
        }
    }

    private boolean isInTheNorth(Plant plant) {
        return plant.stores() && world.plants().indexOf(plant) % 2 == 0;
    }
}
