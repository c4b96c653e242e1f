package cotejo.samples;

import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import java.time.LocalDate;
import java.time.LocalDateTime;

/** How the reserves were enabled, tested, followed and called. */
record OperationSheets(World world, SampleBook book) {
    void write() {
        ReservePlan plan = new ReservePlan(world);
        enablings(plan);
        LocalDate day = world.month().atDay(25);
        Plant tested = world.plants(plant -> plant.owner().equals(world.owners().get(0)))
                .get(0);
        book.table("PruebasSintonizacion", "unidad", "inicio", "fin", "margen_mw")
                .add(tested.code(), day.atTime(8, 15), day.atTime(11, 40), 4);
        telemetry(
                plan.margins(day.plusDays(1), 11).get(0).plant(),
                day.plusDays(1).atTime(10, 0));

        Plant called = new ForcedPlan(world).called();
        double power = ReserveSheets.offeredKw(called);
        book.table("ConvocatoriasRRa", "unidad", "inicio", "fin", "solicitada_kw", "alcanzada_kw", "minutos")
                .add(called.code(), day.atTime(18, 5), day.atTime(19, 0), power, power, 9);
        SampleBook.Page peak = book.table("DiaMaximo", "anio", "hora", "generacion_mw", "rro_subir_pct");
        EnergySheets.HOURS.forEach(hour -> peak.add(
                new Span.OneMonth(world.month()).seasonalYear().year(),
                hour,
                Dice.round(world.demand(world.month().atDay(12), hour) * 1.04, 1),
                hour >= 18 && hour <= 20 ? 5 : 4));
    }

    /** The last provider's dead band is too wide. */
    private void enablings(ReservePlan plan) {
        SampleBook.Page page = book.table(
                "HabilitacionRRO",
                "unidad",
                "rampa",
                "rampa_prueba",
                "banda_muerta_mw",
                "respuesta_s",
                "horas_subir",
                "horas_bajar",
                "regulacion_primaria",
                "canal_redundante",
                "telemetria",
                "telemetria_hidro",
                "area_de_control");
        for (Plant plant : plan.providers()) {
            double ramp = Math.max(3, plant.reserveRange() / 3);
            page.add(
                    plant.code(),
                    Dice.round(ramp, 1),
                    Dice.round(ramp, 1),
                    plant.equals(plan.standIn()) ? 0.15 : 0.05,
                    18,
                    4,
                    4,
                    "si",
                    "si",
                    "si",
                    plant.is(Technology.HYDRO) ? "si" : "",
                    "si");
        }
    }

    /** Forty minutes in which a unit lags once for a minute, and later stops answering for sixteen. */
    private void telemetry(Plant plant, LocalDateTime start) {
        Dice dice = world.dice("telemetria");
        SampleBook.Page page = book.table("TelemetriaAGC", "unidad", "instante", "potencia_mw", "consigna_mw");
        for (int second = 0; second < 2_400; second += 4) {
            double setPoint = plant.power() / 2 + plant.reserveRange() / 8 * StrictMath.sin(second / 140.0);
            boolean astray = (second >= 300 && second < 364) || (second >= 900 && second < 1_860);
            page.add(
                    plant.code(),
                    start.plusSeconds(second),
                    Dice.round(
                            (astray ? plant.power() / 2 - plant.reserveRange() * 0.45 : setPoint)
                                    + dice.between(-0.2, 0.2, 2),
                            2),
                    Dice.round(setPoint, 2));
        }
    }
}
