package cotejo.rules.interruptible;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.EXACT;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.eligibility.Check;
import cotejo.rules.eligibility.Requirement;
import cotejo.rules.inputs.FailureSteps;
import cotejo.rules.inputs.Holidays;
import cotejo.rules.inputs.InterruptibleCalls;
import cotejo.rules.inputs.InterruptibleEnablings;
import cotejo.rules.inputs.InterruptibleOffers;
import cotejo.rules.market.BusinessDays;
import cotejo.rules.review.Review;
import cotejo.rules.settlement.Service;
import cotejo.rules.table.Compliance;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** DAY is a Monday. User U usually draws 10 MW on working days and 2 at weekends. */
class InterruptibleTest {
    private static final String CALLS =
            "participante|bloque|inicio|fin|cumplio|sustituto|destino|precio_mer|cobertura_usd|desviaciones_usd|estimada_mwh";
    private static final String OFFERS = "participante|bloque|mw|precio|desde|aviso_minutos";
    private static final String FILES =
            "participante|alta_tension|meses_de_registros|horas_de_respaldo|prueba_superada|ultimo_cambio|revision_pedida|revision_informada";

    private final TestCase market = new TestCase().with(InterruptibleOffers.SHEET, OFFERS, "U|1|6|200", "U|2|6|300");

    @BeforeEach
    void history() {
        IntStream.rangeClosed(1, 7)
                .mapToObj(DAY::minusDays)
                .forEach(day -> market.demand(day, "U", hour -> BusinessDays.includes(day) ? 10 : 2));
        drawing(10, 0);
        market.demand(DAY, "D1", hour -> 50);
    }

    private void drawing(double before, double during) {
        market.demand(DAY, "U", hour -> hour < 19 ? before : during);
    }

    private void call(String userAndBlock, String from, String rest) {
        market.with(
                InterruptibleCalls.SHEET, CALLS, userAndBlock + "|" + DAY + "T" + from + "|" + DAY + "T19:00|" + rest);
    }

