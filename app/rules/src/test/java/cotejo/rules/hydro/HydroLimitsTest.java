package cotejo.rules.hydro;

import static cotejo.rules.TestCase.DAY;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.ForcedGeneration;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.GridRestrictions;
import cotejo.rules.inputs.HydroPackets;
import cotejo.rules.inputs.HydroPlants;
import cotejo.rules.inputs.Inflows;
import cotejo.rules.inputs.LossFactors;
import cotejo.rules.inputs.OperatingLimits;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.PeakShaving;
import cotejo.rules.inputs.PondReports;
import cotejo.rules.inputs.Regions;
import cotejo.rules.inputs.SpinningPower;
import cotejo.rules.inputs.Stages;
import cotejo.rules.inputs.Storages;
import cotejo.rules.inputs.Units;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HydroLimitsTest {
    private static final String WORKS =
            "unidad|caudal_diseno|volumen_util_hm3|restriccion_aguas_abajo|aguas_arriba|horas_de_viaje";
    private static final LocalDate SUNDAY = DAY.minusDays(1);

    private static TestCase hydro(String regulation, String... units) {
        TestCase market = new TestCase();
        Stream.of(units)
                .forEach(unit -> market.with(
                        Units.SHEET,
                        "codigo|tecnologia|regulacion|potencia_maxima_mw",
                        unit + "|hidro|" + regulation + "|50"));
        return market;
    }

    /** A region with a tenth of a demand of 200 MW, that may send out 30. */
    private static TestCase inTheNorth(TestCase market, String... units) {
        Stream.of(units).forEach(unit -> market.with(OperatingLimits.SHEET, "unidad|region", unit + "|N"));
        return market.with(Regions.SHEET, "region|demanda_pct|salida_maxima_mw|factor_nodo", "N|10|30|0.95")
                .demand(DAY, "D", hour -> 200);
    }

    // 10 m³/s use 0.864 hm³ a day.
    @ParameterizedTest
    @CsvSource({
        "21.6, no, anual",
        "21.6, si, mensual",
        "21.59, no, mensual",
        "4.32, no, mensual",
        "4.31, no, semanal",
        "1.728, no, semanal",
        "1.72, no, filo_de_agua"
    })
    @Verifies(Rule.HYDRO_CLASS)
    void theDaysOfItsVolumeGiveItsClass(double volume, String limited, String expected) {
        TestCase market = hydro("anual", "A").with(HydroPlants.SHEET, WORKS, "A|10|" + volume + "|" + limited + "||");

        assertThat(market.printed("hidro_clasificacion").get(0)).startsWith("A," + expected);
        assertThat(market.kinds().contains("clase_hidro_distinta")).isEqualTo(!expected.equals("anual"));
    }

    @ParameterizedTest
    @CsvSource({"5, 0.9, diaria, diaria", "5, 1, diaria, filo_de_agua", "4, 0.9, filo_de_agua, filo_de_agua"})
    @Verifies(Rule.POND_REPORT)
    void aReportOfFivePointsMakesItDailyAndThePlantJustBelowItToo(
            int points, double hours, String upper, String lower) {
        TestCase market = hydro("diaria", "A", "B")
                .with(HydroPlants.SHEET, WORKS, "A|10|0.2||B|0.5", "B|10|0||A|" + hours)
                .with(PondReports.SHEET, "unidad|anio|puntos|volumen_hm3", "A|2024|" + points + "|0.2");

        assertThat(market.printed("hidro_clasificacion"))
                .extracting(line -> line.split(",", -1)[1])
                .containsExactly(points < 5 ? "" : upper, points < 5 ? "" : lower);
        assertThat(market.with(HydroPlants.SHEET, WORKS, "A|10|0.2|||").printed("hidro_clasificacion"))
                .extracting(line -> line.split(",", -1)[1])
                .containsExactly(upper, lower);
    }

    @Test
    @Verifies(Rule.POND_REPORT)
    void aShortVolumeScalesTheFirmOfferAndSiltMustBeClearedBeforeMay() {
        TestCase market = new TestCase()
                .with(
                        Units.SHEET,
                        "codigo|tecnologia|regulacion|potencia_maxima_mw|energia_firme_mwh",
                        "A|hidro|diaria|50|9999")
                .with(Stages.SHEET, "etapa|desde|hasta|demanda_mwh", "1|2024-05-01|2024-05-07|1")
                .with(HydroPlants.SHEET, WORKS, "A|10|0.2|||")
                .with(
                        PondReports.SHEET,
                        "unidad|anio|puntos|volumen_hm3|azolvado|limpieza|volumen_probado_hm3",
                        "A|2024|5|0.2|si|2024-05-01|0.15");

        assertThat(market.printed("hidro_clasificacion").get(0)).endsWith(",37.5,2024");
        assertThat(market.kinds()).contains("embalse_menor", "embalse_sin_limpiar");
    }

    @ParameterizedTest
    @CsvSource({
        "109.9, 100, 105, no, cumple cumple cumple",
        "110, 95, 105.1, no, no_cumple no_cumple no_cumple",
        "90, 95, 100, si, cumple cumple cumple"
    })
    @Verifies(Rule.PACKET_LIMITS)
    void aDayMovesUnderTenPercentAndAWeekUpToFive(
            double daily, double optimal, double measured, String agreed, String results) {
        TestCase market = hydro("mensual", "A");
        SUNDAY.datesUntil(SUNDAY.plusWeeks(1))
                .forEach(day -> market.with(
                                HydroPackets.SHEET,
                                "fecha|unidad|semanal_mwh|optima_mwh|programada_mwh|acordado",
                                day + "|A|100|" + optimal + "|" + daily + "|" + agreed)
                        .hourly(Generation.SHEET, day, "A", hour -> hour == 1 ? measured : 0));

        assertThat(market.printed("hidro_paquetes").subList(0, 3))
                .extracting(line -> line.split(",", -1)[3])
                .containsExactly(results.split(" ", -1));
    }

    @Test
    @Verifies(Rule.PEAK_SHAVING)
    void regionsGoByNodeFactorPlantsByLoadFactorAndThoseThatCannotPeakLast() {
        TestCase market = inTheNorth(hydro("diaria", "A", "B", "C", "E"), "A", "B")
                .with(
                        PeakShaving.SHEET,
                        "fecha|unidad|energia_punta_mwh|potencia_punta_mw|base_mw|empunta|orden",
                        DAY + "|A|120|20|10||2",
                        DAY + "|B|120|20|||",
                        DAY + "|C|481|20|||",
                        DAY + "|E|24|20||no|4");

        assertThat(market.printed("hidro_empuntado"))
                .extracting(line -> line.substring(11, 14))
                .containsExactly("C,1", "B,2", "A,3", "E,4");
        assertThat(market.printed("hidro_empuntado").get(2)).endsWith("0.95,0.5,10");
        assertThat(market.kinds()).containsOnlyOnce("empuntado_distinto", "punta_no_cabe");
    }

    @ParameterizedTest
    @CsvSource({"10, 27, 16, false", "22, 35.25, 14.75, false", "40, 42, 11, true"})
    @Verifies(Rule.POWER_SOLD)
    void aRegionsExcessComesOffEachPlantsSpare(int generated, double first, double second, boolean over) {
        // The region can operate 50 MW; its plants hold 20 of spare.
        TestCase market = inTheNorth(hydro("diaria", "A", "B"), "A", "B")
                .with(
                        SpinningPower.SHEET,
                        "fecha|hora|unidad|generada_mw|regulante_mw|excedente_mw",
                        DAY + "|9|A|" + generated + "|2|15",
                        DAY + "|9|B|10|1|5");

        assertThat(market.printed("hidro_potencia_vendida"))
                .extracting(line -> Double.parseDouble(line.split(",", -1)[3]))
                .containsExactly(first, second);
        assertThat(market.kinds().contains("region_sobre_limite")).isEqualTo(over);
    }

    private static TestCase renewables(double demand) {
        return hydro("", "R")
                .with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "S|solar|60", "W|eolica|30", "T|motor|20")
                .demand(DAY, "D", hour -> demand)
                .hourly(Inflows.SHEET, DAY, "R", hour -> 40)
                .hourly(Inflows.SHEET, DAY, "S", hour -> 60)
                .hourly(Inflows.SHEET, DAY, "W", hour -> 20);
    }

    @ParameterizedTest
    @CsvSource({"130, ''", "90, 'S,30 W,10'", "40, 'R,30 S,0 W,0'"})
    @Verifies({Rule.SURPLUS_SHARES, Rule.RENEWABLE_CEILING})
    void windAndSunAreCutProRataBeforeTheRiverIs(double demand, String shares) {
        TestCase market = renewables(demand)
                .hourly(Generation.SHEET, DAY, "T", hour -> 10)
                .with(ForcedGeneration.SHEET, "fecha|hora|unidad|causa", DAY + "|1|T|seguridad");

        assertThat(market.printed("recorte_renovable").stream()
                        .filter(line -> line.startsWith(DAY + ",1,"))
                        .map(line -> line.split(",", -1))
                        .map(cells -> cells[2] + "," + cells[3])
                        .collect(joining(" ")))
                .isEqualTo(shares);
    }

    @ParameterizedTest
    @CsvSource({"11:59, transitoria", "12:00, prolongada"})
    @Verifies(Rule.RENEWABLE_CEILING)
    void aRestrictionLowersItsRegionsCeiling(String end, String kind) {
        TestCase market = inTheNorth(renewables(200), "S", "W")
                .with(
                        GridRestrictions.SHEET,
                        "region|inicio|fin|salida_maxima_mw",
                        "N|" + DAY + "T00:00|" + DAY + "T" + end + "|20")
                .hourly(Generation.SHEET, DAY, "S", hour -> hour <= 12 ? 30 : 60);

        assertThat(market.printed("techo_renovable")).contains(DAY + ",1,120,200,40", DAY + ",13,120,200,30");
        assertThat(market.printed("restricciones").get(0)).contains(kind);
        assertThat(TestCase.findings(market.month(), "recorte_desproporcionado")
                        .get(0)
                        .times())
                .isEqualTo(12);
    }

    @Test
    @Verifies(Rule.HYBRID_WITHDRAWAL)
    void whatAHybridDrawsBeyondItsOwnUseIsPricedAtTheRroCap() {
        TestCase market = new TestCase()
                .with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "G|gha|20")
                .monthlyPrices(12, 80)
                .with(
                        Storages.SHEET,
                        "unidad|energia_mwh|potencia_mw|eficiencia_pct|consumo_propio_mw|autorizada_mw",
                        "G|4|2|90|0.5|18")
                .hourly(Generation.SHEET, DAY, "G", hour -> hour == 1 ? -0.5 : hour == 2 ? -3 : hour == 3 ? 18.5 : 18);

        assertThat(market.printed("gha_retiros")).containsExactly(DAY + ",2,G,400,2.5,0", DAY + ",3,G,0,0,0.5");
        assertThat(market.kinds()).contains("gha_primer_retiro", "gha_sobre_autorizada");
        assertThat(market.hourly(Generation.SHEET, DAY.minusMonths(2), "G", hour -> -1)
                        .kinds())
                .contains("gha_retiro_reiterado")
                .doesNotContain("gha_primer_retiro");
    }

    @ParameterizedTest
    @CsvSource({"100, cumple", "107, no_cumple"})
    @Verifies(Rule.PACKET_LIMITS)
    void consentOnOneDayExcusesOnlyThatDay(int otherDays, String result) {
        // Sunday moves 60 with consent. Six more days of 7 are 42, over 5 % of the week.
        TestCase market = hydro("mensual", "A");
        SUNDAY.datesUntil(SUNDAY.plusWeeks(1))
                .forEach(day -> market.with(
                        HydroPackets.SHEET,
                        "fecha|unidad|semanal_mwh|optima_mwh|acordado",
                        day + "|A|" + (day.equals(SUNDAY) ? "160|100|si" : otherDays + "|100|no")));
        assertThat(market.printed("hidro_paquetes"))
                .extracting(line -> line.split(",", -1)[3])
                .contains(result)
                .doesNotContain(result.equals("cumple") ? "no_cumple" : "cumple");
    }

    @Test
    @Verifies(Rule.PEAK_SHAVING)
    void aPlantWithNoRegionTakesTheDaysNodeFactor() {
        TestCase market = hydro("diaria", "A", "B")
                .with(LossFactors.SHEET, "unidad|desde|fpne", "A|2025-01-01|0.9", "B|2025-01-01|1.05")
                .with(
                        PeakShaving.SHEET,
                        "fecha|unidad|energia_punta_mwh|potencia_punta_mw",
                        DAY + "|A|120|20",
                        DAY + "|B|120|20");
        assertThat(market.printed("hidro_empuntado"))
                .extracting(line -> line.substring(11, 14))
                .containsExactly("B,1", "A,2");
    }

    @Test
    @Verifies(Rule.SURPLUS_SHARES)
    void underTheOtherReadingTheRiverIsCutInTheSameProportion() {
        // 120 MW are on offer for 60.
        assertThat(renewables(60).parameter("recorte_reparto", "a_prorrata").printed("recorte_renovable"))
                .filteredOn(line -> line.startsWith(DAY + ",1,"))
                .extracting(line -> line.substring(13, 17))
                .containsExactly("R,20", "S,30", "W,10");
    }

    @Test
    @Verifies(Rule.RENEWABLE_CEILING)
    void aPlantOffersNoMoreThanItsAvailablePower() {
        assertThat(renewables(200)
                        .with(AvailablePower.SHEET, "unidad|desde|hasta|mw", "S|" + DAY + "|" + DAY + "|25")
                        .printed("techo_renovable")
                        .get(0))
                .startsWith(DAY + ",1,85,");
    }

    @Test
    @Verifies(Rule.RENEWABLE_CEILING)
    void aPlantThatIsOutForTheWholeHourOffersNothing() {
        assertThat(renewables(200)
                        .with(Outages.SHEET, "unidad|inicio|fin|tipo", "S|" + DAY + "T00:00|" + DAY + "T01:10|forzada")
                        .printed("techo_renovable")
                        .subList(0, 2))
                .extracting(line -> line.split(",", -1)[2])
                .containsExactly("60", "120");
    }
}
