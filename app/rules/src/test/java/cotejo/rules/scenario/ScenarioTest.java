package cotejo.rules.scenario;

import static cotejo.rules.TestCase.DAY;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.TestCase;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Scenarios;
import cotejo.rules.inputs.Units;
import cotejo.rules.review.RandomMarket;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Language;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
    private static final String COLUMNS = "escenario|hoja|clave|columna|valor|factor|quitar";

    /** G is paid 10 × 3 and H 20 × 1, which D1 and D2 bear as 1 to 4. */
    private static TestCase market() {
        return new TestCase()
                .with(Units.SHEET, "codigo|participante|tecnologia|potencia_maxima_mw", "A|G|motor|50", "B|H|motor|50")
                .with(RroOffers.SHEET, "unidad|precio", "A|10", "B|20")
                .with(
                        RroAssignments.SHEET,
                        "fecha|hora|unidad|subir_mw|bajar_mw",
                        "2025-03-10|1|A|4|2",
                        "2025-03-10|1|B|1|1")
                .monthlyPrices(12, 50)
                .demand(DAY, "D1", hour -> 1)
                .demand(DAY, "D2", hour -> 4);
    }

    private static Shifts under(Review base, String name) throws Refusal {
        return Shifts.computed(
                base,
                Scenario.available(base.snapshot(), DAY).stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .review(base));
    }

    private static String moved(Shifts shifts) {
        return shifts.totals().stream()
                .filter(each -> each.change().value() != 0)
                .map(each ->
                        each.participant() + "=" + Numerals.plain(each.change().value()))
                .collect(joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "OfertasRRO|A|precio|15||; G=15 D2=-12 D1=-3",
                "OfertasRRO||precio||0.5|; D2=20 G=-15 H=-10 D1=5",
                "Demanda|D1|mwh||4|; D1=-15 D2=15",
                "AsignacionRRO|2025-03-10/B||||si; H=-20 D2=16 D1=4",
                "Parametros|rro_multiplicador||0.3||; H=-5 D2=4 D1=1"
            })
    void anOverrideShowsWinnersAndLosersAndLeavesTheBaseAlone(String override, String expected) throws Refusal {
        Review base = market().with(Scenarios.SHEET, COLUMNS, "s|" + override).month();

        assertThat(moved(under(base, "s"))).isEqualTo(expected);
        assertThat(moved(Shifts.computed(market().month(), new Review(base.snapshot(), base.span()))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Ofertas|A|precio|15||; B2", "OfertasRRO|Z|precio|15||; C2", "OfertasRRO|A|costo|15||; D2",
                "OfertasRRO|A|precio|caro||; E2", "OfertasRRO|A|precio||-1|; F2", "Parametros|nada||1||; C2"
            })
    void anOverrideThatCannotApplyIsRefusedAtItsCell(String override, String cell) {
        Review base = market().with(Scenarios.SHEET, COLUMNS, "s|" + override).month();

        Refusal refusal = catchThrowableOfType(Refusal.class, () -> under(base, "s"));

        assertThat(Texts.in(Language.ES).word(refusal.problems().get(0))).contains("Escenarios", "celda " + cell);
    }

    @Property(seed = "1", tries = 10)
    void whatSomeGainFromAnotherTextOthersLose(@ForAll long seed) throws Refusal {
        Review base = RandomMarket.of(seed, false).month();

        assertThat(under(base, "texto_2013").totals().stream()
                        .mapToDouble(each -> each.change().value())
                        .sum())
                .isCloseTo(0, within(1e-6));
        assertThat(under(base, "texto_2021").lines()).isEmpty();
    }

    @Test
    void twoRevisionsOfAFilingAreComparedAsFiled() {
        Function<String, Snapshot> filing = line -> new TestCase()
                .with(
                        FiledStatement.SHEET,
                        "mes|participante|concepto|monto_usd",
                        "2025-03|G|rro_pago|30",
                        "2025-03|" + line)
                .snapshot();

        assertThat(moved(Shifts.filed(
                        filing.apply("D1|rro_cargo|-30"),
                        filing.apply("D2|rro_cargo|-29"),
                        market().month().span())))
                .isEqualTo("D1=30 D2=-29");
    }
}
