package cotejo.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaseCommandsTest {
    @TempDir
    Path folder;

    private Path stored;
    private Path prices;
    private String home;

    @BeforeEach
    void importThreeMonths() throws IOException {
        home = System.setProperty("cotejo.home", folder.resolve("home").toString());
        stored = folder.resolve("caso.cotejo");
        prices = Files.writeString(folder.resolve("POEMensual.csv"), "mes,poe\n2025-01,10\n2025-02,20\n2025-03,30\n");
        assertThat(Call.of("import", stored, prices).status()).isZero();
    }

    @AfterEach
    void restoreHome() {
        System.setProperty("cotejo.home", home);
    }

    private String means(Path source) {
        return String.join(
                        " ",
                        Call.of("show", source, "poe_mensual", "--month", "2025-04")
                                .lines())
                .replace("mes,poe ", "");
    }

    private void revise() throws IOException {
        Files.writeString(prices, "mes,poe\n2025-01,10\n2025-02,25\n");
    }

    @Test
    void theSameFileTwiceChangesNothing() {
        assertThat(Call.of("import", stored, prices).err()).contains("no cambió nada");
        assertThat(Call.of("history", stored).lines()).hasSize(2);
    }

    @Test
    void aDryRunShowsWhatARevisedFileWouldChange() throws IOException {
        revise();

        Call call = Call.of("import", stored, prices, "--dry-run");

        assertThat(call.lines())
                .containsExactly(
                        "POEMensual: filas nuevas 0, cambiadas 1, eliminadas 0",
                        "POEMensual, febrero de 2025, poe: 20 → 25");
        assertThat(call.err()).contains("marzo de 2025", "--replace");
        assertThat(means(stored)).isEqualTo("2025-01,10 2025-02,20 2025-03,30");
    }

    @Test
    void rowsThatARevisionLacksGoOnlyWhenAsked() throws IOException {
        revise();

        Call.of("import", stored, prices);
        assertThat(means(stored)).isEqualTo("2025-01,10 2025-02,25 2025-03,30");

        Call.of("import", stored, prices, "--replace");
        assertThat(means(stored)).isEqualTo("2025-01,10 2025-02,25");
    }

    @Test
    void anyImportCanBeUndoneAndRestored() throws IOException {
        revise();
        Call.of("import", stored, prices);

        Call.of("undo", stored, 1);
        assertThat(means(stored)).isEqualTo("2025-01,10 2025-02,25");
        assertThat(Call.of("history", stored).lines().get(1)).contains("Importación,si,POEMensual.csv");

        Call.of("undo", stored, 1, "--restore");
        Call.of("undo", stored, 2);
        assertThat(means(stored)).isEqualTo("2025-01,10 2025-02,20 2025-03,30");
        assertThat(Call.of("undo", stored, 9).status()).isEqualTo(1);
    }

    @Test
    void aPackCarriesTheCaseAndItsOriginals() {
        Path copy = folder.resolve("copia.cotejo");

        Call.of("pack", stored, folder.resolve("caso.zip"));
        Call.of("unpack", folder.resolve("caso.zip"), copy);
        Call.of("history", copy, "--originals", folder.resolve("originales"));

        assertThat(means(copy)).isEqualTo(means(stored));
        assertThat(folder.resolve("originales/1.1 POEMensual.csv")).hasSameBinaryContentAs(prices);
    }

    @Test
    void aProfileIsProposedCorrectedSavedAndThenRecognised() throws IOException {
        Path theirs =
                Files.writeString(folder.resolve("informe.csv"), "Corte;Precio spot;Nota\nabril de 2025;40,5;x\n");
        assertThat(Call.of("import", stored, theirs).status()).isEqualTo(1);
        assertThat(Call.of("map", theirs, "--as", "POEMensual", "--save", "spot"))
                .extracting(Call::status, call -> call.out().contains("Precio spot → poe"))
                .containsExactly(1, true);

        assertThat(Call.of(
                                "map",
                                theirs,
                                "--as",
                                "POEMensual",
                                "--map",
                                "Corte=mes",
                                "--map",
                                "Nota=",
                                "--save",
                                "spot")
                        .lines())
                .contains("2025-04\t40.5");

        assertThat(Call.of("import", stored, theirs).err()).contains("perfil «spot»");
        assertThat(means(stored)).endsWith("2025-04,40.5");
    }

    @Test
    void aPackedCaseIsNotTakenForAZipOfInputs() {
        Call.of("pack", stored, folder.resolve("caso.zip"));

        assertThat(Call.of("show", folder.resolve("caso.zip"), "pradis").err()).contains("cotejo unpack");
    }

    @Test
    void aTemplateReplacesAnEmptyOneButNoWorkbookWithData() throws IOException {
        Path book = folder.resolve("libro.xlsx");
        Call.of("template", book);
        assertThat(Call.of("template", book).status()).isZero();

        Path sample = Project.ROOT.resolve("sample-workbooks/pequeno-2021-08.xlsx");
        Files.copy(sample, book, StandardCopyOption.REPLACE_EXISTING);

        assertThat(Call.of("template", book).status()).isEqualTo(1);
        assertThat(book).hasSameBinaryContentAs(sample);
    }
}
