package cotejo.rules.explain;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Choice;
import cotejo.rules.text.Language;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SentenceTest {
    private static final Term PAYMENT = new Term("column.pago_usd", Measure.USD);
    private static final Term AMOUNT = new Term("column.monto_usd", Measure.USD);
    private static final UnitCode UNIT = new UnitCode("H1");

    private final Quantity price = input(new Term("column.precio", Measure.USD_PER_MW_HOUR), 42);
    private final Quantity margin = input(new Term("column.margen_mw", Measure.MW), 11);
    private final Derived pay = price.times(margin).named(PAYMENT, UNIT, new MarketHour(LocalDate.of(2025, 3, 2), 5));

    private static Quantity input(Term term, double value) {
        return Quantity.read(term, List.of(), value, new Origin.Edited(LocalDateTime.MIN));
    }

    private static StepWording opened(Step step) {
        return new StepWording(Substance.of(step), Texts.in(Language.ES));
    }

    @Test
    void saysWhatWhoseWhenAndHow() {
        assertThat(opened(pay).sentence())
                .isEqualTo("Pago de H1 el 02/03/2025, hora 5: 462 US$. Resulta de multiplicar «Precio» por «Margen».");
    }

    @Test
    void opensBelowRoundingsAndWrappersAndKeepsTheirReasons() {
        Derived total = Figure.sum(Collections.nCopies(16, pay)).named(AMOUNT).because(Message.of("why.partOfMonth"));
        Derived line = Figure.sum(List.of(total)).roundedToCents().named(AMOUNT, UNIT, YearMonth.of(2025, 3));

        assertThat(opened(line).sentence())
                .isEqualTo("Monto de H1 en marzo de 2025: 7,392 US$. Es la suma de 16 valores de «Pago».");
        assertThat(opened(line).formula()).containsExactly("= Σ Pago", "= 16 × 462");
        assertThat(opened(line).notes()).containsExactly("Rige solo parte del mes.");
        assertThat(Substance.of(line).operands()).hasSize(16);
    }

    @Test
    void anAmountIsCalledByItsConceptAndAShortHeadingInFull() {
        Choice concept = () -> "rro_pago";
        Quantity filed = input(new Term("column.informado", Measure.USD), 500);

        assertThat(opened(filed.minus(pay).named(AMOUNT, UNIT, concept)).sentence())
                .isEqualTo("Pago por RRO de H1: 38 US$. Resulta de restar «Pago» de «Cifra informada por el AMM».");
    }

    @Test
    void aChargeKeepsItsSign() {
        assertThat(opened(pay.negated().roundedToCents().named(AMOUNT)).formula())
                .containsExactly("= −Precio × Margen", "= −42 × 11");
    }

    @Test
    void aDifferenceOpensOnItsTwoSidesWhichNeverReadAlike() {
        Derived difference = input(AMOUNT, 462.004).minus(pay).roundedToCents().named(AMOUNT);

        assertThat(opened(difference).formula()).containsExactly("= Monto − Pago", "= 462.004 − 462");
    }

    @Test
    void aFindingOpensOnItsOwnMessageUnderItsTitle() {
        StepWording wording = opened(new FindingKind("rro_rango_menor", Severity.HIGH, "rro_horario")
                .about(UNIT, null)
                .with("range", 4.0)
                .on(LocalDate.of(2025, 3, 2))
                .at(margin)
                .explanation());

        assertThat(wording.name()).isEqualTo("Rango de RRO menor de 5 MW");
        assertThat(wording.sentence())
                .isEqualTo("02/03/2025: Presta RRO con un rango de 4 MW y se exigen 5 MW. ¿Está habilitada?");
        assertThat(wording.notes()).isEmpty();
    }

    @Test
    void equalTermsAreCounted() {
        List<Quantity> day = Stream.<Quantity>concat(
                        Collections.nCopies(16, pay).stream(), Collections.nCopies(8, input(PAYMENT, 0)).stream())
                .toList();

        assertThat(Notation.withNumbers(Figure.sum(day).over(2))).isEqualTo("(16 × 462 + 8 × 0) ÷ 2");
    }

    @Test
    void aFormulaSaysWhenItsNumbersAreRounded() {
        assertThat(opened(input(price.term(), 76.532145).times(margin).named(PAYMENT))
                        .formula())
                .endsWith("≈ 76.53 × 11");
    }
}
