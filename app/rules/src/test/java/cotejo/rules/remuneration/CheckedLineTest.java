package cotejo.rules.remuneration;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.remuneration.GeneratorCase.MONTH;
import static cotejo.rules.remuneration.GeneratorCase.NOW;
import static cotejo.rules.remuneration.GeneratorCase.RRO;
import static cotejo.rules.remuneration.GeneratorCase.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cotejo.rules.audit.Audit;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.filing.FilingScope;
import cotejo.rules.filing.Hypothesis;
import cotejo.rules.filing.Suspect;
import cotejo.rules.inputs.Common;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckedLineTest {
    private final GeneratorCase month = new GeneratorCase();

    private CheckedLine rro(double gap) throws Refusal {
        return month.named().filedRro(RRO + gap).line(Concept.RRO_PAYMENT);
    }

    @Test
    @Verifies(Rule.FILING)
    void oneFigureGivesOneDifferenceUnlessTheFilingIsCalledWhole() throws Refusal {
        rro(-123.45);
        assertThat(Audit.of(month.review()).diagnosis().differences())
                .filteredOn(each -> each.figure().key().table().equals(StatementLine.TABLE))
                .hasSize(1);
        assertThat(month.line(Concept.FORCED_PAYMENT).state()).isEqualTo(LineState.NOT_GIVEN);
        month.edit(FilingScope.choosing(MONTH, false, NOW));
        assertThat(Audit.of(month.review()).diagnosis().differences())
                .filteredOn(each -> each.figure().key().table().equals(StatementLine.TABLE))
                .hasSize(2);
    }
    /** 47 × 17 MW; 47 × (31 + 2) MW; 31 × 0.37 × 31; (47 − 40) × (21 + 2) MW; the first again. */
    @ParameterizedTest
    @CsvSource({
        "-799, LEFT_OUT, en la hora 1 del 17/03/2025",
        "-1551, LEFT_OUT, del día 31/03/2025",
        "-355.57, LEFT_OUT, H2 en todo el mes",
        "-161, OTHER_OFFER, del día 21/03/2025",
        "799, COUNTED_TWICE, en la hora 1 del 17/03/2025"
    })
    void aCauseIsNamedWhenItAloneReproducesTheFigure(double gap, Suspect suspect, String where) throws Refusal {
        CheckedLine line = rro(gap);
        assertThat(line.causes()).extracting(Hypothesis::suspect).containsExactly(suspect);
        assertThat(words(line.account())).contains(where).doesNotContain("Pida");
    }

    @Test
    void severalCausesAreSaidToBeSeveral() throws Refusal {
        // Hour 2 of any day from the 16th: 47 × 2 MW.
        CheckedLine line = rro(-94);
        assertThat(line.cause().orElseThrow().suspect()).isEqualTo(Suspect.SEVERAL);
        assertThat(words(line.account())).contains("no permiten elegir", "Pida al AMM");
    }

    @Test
    void anAmountThatNothingGivesIsAskedAbout() throws Refusal {
        CheckedLine line = rro(-123.45);
        assertThat(line.causes()).isEmpty();
        assertThat(words(line.account())).contains("Ninguna de las causas", "el tope del mes");
    }

    @Test
    void aCapThatWasNotAppliedIsFound() throws Refusal {
        month.market.monthlyPrices(12, 22);
        assertThat(rro(0).causes()).extracting(Hypothesis::suspect).containsExactly(Suspect.CAP_NOT_APPLIED);
    }

    @Test
    void aMonthWithDaysMissingIsNotCompared() throws Refusal {
        month.market
                .rows()
                .removeIf(row -> row.isProgrammed()
                        && row.sheet().columns().contains(Common.DAY)
                        && row.get(Common.DAY).equals(DAY));
        assertThat(rro(0).state()).isEqualTo(LineState.UNCHECKED);
        month.edit(GeneratorCase.company("H").recordIn(month.review(), NOW)).filed("Pago por generación forzada 5");
        assertThat(month.line(Concept.FORCED_PAYMENT).state()).isEqualTo(LineState.UNCHECKED);
        assertThatThrownBy(() -> Claim.of(month.view(), "")).isInstanceOf(Refusal.class);
    }
}
