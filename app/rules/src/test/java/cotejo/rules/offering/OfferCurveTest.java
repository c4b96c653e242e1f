package cotejo.rules.offering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import cotejo.rules.TestCase;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.OperatingLimits;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Language;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** In hour 1, A holds 5 of its 10 MW at 40, B holds 8 of its 10 at 50, and C none of its 4 at 70. Each has 100 MW and a minimum of 10. */
class OfferCurveTest {
    private static final LocalDate DAY = TestCase.DAY;
    private static final UnitCode A = new UnitCode("A");

    private final TestCase market = new TestCase()
            .parameter("rrr_porcentaje", "0")
            .with(
                    Units.SHEET,
                    "codigo|participante|tecnologia|potencia_maxima_mw|rango_rro_mw",
                    "A|GEN|motor|100|20",
                    "B|RIV|motor|100|20",
                    "C|RIV|motor|100|8")
            .with(OperatingLimits.SHEET, "unidad|potencia_minima_mw", "A|10", "B|10", "C|10")
            .with(VariableCosts.SHEET, "unidad|cvg", "A|100", "B|100", "C|104")
            .with(RroOffers.SHEET, "unidad|precio", "A|40", "B|50", "C|70")
            .with(RroAssignments.SHEET, "fecha|hora|unidad|subir_mw|bajar_mw", DAY + "|1|A|6|4", DAY + "|1|B|10|6")
            .prices(DAY, 100)
            .hourly(Generation.SHEET, DAY, "A", hour -> 50)
            .hourly(Generation.SHEET, DAY, "B", hour -> 50)
            .hourly(Generation.SHEET, DAY, "C", hour -> 50);

    private OfferCurve curve(Double... prices) throws Refusal {
        return OfferCurve.of(market.review(), A, List.of(prices), Progress.SILENT);
    }

    private List<Double> margins(Double... prices) throws Refusal {
        return curve(prices).points().stream()
                .map(point -> point.margin().value())
                .toList();
    }

    private void unit(String line) {
        market.with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw|rango_rro_mw|regulacion", line);
    }

    private static String account(OfferCurve curve) {
        return Texts.in(Language.ES).word(Message.sentences(new CurveAccount(curve).lines()));
    }

    @Test
    void theMarginGoesToWhatCostsLeastAndATieLeavesItWhereItIs() throws Refusal {
        // A's unused 5 MW were passed over for an offer of 50, so they cost 10 more than its price.
        assertThat(margins(39.0, 40.0, 50.0, 60.0, 70.0, 71.0)).containsExactly(10.0, 5.0, 5.0, 3.0, 3.0, 0.0);
        assertThat(curve(39.0, 60.0).points())
                .extracting(point -> point.pay().value())
                .containsExactly(390.0, 180.0);
    }

    @Test
    void theOffersInForceGiveBackThePayOrSayHowFarTheyAre() throws Refusal {
        assertThat(curve().asOffered().pay().value()).isEqualTo(200);
        assertThat(curve().asOffered().pay().footing().assumed()).isTrue();
        assertThat(account(curve()))
                .contains("partida es el pago calculado, 200.00", "El tope no se puede calcular", "mayor neto es 39 ");
        market.with(RroFailures.SHEET, "unidad|inicio|fin", "A|" + DAY + "T00:00|" + DAY + "T00:30");
        assertThat(account(curve())).contains("da 200.00 US$, a 200.00 US$ del pago calculado, 0.00");
    }

    @Test
    void aPeakWellAboveTheOfferInForceIsNotToBeTrusted() throws Refusal {
        assertThat(account(curve(40.0, 50.0, 71.0))).contains("mayor neto es 50 ", "Desconfíe");
        assertThat(account(curve(39.0, 50.0, 71.0))).doesNotContain("Desconfíe");
    }

    @Test
    void aStoppedRivalBearsTheCostOfItsMinimumAndASteamTurbineIsNotStarted() throws Refusal {
        market.hourly(Generation.SHEET, DAY, "C", hour -> 0);
        // (104 − 100) × 10 MW over 4 MW of margin adds 10 to its 70.
        assertThat(margins(80.0, 81.0)).containsExactly(3.0, 0.0);
        unit("C|turbina_vapor|100|8|");
        assertThat(margins(500.0)).containsExactly(3.0);
        assertThat(account(curve(50.0, 500.0)))
                .contains("Conserva 3 MW·h a cualquier precio", "no es una recomendación");
        assertThat(curve(50.0, 500.0).peak()).isEmpty();
        assertThat(Texts.in(Language.ES).word(new CurveAccount(curve(50.0, 500.0)).brief()))
                .contains("no es una recomendación");
    }

    @Test
    void aPondStartsOnlyWithTheWaterThatItAlreadyUsed() throws Refusal {
        unit("C|hidro|100|8|diaria");
        market.hourly(Generation.SHEET, DAY, "C", hour -> hour == 24 ? 67.5 : 0);
        // 57.5 MWh above its minimum, for 23 starts of 10: a quarter of its 4 MW.
        assertThat(margins(500.0)).containsExactly(2.0);
    }

