package cotejo.rules.realtime;

import static cotejo.rules.TestCase.DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.BlackStart;
import cotejo.rules.inputs.DispatchOrders;
import cotejo.rules.inputs.ForcedGeneration;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.GridRestrictions;
import cotejo.rules.inputs.InterruptibleCalls;
import cotejo.rules.inputs.InterruptibleOffers;
import cotejo.rules.inputs.OperatingLimits;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.PreDispatch;
import cotejo.rules.inputs.Rationing;
import cotejo.rules.inputs.ReactivePower;
import cotejo.rules.inputs.Redispatches;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.SystemForecast;
import cotejo.rules.inputs.TradedEnergy;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.review.Review;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealTimeTest {
    /** All as planned: H gives 60 MW and D 40, while the cheaper C stands idle. */
    private static TestCase day() {
        TestCase market = new TestCase()
                .with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "H|hidro|90", "C|motor|15", "D|motor|80")
                .with(VariableCosts.SHEET, "unidad|desde|cvg", "C|2025-01-01|70", "D|2025-01-01|100")
                .prices(DAY, 100)
                .demand(DAY, "X", hour -> 100);
        Map.of("H", 60, "C", 0, "D", 40)
                .forEach((unit, power) -> market.hourly(PreDispatch.SHEET, DAY, unit, hour -> power)
                        .hourly(Generation.SHEET, DAY, unit, hour -> power));
        IntStream.rangeClosed(1, 24)
                .forEach(hour -> market.with(SystemForecast.SHEET, "fecha|hora|demanda_mw", DAY + "|" + hour + "|100"));
        return market;
    }

    private static List<String> triggers(TestCase market) {
        return market.printed("redespacho_causas").stream()
                .map(line -> line.split(",", -1))
                .map(cells -> cells[1] + " " + cells[2] + " " + cells[3])
                .toList();
    }

    @Test
    @Verifies(Rule.REDISPATCH)
    void demandFivePercentOffIsAGroundAndHydroMustBeOverFive() {
        TestCase market = day().demand(DAY, "X", hour -> hour == 2 ? 104.9 : hour == 3 ? 95 : hour == 9 ? 105 : 100)
                .hourly(Generation.SHEET, DAY, "H", hour -> hour == 10 ? 65 : hour == 11 ? 65.1 : 60)
                .with(Redispatches.SHEET, "inicio", DAY + "T11:00");

        assertThat(triggers(day())).isEmpty();
        assertThat(triggers(market)).containsExactly("3 desvio_demanda no", "9 desvio_demanda si", "11 mas_agua si");
    }

    @Test
    @Verifies(Rule.REDISPATCH)
    void soAreShortReserveARestrictionCheaperPowerAndAChangedExchange() {
        TestCase market = day().with(
                        SystemForecast.SHEET,
                        "fecha|hora|demanda_mw|subir_mw|exportacion_mw",
                        DAY + "|2|100|8|",
                        DAY + "|4|100||10")
                .with(RroAssignments.SHEET, "fecha|hora|unidad|subir_mw|bajar_mw", DAY + "|2|H|6|6")
                .hourly(TradedEnergy.EXPORTS, DAY, "P", hour -> 8)
                .with(
                        GridRestrictions.SHEET,
                        "region|inicio|fin|salida_maxima_mw",
                        "N|" + DAY + "T02:00|" + DAY + "T03:00|0")
                .with(AvailablePower.SHEET, "unidad|desde|hasta|mw", "C|2025-03-01|2025-03-09|5");

        assertThat(triggers(market))
                .containsExactly(
                        "1 potencia_barata no",
                        "2 reserva_corta no",
                        "3 restriccion_forzada no",
                        "4 otro_intercambio no");
    }

    @Test
    @Verifies(Rule.MERIT_IN_REAL_TIME)
    void aDearUnitRaisedWhileACheaperStandsIdleIsOutOfMeritUnlessForced() {
        TestCase market = day().hourly(
                        Generation.SHEET, DAY, "D", hour -> hour == 1 ? 41 : hour == 2 ? 50 : hour <= 5 ? 70 : 40)
                .with(ForcedGeneration.SHEET, "fecha|hora|unidad|causa", DAY + "|4|D|seguridad")
                .with(Outages.SHEET, "unidad|inicio|fin|tipo", "C|" + DAY + "T04:30|" + DAY + "T05:00|forzada");

        assertThat(market.printed("fuera_de_merito"))
                .containsExactly(DAY + ",2,D,300,10,100,C,70", DAY + ",3,D,450,15,100,C,70");
        assertThat(market.printed("operacion_desvios")).contains(DAY + ",D,101,960,1061");
    }

    @ParameterizedTest
    @CsvSource({
        "'sincronizar|10:05:00|||', cumple",
        "'sincronizar|10:05:01|||', no_cumple",
        "'desconectar|09:55:00|||', cumple",
        "'potencia|10:02:00|50||', cumple",
        "'potencia|09:57:00|50||', no_cumple",
        "'sincronizar|10:00:00|||19', no_cumple",
        "'potencia||50||', sin_dato",
        "'potencia|10:00:00|50||49', cumple",
        "'potencia|10:00:00|50||48.9', no_cumple",
        "'potencia||50|sin_respuesta|', no_cumple",
        "'potencia||50|rechazo_seguridad|', cumple",
        "'potencia||80|rechazo_capacidad|', no_cumple",
        "'potencia||81|rechazo_capacidad|', cumple",
        "'potencia||50|rechazo_otro|', no_cumple"
    })
    @Verifies(Rule.ORDERS)
    void anOrderHasItsToleranceAndItsTwoGroundsForRefusal(String order, String result) {
        TestCase market = day().with(OperatingLimits.SHEET, "unidad|potencia_minima_mw", "D|20")
                .with(
                        DispatchOrders.SHEET,
                        "unidad|emitida|requerida|tipo|cumplida|mw|respuesta|alcanzada_mw",
                        "D|" + DAY + "T09:00|" + DAY + "T10:00|" + order.replaceFirst("\\d\\d:", DAY + "T$0"));

        assertThat(market.printed("ordenes_despacho").get(0).split(",", -1)[3]).isEqualTo(result);
        assertThat(market.kinds()).contains("orden_incompleta");
    }

    @Test
    @Verifies(Rule.DAILY_REPORT)
    void theReportSumsUpEachMeasuredDayAndTheMonthItsDays() {
        LocalDate next = DAY.plusDays(1);
        TestCase market = day().with(Rationing.SHEET, "fecha|hora|mwh", DAY + "|19|7")
                .with(Outages.SHEET, "unidad|inicio|fin|tipo", "C|" + DAY + "T22:00|" + next + "T03:30|forzada")
                .prices(next, 50)
                .demand(next, "X", hour -> 10)
                .hourly(Generation.SHEET, next, "H", hour -> 11);

        assertThat(market.printed("posdespacho"))
                .containsExactly(
                        DAY + ",100,2400,2400,2400,,,0,7,2,0,0,,,0,", next + ",50,240,264,,,,0,0,3.5,0,0,,,0,");
        assertThat(market.printed("posdespacho_totales"))
                .containsExactly("2025-03-01,2025-03-31,2,75,2640,2664,,,,0,7,5.5,0,0,,,0,");
    }

    @Test
    @Verifies(Rule.DAILY_REPORT)
    void theReportHasTheOtherServicesToo() {
        TestCase market = day().with(BlackStart.SHEET, "unidad|vnra_usd", "H|1200000")
                .with(InterruptibleOffers.SHEET, "participante|bloque|mw|precio", "U|1|6|250")
                .with(
                        InterruptibleCalls.SHEET,
                        "participante|bloque|inicio|fin|estimada_mwh",
                        "U|1|" + DAY + "T18:00|" + DAY + "T19:00|6")
                .with(ReactivePower.COSTS, "fecha|hora|participante|costo_usd", DAY + "|1|T1|900", DAY + "|3|T1|50");

        // Black start is paid 10,607.92 a month, and March has 31 days.
        assertThat(Stream.of(market.printed("posdespacho").get(0).split(",", -1))
                        .skip(13)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(new double[] {10_607.92 / 31, 6 * 250, 950}, within(0.01));
    }

    @Test
    @Verifies(Rule.REDISPATCH)
    void aRedispatchAnswersOnlyTheGroundThatWasUnderWay() {
        TestCase market = day().demand(DAY, "X", hour -> hour == 3 || hour == 4 || hour == 20 ? 110 : 100)
                .with(Redispatches.SHEET, "inicio", DAY + "T02:30");
        assertThat(triggers(market))
                .containsExactly("3 desvio_demanda si", "4 desvio_demanda si", "20 desvio_demanda no");
    }

    @Test
    @Verifies(Rule.DAILY_REPORT)
    void aDayWithNoReserveOrNoPriceIsBlankWhateverTheOtherDaysHave() {
        LocalDate next = DAY.plusDays(1);
        TestCase market = day().with(RroOffers.SHEET, "unidad|precio", "H|10")
                .with(RroAssignments.SHEET, "fecha|hora|unidad|subir_mw|bajar_mw", DAY + "|2|H|6|6")
                .demand(next, "X", hour -> 10)
                .hourly(Generation.SHEET, next, "H", hour -> 11);
        assertThat(market.printed("posdespacho"))
                .extracting(line -> line.split(",", -1))
                .extracting(cells -> cells[5], cells -> cells[7])
                .last()
                .isEqualTo(tuple("", ""));
        assertThat(market.printed("posdespacho").get(0).split(",", -1)[5]).isEqualTo("60");
    }

    @ParameterizedTest
    @CsvSource({"2026-04-30, 1", "2026-05-01, 0"})
    @Verifies(Rule.ORDERS)
    void anOrderJudgedByALaterTextSaysSo(LocalDate day, int notes) {
        Review review = day().with(
                        DispatchOrders.SHEET,
                        "unidad|emitida|requerida|tipo",
                        "D|" + day + "T09:00|" + day + "T10:00|sincronizar")
                .on(day);
        assertThat(TestCase.findings(review, "texto_posterior")).hasSize(notes);
    }

    @ParameterizedTest
    @CsvSource({"09:00, 49, cumple", "09:00, 50, no_cumple", "09:01, 49, no_cumple"})
    @Verifies(Rule.ORDERS)
    void aDeratedUnitMayRefuseWhatItCannotGiveAtThatMoment(String since, int left, String result) {
        TestCase market = day().with(
                        Outages.SHEET,
                        "unidad|inicio|fin|tipo|potencia_disponible_mw",
                        "D|" + DAY + "T" + since + "|" + DAY + "T12:00|degradacion|" + left)
                .with(
                        DispatchOrders.SHEET,
                        "unidad|emitida|requerida|tipo|mw|respuesta",
                        "D|" + DAY + "T09:00|" + DAY + "T10:00|potencia|50|rechazo_capacidad");
        assertThat(market.printed("ordenes_despacho").get(0).split(",", -1)[3]).isEqualTo(result);
    }

    @Test
    @Verifies(Rule.ORDERS)
    void aFailedStartDoesNotExcuseTheNextRefusal() {
        TestCase market = day().with(
                        DispatchOrders.SHEET,
                        "unidad|emitida|requerida|tipo|mw|respuesta",
                        "C|" + DAY + "T01:00|" + DAY + "T01:30|sincronizar|15|sin_respuesta",
                        "C|" + DAY + "T09:00|" + DAY + "T10:00|potencia|15|rechazo_capacidad");
        assertThat(market.printed("ordenes_despacho"))
                .extracting(line -> line.split(",", -1)[3])
                .containsExactly("no_cumple", "no_cumple");
    }
}
