package cotejo.rules.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    private static Quantity input(String key, Measure measure, double value) {
        return Quantity.read(new Term(key, measure), List.of(), value, new Origin.Edited(LocalDateTime.MIN));
    }

    private final Quantity up = input("column.subir_mw", Measure.MW, 1200.5);
    private final Quantity down = input("column.bajar_mw", Measure.MW, -4);

    @Test
    void oneFormulaReadsInWordsWithNumbersAndForExcel() {
        Figure formula = up.minus(up.plus(down)).over(2).squared().max(Figure.of(0));

        assertThat(formula.value()).isEqualTo(4);
        assertThat(Notation.inWords(formula, Texts.in(Language.ES)))
                .isEqualTo("max(((Para subir − (Para subir + Para bajar)) ÷ 2)^2; 0)");
        assertThat(Notation.withNumbers(formula)).isEqualTo("max(((1,200.5 − (1,200.5 + (-4))) ÷ 2)^2; 0)");
        assertThat(Notation.forExcel(formula, operand -> operand.equals(up) ? "A1" : "B1"))
                .isEqualTo("MAX(((A1-(A1+B1))/2)^2,0)");
    }

    @Test
    void kilowattsAndMegawattsDoNotMix() {
        assertThatThrownBy(() -> up.plus(input("column.kw", Measure.KW, 1)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aDivisionByZeroIsNotComputable() {
        assertThat(up.over(0).named(up.term()).whyUnknown().key()).isEqualTo("gap.undefined");
    }

    @ParameterizedTest
    @CsvSource({"0, A1", "25, Z1", "26, AA1", "701, ZZ1", "702, AAA1"})
    void cellsAreAddressedAsInExcel(int column, String address) {
        assertThat(new Origin.InCell(new Source("", "", ""), 0, column).address())
                .isEqualTo(address);
    }
}
