package cotejo.store;

import static cotejo.store.Inputs.NOW;
import static cotejo.store.Inputs.cause;
import static cotejo.store.Inputs.contents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Edits;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaseFileTest {
    @TempDir
    Path folder;

    private Path path;
    private List<String> imported;

    @BeforeEach
    void createACase() throws Refusal {
        path = folder.resolve("mi caso;INIT=x.cotejo");
        try (CaseFile file = CaseFile.create(path)) {
            file.importFiles(Inputs.varied(), List.of(Inputs.FILE), NOW, Progress.SILENT);
        }
        imported = contents(Snapshot.EMPTY.with(Inputs.varied()));
    }

    private List<String> stored() throws Refusal {
        try (CaseFile file = CaseFile.openReadOnly(path)) {
            return contents(file.snapshot());
        }
    }

    private static Revision rename(CaseFile file, String name) throws Refusal {
        return file.edit(
                new Edits(file.snapshot(), NOW)
                        .setCell(file.snapshot().rows(Units.SHEET).get(0), Units.NAME, name),
                NOW);
    }

    private void alter(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:" + CasePath.databaseName(path));
                java.sql.Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    @Test
    void aCaseIsOneFileThatKeepsEveryValueOriginAndOriginal() throws Refusal {
        assertThat(folder.toFile().list()).containsExactly("mi caso;INIT=x.cotejo");
        assertThat(stored()).isEqualTo(imported).anyMatch(value -> value.contains(Inputs.AWKWARD));
        try (CaseFile file = CaseFile.openReadOnly(path)) {
            assertThat(file.original(file.history().get(0).files().get(0)).content())
                    .isEqualTo(Inputs.FILE.content());
        }
    }

    @Test
    void readingACaseDoesNotTouchIt() throws Refusal, IOException {
        byte[] before = Files.readAllBytes(path);

        stored();

        assertThat(path).hasBinaryContent(before);
    }

    @Test
    void anEditCanBeUndoneAndRedoneAcrossRuns() throws Refusal {
        long edit;
        try (CaseFile file = CaseFile.open(path)) {
            edit = rename(file, "nuevo").number();
        }
        List<String> edited = stored();
        assertThat(edited).anyMatch(value -> value.contains("nuevo") && value.contains("Edited"));

        try (CaseFile file = CaseFile.open(path)) {
            file.undo(edit);
        }
        assertThat(stored()).isEqualTo(imported);

        try (CaseFile file = CaseFile.open(path)) {
            file.redo(List.of(edit));
        }
        assertThat(stored()).isEqualTo(edited);
    }

    @Test
    void undoingAnImportTakesTheEditsOfItsRowsAndLeavesTheRest() throws Refusal {
        try (CaseFile file = CaseFile.open(path)) {
            rename(file, "nuevo");
            file.edit(new Edits(file.snapshot(), NOW).addRow(RraNeeds.SHEET, Map.of(RraNeeds.POWER, "5000")), NOW);

            assertThat(file.undo(1)).containsExactly(1L, 2L);
        }
        assertThat(stored()).isNotEmpty().allMatch(value -> value.startsWith("RequerimientoRRa"));
    }

    @Test
    void aCancelledImportLeavesNothing() throws Refusal {
        AtomicInteger reports = new AtomicInteger();
        try (CaseFile file = CaseFile.open(path)) {
            assertThatThrownBy(() -> file.importFiles(Inputs.manyConsumers(5_000), List.of(Inputs.FILE), NOW, stage -> {
                        if (reports.incrementAndGet() == 3) {
                            throw new CancellationException();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
            assertThat(file.history()).hasSize(1);
        }
        assertThat(stored()).isEqualTo(imported);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE \"flyway_schema_history\" SET \"version\" = '99' WHERE \"version\" = '1'",
                "UPDATE revision_sheet SET sheet = 'HojaFutura' WHERE sheet = 'POE'"
            })
    void aCaseFromANewerVersionIsRefusedUntouched(String change) throws SQLException, IOException {
        alter(change);
        byte[] before = Files.readAllBytes(path);

        assertThat(cause(() -> CaseFile.open(path))).contains("versión más nueva");
        assertThat(path).hasBinaryContent(before);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.0001, 0.3, 0.6, 0.9})
    void aTruncatedCaseIsRefusedUntouched(double kept) throws IOException {
        byte[] whole = Files.readAllBytes(path);
        byte[] cut = Arrays.copyOf(whole, (int) (whole.length * kept));
        Files.write(path, cut);

        assertThat(cause(() -> CaseFile.open(path))).contains("dañado");
        assertThat(path).hasBinaryContent(cut);
    }

    @Test
    void aValueThatChangedBehindCotejosBackIsNoticed() throws SQLException {
        alter("UPDATE input_row SET cells = ARRAY['2024-12', '99.6'] WHERE sheet = 'POEMensual'");

        assertThat(cause(() -> CaseFile.open(path))).contains("dañado");
    }

    @Test
    void aCaseThatDoesNotExistIsNotCreatedByOpeningIt() {
        assertThat(cause(() -> CaseFile.open(folder.resolve("otro.cotejo")))).contains("otro.cotejo", "no existe");
        assertThat(folder.resolve("otro.cotejo")).doesNotExist();
    }
}
