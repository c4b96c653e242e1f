package cotejo.rules.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumeralsTest {
    private static final Texts SPANISH = Texts.in(Language.ES);

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "76.532145; 76.53",
                "1234.5; 1,234.5",
                "1.023456; 1.0235",
                "8.9; 8.9",
                "4.999012; 4.999",
                "0.000012; 0.000012",
                "1e-13; 0"
            })
    void aNumberInASentenceIsShort(double value, String shown) {
        assertThat(SPANISH.word(value)).isEqualTo(shown);
    }

    @Test
    void dollarsInASentenceHaveCents() {
        assertThat(SPANISH.word(Message.of("dispatch.noExcess").with("cost", 1234.567)))
                .contains(" 1,234.57 US$");
    }

    @Test
    void twoPricesThatDifferNeverReadAlike() {
        assertThat(SPANISH.word(Message.of("finding.rro_sobre_tope")
                        .with("price", 61.234567)
                        .with("cap", 61.231111)))
                .contains("61.235 US$", "tope de 61.231.");
    }

    @Property(tries = 300, seed = "19")
    void whatDiffersReadsDifferently(
            @ForAll @LongRange(min = -200_000_000, max = 200_000_000) long millionths,
            @ForAll @IntRange(min = 1, max = 20_000) int gap) {
        List<Double> both = List.of(millionths / 1e6, (millionths + gap) / 1e6);

        assertThat(both.stream()
                        .map(value -> Numerals.apartFrom(value, Numerals.money(value), both))
                        .map(shown -> Double.parseDouble(shown.replace(",", ""))))
                .doesNotHaveDuplicates();
    }

    @Property(tries = 300, seed = "19")
    void onlyZeroReadsAsZero(
            @ForAll @IntRange(min = 1, max = 600_000) int millionths, @ForAll @IntRange(max = 4) int decimals) {
        assertThat(Numerals.rounded(millionths / 1e6, decimals)).containsPattern("[1-9]");
    }
}
