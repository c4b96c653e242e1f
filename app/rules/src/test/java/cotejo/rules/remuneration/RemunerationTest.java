package cotejo.rules.remuneration;

import static cotejo.rules.TestCase.DAY;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import cotejo.rules.TestCase;
import cotejo.rules.inputs.ProgrammeRraList;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.RraStates;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Basis;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.Service;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.table.Completeness;
import cotejo.rules.text.Language;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RemunerationTest {
    private static final ParticipantCode G1 = new ParticipantCode("G1");
    private static final String ASSIGNMENTS = "fecha|hora|unidad|subir_mw|bajar_mw";
    private static final String RRA_OFFERS = "unidad|desde|hasta|potencia_kw|precio|minutos";
    private static final String ONE_DAY = "|" + DAY + "|" + DAY + "|";

    private final TestCase market =
            new TestCase().with(Units.SHEET, "codigo|participante|tecnologia|potencia_maxima_mw", "A|G1|motor|50");

    private Remuneration view() {
        return new Remuneration(market.month(), G1);
    }

    private Map<Concept, StatementLine> lines() {
        return view().lines().stream().collect(toMap(StatementLine::concept, line -> line));
    }

    private void wholeMarket(String ownOffer) {
        market.with(Units.SHEET, "codigo|participante|tecnologia|potencia_maxima_mw", "B|G2|motor|50")
                .demand(DAY, "D1", hour -> 1)
                .with(RraNeeds.SHEET, "potencia_kw", "30000")
                .with(RraOffers.SHEET, RRA_OFFERS, "A" + ONE_DAY + ownOffer, "B" + ONE_DAY + "20000|6.2|10");
    }

    private List<String> losses() {
        return view().losses().stream()
                .filter(loss -> loss.amount().isKnown())
                .map(loss -> loss.cause() + " " + Numerals.fixed(loss.amount().value(), 2))
                .toList();
    }

    @Test
    void failuresAndTheCapAreLossesOfRro() {
        market.monthlyPrices(12, 20)
                .with(RroOffers.SHEET, "unidad|precio", "A|50")
                .with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|2|2", DAY + "|2|A|2|2", DAY + "|3|A|3|3")
                .with(RroFailures.SHEET, "unidad|inicio|fin", "A|" + DAY + "T02:00|" + DAY + "T02:30");
        assertThat(losses()).containsExactly("RRO_FAILURE 120.00", "RRO_CAP 40.00");
    }

    @Test
    void aRejectedOfferLosesWhatItWouldHaveWonAtTheReferencePrice() {
        wholeMarket("20000|12|10");
        // Behind B, it would have had the last 10 MW at 8.9 ÷ 31.
        assertThat(losses()).containsExactly("RRA_REJECTION 2,870.97");
    }

    @Test
    void aDefaultLosesTheDaysPayAndThePenalty() {
        wholeMarket("20000|3.1|10");
        market.with(RraStates.SHEET, "fecha|unidad|estado", DAY + "|A|incumplimiento");
        assertThat(losses()).containsExactly("RRA_STATE 2,000.00", "RRA_PENALTY 11,483.87");
    }

    @Test
    void aHigherFastReservePriceCanLoseItsPlaceInTheList() {
        wholeMarket("20000|3.1|10");
        Remuneration view = view();
        OtherPrice.Offer offer = OtherPrice.offers(view.review()).get(0);
        PriceEffect effect = PriceEffect.of(view, new OtherPrice(offer, 7.75)).get(0);
        assertThat(List.of(
                        effect.actual().value(),
                        effect.supposed().value(),
                        effect.change().value()))
                .containsExactly(2_000.0, 2_500.0, 500.0);
        assertThat(view.review().snapshot().rows(RraOffers.SHEET).get(0).get(RraOffers.PRICE))
                .isEqualTo(3.1);
    }

    @Test
    void withOnlyItsOwnDataAndAProgrammeAGeneratorSeesWhatRestsOnItAndWhatIsUnknown() {
        market.with(Units.SHEET, "codigo|participante|tecnologia|potencia_maxima_mw", "H|G1|hidro|50")
                .programmed(Units.SHEET, DAY, "codigo|central|tecnologia", "H1|H|hidro")
                .programmed(RroOffers.SHEET, DAY, "unidad|precio", "H1|50")
                .programmed(RroAssignments.SHEET, DAY, ASSIGNMENTS, DAY + "|1|H1|2|2")
                .with(RraOffers.SHEET, RRA_OFFERS, "A" + ONE_DAY + "20000|3.1|10")
                .with(RraNeeds.SHEET, "potencia_kw", "150000");
        assertThat(market.month().statement()).isEmpty();
        assertThat(lines().get(Concept.RRO_PAYMENT))
                .extracting(line -> line.amount().value(), StatementLine::basis, StatementLine::completeness)
                .containsExactly(100.0, Basis.PROGRAMME, Completeness.PARTIAL);
        assertThat(lines().get(Concept.RRA_PAYMENT).amount().whyUnknown().key()).isEqualTo("gap.otherOffers");
        assertThat(lines().keySet())
                .noneMatch(concept -> concept == Concept.RRO_CHARGE || concept.service() == Service.BLACK_START);
        assertThat(view().total().completeness()).isEqualTo(Completeness.PARTIAL);

        market.programmed(ProgrammeRraList.SHEET, DAY, "fecha|unidad|mw|fpon|seleccionada", DAY + "|A|12|1|si");
        assertThat(lines().get(Concept.RRA_PAYMENT))
                .extracting(line -> line.amount().value(), StatementLine::basis)
                .containsExactly(1_200.0, Basis.PROGRAMME);
    }

    @Test
    void itsTablesHoldNoRowOfAnotherParticipant() {
        wholeMarket("20000|3.1|10");
        market.with(RroOffers.SHEET, "unidad|precio", "A|50", "B|60")
                .with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|2|2", DAY + "|1|B|2|2");
        assertThat(view().tables(Optional.empty()).stream()
                        .flatMap(TestCase::printed)
                        .flatMap(line -> Stream.of(line.split(",", -1))))
                .contains("A", "G1")
                .doesNotContain("B", "G2", "D1");
    }

    @Test
    void anUnknownCapOrUnknownFailuresAreNeverNoLoss() {
        market.with(RroOffers.SHEET, "unidad|precio", "A|50").with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|2|2");
        assertThat(view().losses())
                .extracting(Loss::cause, loss -> loss.amount().isKnown())
                .containsExactlyInAnyOrder(tuple(LossCause.RRO_FAILURE, false), tuple(LossCause.RRO_CAP, false));
        assertThat(Texts.in(Language.ES)
                        .word(lines().get(Concept.RRO_PAYMENT).caveat().orElseThrow()))
                .contains("No se comprobó el tope", "No hay fallas registradas");
    }
}
