package cotejo.rules.verification;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.FiledMerit;
import cotejo.rules.inputs.ProgrammeForced;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.ProgrammeNotes;
import cotejo.rules.inputs.ProgrammeRraList;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.review.Review;
import cotejo.rules.table.Finding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgrammeChecksTest {
    private static int times(ProgrammeCase programme, String kind) {
        return findings(programme.market.review(), kind).stream()
                .mapToInt(Finding::times)
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"100.04, 0", "100.06, 1"})
    @Verifies(Rule.PROGRAMME_CHECKS)
    void aPlantKeepsToItsMaximum(double power, int breaches) {
        assertThat(times(new ProgrammeCase().plant("A", 1, power), "programa_sobre_maxima"))
                .isEqualTo(breaches);
    }

    @ParameterizedTest
    @CsvSource({"70, 65, 0, 0", "70.1, 65.1, 1, 0", "70, 65.1, 0, 1"})
    @Verifies(Rule.PROGRAMME_CHECKS)
    void thePlantsAddUpToTheTotalAndThatLessExportsIsTheDemand(double total, double demand, int sums, int balances) {
        ProgrammeCase programme = new ProgrammeCase()
                .plant("A", 1, 30)
                .plant("B", 1, 40)
                .series(SystemSeries.GENERATION, total, 200)
                .series(SystemSeries.REGIONAL_EXCHANGE, 5, 0)
                .series(SystemSeries.DEMAND, demand, 200);

        assertThat(List.of(times(programme, "programa_total_distinto"), times(programme, "programa_sin_balance")))
                .containsExactly(sums, balances);
    }

    @ParameterizedTest
    @CsvSource({"2330, 0", "2331, 1"})
    void aPlantsEnergyIsTheSumOfItsPeriods(double printed, int breaches) {
        ProgrammeCase programme = new ProgrammeCase().plant("A", 1, 30);
        programme.market.rows().removeIf(row -> row.sheet() == ProgrammeLimits.SHEET);

        assertThat(times(
                        programme.with(ProgrammeLimits.SHEET, "fecha|unidad|energia_mwh", DAY + "|A|" + printed),
                        "programa_energia_distinta"))
                .isEqualTo(breaches);
    }

    @Test
    @Verifies(Rule.PROGRAMME_CHECKS)
    void theListsAreInOrder() {
        Review review = new ProgrammeCase()
                .with(
                        FiledMerit.SHEET,
                        "fecha|banda|unidad|posicion|costo_referido",
                        DAY + "|media|A|1|5",
                        DAY + "|media|B|2|5",
                        DAY + "|media|C|3|4.99")
                .with(
                        ProgrammeRraList.SHEET,
                        "fecha|unidad|mw|fpon|seleccionada",
                        DAY + "|A|9|0.5|no",
                        DAY + "|B|0|0.6|no",
                        DAY + "|C|9|0.7|si",
                        DAY + "|D|9|0.7|no")
                .market
                .month();

        assertThat(findings(review, "merito_desordenado"))
                .extracting(Finding::subject)
                .containsExactly("C");
        assertThat(findings(review, "rra_lista_salteada"))
                .extracting(Finding::subject)
                .containsExactly("A");
    }

    @ParameterizedTest
    @CsvSource({
        "REQUERIMIENTO PROPIO|CONSUMIDORES, 1",
        "REQUERIMIENTO PROPIO|AGENTE, 0",
        "ARRANQUE Y PARADA|CONSUMIDORES, 0"
    })
    void consumersDoNotPayForAnAgentsOwnRequest(String listed, int breaches) {
        assertThat(times(
                        new ProgrammeCase()
                                .with(
                                        ProgrammeForced.SHEET,
                                        "planta|inicio|fin|motivo|cargado_a",
                                        "A|2025-03-10T00:00|2025-03-10T01:00|" + listed),
                        "forzada_propia_a_consumidores"))
                .isEqualTo(breaches);
    }

    @ParameterizedTest
    @CsvSource({"PRUEBA DE POTENCIA MÁXIMA, 0", "GENERACIÓN FORZADA, 1"})
    void onlyAMaximumPowerTestMayPassTheMaximum(String legend, int breaches) {
        assertThat(times(new ProgrammeCase().plant("A", 1, 101).keyed().painted("A", legend), "programa_sobre_maxima"))
                .isEqualTo(breaches);
    }

    @ParameterizedTest
    @CsvSource({
        "NOTA: KA podría superar su potencia máxima, 0",
        "NOTA: KA no podrá superar su potencia máxima, 1",
        "NOTA: KAB podría superar su potencia máxima, 1"
    })
    void aNoteLetsThePlantThatItNamesPassItsMaximum(String note, int breaches) {
        assertThat(times(
                        new ProgrammeCase()
                                .plant("KA", 1, 101)
                                .with(ProgrammeNotes.SHEET, "fecha|nota", DAY + "|" + note),
                        "programa_sobre_maxima"))
                .isEqualTo(breaches);
    }
}
