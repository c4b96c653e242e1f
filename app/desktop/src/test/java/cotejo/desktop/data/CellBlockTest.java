package cotejo.desktop.data;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.Units;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class CellBlockTest {
    @Property(tries = 200, seed = "3")
    void whatIsCopiedIsReadBackCellForCell(
            @ForAll @Size(min = 1, max = 3)
                    List<
                                    @Size(min = 1, max = 3) List<
                                            @StringLength(max = 4) @Chars({'a', '"', '\t', '\n', '=', ' '}) String>>
                            lines) {
        CellBlock copied = new CellBlock(lines.stream()
                .map(line -> line.stream().map(CellBlock::guarded).toList())
                .toList());

        assertThat(CellBlock.parse(copied.text()).lines()).isEqualTo(lines);
    }

    @Test
    void blanksKeepTheirPlacesAndAnUnquotedCellItsQuotes() {
        assertThat(CellBlock.parse("\"A\" 2\t\r\n\r\n\t3").lines())
                .containsExactly(List.of("\"A\" 2", ""), List.of(""), List.of("", "3"));
    }

    @Test
    void headingsAreToldFromValues() {
        assertThat(CellBlock.parse("Marzo\nFecha\t1\t2\n1/3/2025\t4\t5").hasHeadingsOf(Demand.SHEET))
                .isTrue();
        assertThat(CellBlock.parse("A\tMotor\t4\nB\tMotor\t5").hasHeadingsOf(Units.SHEET))
                .isFalse();
    }
}
