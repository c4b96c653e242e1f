package cotejo.rules.filing;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.EXACT;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.firm.FirmOffer;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.table.Table;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    /** G is paid 10 × (4 + 2) ÷ 2 = 30, which D1 and D2 bear as 1 to 2. */
    static TestCase market() {
        return new TestCase()
                .with(
                        Units.SHEET,
                        "codigo|participante|tecnologia|potencia_maxima_mw|coefdisp",
                        "A|G|motor|50|0.9",
                        "B|G|motor|20|0.5")
                .with(RroOffers.SHEET, "unidad|precio", "A|10")
                .with(RroAssignments.SHEET, "fecha|hora|unidad|subir_mw|bajar_mw", "2025-03-10|1|A|4|2")
                .demand(DAY, "D1", hour -> 1)
                .demand(DAY, "D2", hour -> 2);
    }

    private static Diagnosis filed(String... lines) {
        TestCase market = market();
        Stream.of(lines)
                .forEach(line ->
                        market.with(FiledStatement.SHEET, "mes|participante|concepto|monto_usd", "2025-03|" + line));
        return new Diagnosis(market.month());
    }

    private static List<String> shown(Diagnosis diagnosis) {
        return TestCase.printed(new Table<>(FiledDifference.TABLE, diagnosis.differences()))
                .map(line -> String.join(",", List.of(line.split(",", -1)).subList(1, 7)))
                .toList();
    }

    @Test
    @Verifies(Rule.FILING)
    void aFigureDiffersOnlyBeyondTheTolerance() {
        assertThat(shown(filed("G|rro_pago|30.05", "D1|rro_cargo|-10", "D2|rro_cargo|-20")))
                .isEmpty();
        assertThat(shown(filed("G|rro_pago|30.06", "D1|rro_cargo|-10", "D2|rro_cargo|-20")))
                .containsExactly("2025-03/G/rro_pago,monto_usd,30.06,30,0.06,sin_explicar");
    }

    @Test
    @Verifies(Rule.FILING)
    void aLineThatOneSideLacksIsZeroThereAndTheLargestMoneyComesFirst() {
        assertThat(shown(filed("G|rro_pago|30", "D1|rro_cargo|-10", "X|rro_pago|7")))
                .containsExactly(
                        "2025-03/D2/rro_cargo,monto_usd,0,-20,20,no_informado",
                        "2025-03/X/rro_pago,monto_usd,7,0,7,solo_informado");
    }

    @Test
    @Verifies(Rule.FILING)
    void aServiceThatCannotBeSettledIsNotTakenForZero() {
        Diagnosis diagnosis = filed("G|rro_pago|30", "D1|rro_cargo|-10", "D2|rro_cargo|-20", "G|rra_pago|500");

        assertThat(shown(diagnosis)).containsExactly("2025-03/G/rra_pago,monto_usd,500,,,sin_calculo");
        assertThat(diagnosis.roots().get(0).finding().kind().code()).isEqualTo("informado_sin_verificar");
    }

    @Test
    void aWrongPaymentAndTheChargesThatItMovesAreOneFindingWorthThatPayment() {
        Diagnosis diagnosis = filed("G|rro_pago|41.1", "D1|rro_cargo|-13.7", "D2|rro_cargo|-27.4");

        assertThat(diagnosis.roots()).singleElement().satisfies(root -> {
            assertThat(root.subject()).isEqualTo("liquidacion/2025-03/G/rro_pago/monto_usd");
            assertThat(root.hypothesis().suspect()).isEqualTo(Suspect.UNEXPLAINED);
            assertThat(root.finding().times()).isEqualTo(3);
            assertThat(root.finding().atStake().value()).isCloseTo(11.1, EXACT);
        });
    }

    @Test
    void anotherTableIsComparedByItsKeyAndOnlyForThePeriodShown() {
        TestCase market = market().with(
                        FiledTable.sheetOf(FirmOffer.TABLE),
                        "anio|unidad|oferta_firme_mw",
                        "2024|A|45000",
                        "2024|Z|3",
                        "2023|B|1");

        assertThat(shown(new Diagnosis(market.month())))
                .containsExactlyInAnyOrder(
                        "A,oferta_firme_mw,45000,45,44955,kw_por_mw",
                        "B,oferta_firme_mw,,10,,no_informado",
                        "Z,oferta_firme_mw,3,,,solo_informado");
    }
}
