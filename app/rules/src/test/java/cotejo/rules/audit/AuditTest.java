package cotejo.rules.audit;

import static cotejo.rules.TestCase.DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Decisions;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ReviewState;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class AuditTest {
    private static final LocalDateTime NOW = LocalDateTime.of(2025, 4, 2, 9, 30);
    private static final Span MARCH = new Span.OneMonth(YearMonth.from(DAY));
    private static final String ASSIGNED = "fecha|hora|unidad|subir_mw|bajar_mw";

    /** G should be paid 30. */
    private static TestCase market(double filed) {
        return new TestCase()
                .with(Units.SHEET, "codigo|participante|tecnologia|potencia_maxima_mw", "A|G|motor|50")
                .with(RroOffers.SHEET, "unidad|precio", "A|10")
                .with(RroAssignments.SHEET, ASSIGNED, "2025-03-10|1|A|4|2")
                .demand(DAY, "D", hour -> 1)
                .with(
                        FiledStatement.SHEET,
                        "mes|participante|concepto|monto_usd",
                        "2025-03|G|rro_pago|" + filed,
                        "2025-03|D|rro_cargo|-30");
    }

    private static Audit audit(TestCase market, Change stored) {
        return Audit.of(new Review(market.snapshot().with(stored), MARCH));
    }

    private static List<ReviewedFinding> ofKind(Audit audit, String kind) {
        return audit.findings().stream()
                .filter(each -> each.finding().kind().code().equals(kind))
                .toList();
    }

    @Test
    void aDecisionOutlastsAReimportAndReopensWhenItsFigureChanges() throws Refusal {
        Change disputed = Audit.decide(
                ofKind(Audit.of(market(37).month()), "diferencia"), ReviewState.DISPUTED, "¿Por qué?", " CNEE ", NOW);
        TestCase reordered = market(37).demand(DAY.plusMonths(1), "D", hour -> 5);
        Collections.reverse(reordered.rows());

        assertThat(ofKind(audit(reordered, disputed), "diferencia"))
                .extracting(
                        ReviewedFinding::state,
                        each -> each.decided(Decisions.REVIEWER),
                        each -> each.decided(Decisions.TIME))
                .containsExactly(tuple(ReviewState.DISPUTED, "CNEE", NOW));
        assertThat(ofKind(audit(market(38), disputed), "diferencia"))
                .extracting(ReviewedFinding::state, ReviewedFinding::isOpen, each -> each.decided(Decisions.NOTE))
                .containsExactly(tuple(ReviewState.REOPENED, true, "¿Por qué?"));
    }

    @Test
    void aDecisionNeedsAName() {
        assertThatThrownBy(
                        () -> Audit.decide(Audit.of(market(37).month()).findings(), ReviewState.ACCEPTED, "", " ", NOW))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void whatRepeatsOnSeveralDaysIsOneFindingAndALaterDayIsNotDecidedWithIt() throws Refusal {
        TestCase market = market(30)
                .with(RroAssignments.SHEET, ASSIGNED, "2025-03-11|1|B|4|2", "2025-03-11|2|B|4|2", "2025-03-12|1|B|4|2");
        List<ReviewedFinding> repeated = ofKind(Audit.of(market.month()), "rro_sin_oferta");
        Change accepted = Audit.decide(repeated, ReviewState.ACCEPTED, "", "CNEE", NOW);
        market.with(RroAssignments.SHEET, ASSIGNED, "2025-03-13|1|B|4|2");

        assertThat(repeated).extracting(each -> each.finding().times()).containsExactly(3);
        assertThat(ofKind(audit(market, accepted), "rro_sin_oferta"))
                .extracting(each -> each.finding().day().getDayOfMonth(), ReviewedFinding::state)
                .containsExactlyInAnyOrder(tuple(11, ReviewState.ACCEPTED), tuple(13, ReviewState.OPEN));
    }

    @Test
    void aSignedPeriodReportsAChangeToItsInputsButNotToAnotherMonths() throws Refusal {
        Change signed = Audit.of(market(30).month()).signOff("CNEE", NOW);
        Audit later = audit(market(30).demand(DAY.plusMonths(1), "D", hour -> 5), signed);
        Audit altered = audit(market(30).with(RroAssignments.SHEET, ASSIGNED, "2025-03-10|2|A|2|2"), signed);

        assertThat(later.signOffs().get(0).changed()).isEmpty();
        assertThat(ofKind(later, "cierre_alterado")).isEmpty();
        assertThat(altered.signOffs().get(0).changed()).containsExactly("(liquidacion)", "AsignacionRRO");
        assertThat(ofKind(altered, "cierre_alterado")).hasSize(1);
    }

    /** Cases store these, so a later release must give the same. */
    @Test
    void theStoredHashesNeverChange() throws Refusal {
        Audit audit = Audit.of(market(37).month());
        ReviewedFinding difference = ofKind(audit, "diferencia").get(0);

        assertThat(List.of(
                        difference.id(),
                        Fingerprints.ofFigures(difference.finding()).substring(0, 16),
                        audit(market(37), audit.signOff("CNEE", NOW))
                                .signOffs()
                                .get(0)
                                .hash()
                                .substring(0, 16)))
                .containsExactly("895cca77dd", "5ea0794b8e7cf877", "2df3801ebdd29bf3");
    }

    /** G is paid 10 a megawatt. X holds 1 MW with no offer in three hours, and Y 5 MW in one. */
    @Test
    void questionsComeByTheirMoneyWithOneRowForACauseAndNotesApart() {
        Audit audit = Audit.of(new TestCase()
                .with(RroOffers.SHEET, "unidad|precio", "G|10")
                .with(
                        RroAssignments.SHEET,
                        ASSIGNED,
                        "2025-03-10|1|G|4|4",
                        "2025-03-10|2|G|4|4",
                        "2025-03-12|7|G|4|4",
                        "2025-03-10|1|X|1|1",
                        "2025-03-10|2|X|1|1",
                        "2025-03-12|7|X|1|1",
                        "2025-03-12|7|Y|5|5")
                .month());

        assertThat(audit.questions())
                .extracting(
                        each -> each.finding().subject(),
                        each -> each.finding().atStake().value(),
                        each -> Texts.in(Language.ES).word(each.when()))
                .containsExactly(tuple("Y", 50.0, "12/03 (7)"), tuple("X", 30.0, "10/03 (1–2) · 12/03 (7)"));
        assertThat(audit.notes()).isNotEmpty().noneMatch(each -> each.finding().isQuestion());
        assertThat(audit.open()).hasSize(2 + audit.notes().size());
    }

    @Test
    void aDecisionMadeBeforeAFindingHadAnAmountStillStands() {
        Finding bare = new FindingKind("rro_sin_oferta", Severity.HIGH, "rro_horario")
                .about("X", Rule.RRO_GROUP.clause())
                .with("hour", 1);
        Finding worth = bare.worth(Figure.of(30).named(new Term("column.en_juego_usd", Measure.USD)));

        assertThat(Fingerprints.areOf(worth, Fingerprints.ofFigures(bare))).isTrue();
        assertThat(Fingerprints.areOf(worth.with("hour", 2), Fingerprints.ofFigures(bare)))
                .isFalse();
        assertThat(Fingerprints.areOf(bare, Fingerprints.ofFigures(worth))).isFalse();
    }
}
