package cotejo.samples;

import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;

/** Maximum-power tests, and the records and declarations behind each consumer's firm demand. */
record CapacitySheets(World world, SampleBook book) {
    void write() {
        tests();
        demand();
    }

    /** A whole test, and two that an engine's own trips cut short. */
    private void tests() {
        Dice dice = world.dice("tests");
        SampleBook.Page tests = book.table("PruebasPotencia", "unidad", "inicio", "fin", "causa");
        SampleBook.Page readings = book.table("LecturasPrueba", "unidad", "fin_intervalo", "kwh", "kvarh");
        Plant hydro = world.plants(Plant::stores).get(0);
        Plant engine = world.plants(plant -> plant.is(Technology.ENGINE)).get(0);
        for (int day : List.of(4, 12, 19)) {
            Plant plant = day == 4 ? hydro : engine;
            int quarters = day == 4 ? 24 : day == 12 ? 30 : 84;
            LocalDateTime start = world.month().atDay(day).atTime(8, 0);
            tests.add(plant.code(), start, start.plusMinutes(15L * quarters), day == 4 ? "" : "propia");
            for (int quarter = 1; quarter <= quarters; quarter++) {
                double energy = Math.floor(plant.power() * 250 * dice.between(0.995, 1.015, 4));
                readings.add(plant.code(), start.plusMinutes(15L * quarter), energy, Math.floor(energy * 0.33));
            }
        }
    }

    private void demand() {
        Dice dice = world.dice("history");
        int year = new Span.OneMonth(world.month()).seasonalYear().year();
        book.table("DMP", "anio", "fecha", "kw")
                .add(year, LocalDate.of(year + 1, 3, 19), Math.floor(world.peak() * 1_090));
        SampleBook.Page history = book.table("HistoricoDemanda", "participante", "anio", "kw");
        SampleBook.Page declared = book.table("DemandaDeclarada", "participante", "anio", "kw");
        world.consumers().forEach((code, share) -> {
            double now = world.peak() * 1000 * share;
            double growth = 1 + dice.between(-0.015, 0.05, 3);
            for (int back = 6; back > 1; back--) {
                history.add(
                        code,
                        year + 1 - back,
                        Math.floor(now / StrictMath.pow(growth, back) * dice.between(0.99, 1.01, 3)));
            }
            declared.add(code, year, Math.floor(now * (code.equals("GU02") ? 0.9 : 1.01)));
        });
    }
}
