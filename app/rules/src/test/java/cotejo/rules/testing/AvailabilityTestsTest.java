package cotejo.rules.testing;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.EXACT;
import static cotejo.rules.TestCase.findings;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.capacity.TestSale;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.DispatchOrders;
import cotejo.rules.inputs.ForcedGeneration;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.HydroPlants;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.OperatingLimits;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.TestReadings;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.table.Table;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AvailabilityTestsTest {
    private static final LocalDateTime NOTICE = DAY.atTime(6, 0);
    private static final String ORDER = "unidad|emitida|tipo|mw|alcanzada_mw";

    private static TestCase engine() {
        return new TestCase().with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "A|motor|20");
    }

    /** {@code more} is "column=value"; readings begin two hours after the notice, with each hour's MW. */
    private static TestCase tested(TestCase market, LocalDateTime notice, String more, double... hours) {
        String[] cells = (more + (more.isEmpty() ? "" : ",") + "unidad=A,aviso=" + notice).split(",", -1);
        IntStream.range(0, 4 * hours.length)
                .forEach(quarter -> market.with(
                        TestReadings.SHEET,
                        "unidad|fin_intervalo|kwh|kvarh",
                        "A|" + notice.plusMinutes(135 + 15L * quarter) + "|" + 250 * hours[quarter / 4] + "|"
                                + 82 * hours[quarter / 4]));
        return market.with(
                AvailabilityTests.SHEET,
                Stream.of(cells).map(cell -> cell.split("=", -1)[0]).collect(joining("|")),
                Stream.of(cells).map(cell -> cell.split("=", -1)[1]).collect(joining("|")));
    }

    private static AvailabilityTest first(TestCase market) {
        return market.month().firm().tests().testsIn(market.month().span()).get(0);
    }

    private static List<String> imputed(TestCase market) {
        return TestCase.printed(
                        new Table<>(Imputed.TABLE, market.month().capacity().imputed()))
                .map(line -> line.replace("2025-03-", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "'', 10, FAILED, 0",
        "'', 10.04, PASSED, 10.04",
        "'', 22, PASSED, 20",
        "declarada_mw=16, 10, PASSED, 10",
        "arranco=no, 20, FAILED, 0"
    })
    @Verifies(Rule.TEST_RESULT)
    void itPassesOverHalfAndLeavesTheLesserOfTestedAndDeclared(
            String more, double power, TestResult result, double available) {
        AvailabilityTest test = first(tested(engine(), NOTICE, more, power, power, power, power));

        assertThat(test.result()).isEqualTo(result);
        assertThat(test.available().value()).isCloseTo(available, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"si, 6, 18", "si, 5.96, 14.99", "no, 6, 15"})
    @Verifies(Rule.TEST_READINGS)
    void thirtyPercentInTheFirstHourEarnsAFifthOnRequest(String asked, double firstHour, double mean) {
        assertThat(first(tested(engine(), NOTICE, "hora_adicional=" + asked, firstHour, 18, 18, 18, 18))
                        .mean()
                        .value())
                .isCloseTo(mean, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"3, '1000|', PASSED, 16", "4, '1000|', VOID,", "4, '1000|si', PASSED, 13", "1, '|', UNKNOWN,"})
    @Verifies(Rule.TEST_READINGS)
    void readingsAtAnotherFactorAreDiscardedUpToAFifth(int off, String reactive, TestResult result, Double mean) {
        TestCase market = tested(engine(), NOTICE, "", 16, 16, 16, 16);
        IntStream.range(0, off)
                .forEach(quarter -> market.with(
                        TestReadings.SHEET,
                        "unidad|fin_intervalo|kwh|kvarh|limite_tension",
                        "A|" + NOTICE.plusMinutes(135 + 15L * quarter) + "|1000|" + reactive));

        assertThat(first(market).result()).isEqualTo(result);
        assertThat(first(market).mean().result()).isEqualTo(Optional.ofNullable(mean));
    }

    @Test
    @Verifies(Rule.TEST_READINGS)
    void aPlantsResultIsSplitByAvailablePower() {
        TestCase market = new TestCase()
                .with(Units.SHEET, "codigo|central|tecnologia|potencia_maxima_mw", "U1|A|motor|10", "U2|A|motor|10")
                .with(AvailablePower.SHEET, "unidad|desde|mw", "U2|2025-01-01|6");

        assertThat(first(tested(market, NOTICE, "", 12, 12, 12, 12)).shares())
                .extracting(share -> share.power().value())
                .containsExactly(7.5, 4.5);
    }

    @ParameterizedTest
    @CsvSource({"09:59, si, PASSED", "10:00, si, FAILED", "09:30, no, FAILED"})
    @Verifies(Rule.TEST_RESULT)
    void afterAShortTripTheExtraHourGivesTheResult(String back, String asked, TestResult result) {
        AvailabilityTest test = first(tested(
                engine(),
                NOTICE,
                "disparo=" + DAY + "T09:00,regreso=" + DAY + "T" + back + ",hora_adicional=" + asked,
                20,
                0,
                0,
                0,
                17));

        assertThat(test.result()).isEqualTo(result);
        assertThat(test.available().value()).isEqualTo(result == TestResult.PASSED ? 17 : 0);
    }

    @Test
    @Verifies(Rule.TEST_RESULT)
    void aFailureIsBackDatedToTheLastTimeOffLineAndLowersTheCoefficient() {
        TestCase market = tested(engine().parameter("coefdisp_corte", "2025-12-31"), NOTICE, "arranco=no")
                .hourly(Generation.SHEET, DAY, "A", hour -> 0);
        assertThat(market.month().firm().coefficientOf(new UnitCode("A")).isKnown())
                .isFalse();

        tested(
                market.hourly(Generation.SHEET, DAY.minusDays(1), "A", hour -> hour <= 12 ? 9 : 0),
                NOTICE.plusDays(1),
                "",
                20,
                20,
                20,
                20);
        assertThat(imputed(market)).containsExactly("A,09T12:00,prueba_fallida,11T12:00,forzada,0");
        assertThat(market.month().firm().coefficientOf(new UnitCode("A")).value())
                .isCloseTo(1 - 48.0 / (731 * 24), EXACT);
    }

    @Test
    @Verifies(Rule.TEST_RESULT)
    void theTestAfterALongTripRestoresFromTheNoticeOrIsARepeatedBreach() {
        String trip = "disparo=" + DAY + "T09:00,ultima_salida=2025-03-01T00:00";
        String since = "disponible_desde=2025-03-11T08:00";

        assertThat(imputed(tested(tested(engine(), NOTICE, trip), NOTICE.plusDays(3), since, 20, 20, 20, 20)))
                .containsExactly("A,01T00:00,prueba_fallida,11T08:00,forzada,0");
        assertThat(findings(
                        tested(tested(engine(), NOTICE, trip), NOTICE.plusDays(3), since, 10, 10, 10, 10)
                                .month(),
                        "incumplimiento_reiterado"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"9.96, 14", "10, 12"})
    @Verifies(Rule.REPEATED_BREACH)
    void twoResultsStrictlyUnderHalfTakeThreePassesToClear(double second, int cleared) {
        TestCase market = tested(
                tested(engine(), NOTICE, "ultima_salida=2025-03-01T00:00", 9, 9, 9, 9),
                NOTICE.plusDays(1),
                "",
                second,
                second,
                second,
                second);
        IntStream.of(2, 3, 4).forEach(days -> tested(market, NOTICE.plusDays(days), "", 20, 20, 20, 20));

        assertThat(imputed(market)).containsExactly("A,01T00:00,prueba_fallida," + cleared + "T12:00,forzada,0");
    }

    @ParameterizedTest
    @CsvSource({
        "motor, '|', 2",
        "motor, '0.25|', 1.25",
        "motor, '3|no', 2",
        "motor, '3|si', 4",
        "geotermica, '|', 7",
        "turbina_vapor, '30|', 25"
    })
    @Verifies(Rule.TEST_NOTICE)
    void noticeIsAnHourAndTheLesserStart(String technology, String start, double hours) {
        Market market = new TestCase()
                .with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "A|" + technology + "|20")
                .with(OperatingLimits.SHEET, "unidad|horas_arranque|arranque_aceptado", "A|" + start)
                .review()
                .market();

        assertThat(new Tested(market, new UnitCode("A"), DAY).notice().value()).isEqualTo(hours);
    }

    @Test
    @Verifies(Rule.TEST_NOTICE)
    void aSlowStartIsUnavailableTimeAndAHastyOneAFinding() {
        assertThat(imputed(tested(engine(), NOTICE, "inicio=" + DAY + "T09:00", 0, 20, 20, 20, 20)))
                .containsExactly("A,10T08:00,arranque_lento,10T09:00,forzada,0");
        assertThat(findings(
                        tested(engine(), NOTICE, "inicio=" + DAY + "T07:45,entrega_lecturas=2025-03-13")
                                .month(),
                        "prueba_aviso_corto"))
                .hasSize(1);
        assertThat(findings(
                        tested(engine(), NOTICE, "entrega_lecturas=2025-03-13").month(), "prueba_lecturas_tardias"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"8, PASSED", "7.9, VOID"})
    @Verifies(Rule.TEST_NOTICE)
    void runOfRiverTakesOneHourAndItsDesignFlow(double flow, TestResult result) {
        TestCase market = new TestCase()
                .with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "A|hidro|20")
                .with(HydroPlants.SHEET, "unidad|caudal_diseno", "A|8");

        assertThat(first(tested(market, NOTICE, "caudal=" + flow, 20)).result()).isEqualTo(result);
    }

    @ParameterizedTest
    @CsvSource({"'20|9.9', 1", "'20|10', 0", "'6|6', 0", "'6|5', 1"})
    @Verifies(Rule.CALLED_SHORT)
    void aCallThatReachesNeitherItsOrderNorHalfIsAnOutage(String askedAndReached, int outages) {
        assertThat(imputed(
                        engine().with(DispatchOrders.SHEET, ORDER, "A|" + NOTICE + "|sincronizar|" + askedAndReached)))
                .hasSize(outages);
    }

    @ParameterizedTest
    @CsvSource({"2025-03-04T00:01, 0, 1", "2025-03-04T00:00, 0, 0", "2025-03-04T00:01, 5, 0"})
    @Verifies(Rule.CALLED_SHORT)
    void anIdleUnitOutOverThreeDaysNeedsATestToReturn(String end, double energy, int questions) {
        TestCase market = tested(engine(), NOTICE, "", 20, 20, 20, 20)
                .with(Outages.SHEET, "unidad|inicio|fin|tipo", "A|2025-03-01T00:00|" + end + "|forzada");
        IntStream.rangeClosed(1, 30)
                .forEach(back -> market.hourly(
                        Generation.SHEET,
                        LocalDate.of(2025, 3, 1).minusDays(back),
                        "A",
                        hour -> back == 30 ? energy : 0));

        assertThat(findings(market.month(), "regreso_sin_prueba")).hasSize(questions);
    }

    @ParameterizedTest
    @CsvSource({"4, 15, 1", "3, 15, 0", "4, 18, 0"})
    @Verifies(Rule.UNDER_ORDERS)
    void overThreeHoursUnderNinetyPercentDerateUntilAnOrderIsMet(int hours, double power, int deratings) {
        TestCase market = engine().with(DispatchOrders.SHEET, ORDER, "A|" + NOTICE + "|potencia|20|")
                .hourly(Generation.SHEET, DAY, "A", hour -> hour > 6 && hour <= 6 + hours ? power : 20);

        assertThat(imputed(market))
                .isEqualTo(Collections.nCopies(deratings, "A,10T06:00,bajo_ordenes,10T10:00,degradacion,15"));
    }

    @ParameterizedTest
    @CsvSource({"propio, 0", "amm, 1"})
    @Verifies(Rule.TEST_ENERGY)
    void aTestSellsAtThePoeAndItsOvercostIsItsProducers(String cause, int questions) {
        Review review = tested(engine(), NOTICE, "", 20, 20, 20, 20)
                .prices(DAY, 50)
                .hourly(Generation.SHEET, DAY, "A", hour -> hour > 8 && hour <= 12 ? 20 : 0)
                .with(VariableCosts.SHEET, "unidad|desde|cvg", "A|2025-01-01|80")
                .with(ForcedGeneration.SHEET, "fecha|hora|unidad|causa", DAY + "|9|A|" + cause)
                .month();

        assertThat(TestCase.printed(
                        new Table<>(TestSale.TABLE, review.capacity().testSales())))
                .containsExactly("A,2025-03-10T08:00,80,4000,600");
        assertThat(findings(review, "sobrecosto_de_prueba")).hasSize(questions);
    }

    @ParameterizedTest
    @CsvSource({"20, 20, 20, 0, FAILED", "20, 0, 20, 20, FAILED", "0, 20, 20, 20, PASSED", "0, 0, 20, 20, FAILED"})
    @Verifies(Rule.TEST_RESULT)
    void readingsOfZeroAreATripOrALateStartAndNeverVoidATest(
            double one, double two, double three, double four, TestResult result) {
        assertThat(first(tested(engine(), NOTICE, "", one, two, three, four)).result())
                .isEqualTo(result);
    }

    @ParameterizedTest
    @CsvSource({"6, FAILED, 0", "6.04, PASSED, 6.04", "20, PASSED, 20"})
    @Verifies(Rule.TEST_RESULT)
    void aTestIsHeldToHalfOfWhatTheLastOneRegistered(double power, TestResult result, double available) {
        Review review = tested(
                        tested(engine(), NOTICE, "", 12, 12, 12, 12),
                        NOTICE.plusDays(1),
                        "",
                        power,
                        power,
                        power,
                        power)
                .month();
        AvailabilityTest second = review.firm().tests().testsIn(review.span()).get(1);

        assertThat(second.result()).isEqualTo(result);
        assertThat(second.available().value()).isCloseTo(available, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"12, 0, ''", "12.5, 0, 15T00:00", "12, 19.9, ''", "12, 20, 20T00:00"})
    @Verifies(Rule.TEST_RESULT)
    void aTestedPowerHoldsUntilMoreIsDeclaredOrTheMaximumIsGenerated(double declared, double energy, String end) {
        assertThat(imputed(tested(engine(), NOTICE, "", 12, 12, 12, 12)
                        .with(AvailablePower.SHEET, "unidad|desde|mw", "A|2025-03-15|" + declared)
                        .hourly(Generation.SHEET, DAY.plusDays(10), "A", hour -> energy)))
                .containsExactly("A,10T12:00,prueba_inferior," + end + ",degradacion,12");
    }

    @ParameterizedTest
    @CsvSource({"08:59, 13T12:00, 1", "09:00, 10T09:00, 0"})
    @Verifies(Rule.TEST_RESULT)
    void aNoticeOlderThanTheTripIsIgnored(String since, String end, int notes) {
        TestCase market = tested(
                tested(engine(), NOTICE, "disparo=" + DAY + "T09:00,ultima_salida=2025-03-01T00:00"),
                NOTICE.plusDays(3),
                "disponible_desde=" + DAY + "T" + since,
                20,
                20,
                20,
                20);

        assertThat(imputed(market)).containsExactly("A,01T00:00,prueba_fallida," + end + ",forzada,0");
        assertThat(findings(market.month(), "disponible_antes_del_disparo")).hasSize(notes);
    }

    @Test
    @Verifies(Rule.CALLED_SHORT)
    void generatingOverHalfEndsAnOutageAndLessOnlySuspendsIt() {
        TestCase market = tested(engine(), NOTICE, "arranco=no,ultima_salida=2025-03-01T00:00")
                .hourly(Generation.SHEET, DAY, "A", hour -> hour == 15 || hour == 16 ? 10 : hour > 20 ? 10.1 : 0);

        assertThat(imputed(market))
                .containsExactly(
                        "A,01T00:00,prueba_fallida,10T14:00,forzada,0",
                        "A,10T14:00,prueba_fallida,10T16:00,degradacion,10",
                        "A,10T16:00,prueba_fallida,10T20:00,forzada,0");
    }

    @Test
    @Verifies(Rule.REPEATED_BREACH)
    void generatingDoesNotEndARepeatedBreach() {
        assertThat(imputed(tested(
                                tested(engine(), NOTICE, "arranco=no,ultima_salida=2025-03-01T00:00"),
                                NOTICE.plusDays(1),
                                "arranco=no")
                        .hourly(Generation.SHEET, DAY.plusDays(2), "A", hour -> 20)))
                .containsExactly("A,01T00:00,prueba_fallida,,forzada,0");
    }

    @ParameterizedTest
    @CsvSource({
        "sincronizar|20|aceptada|propia, 1",
        "potencia|20|aceptada|propia, 1",
        "sincronizar|20|sin_respuesta|propia, 1",
        "sincronizar|20|rechazo_otro|propia, 1",
        "sincronizar|20|rechazo_capacidad|propia, 1",
        "sincronizar|20.1|rechazo_capacidad|propia, 0",
        "sincronizar|20|rechazo_seguridad|propia, 0",
        "sincronizar|20|aceptada|ajena, 0"
    })
    @Verifies(Rule.CALLED_SHORT)
    void anIdleUnitThatIsCalledAndGivesNothingIsOutSinceItsLastRun(String order, int outages) {
        TestCase market = engine().with(
                        DispatchOrders.SHEET, "unidad|emitida|tipo|mw|respuesta|causa", "A|" + NOTICE + "|" + order)
                .hourly(Generation.SHEET, DAY, "A", hour -> hour <= 2 ? 20 : 0);

        assertThat(imputed(market))
                .isEqualTo(Collections.nCopies(outages, "A,10T02:00,convocatoria_fallida,,forzada,0"));
    }

    @Test
    @Verifies(Rule.CALLED_SHORT)
    void aUnitThatWasDeclaredOutFailsNoCall() {
        assertThat(imputed(engine().with(DispatchOrders.SHEET, ORDER, "A|" + NOTICE + "|sincronizar|20|0")
                        .with(Outages.SHEET, "unidad|inicio|fin|tipo", "A|2025-03-10|2025-03-11|mantenimiento")))
                .isEmpty();
    }

    @Test
    @Verifies(Rule.UNDER_ORDERS)
    void neitherARepeatedOrderNorMidnightBreaksARun() {
        TestCase market = engine().with(
                        DispatchOrders.SHEET,
                        ORDER,
                        "A|2025-03-10 22:00|potencia|20|",
                        "A|2025-03-10 23:30|potencia|20|")
                .hourly(Generation.SHEET, DAY, "A", hour -> 12)
                .hourly(Generation.SHEET, DAY.plusDays(1), "A", hour -> hour <= 2 ? 12 : 20);

        assertThat(imputed(market)).containsExactly("A,10T22:00,bajo_ordenes,11T02:00,degradacion,12");
    }

    @ParameterizedTest
    @CsvSource({"10, 0.8", "12, 1.2"})
    @Verifies(Rule.UNDER_ORDERS)
    void aDeeperFallDuringADeratingCounts(int falls, double before) {
        // 16 MW from 06:00, nothing from 10:00 if it has not yet fallen, then 10 MW until it meets its order at 18:00.
        TestCase market = engine().parameter("coefdisp_corte", "2025-12-31")
                .with(DispatchOrders.SHEET, ORDER, "A|" + NOTICE + "|potencia|20|")
                .hourly(Generation.SHEET, DAY, "A", hour -> hour <= 10 ? 16 : hour <= falls ? 0 : hour <= 18 ? 10 : 20);

        assertThat(imputed(market))
                .containsExactly(
                        "A,10T06:00,bajo_ordenes,10T18:00,degradacion,16",
                        "A,10T" + falls + ":00,bajo_ordenes,10T18:00,degradacion,10");
        assertThat(market.month().firm().availabilities().get(0).derated().value())
                .isCloseTo(before + 0.5 * (18 - falls), EXACT);
    }

    @Test
    @Verifies(Rule.UNDER_ORDERS)
    void anOrderAboveWhatWasDeclaredDeratesNoFurther() {
        assertThat(imputed(engine().with(DispatchOrders.SHEET, ORDER, "A|" + NOTICE + "|potencia|20|")
                        .with(
                                Outages.SHEET,
                                "unidad|inicio|fin|tipo|potencia_disponible_mw",
                                "A|2025-03-10|2025-03-11|degradacion|12")
                        .hourly(Generation.SHEET, DAY, "A", hour -> 12)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'|', 0, 1",
        "'|', 5, 0",
        "'|2025-03-10 06:30', 0, 0",
        "'20|2025-03-10 06:30', 9.9, 1",
        "'20|2025-03-10 06:30', 10, 0"
    })
    @Verifies(Rule.CALLED_SHORT)
    void aStartThatNamesNoPowerIsMetBySynchronising(String powerAndMet, double energy, int failures) {
        TestCase market = engine().with(
                        DispatchOrders.SHEET,
                        "unidad|emitida|tipo|mw|cumplida",
                        "A|" + NOTICE + "|sincronizar|" + powerAndMet)
                .hourly(Generation.SHEET, DAY, "A", hour -> hour > 6 ? energy : 0);

        assertThat(findings(market.month(), "convocatoria_fallida")).hasSize(failures);
    }
}
