package cotejo.desktop.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.remuneration.StatementEntry;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Edits;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import cotejo.store.CaseFile;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValueLogTest {
    private static final LocalDateTime NOW = LocalDateTime.of(2025, 3, 10, 9, 0);
    private static final Column<?> MONTH = MonthlyPrices.SHEET.key().get(0);
    private static final Texts SPANISH = Texts.in(Language.ES);

    private final ValueLog log = new ValueLog();
    private CaseFile file;

    @BeforeEach
    void addAPrice(@TempDir Path folder) throws Refusal {
        file = CaseFile.create(folder.resolve("caso.cotejo"));
        file.edit(
                new Edits(file.snapshot(), NOW)
                        .addRow(MonthlyPrices.SHEET, Map.of(MONTH, "2025-01", MonthlyPrices.PRICE, "50")),
                NOW);
    }

    @AfterEach
    void close() {
        file.close();
    }

    private void set(Column<?> column, String text) throws Refusal {
        file.edit(
                new Edits(file.snapshot(), NOW)
                        .setCell(file.snapshot().rows(MonthlyPrices.SHEET).get(0), column, text),
                NOW);
    }

    @Test
    void aStatementsLineIsNamedInWords() throws Refusal {
        file.edit(
                new StatementEntry(YearMonth.of(2025, 1), new ParticipantCode("Sur"))
                        .read("Pago por RRO 5", file.snapshot(), NOW),
                NOW);

        assertThat(SPANISH.word(log.entries(file).get(1).values().get(0).row()))
                .isEqualTo("enero de 2025 · Sur · Pago por RRO");
    }

    @Test
    void eachEditHasItsOldAndNewValues() throws Refusal {
        set(MonthlyPrices.PRICE, "60");
        set(MONTH, "2025-02");
        file.edit(Change.removing(file.snapshot().rows(MonthlyPrices.SHEET)), NOW);

        assertThat(log.entries(file))
                .flatExtracting(HistoryEntry::values)
                .extracting(change -> SPANISH.word(change.before()), change -> SPANISH.word(change.after()))
                .containsExactly(
                        tuple("", "50"), tuple("50", "60"), tuple("enero de 2025", "febrero de 2025"), tuple("60", ""));
    }

    @Test
    void aNewEditLeavesTheEarlierOnesAsWorkedOutAndAnUndoneOneIsNoOldValue() throws Refusal {
        set(MonthlyPrices.PRICE, "60");
        List<ValueChange> second = log.entries(file).get(1).values();
        set(MonthlyPrices.PRICE, "70");

        assertThat(log.entries(file).get(1).values()).isSameAs(second);
        assertThat(log.entries(file).get(2).values().get(0).before()).isEqualTo(60.0);

        file.undo(2);
        assertThat(log.entries(file).get(2).values().get(0).before()).isEqualTo(50.0);
        assertThat(log.entries(file)).isEqualTo(new ValueLog().entries(file));
    }

    @Test
    void theCommandKeepsItsColumnsAndAddsTheValuesUnrounded() throws Refusal {
        set(MonthlyPrices.PRICE, "1234.1234567");
        HistoryEntry edit = log.entries(file).get(1);

        assertThat(HistoryEntry.TABLE.fields())
                .extracting(field -> field.name())
                .containsExactly(
                        "numero", "fecha", "tipo", "deshecho", "detalle", "sha256", "dato", "antes", "despues");
        assertThat(HistoryEntry.TABLE.fields().subList(7, 9))
                .extracting(field -> SPANISH.word(field.valueOf(edit)))
                .containsExactly("50", "1234.1234567");
    }
}
