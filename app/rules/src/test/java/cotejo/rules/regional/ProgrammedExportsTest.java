package cotejo.rules.regional;

import static cotejo.rules.TestCase.DAY;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Source;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.ProgrammeMaintenance;
import cotejo.rules.inputs.ProgrammeStates;
import cotejo.rules.inputs.RegionalOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With a daily programme alone: A has 60 of its 100 MW available and gives 20, and B has 30 and is idle. */
class ProgrammedExportsTest {
    private static final Origin.InCell CELL = new Origin.InCell(new Source("test.xlsx", "", "PROGRAMA"), 0, 0);

    private final TestCase market = new TestCase().parameter("rrr_porcentaje", "0");

    ProgrammedExportsTest() {
        plant("A", "100", "60", 20);
        plant("B", "30", "30", 0);
    }

    private void plant(String code, String maximum, String available, double power) {
        market.programmed(
                        Units.SHEET,
                        DAY,
                        "codigo|desde|tecnologia|potencia_maxima_mw",
                        code + "|" + DAY + "|motor|" + maximum)
                .programmed(
                        ProgrammeLimits.SHEET,
                        DAY,
                        "fecha|unidad|potencia_disponible_mw",
                        DAY + "|" + code + "|" + available)
                .rows()
                .add(Row.programmed(ProgrammeGeneration.SHEET, Publication.daily(DAY))
                        .set(Common.DAY, DAY, CELL)
                        .set(Units.UNIT, new UnitCode(code), CELL)
                        .set(
                                ProgrammeGeneration.POWER,
                                Profile.of(
                                        List.of(new Interval(0, 1440)),
                                        new double[] {power},
                                        new Profile.Stride(CELL, 1, 0)),
                                CELL)
                        .build());
    }

    private void state(String code, String state) {
        market.programmed(
                ProgrammeStates.SHEET,
                DAY,
                "unidad|inicio|fin|estado",
                code + "|" + DAY + "T00:00|" + DAY + "T01:00|" + state);
    }

    /** Of hours 1 and 2. */
    private List<String> exportable() {
        return market.printed("mer_horario").stream()
                .limit(2)
                .map(line -> line.split(",", -1)[2])
                .toList();
    }

    @Test
    @Verifies(Rule.EXPORTABLE)
    void everyHourIsFilledAndLabelledAndNothingIsAsked() {
        assertThat(market.printed("mer_horario")).hasSize(24).allMatch(line -> line.matches(".*,70,.*,programa"));
        assertThat(market.printed("mer_exportable")).hasSize(48).contains(DAY + ",1,A,40,40,,programa");
        assertThat(market.kinds()).noneMatch(kind -> kind.startsWith("remanente"));
    }

    @ParameterizedTest
    @CsvSource({
        "OD, 70, ''",
        "IN, 40, indisponible",
        "M, 40, indisponible",
        "FP, 40, indisponible",
        "F, 40, indisponible",
        "CE, 40, indisponible",
        "RRa, 40, presta_rra"
    })
    void aStateWithholdsThePlantWhileItLasts(String state, String first, String reason) {
        state("B", state);

        assertThat(exportable()).containsExactly(first, "70");
        assertThat(market.printed("mer_exportable").get(1)).endsWith(",30," + reason + ",programa");
    }

    @Test
    void aPlantOfUnknownPowerBlanksTheSumOnlyWhileItCouldExport() {
        plant("N", "", "", 0);
        state("N", "FP");

        assertThat(exportable()).containsExactly("70", "");
    }

    @ParameterizedTest
    @CsvSource({"A, 15, 55", "B, 10, 60", "B, 30, 40", "B, '', 40"})
    void maintenanceTakesOnlyThePowerThatItLists(String plant, String power, String first) {
        String times = "|" + DAY + "T00:00|" + DAY + "T01:00|";
        market.programmed(
                        ProgrammeMaintenance.SHEET,
                        DAY,
                        "equipo|inicio|fin|clase|afectada_mw",
                        plant + times + "P|" + power)
                .programmed(Outages.SHEET, DAY, "unidad|inicio|fin|tipo", plant + times + "mantenimiento");

        assertThat(exportable()).containsExactly(first, "70");
    }

    @Test
    void whatAProgrammeLeavesUnofferedIsANoteAndNoQuestion() {
        market.with(RegionalOffers.SHEET, "fecha|hora|participante|tipo|mw|precio", DAY + "|1|R|retiro|5|90");

        assertThat(market.kinds()).contains("remanente_segun_programa").doesNotContain("remanente_sin_ofertar");
    }
}
