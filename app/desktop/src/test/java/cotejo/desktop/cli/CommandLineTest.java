package cotejo.desktop.cli;

import static cotejo.desktop.Project.PROGRAMME;
import static cotejo.desktop.Project.SMALL;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.rules.text.Numerals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void aCaseGivesTheSameTablesAsItsWorkbook() {
        Path stored = folder.resolve("caso.cotejo");

        assertThat(Call.of("import", stored, SMALL, PROGRAMME).status()).isZero();

        assertThat(Call.of("show", stored, "liquidacion", "--month", "2021-08").lines())
                .hasSizeGreaterThan(10)
                .isEqualTo(Call.of("show", SMALL, "liquidacion").lines());
        assertThat(Call.of("show", stored, "programa_diario").lines())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("2025-04-02,");
    }

    @Test
    void anImportIsAllOrNothing() throws IOException {
        Path stored = folder.resolve("caso.cotejo");
        Path bad = Project.workbook(folder.resolve("malo.xlsx"), "POEMensual", "mes|poe", "2025-01|caro", "enero|1");

        Call refused = Call.of("import", stored, SMALL, bad);

        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("malo.xlsx, hoja POEMensual, celda B2", "celda A3");
        assertThat(stored).doesNotExist();

        Call.of("import", stored, PROGRAMME);
        assertThat(Call.of("import", stored, SMALL, bad).status()).isEqualTo(1);
        assertThat(Call.of("show", stored, "rro_horario", "--month", "2021-08").lines())
                .hasSize(1);
    }

    @Test
    void periodsAreADayAMonthOrASeasonalYear() {
        assertThat(Call.of("show", SMALL, "rra_diario", "--day", "2021-08-14").lines())
                .hasSize(2);
        assertThat(Call.of("show", SMALL, "rra_diario", "--month", "2021-08").lines())
                .hasSize(32);
        assertThat(Call.of("show", SMALL, "rra_diario", "--year", "2021").lines())
                .hasSize(36);
        assertThat(Call.of("show", SMALL, "rra_diario", "--year", "2020").err()).contains("OfertasRRa");
    }

    @Test
    void exportWritesAFolderOfTheTablesThatTheDataAllows() {
        assertThat(Call.of("export", PROGRAMME, folder.resolve("tablas")).out()).isEmpty();

        assertThat(folder.resolve("tablas").toFile().list())
                .contains("energia_merito.csv", "rro_horario.csv", "programa_diario.csv", "hallazgos.csv")
                .doesNotContain("liquidacion.csv", "demanda_firme.csv");
    }

    @Test
    void explainGoesFromTheClauseDownToTheCells() {
        String[] row = Call.of("show", SMALL, "rro_horario").lines().get(1).split(",", -1);

        Call call = Call.of("explain", SMALL, "rro_horario", "pago_usd", row[0], row[1], row[2], "--lang", "en");

        assertThat(call.lines().get(0)).endsWith(Numerals.fixed(Double.parseDouble(row[7]), 2) + " US$");
        assertThat(call.out())
                .contains(
                        "NCC-8 A.8.1.1.7 d · 2020 text",
                        "It comes from multiplying \"Price\" by \"Margin\".",
                        "= Price × Margin",
                        "= (Up + Down) ÷ 2",
                        "pequeno-2021-08.xlsx, sheet AsignacionRRO, cell D");
    }

    @Test
    void aDrawIsStoredAndThenOnlyReplayed() {
        Path stored = folder.resolve("caso.cotejo");
        Call.of("import", stored, SMALL);

        List<String> first = Call.of("draw", stored, "--week", "2021-08-29").lines();

        assertThat(first)
                .hasSize(5)
                .isEqualTo(Call.of("draw", stored, "--week", "2021-08-29").lines());
        assertThat(Call.of("draw", stored, "--week", "2021-08-29", "--seed", "otra")
                        .status())
                .isEqualTo(1);
        assertThat(Call.of("show", stored, "pradis_sorteos", "--day", "2021-08-29")
                        .out())
                .contains(first.get(0).replace("Clave de sorteo: ", ""));
    }

    @Test
    void theTemplateIsWrittenAndAccepted() {
        assertThat(Call.of("template", folder.resolve("p.xlsx")).status()).isZero();
        assertThat(Call.of("import", folder.resolve("c.cotejo"), folder.resolve("p.xlsx"))
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "show SMALL",
                "show SMALL nada",
                "show SMALL pradis --month marzo",
                "show SMALL pradis --month 2021-08 --year 2021",
                "explain SMALL pradis nada 2021-08-01 X",
                "explain SMALL pradis probabilidad 2021-08-01 X",
                "explain SMALL pradis probabilidad 2021-08-01",
                "import caso.txt SMALL",
                "export SMALL SMALL",
                "template x.csv",
                "exprot",
                "--nada"
            })
    void aWrongCallExitsWithTwo(String words) {
        Call call = Call.of(Stream.of(words.split(" ", -1))
                .map(word -> word.equals("SMALL") ? SMALL : word)
                .toArray());

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).isNotEmpty().doesNotContain("Exception");
    }

    @Test
    void aSourceThatCannotBeReadExitsWithOne() {
        assertThat(Call.of("show", folder.resolve("no.xlsx"), "pradis"))
                .extracting(Call::status, call -> call.err().contains("no existe"))
                .containsExactly(1, true);
    }

    @Test
    void withNoCommandTheWindowOpens() {
        assertThat(Call.of(SMALL).lines()).containsExactly("window " + SMALL);
        assertThat(Call.of("--help").out()).contains("import", "Lee archivos");
    }
}
