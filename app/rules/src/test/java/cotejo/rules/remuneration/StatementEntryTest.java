package cotejo.rules.remuneration;

import static cotejo.rules.remuneration.GeneratorCase.COMPANY;
import static cotejo.rules.remuneration.GeneratorCase.MONTH;
import static cotejo.rules.remuneration.GeneratorCase.NOW;
import static cotejo.rules.remuneration.GeneratorCase.RRO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.settlement.Concept;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatementEntryTest {
    private static List<String> read(String text) throws Refusal {
        return Snapshot.EMPTY
                .with(new StatementEntry(MONTH, COMPANY).read(text, Snapshot.EMPTY, NOW))
                .rows(FiledStatement.SHEET)
                .stream()
                .map(row -> row.get(FiledStatement.CONCEPT) + " " + row.get(FiledStatement.AMOUNT))
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Pago por RRO 1,234.56",
                "pago por rro\tUS$ 1,234.56",
                "rro_pago=1234.56",
                "PAGO POR RRO: $1234.56",
                "Concepto\tMonto\nPago por RRO\t1234.56\nTotal\t1234.56"
            })
    void aLineIsReadAsTheWindowWordsIt(String text) throws Refusal {
        assertThat(read(text)).containsExactly("rro_pago 1234.56");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-12.50", "−12.50", "(12.50)", "US$ -12.50"})
    void whatIsPaidIsNegative(String amount) throws Refusal {
        assertThat(read("Cargo por RRO " + amount)).containsExactly("rro_cargo -12.5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Pago por RRO",
                "Pago por RRO Q 1,234.56",
                "Pago por RRO 12 34",
                "Peaje 12",
                "Pago por RRO 1\nPago por RRO 2",
                "Pago por RRO 1\nCargo por RRO mucho"
            })
    void nothingIsTakenFromTextThatLeavesADoubt(String text) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(Refusal.class);
    }

    @Test
    void aSecondFigureReplacesTheFirst() throws Refusal {
        assertThat(new GeneratorCase()
                        .named()
                        .filedRro(1)
                        .filedRro(RRO)
                        .line(Concept.RRO_PAYMENT)
                        .state())
                .isEqualTo(LineState.AGREES);
    }
}
