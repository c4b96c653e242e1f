package cotejo.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Language;
import cotejo.rules.text.Names;
import cotejo.rules.text.Texts;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A command takes tables, columns, keys and periods in the window's words. */
class ShownWordsCommandTest {
    private static final Path SAMPLE = Project.ROOT.resolve("sample-workbooks/pequeno-2021-08.xlsx");

    @ParameterizedTest
    @EnumSource
    void everyTitleNamesItsTableAndEveryHeadingItsColumn(Language language) {
        Texts texts = Texts.in(language);
        List<String> shared = new ArrayList<>();
        for (List<ResultTable<?>> tables : List.of(TableTitles.ofReview(), TableTitles.ofDispatch())) {
            for (ResultTable<?> table : tables) {
                String title = texts.word(table);
                if (!Names.fold(TableTitles.nameOf(title, tables)).equals(Names.fold(table.name()))) {
                    shared.add("«" + title + "» is not " + table.name());
                }
                for (Field<?> field : table.fields()) {
                    String heading = texts.word(field.heading());
                    if (table.fieldCalled(heading).orElse(null) != field) {
                        shared.add(table.name() + ": «" + heading + "» is not " + field.name());
                    }
                }
            }
        }
        assertThat(shared).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aTableIsShownAndAFigureExplainedByTheirWords(Language language) {
        Texts texts = Texts.in(language);
        String title = texts.word(StatementLine.TABLE);
        String month = texts.word(YearMonth.of(2021, 8));
        String amount =
                texts.word(StatementLine.TABLE.field("monto_usd").orElseThrow().heading());
        List<String> lines =
                Call.of("show", SAMPLE, "liquidacion", "--month", "2021-08").lines();
        String[] key = lines.get(1).split(",", -1);
        String concept = texts.word(Concept.named(key[2]).orElseThrow());

        assertThat(Call.of("show", SAMPLE, title, "--month", month).lines()).isEqualTo(lines);
        assertThat(Call.of("explain", SAMPLE, title, amount, month, key[1], concept)
                        .lines())
                .isEqualTo(Call.of("explain", SAMPLE, "liquidacion", "monto_usd", key[0], key[1], key[2])
                        .lines());
    }

    @Test
    void aDayAndASeasonalYearAreGivenAsShown() {
        assertThat(Call.of("show", SAMPLE, "rro_horario", "--day", "02/08/2021").lines())
                .isEqualTo(Call.of("show", SAMPLE, "rro_horario", "--day", "2021-08-02")
                        .lines());
        assertThat(Call.of("show", SAMPLE, "oferta_firme", "--year", "año estacional 2021-2022")
                        .lines())
                .isEqualTo(Call.of("show", SAMPLE, "oferta_firme", "--year", "2021")
                        .lines());
        assertThat(Call.of("show", SAMPLE, "oferta_firme", "--year", "2021-2023")
                        .status())
                .isEqualTo(2);
        assertThat(Call.of("show", SAMPLE, "oferta_firme", "--month", "marzzo de 2023")
                        .status())
                .isEqualTo(2);
    }
}
