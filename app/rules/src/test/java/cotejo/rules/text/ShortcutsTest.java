package cotejo.rules.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;

/** The quick ways of folding a name and writing a number give what their definitions give. */
class ShortcutsTest {
    @Property(tries = 500)
    void aFoldedNameKeepsItsLettersAndDigits(
            @ForAll @CharRange(from = ' ', to = 'ſ') String latin, @ForAll String any) {
        for (String name : new String[] {latin, any, latin.replaceAll("\\P{ASCII}", "")}) {
            assertThat(Names.fold(name))
                    .isEqualTo(Normalizer.normalize(name, Normalizer.Form.NFD)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[^a-z0-9]", ""));
        }
    }

    @Property(tries = 500)
    void aWholeNumberKeepsFifteenDigits(@ForAll long whole) {
        for (double value : new double[] {(double) whole, (double) (whole % 2_000_000_000_000_000L), -0.0}) {
            assertThat(Numerals.plain(value))
                    .isEqualTo(BigDecimal.valueOf(value)
                            .round(new MathContext(15))
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }
}
