package cotejo.rules.eligibility;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.RroEnablings;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.TuningTests;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.table.Compliance;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RroEligibilityTest {
    private static final Map<String, String> FIT = Map.ofEntries(
            Map.entry("rango_rro_mw", "20"),
            Map.entry("rampa", "5"),
            Map.entry("rampa_prueba", "2"),
            Map.entry("banda_muerta_mw", "0.09"),
            Map.entry("respuesta_s", "30"),
            Map.entry("horas_subir", "2"),
            Map.entry("horas_bajar", "2"),
            Map.entry("regulacion_primaria", "si"),
            Map.entry("canal_redundante", "si"),
            Map.entry("telemetria", "si"),
            Map.entry("telemetria_hidro", "si"),
            Map.entry("area_de_control", "si"));

    private final TestCase market = new TestCase()
            .with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "A|hidro|90")
            .with(RroOffers.SHEET, "unidad|precio", "A|50");

    private void file(String changes) {
        Map<String, String> cells = new TreeMap<>(FIT);
        Stream.of(changes.split(" ", -1))
                .map(change -> change.split("=", -1))
                .forEach(change -> cells.put(change[0], change[1]));
        market.with(
                RroEnablings.SHEET,
                "unidad|" + String.join("|", cells.keySet()),
                "A|" + String.join("|", cells.values()));
    }

    private List<Requirement> with(Compliance result, LocalDate day) {
        return market.on(day).rroChecks().stream()
                .filter(check -> check.result() == result)
                .map(Check::requirement)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "rampa=5,",
        "rampa=4.9, RAMP",
        "rampa_prueba=5.1, RAMP",
        "rango_rro_mw=5 rampa=2.5,",
        "rango_rro_mw=5 rampa=2.4, RAMP",
        "rango_rro_mw=4.9, RANGE",
        "banda_muerta_mw=0.1, DEAD_BAND",
        "respuesta_s=31, RESPONSE",
        "horas_subir=1.9, HOLDS_UP",
        "horas_bajar=1.9, HOLDS_DOWN",
        "regulacion_primaria=no, PRIMARY",
        "canal_redundante=no, SECOND_CHANNEL",
        "telemetria=no, TELEMETRY",
        "telemetria_hidro=no, WATER_TELEMETRY",
        "area_de_control=no, CONTROL_AREA"
    })
    @Verifies(Rule.RRO_ELIGIBILITY)
    void eachRequirementHasItsBoundary(String changes, Requirement expected) {
        file(changes);
        assertThat(with(Compliance.NOT_MET, DAY))
                .isEqualTo(Stream.ofNullable(expected).toList());
        assertThat(findings(market.review(), "rro_no_habilitable")).hasSize(expected == null ? 0 : 1);
    }

    @Test
    void anEmptyCellIsUncheckedRatherThanMet() {
        file("rampa_prueba= telemetria=");
        assertThat(with(Compliance.UNKNOWN, DAY)).containsExactly(Requirement.RAMP, Requirement.TELEMETRY);
    }

    @ParameterizedTest
    @CsvSource({"2021-06-03, 0", "2021-06-04, 1", "2021-09-03, 1", "2021-09-04, 2"})
    @Verifies(Rule.RRO_ELIGIBILITY)
    void theTransitionGivesSixMonthsForTheChannelAndNineForHydroTelemetry(LocalDate day, int unmet) {
        file("canal_redundante=no telemetria_hidro=no");
        assertThat(with(Compliance.NOT_MET, day)).hasSize(unmet);
    }

    @ParameterizedTest
    @CsvSource({"P|si, 9,", "Q|si, 9, ONE_PLANT", "P|si, 9.5, ONE_COST", "P|no, 9, OWN_METERS"})
    @Verifies(Rule.RRO_GROUP)
    void aGroupNeedsOnePlantOneCostAndAMeterForEachUnit(String second, double cost, Requirement expected) {
        market.with(
                        Units.SHEET,
                        "codigo|grupo|tecnologia|potencia_maxima_mw|central|medicion_independiente",
                        "P1|GR|hidro|4|P",
                        "P2|GR|hidro|4|" + second)
                .with(VariableCosts.SHEET, "unidad|cvg", "P1|9", "P2|" + cost)
                .with(RroOffers.SHEET, "unidad|precio", "GR|50");
        assertThat(with(Compliance.NOT_MET, DAY))
                .isEqualTo(Stream.ofNullable(expected).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "2025-02-17, 2025-03-01, ",
        "2025-02-18, 2025-03-01, rro_verificacion_tardia",
        "2025-02-12, 2025-02-23, rro_sintonizacion_tardia",
        "2025-02-13, 2025-03-01, "
    })
    @Verifies(Rule.RRO_APPLICATION)
    void anApplicationIsCheckedInTenWeekdaysAndTunedInTheNextProgramme(String checked, String tuned, String kind) {
        // The 3rd is a Monday, and the 12th a Wednesday.
        file("solicitud=2025-02-03 verificacion=" + checked);
        market.with(TuningTests.SHEET, "unidad|inicio|fin|margen_mw", "A|" + tuned + "T09:00|" + tuned + "T10:00|5");
        assertThat(market.review().findings().stream()
                        .map(finding -> finding.kind().code())
                        .filter(code -> code.endsWith("_tardia")))
                .isEqualTo(Stream.ofNullable(kind).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rampa_prueba= rampa=4.9", "rango_rro_mw= rampa=1.9"})
    @Verifies(Rule.RRO_ELIGIBILITY)
    void oneBoundIsEnoughToFailARamp(String changes) {
        file(changes);
        assertThat(with(Compliance.NOT_MET, DAY)).containsExactly(Requirement.RAMP);
    }
}
