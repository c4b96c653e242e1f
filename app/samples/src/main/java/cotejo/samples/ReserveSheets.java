package cotejo.samples;

import cotejo.rules.market.RraState;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** RRO and fast reserve, with a few of each kind of failure, rejection and default. */
record ReserveSheets(World world, SampleBook book) {
    void write() {
        ReservePlan plan = new ReservePlan(world);
        SampleBook.Page offers = book.table("OfertasRRO", "unidad", "desde", "hasta", "precio");
        plan.providers()
                .forEach(plant -> world.sundays()
                        .forEach(sunday -> offers.add(
                                plant.code(), sunday, sunday.plusDays(6), Dice.round(plan.price(plant, sunday), 2))));
        assignments(plan);
        fastReserve();
    }

    private void assignments(ReservePlan plan) {
        SampleBook.Page page =
                book.table("AsignacionRRO", "fecha", "hora", "unidad", "subir_mw", "bajar_mw", "motivo", "responsable");
        SampleBook.Page failures = book.table("FallasRRO", "unidad", "inicio", "fin", "imputable");
        for (LocalDate day : world.days()) {
            EnergySheets.HOURS.forEach(hour -> plan.margins(day, hour)
                    .forEach(margin -> page.add(day, hour, margin.plant().code(), margin.up(), margin.down())));
        }
        String standIn = plan.standIn().code();
        for (int dayOfMonth : List.of(6, 12, 20)) {
            LocalDate day = world.month().atDay(dayOfMonth);
            String failed = plan.margins(day, 11).get(0).plant().code();
            failures.add(failed, day.atTime(10, 20), day.atTime(16, 5), dayOfMonth == 12 ? "no" : "si");
            IntStream.rangeClosed(11, 17).forEach(hour -> page.add(day, hour, standIn, 3, 3, "sustitucion", failed));
        }
        LocalDate day = world.month().atDay(25);
        String flickering = plan.margins(day, 6).get(0).plant().code();
        failures.add(flickering, day.atTime(5, 5), day.atTime(5, 9));
        failures.add(flickering, day.atTime(5, 40), day.atTime(5, 46));
        IntStream.rangeClosed(9, 12)
                .forEach(hour -> page.add(
                        day,
                        hour,
                        standIn,
                        2.5,
                        2.5,
                        "sintonizacion",
                        world.owners().get(0)));
        IntStream.rangeClosed(2, 4).forEach(hour -> page.add(day, hour, standIn, 4, 0, "consumidor", "GU01"));
    }

    private void fastReserve() {
        Dice dice = world.dice("rra");
        List<Plant> plants = world.fastReserve();
        SampleBook.Page offers =
                book.table("OfertasRRa", "unidad", "desde", "hasta", "potencia_kw", "precio", "minutos");
        double offered = 0;
        for (Plant plant : plants) {
            double power = offeredKw(plant);
            int minutes = plant.equals(plants.get(plants.size() - 1)) ? 35 : dice.between(10, 27);
            offered += power;
            world.sundays()
                    .forEach(sunday -> offers.add(
                            plant.code(), sunday, sunday.plusDays(6), power, dice.between(5.2, 9.1, 2), minutes));
        }
        book.table("RequerimientoRRa", "desde", "potencia_kw")
                .add(world.sundays().get(0), Math.floor(offered * 0.6 / 1000) * 1000);
        SampleBook.Page states = book.table("EstadoRRa", "fecha", "unidad", "estado");
        for (int index = 0; index < 12; index++) {
            states.add(
                    world.month().atDay(2 + 2 * index),
                    plants.get(dice.between(0, plants.size() - 2)).code(),
                    List.of(RraState.values()).get(index % RraState.values().length));
        }
    }

    static double offeredKw(Plant plant) {
        return Math.floor(plant.power() * 8) * 100;
    }
}
