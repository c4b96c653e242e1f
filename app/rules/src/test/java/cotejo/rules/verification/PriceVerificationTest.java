package cotejo.rules.verification;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.EXACT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import cotejo.rules.audit.Audit;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.PartLoads;
import cotejo.rules.inputs.ProgrammeForced;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.table.Finding;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriceVerificationTest {
    private static final String FORCED = "GENERACIÓN FORZADA";
    private static final String OPPORTUNITY = "OFERTAS DE OPORTUNIDAD Y CONTRATOS NO FIRMES DE IMPORTACIÓN";

    /** Referred, A costs 50 and B 100. From hour 2 both run flat out. */
    private static ProgrammeCase running(double dear) {
        return new ProgrammeCase().keyed().steam("A", 40, 100).steam("B", 80, dear);
    }

    private static PriceCheck firstHour(ProgrammeCase programme, double published) {
        return programme.published(published, 100).market.review().priceChecks().get(0);
    }

    private static List<String> questions(ProgrammeCase programme) {
        return programme.market.review().findings().stream()
                .filter(Finding::isQuestion)
                .map(finding -> finding.kind().code())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"10.02, 0, 100, B", "10.01, 0, 50, A", "0, 0, 50, A", "15.02, 5, 100, B", "15.01, 5, 50, A"})
    @Verifies(Rule.PRICE_CHECK)
    void theDearestPlantAboveItsMinimumAndItsMarginDownSetsThePrice(
            double power, double down, double price, String unit) {
        PriceCheck check = firstHour(running(power).marginDown("B", down), 1);

        assertThat(check.computed().value()).isCloseTo(price, EXACT);
        assertThat(check.marginal()).hasToString(unit);
    }

    @Test
    void aPartLoadStepNeverSetsThePrice() {
        assertThat(firstHour(running(20).with(PartLoads.SHEET, "unidad|desde|hasta_mw|cvg", "B|" + DAY + "|30|96"), 100)
                        .matches())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"10, 0, B", "9.9, 0, A", "15, 5, A"})
    void oneWholeEngineSetsThePriceUnlessItRegulates(double power, double down, String unit) {
        assertThat(firstHour(
                                new ProgrammeCase()
                                        .keyed()
                                        .steam("A", 40, 100)
                                        .plant("B", 80, power)
                                        .marginDown("B", down),
                                1)
                        .marginal())
                .hasToString(unit);
    }

    @Test
    void aMismatchThatRestsOnlyOnOneEngineIsNotAskedAbout() {
        ProgrammeCase programme =
                new ProgrammeCase().keyed().steam("A", 40, 100).plant("B", 80, 10);

        assertThat(firstHour(programme, 50).matches()).isFalse();
        assertThat(questions(programme)).isEmpty();
        assertThat(programme.findings("poe_motor_al_minimo")).hasSize(1);
    }

    @Test
    @Verifies({Rule.PRICE_CHECK, Rule.FORCED_SETS_NO_PRICE})
    void aPaintedPlantSetsNoPriceAndIsAskedAboutWhenThePublishedPriceIsItsCost() {
        ProgrammeCase programme = running(30).painted("B", FORCED).series(SystemSeries.DEMAND, 130, 200);
        PriceCheck check = firstHour(programme, 100);

        assertThat(check.computed().value()).isCloseTo(50, EXACT);
        assertThat(check.obstacle()).isEqualTo(Obstacle.PAINTED);
        assertThat(check.stack().get())
                .extracting(unit -> unit.code().text(), RunningUnit::bar)
                .containsExactly(tuple("B", Obstacle.PAINTED), tuple("A", null));
        assertThat(programme.findings("forzada_fija_poe"))
                .extracting(Finding::subject, finding -> finding.atStake().value())
                .containsExactly(tuple("B", 50.0 * 130));
        assertThat(Audit.of(programme.market.review()).questions())
                .anySatisfy(question -> assertThat(Texts.in(Language.ES).word(question.text()))
                        .contains("El POE previsto para la hora 1"));
    }

    @Test
    void aPaintedPlantWithAFreeTwinRaisesNoQuestion() {
        ProgrammeCase programme = running(30).steam("C", 80, 30).painted("B", FORCED);

        assertThat(firstHour(programme, 100).marginal()).hasToString("C");
        assertThat(questions(programme)).isEmpty();
    }

    @Test
    void theListOfForcedGenerationCountsOnlyWhereTheColoursAreNotKnown() {
        String[] listed = {"planta|motivo|inicio|fin|unidad", "B|PRUEBAS|2025-03-10T00:00|2025-03-10T01:00|B"};
        ProgrammeCase plain = new ProgrammeCase().steam("A", 40, 100).steam("B", 80, 30);
        PriceCheck check = firstHour(plain.with(ProgrammeForced.SHEET, listed), 77);

        assertThat(check.marginal()).hasToString("A");
        assertThat(check.computed().footing().assumed()).isTrue();
        assertThat(questions(plain)).isEmpty();
        assertThat(plain.findings("poe_sin_colores")).hasSize(1);
        assertThat(firstHour(running(30).with(ProgrammeForced.SHEET, listed), 77)
                        .marginal())
                .hasToString("B");
    }

    @Test
    @Verifies(Rule.PRICE_CHECK)
    void anImportSetsThePriceUnlessItIsAnOpportunityOfferOrFeedsAnExport() {
        assertThat(firstHour(running(30).imported("MX1", 120), 1).marginal()).hasToString("MX1");
        assertThat(firstHour(running(30).imported("MX1", 120).trade(OPPORTUNITY, "MX1"), 120)
                        .obstacle())
                .isEqualTo(Obstacle.OPPORTUNITY_IMPORT);
        assertThat(firstHour(running(30).imported("ZZZ-I", 120).trade(OPPORTUNITY, "ZZZ-I"), 1)
                        .marginal())
                .hasToString("ZZZ-I");

        String exporting = "GENERACIÓN POR TRANSACCIONES INTERNACIONALES";
        assertThat(firstHour(running(30).painted("B", exporting).imported("MX1", 100.1), 100.1)
                        .obstacle())
                .isEqualTo(Obstacle.FOR_EXPORT);
        assertThat(firstHour(running(30).painted("B", exporting).imported("MX1", 99), 1)
                        .marginal())
                .hasToString("MX1");
    }

    /** C is the dearer at night, 110 against 100, and the cheaper by day, at 90. */
    @Test
    void anotherBandsOrderIsOneQuestionForTheDayAndNeverTheComputedPrice() {
        ProgrammeCase programme = running(100)
                .steam("C", 72, 100)
                .with(VariableCosts.SHEET, "unidad|desde|banda|cvg", "C|" + DAY + "|minima|88")
                .published(110, 90);
        List<PriceCheck> hours = programme.market.review().priceChecks();

        assertThat(hours.get(0).matches()).isTrue();
        assertThat(hours.subList(6, 22)).allSatisfy(hour -> {
            assertThat(hour.computed().value()).isCloseTo(100, EXACT);
            assertThat(hour.obstacle()).isEqualTo(Obstacle.OTHER_BAND_ORDER);
        });
        assertThat(programme.findings("poe_orden_de_otra_banda"))
                .extracting(Finding::times)
                .containsExactly(16);
    }

    @Test
    void aMismatchSaysWhatStandsInTheWay() {
        assertThat(firstHour(running(30), 100.004).obstacle()).isNull();
        assertThat(firstHour(running(30), 50).obstacle()).isEqualTo(Obstacle.DEARER_UNIT);
        assertThat(firstHour(running(10), 100).obstacle()).isEqualTo(Obstacle.AT_MINIMUM);
        assertThat(firstHour(running(30), 77).obstacle()).isEqualTo(Obstacle.NO_UNIT);
    }

    @Test
    void anHourWithNoPublishedPriceIsNotAnHourPassed() {
        ProgrammeCase programme = running(30);

        assertThat(firstHour(programme, Double.NaN).isExplained()).isFalse();
        assertThat(programme.findings("poe_sin_verificar")).hasSize(1);
    }
}
