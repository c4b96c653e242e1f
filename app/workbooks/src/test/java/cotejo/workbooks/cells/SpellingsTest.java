package cotejo.workbooks.cells;

import static cotejo.workbooks.Workbooks.refusal;
import static cotejo.workbooks.Workbooks.snapshot;
import static cotejo.workbooks.Workbooks.xlsx;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Refusal;
import cotejo.workbooks.Import;
import cotejo.workbooks.Reading;
import cotejo.workbooks.Workbooks;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingsTest {
    private static InputFile costs(String... values) {
        return xlsx("# CostosVariables\nunidad|cvg\n"
                + IntStream.range(0, values.length)
                        .mapToObj(index -> "U" + index + "|'" + values[index])
                        .collect(joining("\n")));
    }

    private static LocalDateTime start(InputFile file) throws Refusal {
        return snapshot(file).rows(RroFailures.SHEET).get(0).get(Common.START);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1234.5|1234.5",
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                "1 234,5|1234.5",
                "1\u00a0234.5|1234.5",
                "12,5|12.5",
                "0,125|0.125",
                "0.125|0.125",
                "1,234,567|1234567",
                "US$ 1,234.50|1234.5",
                "$12|12",
                "12.5 USD|12.5",
                "1.2E3|1200",
                "+7|7"
            })
    void numbersTypedAsText(String text, double expected) throws Refusal {
        assertThat(snapshot(costs(text)).rows(VariableCosts.SHEET).get(0).get(VariableCosts.COST))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q 12.50", "12 %", "-", "n/d", "1,23,4", "12.5.1", "NaN", "1e999", "0x10", "5d", "(12)"})
    void whatIsNoCostIsRefused(String text) {
        assertThat(refusal(costs(text))).singleElement().asString().contains("celda B2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,234|12,5|1.234", "1,234|12.5|1234", "1.234|12,5|1234", "1.234|12.5|1.234"})
    void theRestOfTheColumnSettlesASeparator(String doubtful, String witness, double expected) throws Refusal {
        assertThat(snapshot(costs(doubtful, witness))
                        .rows(VariableCosts.SHEET)
                        .get(0)
                        .get(VariableCosts.COST))
                .isEqualTo(expected);
    }

    @Test
    void aSeparatorThatNothingSettlesIsAskedOnceForItsColumn() throws Refusal {
        InputFile file = costs("1,234", "5,678", "12");

        assertThat(refusal(file)).singleElement().asString().contains("celda B2", "--decimal");
        assertThat(refusal(costs("1,234", "12,5", "12.5")))
                .singleElement()
                .asString()
                .contains("--decimal");
        Import answered = Workbooks.read(file, Reading.PLAIN.answering(new Answers(Answers.DecimalMark.COMMA, null)));
        assertThat(answered.change().put().get(0).get(VariableCosts.COST)).isEqualTo(1.234);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2025-03-02T14:30|2025-03-02T14:30",
                "'2025-03-02 14:30:15|2025-03-02T14:30:15",
                "02/03/2025|2025-03-02T00:00",
                "2/3/25 2:30 p. m.|2025-03-02T14:30",
                "02.03.2025|2025-03-02T00:00",
                "2 de marzo de 2025|2025-03-02T00:00",
                "Domingo, 2 de marzo del 2025|2025-03-02T00:00",
                "02-set-25|2025-09-02T00:00",
                "March 2, 2025|2025-03-02T00:00",
                "45718.5|2025-03-02T12:00",
                "20250302|2025-03-02T00:00",
                "01/03/2025 24:00|2025-03-02T00:00",
                "03/14/2025|2025-03-14T00:00"
            },
            quoteCharacter = '"')
    void datesAsPeopleTypeThem(String text, LocalDateTime expected) throws Refusal {
        assertThat(start(xlsx("# FallasRRO\nunidad|inicio\nA|" + text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"25-03-02", "2025", "30/02/2025", "2 de marte de 2025", "02/03", "'2025-03-02T14:30+99"})
    void whatIsNoSureDateIsRefused(String text) {
        assertThat(refusal(xlsx("# FallasRRO\nunidad|inicio\nA|" + text)))
                .singleElement()
                .asString()
                .contains("celda B2");
    }

    @Test
    void datesInBothOrdersAreRefused() {
        assertThat(refusal(xlsx("# FallasRRO\nunidad|inicio\nA|14/03/2025\nB|03/15/2025")))
                .singleElement()
                .asString()
                .contains("celda B3");
    }

    @Test
    void serialsCountFrom1904WhenTheWorkbookDoes() throws Refusal {
        assertThat(start(xlsx(
                        "# FallasRRO\nunidad|inicio\nA|44256",
                        book -> ((XSSFWorkbook) book)
                                .getCTWorkbook()
                                .getWorkbookPr()
                                .setDate1904(true))))
                .isEqualTo(LocalDate.of(2025, 3, 2).atStartOfDay());
    }

    @ParameterizedTest
    @ValueSource(strings = {"'2025-03", "03/2025", "marzo de 2025", "mar-25", "202503", "2025-03-01"})
    void months(String text) throws Refusal {
        assertThat(snapshot(xlsx("# POEMensual\nmes|poe\n" + text + "|1"))
                        .rows(MonthlyPrices.SHEET)
                        .get(0)
                        .get(MonthlyPrices.MONTH))
                .isEqualTo(YearMonth.of(2025, 3));
    }
}
