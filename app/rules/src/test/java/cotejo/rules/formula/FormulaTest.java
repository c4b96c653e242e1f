package cotejo.rules.formula;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.explain.Figure;
import cotejo.rules.sheet.BadValue;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2 + 3 * x; 14",
                "(2 + 3) * x; 20",
                "x - 1 - 1; 2",
                "x / 2 / 2; 1",
                "-x^2; 16",
                "MAX(1, x, 2.5) + min(x, .5); 4.5",
                "1e2 * x; 400"
            })
    void itReadsArithmeticAsExcelDoes(String text, double value) throws BadValue {
        assertThat(Formula.parse(text).with(name -> Figure.of(4)).value()).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,25 * x",
                "MIN(0,25)",
                "2 x",
                "x +",
                "(x",
                "x)",
                "\"a\"",
                "SQRT(x)",
                "FACT(99999)",
                "x > 1",
                "x % 2",
                "2^3^2",
                "0xFF",
                "1e999",
                "a[1]",
                "a.b",
                "MIN()",
                ","
            })
    void allElseIsRefused(String text) {
        assertThat(Formula.problemOf(text)).isPresent();
    }

    @Test
    void lengthAndDepthAreLimitedAndAResultThatIsNoNumberIsUnknown() throws BadValue {
        assertThat(Formula.problemOf("x+".repeat(300) + "x").orElseThrow().key())
                .isEqualTo("bad.formulaLong");
        assertThat(Formula.problemOf("x+".repeat(41) + "x").orElseThrow().key()).isEqualTo("bad.formulaDeep");
        assertThat(Formula.parse("9^999 + 1/0").with(name -> Figure.of(4)).isKnown())
                .isFalse();
    }

    @Property(seed = "1", tries = 2000)
    void noTextThrows(
            @ForAll
                    @Chars({'x', '1', '.', 'e', '+', '-', '*', '^', '(', ')', ',', ' ', '"', 'ñ'})
                    @StringLength(max = 12)
                    String text)
            throws BadValue {
        assertThat(Formula.problemOf(text).isPresent() || Formula.parse(text).with(name -> Figure.of(2)) != null)
                .isTrue();
    }
}
