package cotejo.rules.fastreserve;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.EXACT;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.Contracts;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.LossFactors;
import cotejo.rules.inputs.RraCalls;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.RraStates;
import cotejo.rules.inputs.Units;
import cotejo.rules.review.Review;
import cotejo.rules.table.Compliance;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RraConductTest {
    private static final LocalDate OLD = LocalDate.of(2021, 8, 9);
    private static final String OFFERS = "unidad|desde|potencia_kw|precio|minutos|presentada";

    private final TestCase market = new TestCase()
            .with(
                    Units.SHEET,
                    "codigo|participante|tecnologia|potencia_maxima_mw|contrato_existente",
                    "A|G1|motor|50|si",
                    "B|G2|motor|50")
            .with(RraOffers.SHEET, OFFERS, "A||20000|3.1|10", "B||20000|6.2|10")
            .with(RraNeeds.SHEET, "potencia_kw", "20000");

    private void call(LocalDate day, String answer) {
        market.with(
                RraCalls.SHEET,
                "unidad|inicio|fin|arranco|alcanzada_kw|minutos|solicitada_kw",
                "A|" + day + "T18:00|" + day + "T19:00|" + answer);
    }

    private List<String> kinds(Review review) {
        return review.findings().stream()
                .map(finding -> finding.kind().code())
                .filter(code -> code.startsWith("rra_") && !code.matches(".*(liquidar|minimo.*)"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "si|20000|10, MET",
        "no, NOT_MET",
        "si|19999|10, NOT_MET",
        "si|20000|10.1, NOT_MET",
        "si|15000|10|15000, MET",
        "si, UNKNOWN"
    })
    @Verifies(Rule.RRA_CALL)
    void aFailedStartOrALateOrShortAnswerIsADefault(String answer, Compliance result) {
        call(DAY, answer);
        Review review = market.review();
        assertThat(RraCall.within(review.market(), review.span()).get(0).result())
                .isEqualTo(result);
        assertThat(review.fastReserve().get(0).penalties().value())
                .isCloseTo(result == Compliance.NOT_MET ? 2 * 8.9 / 31 * 20_000 : 0, EXACT);
    }

    @Test
    void aStateThatTheUserGivesPrevailsWithAFinding() {
        call(DAY, "no");
        market.with(RraStates.SHEET, "fecha|unidad|estado", DAY + "|A|parcial");
        assertThat(kinds(market.review())).containsExactly("rra_estado_distinto");
    }

    @Test
    @Verifies(Rule.RRA_CALL)
    void onlyThe2021TextCallsTheWholeOffer() {
        Stream.of(OLD, DAY).forEach(day -> call(day, "si|15000|10|15000"));
        assertThat(kinds(market.on(OLD))).isEmpty();
        assertThat(kinds(market.review())).containsExactly("rra_convocada_en_parte");
    }

    @ParameterizedTest
    @CsvSource({"2025-03-10, si, 19, 0", "2025-03-10, si, 20, 1", "2025-03-10, no, 20, 0", "2021-08-09, no, 20, 1"})
    @Verifies(Rule.RRA_CALL)
    void aSelectedUnitStaysOutOfTheDispatchUnlessItDefaultedFrom2021(
            LocalDate day, String started, int running, int count) {
        call(day, started);
        market.hourly(Generation.SHEET, day, "A", hour -> hour == running ? 5 : 0);
        assertThat(findings(market.on(day), "rra_genero")).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({
        "2025-03-09|20000|3|10|2025-03-05T13:00,",
        "2025-03-09|20000|3|10|2025-03-06T08:00, rra_oferta_tardia",
        "2025-03-10|20000|3|10, rra_oferta_a_media_semana",
        "2025-03-09|20000|3.1|9, rra_tiempo_cambia"
    })
    @Verifies(Rule.RRA_OFFER_TERMS)
    void offersAreWeeklyAndTheirTimeYearly(String offer, String kind) {
        assertThat(kinds(market.with(RraOffers.SHEET, OFFERS, "A|" + offer).month()))
                .isEqualTo(Stream.ofNullable(kind).toList());
    }

    @Test
    @Verifies(Rule.RRA_OFFER_TERMS)
    void theFactorIsThatOfThePeakAndAnOldContractsPriceIsItsOwn() {
        market.with(LossFactors.SHEET, "unidad|banda|fpne", "B|minima|0.9")
                .with(Contracts.SHEET, "unidad|comprador|precio_potencia|costos_no_variables", "A|D1|3|0.1");
        assertThat(kinds(market.on(OLD))).isEmpty();
        market.with(LossFactors.SHEET, "unidad|banda|fpne", "B|maxima|1.1")
                .with(Contracts.SHEET, "unidad|comprador|precio_potencia|costos_no_variables", "A|D1|3|0.2");
        assertThat(kinds(market.on(OLD))).containsExactlyInAnyOrder("rra_fpne_distinto", "rra_precio_contrato");
        assertThat(kinds(market.review())).containsExactly("rra_fpne_distinto");
    }
}
