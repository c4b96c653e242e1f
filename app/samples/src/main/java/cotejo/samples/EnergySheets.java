package cotejo.samples;

import cotejo.rules.market.Band;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Technology;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;

/** Who is in the market, what energy costs them, and what they produced and consumed. */
record EnergySheets(World world, SampleBook book) {
    static final List<Integer> HOURS = IntStream.rangeClosed(1, 24).boxed().toList();

    private static final String SHARED_METER = "KZZ-B";

    void write() {
        participants();
        units();
        costs();
        dispatch();
        demand();
    }

    void participants() {
        SampleBook.Page page = book.table("Participantes", "codigo", "nombre", "tipo");
        world.owners().forEach(code -> page.add(code, "Generadora de ejemplo " + code.substring(3), "generador"));
        world.consumers()
                .keySet()
                .forEach(code -> page.add(
                        code,
                        (code.startsWith("DIS") ? "Distribuidora" : "Industria") + " de ejemplo "
                                + code.replaceAll("\\D", ""),
                        code.startsWith("DIS") ? "distribuidor" : "gran_usuario"));
    }

    private void units() {
        Dice dice = world.dice("unidades");
        SampleBook.Page page = book.table(
                "Unidades",
                "codigo",
                "nombre",
                "participante",
                "tecnologia",
                "regulacion",
                "potencia_maxima_mw",
                "fpne",
                "rango_rro_mw",
                "potencia_renovable_mw",
                "energia_firme_mwh",
                "oferta_firme_mw",
                "certificado",
                "contrato_existente",
                "central",
                "costo_oym");
        List<Plant> together = new ForcedPlan(world).sharingAMeter();
        Plant contracted = world.fastReserve().get(0);
        for (Plant plant : world.plants()) {
            boolean mill = plant.code().endsWith("B");
            double energyShare =
                    plant.is(Technology.GEOTHERMAL) ? 0.99 : plant.is(Technology.WIND) ? dice.between(0.1, 0.2, 2) : 0;
            page.add(
                    plant.code(),
                    plant.name(),
                    plant.owner(),
                    plant.technology(),
                    plant.is(Technology.HYDRO) ? plant.regulation() : "",
                    plant.power(),
                    plant.lossFactor(),
                    plant.reserveRange() > 0 ? plant.reserveRange() : "",
                    mill && dice.chance(0.3) ? Dice.round(plant.power() * 0.6, 3) : "",
                    energyShare > 0 ? Dice.round(plant.power() * 720 * energyShare, 1) : "",
                    plant.is(Technology.SOLAR)
                            ? Dice.round(plant.power() * 0.02, 3)
                            : plant.is(Technology.IMPORT) ? plant.power() : "",
                    mill && dice.chance(0.1) ? "no" : "",
                    plant.equals(contracted) ? "si" : "",
                    together.contains(plant) ? SHARED_METER : "",
                    plant.regulation() == Regulation.ANNUAL ? 4.5 : "");
        }
    }

    private void costs() {
        Dice dice = world.dice("costos");
        SampleBook.Page page = book.table("CostosVariables", "unidad", "desde", "cvg", "banda", "hasta");
        // An import is forced when a night's offer turns out dearer than the market.
        new ForcedPlan(world)
                .runs().stream()
                        .filter(run -> run.plant().is(Technology.IMPORT))
                        .forEach(run -> page.add(
                                run.plant().code(),
                                world.month().atDay(run.day()),
                                148.5,
                                Band.VALLEY,
                                world.month().atDay(run.day())));
        for (Plant plant : world.plants()) {
            for (LocalDate sunday :
                    plant.cost() > 50 ? world.sundays() : world.sundays().subList(0, 1)) {
                page.add(plant.code(), sunday, Dice.round(plant.cost() * dice.between(0.97, 1.03, 3), 2));
            }
        }
        SampleBook.Page available = book.table("PotenciaDisponible", "unidad", "desde", "hasta", "mw");
        world.plants(plant -> plant.is(Technology.HYDRO) && !plant.stores())
                .forEach(plant -> available.add(
                        plant.code(),
                        world.month().atDay(1),
                        world.month().atEndOfMonth(),
                        Dice.round(plant.power() * World.water(world.month()) * 1.1, 3)));
        SampleBook.Page monthly = book.table("POEMensual", "mes", "poe");
        for (int back = 12; back > 0; back--) {
            YearMonth month = world.month().minusMonths(back);
            monthly.add(month.toString(), Dice.round(135 - 80 * World.water(month) + dice.between(-6, 6, 2), 2));
        }
    }

    private void dispatch() {
        SampleBook.Page prices = book.table("POE", "fecha", HOURS);
        SampleBook.Page generation = book.table("Generacion", "fecha", "unidad", HOURS);
        SampleBook.Page telemetry = book.table("EnergiaSITR", "fecha", "unidad", HOURS);
        List<Plant> together = new ForcedPlan(world).sharingAMeter();
        for (LocalDate day : world.days()) {
            List<Dispatch> hours =
                    HOURS.stream().map(hour -> Dispatch.of(world, day, hour)).toList();
            prices.add(day, hours.stream().map(Dispatch::price).toList());
            world.plants()
                    .forEach(plant -> (together.contains(plant) ? telemetry : generation)
                            .add(
                                    day,
                                    plant.code(),
                                    hours.stream().map(hour -> hour.of(plant)).toList()));
            generation.add(
                    day,
                    SHARED_METER,
                    hours.stream()
                            .map(hour -> Dice.round(
                                    together.stream().mapToDouble(hour::of).sum() * 0.99, 2))
                            .toList());
        }
    }

    private void demand() {
        Dice dice = world.dice("demanda");
        SampleBook.Page page = book.table("Demanda", "fecha", "participante", HOURS);
        for (LocalDate day : world.days()) {
            world.consumers()
                    .forEach((code, share) -> page.add(
                            day,
                            code,
                            HOURS.stream()
                                    .map(hour -> Dice.round(
                                            world.demand(day, hour)
                                                    * share
                                                    * ServiceSheets.drawn(code, day, hour)
                                                    * dice.between(0.98, 1.02, 3),
                                            3))
                                    .toList()));
        }
    }
}