    @Test
    void aUnitThatIsOutOrHasNoRoomTakesNoMore() throws Refusal {
        market.with(Outages.SHEET, "unidad|inicio|tipo", "C|" + DAY + "T00:00|forzada");
        unit("A|motor|24|20|");
        market.hourly(Generation.SHEET, DAY, "A", hour -> 16);
        // 24 MW less its minimum of 10 leave 14 for both directions.
        assertThat(margins(0.0, 500.0)).containsExactly(7.0, 3.0);
    }

    @Test
    void anOfferAboveTheCapGetsNothingAndTheScaleEndsAtTheCap() throws Refusal {
        market.monthlyPrices(12, 30);
        assertThat(margins(60.0, 60.01)).containsExactly(3.0, 0.0);
        assertThat(curve().points()).last().matches(point -> point.price().value() == 60);
    }

    @Test
    void aPlantAtItsMostGivesUpTheEnergyOfItsUpwardMargin() throws Refusal {
        market.hourly(Generation.SHEET, DAY, "A", hour -> 94).with(VariableCosts.SHEET, "unidad|cvg", "A|80");
        // 6 MW × (100 − 80), and three fifths of that with 3 of its 5 MW.
        assertThat(curve(60.0).rows())
                .extracting(
                        point -> point.forgone().value(), point -> point.net().value())
                .containsExactly(tuple(120.0, 80.0), tuple(72.0, 108.0));
    }

    @Test
    void waterUsedInACheapHourIsGivenUpButAForcedEngineIsPaidItsCost() throws Refusal {
        market.hourly(SpotPrices.SHEET, DAY, "", hour -> hour == 1 ? 80 : 100)
                .hourly(Generation.SHEET, DAY, "A", hour -> hour == 1 ? 14 : 50);
        assertThat(curve().asOffered().forgone().value()).isZero();
        unit("A|hidro|100|20|diaria");
        // Its minimum and its 4 MW down, at 80 instead of 100.
        assertThat(curve().asOffered().forgone().value()).isEqualTo(280);
    }

    @Test
    void aPondHeldBetweenItsLimitsAllDayIsNotTakenToSpill() throws Refusal {
        unit("A|hidro|20|10|diaria");
        market.with(VariableCosts.SHEET, "unidad|cvg", "A|5").hourly(Generation.SHEET, DAY, "A", hour -> 14);
        IntStream.rangeClosed(2, 24)
                .forEach(hour -> market.with(
                        RroAssignments.SHEET, "fecha|hora|unidad|subir_mw|bajar_mw", DAY + "|" + hour + "|A|6|4"));
        assertThat(curve().asOffered().forgone().value()).isZero();
    }

    @Test
    void withNoGenerationTheNetIsUnknownAndNotThePay() throws Refusal {
        market.rows().removeIf(row -> row.sheet().equals(Generation.SHEET));
        OfferCurve curve = curve(40.0);
        assertThat(curve.points().get(0).pay().value()).isEqualTo(200);
        assertThat(curve.points().get(0).net().isKnown()).isFalse();
        assertThat(curve.best()).isEmpty();
        assertThat(account(curve)).contains("el neto no se pueden calcular");
    }

    @Test
    void allThePlantsUnitsTakeThePriceAndOneWithNoRangeHasItsWidest() throws Refusal {
        market.with(
                        Units.SHEET,
                        "codigo|participante|tecnologia|potencia_maxima_mw|central",
                        "A|GEN|motor|100|P",
                        "B|GEN|motor|100|P")
                .with(RroAssignments.SHEET, "fecha|hora|unidad|subir_mw|bajar_mw", DAY + "|2|C|4|4");
        OfferCurve curve = OfferCurve.of(market.review(), new UnitCode("P"), List.of(30.0, 80.0), Progress.SILENT);
        assertThat(OfferCurve.plantsOf(market.review(), new ParticipantCode("GEN")))
                .containsExactly(new UnitCode("P"));
        assertThat(curve.units()).extracting(unit -> unit.range().value()).containsExactly(10.0, 16.0, 8.0);
        // It holds 13 in hour 1. At 30 it also wins C's 4 of hour 2; at 80 it loses 4 of hour 1 to C.
        assertThat(curve.rows()).extracting(point -> point.margin().value()).containsExactly(13.0, 17.0, 9.0);
    }

    @Test
    void aGeneratorsOwnAssignmentsAreNotTheMarket() throws Refusal {
        market.rows().removeIf(row -> row.sheet().equals(RroAssignments.SHEET));
        market.with(RroAssignments.SHEET, "fecha|hora|unidad|subir_mw|bajar_mw", DAY + "|1|A|2|2");
        assertThatThrownBy(this::curve).isInstanceOf(Refusal.class);
        market.programmed(
                RroAssignments.SHEET, DAY, "fecha|hora|unidad|subir_mw|bajar_mw", DAY + "|1|A|6|4", DAY + "|1|B|10|6");
        assertThat(margins(60.0)).containsExactly(3.0);
        assertThat(account(OfferCurve.of(market.month(), A, List.of(), Progress.SILENT)))
                .contains("a 120.00 US$ del pago calculado, 80.00", "Cubre 1 de 31 días");
    }

    @Test
    void itCanBeCancelled() {
        assertThatThrownBy(() -> OfferCurve.of(market.review(), A, List.of(), stage -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }
}
