package cotejo.rules.review;

import static cotejo.rules.TestCase.DAY;

import cotejo.rules.TestCase;
import cotejo.rules.inputs.AgcInvestments;
import cotejo.rules.inputs.BlackStart;
import cotejo.rules.inputs.Contracts;
import cotejo.rules.inputs.Efficiency;
import cotejo.rules.inputs.ForcedGeneration;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.HydroProduction;
import cotejo.rules.inputs.InterruptibleCalls;
import cotejo.rules.inputs.InterruptibleOffers;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.PradisDraws;
import cotejo.rules.inputs.ReactivePower;
import cotejo.rules.inputs.RegulatingReserve;
import cotejo.rules.inputs.RraCalls;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.RraStates;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.SecondaryTolls;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Stages;
import cotejo.rules.inputs.TradedEnergy;
import cotejo.rules.inputs.TuningTests;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Two days of a small market, drawn from a seed. With {@code gaps}, inputs are left out here and there. */
public final class RandomMarket {
    private final Random random;
    private final TestCase market = new TestCase();

    private RandomMarket(long seed) {
        this.random = new Random(seed);
    }

    public static TestCase of(long seed, boolean gaps) {
        RandomMarket maker = new RandomMarket(seed);
        maker.fill();
        if (gaps) {
            maker.market.rows().removeIf(row -> maker.random.nextInt(6) == 0);
        }
        return maker.market;
    }

    private void fill() {
        List<String> units =
                IntStream.range(0, 5).mapToObj(index -> "U" + index).toList();
        market.monthlyPrices(12, number(20, 60))
                .with(RraNeeds.SHEET, "potencia_kw", "" + number(5_000, 60_000))
                .with(PradisDraws.SHEET, "semana|semilla", "2025-03-09|" + random.nextInt())
                .with(
                        Stages.SHEET,
                        "etapa|desde|hasta|demanda_mwh",
                        "E1|2025-03-01|2025-03-31|900000",
                        "E2|2025-04-01|2025-04-30|900000");
        units.forEach(this::declare);
        for (LocalDate day : List.of(DAY, DAY.plusDays(1))) {
            IntStream.range(0, 2 + random.nextInt(3))
                    .forEach(consumer -> market.demand(day, "D" + consumer, hour -> number(0.1, 500)));
            units.forEach(unit -> operate(unit, day, units));
            trade(day, units);
        }
        invest();
    }

    private void declare(String unit) {
        LocalDateTime start = LocalDate.of(2022, 1, 1).atStartOfDay().plusHours(random.nextInt(17_000));
        market.with(
                        Units.SHEET,
                        "codigo|participante|tecnologia|potencia_maxima_mw|fpne",
                        unit + "|G" + random.nextInt(3) + "|" + pick("motor", "hidro") + "|" + number(30, 90) + "|"
                                + number(0.9, 1.1))
                .with(
                        VariableCosts.SHEET,
                        "unidad|desde|hasta|cvg",
                        unit + "|2025-03-10|2025-03-11|" + pick("10", "55.5", "120"))
                .with(
                        Efficiency.SHEET,
                        "unidad|carga_pct|coeficiente",
                        unit + "|30|" + number(1.1, 1.3),
                        unit + "|80|1")
                .with(
                        Contracts.SHEET,
                        "unidad|comprador|porcentaje|asume_sobrecosto|entrega_en_central",
                        unit + "|D" + random.nextInt(2) + "|" + number(10, 100) + "|" + pick("si", "no") + "|"
                                + pick("si", "no"))
                .with(RroOffers.SHEET, "unidad|desde|hasta|precio", unit + "|2025-03-10|2025-03-11|" + number(20, 120))
                .with(
                        RraOffers.SHEET,
                        "unidad|desde|hasta|potencia_kw|precio|minutos",
                        unit + "|2025-03-10|2025-03-11|" + number(4_000, 25_000) + "|" + number(3, 9.5) + "|"
                                + number(5, 32))
                .with(
                        Outages.SHEET,
                        "unidad|inicio|fin|tipo|potencia_disponible_mw",
                        unit + "|" + start + "|" + start.plusHours(random.nextInt(900)) + "|"
                                + pick("forzada", "mantenimiento", "degradacion") + "|" + number(0, 30))
                .with(
                        PradisCriteria.SHEET,
                        "semana|unidad|horas_no_operadas|arranques_fallidos|horas_desde_convocatoria|salidas_forzadas",
                        "2025-03-09|" + unit + "|" + number(1, 8_000) + "|" + random.nextInt(2) + "|" + number(0, 900)
                                + "|" + random.nextInt(3));
        for (String series : List.of("1|E1", "2|E1", "1|E2", "2|E2")) {
            market.with(
                    HydroProduction.SHEET, "serie|etapa|unidad|mwh", series + "|" + unit + "|" + number(9_000, 50_000));
        }
    }

