package cotejo.samples;

import cotejo.rules.market.ForcedCause;
import cotejo.rules.market.Technology;
import java.util.Collections;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Forced generation for every cause, with the costs, contracts and trades that it is settled by. */
record ForcedSheets(World world, SampleBook book) {
    void write() {
        ForcedPlan plan = new ForcedPlan(world);
        SampleBook.Page tolls = book.table("PeajesSecundarios", "sistema", "responsable", "peaje_usd");
        tolls.add(ForcedPlan.SECONDARY_SYSTEM, "DIS03", 18_000);
        tolls.add(ForcedPlan.SECONDARY_SYSTEM, world.plants().get(1).code(), 6_000);
        SampleBook.Page forced =
                book.table("GeneracionForzada", "fecha", "hora", "unidad", "causa", "responsable", "sistema");
        plan.runs()
                .forEach(run -> IntStream.rangeClosed(run.first(), run.last())
                        .forEach(hour -> forced.add(
                                world.month().atDay(run.day()),
                                hour,
                                run.plant().code(),
                                run.cause(),
                                run.responsible(),
                                run.cause() == ForcedCause.SECONDARY_GRID ? ForcedPlan.SECONDARY_SYSTEM : "")));
        costs(plan);
        trades();
    }

    private void costs(ForcedPlan plan) {
        SampleBook.Page curves = book.table("Eficiencia", "unidad", "carga_pct", "coeficiente");
        for (Plant engine : world.plants(plant -> plant.is(Technology.ENGINE))) {
            curves.add(engine.code(), 25, 1.18);
            curves.add(engine.code(), 60, 1.05);
            curves.add(engine.code(), 100, 1);
        }
        Plant stepped = plan.sharingAMeter().get(0);
        SampleBook.Page steps = book.table("CargasParciales", "unidad", "desde", "hasta_mw", "cvg");
        steps.add(stepped.code(), world.sundays().get(0), Math.floor(stepped.power() / 2), 168.4);
        steps.add(stepped.code(), world.sundays().get(0), "", 141.9);
        SampleBook.Page contracts = book.table(
                "Contratos",
                "unidad",
                "comprador",
                "porcentaje",
                "asume_sobrecosto",
                "entrega_en_central",
                "con_pruebas",
                "precio_energia");
        contracts.add(plan.called().code(), "DIS01", "", "", "", "si", 236.5);
        contracts.add(plan.dearest().code(), "GU01", 25, "si");
        contracts.add(world.plants().get(1).code(), "DIS02", 60, "", "si");
        book.table("Vertimientos", "unidad", "inicio", "fin")
                .add(
                        world.plants().get(0).code(),
                        world.month().atDay(22).atTime(0, 30),
                        world.month().atDay(22).atTime(5, 0));
    }

    private void trades() {
        book.table("CompraMinima", "fecha", "participante", EnergySheets.HOURS)
                .add(world.month().atDay(9), "DIS01", Collections.nCopies(24, 20));
        SampleBook.Page spot = book.table("ComprasSpot", "fecha", "participante", EnergySheets.HOURS);
        Stream.of("DIS02", "GU01", "GU02")
                .forEach(buyer -> spot.add(world.month().atDay(16), buyer, Collections.nCopies(24, 2)));
        SampleBook.Page exports = book.table("Exportaciones", "fecha", "participante", EnergySheets.HOURS);
        exports.add(world.month().atDay(13), world.owners().get(0), Collections.nCopies(24, 6));
        exports.add(world.month().atDay(13), world.owners().get(1), Collections.nCopies(24, 3));
    }
}