    private double[] energies() {
        return market.review().interruptions().stream()
                .mapToDouble(each -> each.energy().value())
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"10, 4", "11, 5", "20, 6", "1, 2"})
    @Verifies(Rule.INTERRUPTED_ENERGY)
    void blocksTakeFromThePatternAdjustedByTheHourBeforeWithinItsBound(double before, double second) {
        drawing(before, 0);
        call("U|2", "18:00", "");
        call("U|1", "18:00", "");
        assertThat(energies()).containsExactly(new double[] {6, second}, EXACT);
    }

    @Test
    @Verifies(Rule.INTERRUPTED_ENERGY)
    void partOfAnHourCountsByItsMinutesAndTheOperatorsEstimatePrevails() {
        call("U|1", "18:40", "");
        call("U|2", "17:30", "||||||9");
        assertThat(energies()).containsExactly(new double[] {3, 2, 6}, EXACT);
    }

    @Test
    void tooShortAHistoryLeavesThePayUncomputed() {
        market.parameter("di_dias_referencia", "6");
        call("U|1", "18:00", "");
        assertThat(market.lines(Service.INTERRUPTIBLE)).isEmpty();
        assertThat(findings(market.review(), "interrumpible_no_calculable")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"7, 0", "7.1, 1"})
    void aMeterThatHardlyFallsIsAFinding(double during, int count) {
        drawing(10, during);
        call("U|1", "18:00", "");
        assertThat(findings(market.review(), "interrumpible_sin_reduccion")).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"300, 1200.00, 0", "200, 1200.00, 1", "150, 900.00, 1"})
    @Verifies(Rule.INTERRUPTIBLE_PAY)
    void aCallIsPaidAtItsPriceUpToTheFirstFailureStep(String step, String paid, int count) {
        market.parameter("primer_escalon_falla", step);
        call("U|1", "18:00", "");
        assertThat(market.lines(Service.INTERRUPTIBLE))
                .containsExactly("D1 interrumpible_cargo -" + paid, "U interrumpible_pago " + paid);
        assertThat(findings(market.review(), "interrumpible_sobre_falla")).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({
        "si||mer|120, (MER) interrumpible_mer -720.00, U interrumpible_pago 720.00",
        "no||mer|120|80|500, (MER) interrumpible_mer 80.00, U interrumpible_incumplimiento -80.00",
        "no||mer|120||500, (MER) interrumpible_mer 500.00, U interrumpible_incumplimiento -500.00"
    })
    @Verifies({Rule.INTERRUPTIBLE_PAY, Rule.INTERRUPTIBLE_DEFAULT})
    void aRegionalCallIsSettledWithTheRegionalMarket(String rest, String regional, String own) {
        call("U|1", "18:00", rest);
        assertThat(market.lines(Service.INTERRUPTIBLE)).containsExactly(regional, own);
    }

    @Test
    @Verifies(Rule.INTERRUPTIBLE_DEFAULT)
    void aDefaulterPaysWhatItsSubstituteCostsMore() {
        call("U|1", "18:00", "no");
        assertThat(market.review().interruptions().get(0).penalty().whyUnknown().key())
                .isEqualTo("gap.parameter");
        market.parameter("primer_escalon_falla", "500");
        assertThat(market.lines(Service.INTERRUPTIBLE))
                .containsExactly("D1 interrumpible_cargo 1800.00", "U interrumpible_incumplimiento -1800.00");
        market.with(InterruptibleOffers.SHEET, OFFERS, "V|1|6|250", "W|1|6|350");
        assertThat(market.lines(Service.INTERRUPTIBLE)).contains("U interrumpible_incumplimiento -300.00");
        call("U|1", "18:00", "no|W");
        call("W|1", "18:00", "||||||6");
        assertThat(market.lines(Service.INTERRUPTIBLE))
                .containsExactly(
                        "D1 interrumpible_cargo -1200.00",
                        "U interrumpible_incumplimiento -900.00",
                        "W interrumpible_pago 2100.00");
    }

    private List<Requirement> unmet(Review review) {
        return review.interruptibleChecks().stream()
                .filter(check -> check.result() == Compliance.NOT_MET)
                .map(Check::requirement)
                .toList();
    }

    @Test
    @Verifies(Rule.INTERRUPTIBLE_BAR)
    void aThirdDefaultBarsTheNextSeasonalYear() {
        call("U|1", "16:00", "no");
        call("U|2", "16:00", "no");
        call("U|1", "17:00", "no");
        assertThat(unmet(market.on(LocalDate.of(2025, 5, 1)))).isEmpty();
        call("U|1", "18:00", "no");
        assertThat(findings(market.review(), "interrumpible_vetado")).hasSize(1);
        assertThat(unmet(market.on(LocalDate.of(2025, 4, 30)))).isEmpty();
        assertThat(unmet(market.on(LocalDate.of(2025, 5, 1)))).containsExactly(Requirement.FEW_DEFAULTS);
        assertThat(unmet(market.on(LocalDate.of(2026, 5, 1)))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "si|12|4|2024-02-01,",
        "no|12|4|2024-02-01, HIGH_VOLTAGE",
        "si|11|4|2024-02-01, RECORDS",
        "si|12|3.9|2024-02-01, BACKUP_POWER",
        "si|12|4|2024-02-02, TEST_IN_TIME",
        "si|12|4|2024-01-10|2024-01-11, ENABLED_AGAIN",
        "si|12|4|2024-01-10|2024-05-01,"
    })
    @Verifies(Rule.INTERRUPTIBLE_ELIGIBILITY)
    void eachRequirementHasItsBoundary(String file, Requirement expected) {
        market.with(InterruptibleEnablings.SHEET, FILES, "U|" + file);
        assertThat(unmet(market.review())).isEqualTo(Stream.ofNullable(expected).toList());
        assertThat(findings(market.review(), "interrumpible_no_habilitable")).hasSize(expected == null ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource({"2025-03-05, 0", "2025-03-06, 1", "'', 1"})
    @Verifies(Rule.INTERRUPTIBLE_ELIGIBILITY)
    void aTelemetryReportIsDueInTwoDays(String reported, int count) {
        market.with(InterruptibleEnablings.SHEET, FILES, "U||||||2025-03-03|" + reported);
        assertThat(findings(market.review(), "interrumpible_informe_tardio")).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({
        "200|2025-01-01|30, ",
        "200|2025-01-01|60, ",
        "200|2025-01-01|29, interrumpible_aviso",
        "200|2025-01-01|61, interrumpible_aviso",
        "210|2025-01-01, interrumpible_precio_cambia",
        "210|2024-05-01, "
    })
    @Verifies(Rule.INTERRUPTIBLE_OFFER)
    void noticeIsBoundedAndPricesAreFrozenForTheYear(String offer, String kind) {
        market.with(InterruptibleOffers.SHEET, OFFERS, "U|1|6|" + offer);
        assertThat(market.review().findings().stream()
                        .map(finding -> finding.kind().code())
                        .filter(code -> code.startsWith("interrumpible")))
                .isEqualTo(Stream.ofNullable(kind).toList());
    }

    @ParameterizedTest
    @CsvSource({"300, 0", "299, 1"})
    @Verifies(Rule.INTERRUPTIBLE_PAY)
    void anOfferAboveTheStepIsQuestionedThoughNeverCalled(int step, int questions) {
        market.with(FailureSteps.SHEET, "escalon|demanda_pct|precio", "1|5|" + step, "2|95|900");
        assertThat(findings(market.review(), "interrumpible_sobre_falla")).hasSize(questions);
    }

    @Test
    @Verifies(Rule.INTERRUPTED_ENERGY)
    void aHolidayIsNoPatternForAWorkingDay() {
        LocalDate friday = DAY.minusDays(3);
        market.with(Holidays.SHEET, "fecha", friday.toString())
                .demand(friday, "U", hour -> hour == 19 ? 0 : 10)
                .demand(DAY.minusDays(10), "U", hour -> 10);
        call("U|1", "18:00", "");
        call("U|2", "18:00", "");
        // With the holiday the pattern would be 8 MW, and the second block 2.
        assertThat(energies()).containsExactly(new double[] {6, 4}, EXACT);
    }
}
