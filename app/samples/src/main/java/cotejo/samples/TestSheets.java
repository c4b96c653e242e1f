package cotejo.samples;

import cotejo.rules.market.Technology;
import cotejo.rules.market.TestReason;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** Tests of both kinds, which share a sheet of readings. */
final class TestSheets {
    private final World world;
    private final SampleBook book;
    private final Dice dice;
    private final SampleBook.Page readings;

    TestSheets(World world, SampleBook book) {
        this.world = world;
        this.book = book;
        this.dice = world.dice("tests");
        this.readings = book.table("LecturasPrueba", "unidad", "fin_intervalo", "kwh", "kvarh");
    }

    void write() {
        maximumPower();
        availability();
    }

    /** A whole test, and two that an engine's own trips cut short. */
    private void maximumPower() {
        SampleBook.Page tests = book.table("PruebasPotencia", "unidad", "inicio", "fin", "causa");
        Plant hydro = world.plants(Plant::stores).get(0);
        Plant engine = world.plants(plant -> plant.is(Technology.ENGINE)).get(0);
        for (int day : List.of(4, 12, 19)) {
            Plant plant = day == 4 ? hydro : engine;
            int quarters = day == 4 ? 24 : day == 12 ? 30 : 84;
            LocalDateTime start = world.month().atDay(day).atTime(8, 0);
            tests.add(plant.code(), start, start.plusMinutes(15L * quarters), day == 4 ? "" : "propia");
            read(plant, start, quarters, quarter -> 1);
        }
    }

    /** One passed with the extra hour; a trip, and the test that clears it. */
    private void availability() {
        SampleBook.Page tests = book.table(
                "PruebasDisponibilidad",
                "unidad",
                "aviso",
                "motivo",
                "hora_adicional",
                "disparo",
                "ultima_salida",
                "disponible_desde");
        Plant engine = world.plants(plant -> plant.is(Technology.ENGINE)).get(3);
        Plant turbine = world.plants(plant -> plant.is(Technology.GAS_TURBINE)).get(0);
        IntFunction<LocalDateTime> notice = day -> world.month().atDay(day).atTime(14, 0);
        tests.add(engine.code(), notice.apply(6), "", "si");
        read(engine, notice.apply(6).plusHours(2), 20, quarter -> quarter <= 4 ? 0.2 + 0.15 * quarter : 0.93);
        tests.add(turbine.code(), notice.apply(17), "", "", notice.apply(17).plusMinutes(225), notice.apply(2));
        read(turbine, notice.apply(17).plusHours(2), 7, quarter -> 0.9);
        tests.add(turbine.code(), notice.apply(21), TestReason.REQUESTED, "", "", "", notice.apply(19));
        read(turbine, notice.apply(21).plusHours(2), 16, quarter -> 1);
    }

    private void read(Plant plant, LocalDateTime start, int quarters, IntToDoubleFunction load) {
        for (int quarter = 1; quarter <= quarters; quarter++) {
            double energy =
                    Math.floor(plant.power() * 250 * load.applyAsDouble(quarter) * dice.between(0.995, 1.015, 4));
            readings.add(
                    plant.code(),
                    start.plusMinutes(15L * quarter),
                    energy,
                    Math.floor(energy * (quarter == 9 && quarters == 20 ? 0.5 : 0.33)));
        }
    }
}
