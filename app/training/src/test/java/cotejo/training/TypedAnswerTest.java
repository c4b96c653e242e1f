package cotejo.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.text.Language;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedAnswerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            313.79 MW               | MW              | 313.79
            313,79mw                | MW              | 313.79
            313.79 megavatios.      | MW              | 313.79
            $164                    | USD_PER_MW_HOUR | 164
            164 US$/MW por hora     | USD_PER_MW_HOUR | 164
            164 dólares por MWh     | USD_PER_MWH     | 164
            US$164/MWh              | USD_PER_MWH     | 164
            US$ 1,234.50            | USD             | 1234.5
            US$ 1,600               | USD             | 1600
            90,000 US$              | USD             | 90000
            -1,600                  | USD             | -1600
            1,60                    | USD             | 1.6
            US$. 1,234.50           | USD             | 1234.5
            1.234,50 USD            | USD             | 1234.5
            $1 234.50 USD           | USD             | 1234.5
            = 462 US$/h             | USD             | 462
            -$245.09                | USD             | -245.09
            US$ −245.09             | USD             | -245.09
            ($245.09)               | USD             | -245.09
            245.09-                 | USD             | -245.09
            245.09 (US$)            | USD             | 245.09
            12 %                    | RATIO           | 0.12
            96.65 por ciento        | RATIO           | 0.9665
            0,125                   | RATIO           | 0.125
            .5                      | RATIO           | 0.5
            12 %                    | PERCENT         | 12
            252 horas equivalentes  | HOURS           | 252
            """)
    void readsWhatPeopleType(String typed, Measure measure, double value) throws BadValue {
        assertThat(TypedAnswer.read(typed, measure, "hora")).isCloseTo(value, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            313.79 MWh      | MW          | otherUnit
            313790 kW       | MW          | otherUnit
            $313.79         | MW          | otherUnit
            Q164            | USD         | otherUnit
            164 US$/MWh     | USD         | otherUnit
            164 US$ al mes  | USD         | otherUnit
            164 US$/kWh     | USD_PER_MWH | otherUnit
            164 MWh         | USD_PER_MWH | otherUnit
            12 %            | USD         | otherUnit
            0.12 MW         | RATIO       | noUnit
            1,234           | MW          | twoReadings
            $7,392          | USD_PER_MWH | twoReadings
            5 mil           | USD         | unknownWord
            >5              | USD         | unknownWord
            €5              | USD         | unknownWord
            16 x 400        | USD         | notOneNumber
            10-12           | USD         | notOneNumber
            10 12           | USD         | notOneNumber
            US$.50          | USD         | notOneNumber
            1.2.3           | USD         | notOneNumber
            (-5)            | USD         | notOneNumber
            no sé           | USD         | notOneNumber
            """)
    void saysWhyItReadsNothingElse(String typed, Measure measure, String reason) {
        assertThat(catchThrowableOfType(BadValue.class, () -> TypedAnswer.read(typed, measure, "hora"))
                        .reason()
                        .key())
                .isEqualTo("training." + reason);
    }

    @Test
    void theFirstEditionStillFindsTwoReadingsInAnAmount() {
        assertThat(catchThrowableOfType(BadValue.class, () -> TypedAnswer.readStrictly("$7,392", Measure.USD, ""))
                        .reason()
                        .key())
                .isEqualTo("training.twoReadings");
    }

    @Property(tries = 200, seed = "19")
    void readsBackAnAnswerAsEitherLanguageShowsIt(
            @ForAll @IntRange(min = -999_999_999, max = 999_999_999) int cents, @ForAll Language language)
            throws BadValue {
        for (Measure measure : new Measure[] {
            Measure.USD,
            Measure.USD_PER_MWH,
            Measure.USD_PER_MW_HOUR,
            Measure.USD_PER_KW_MONTH,
            Measure.MW,
            Measure.MWH,
            Measure.HOURS
        }) {
            String shown =
                    Numerals.fixed(cents / 100.0, 2) + " " + Texts.in(language).word(measure);
            assertThat(TypedAnswer.read(shown, measure, "")).as(shown).isEqualTo(cents / 100.0);
        }
    }
}