    private void operate(String unit, LocalDate day, List<String> units) {
        LocalDateTime failure = day.atStartOfDay().plusMinutes(random.nextInt(900));
        market.with(
                RroFailures.SHEET,
                "unidad|inicio|fin",
                unit + "|" + failure + "|" + failure.plusMinutes(random.nextInt(500)));
        if (random.nextInt(3) == 0) {
            market.with(
                    RraStates.SHEET,
                    "fecha|unidad|estado",
                    day + "|" + unit + "|" + pick("indisponible", "parcial", "despachada", "incumplimiento"));
        }
        for (int hour = 1 + random.nextInt(4); hour <= 24; hour += 4) {
            market.with(
                    RroAssignments.SHEET,
                    "fecha|hora|unidad|subir_mw|bajar_mw|motivo|responsable",
                    day + "|" + hour + "|" + unit + "|" + number(0, 9) + "|" + number(0, 9) + "|"
                            + pick(
                                    "normal|",
                                    "normal|",
                                    "sustitucion|" + units.get(random.nextInt(5)),
                                    "sintonizacion|G0",
                                    "consumidor|D0"));
        }
    }

    private void invest() {
        market.with(BlackStart.SHEET, "unidad|vnra_usd", "U0|" + number(1e5, 2e6), "U1|" + number(1e5, 2e6))
                .with(AgcInvestments.SHEET, "unidad|inversion_usd", "U2|" + number(1e4, 1e5))
                .with(
                        SecondaryTolls.SHEET,
                        "sistema|responsable|peaje_usd",
                        "S|U1|" + number(1, 900),
                        "S|D1|" + number(1, 900))
                .with(
                        InterruptibleOffers.SHEET,
                        "participante|bloque|mw|precio",
                        "D0|1|" + number(1, 40) + "|" + number(100, 400),
                        "D1|1|9|" + number(100, 400))
                .parameter("di_dias_referencia", "1")
                .parameter("primer_escalon_falla", "350");
        for (int hour : List.of(3, 9, 19)) {
            LocalDateTime start = DAY.plusDays(1).atTime(hour, random.nextInt(60));
            market.with(
                    InterruptibleCalls.SHEET,
                    "participante|bloque|inicio|fin|precio_mer|cobertura_usd|cumplio|destino",
                    "D0|1|" + start + "|" + start.plusMinutes(95) + "|" + number(50, 200) + "|" + number(1, 900) + "|"
                            + (hour == 3 ? "si" : pick("si", "no")) + "|" + pick("nacional", "mer"));
        }
    }

    private void trade(LocalDate day, List<String> units) {
        market.hourly(SpotPrices.SHEET, day, "", hour -> number(20, 110))
                .hourly(TradedEnergy.MINIMUM_PURCHASES, day, "D0", hour -> number(0, 200))
                .hourly(TradedEnergy.SPOT_PURCHASES, day, "D1", hour -> number(1, 9))
                .hourly(TradedEnergy.EXPORTS, day, "E0", hour -> number(1, 9));
        for (String unit : units) {
            market.hourly(Generation.SHEET, day, unit, hour -> number(1, 30));
            IntStream.rangeClosed(1, 3)
                    .forEach(hour -> market.with(
                            RegulatingReserve.SHEET,
                            "fecha|hora|unidad|disponible_mw|comprada_mw",
                            day + "|" + hour + "|" + unit + "|" + number(0, 0.9) + "|" + pick("", "0.1")));
        }
        List<String> causes = List.of(
                "amm",
                "seguridad",
                "reserva",
                "transmision_principal",
                "transmision_secundaria||S",
                "contrato_existente",
                "importacion_firme|D1",
                "propio",
                "arranque_parada",
                "importacion_oportunidad",
                "exportacion",
                "consumidor|D0",
                "diferencia_poe");
        IntStream.range(0, causes.size())
                .forEach(index -> market.with(
                        ForcedGeneration.SHEET,
                        "fecha|hora|unidad|causa|responsable|sistema",
                        day + "|" + (index + 1) + "|" + units.get(random.nextInt(5)) + "|" + causes.get(index)));
        LocalDateTime start = day.atTime(random.nextInt(20), 10);
        market.with(
                        TuningTests.SHEET,
                        "unidad|inicio|fin|margen_mw",
                        "U3|" + start + "|" + start.plusHours(2) + "|" + number(1, 12))
                .with(
                        RraCalls.SHEET,
                        "unidad|inicio|fin|arranco",
                        "U4|" + start + "|" + start.plusHours(1) + "|" + pick("si", "no"))
                .with(
                        ReactivePower.OF_UNITS,
                        "fecha|hora|unidad|requerida_mvar|entregada_mvar",
                        day + "|7|U0|" + number(10, 20) + "|" + number(0, 9))
                .with(
                        ReactivePower.OF_CONSUMERS,
                        "fecha|hora|participante|consumida_mvar",
                        day + "|7|D1|" + number(0, 300))
                .with(ReactivePower.COSTS, "fecha|hora|participante|costo_usd", day + "|7|G1|" + number(1, 900));
    }

    private double number(double least, double most) {
        return Math.round((least + (most - least) * random.nextDouble()) * 1000) / 1000.0;
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }
}
