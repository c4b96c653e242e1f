package cotejo.store;

import static cotejo.store.Inputs.NOW;
import static cotejo.store.Inputs.cause;
import static cotejo.store.Inputs.contents;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Edits;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.Unreadable;
import cotejo.rules.sheet.ValueType;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.h2.mvstore.DataUtils;
import org.h2.store.fs.FilePath;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    private void alter(String sql) throws SQLException, IOException {
        Inputs.alter(path, sql);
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

    @Test
    void aSheetOfANewerVersionIsNotCalledDamage() throws Refusal {
        try (CaseFile file = CaseFile.open(path)) {
            Column<String> name = Column.of("nombre", ValueType.TEXT);
            Change future = Change.putting(List.of(
                    Row.of(Sheet.keyed("HojaFutura", name)).set(name, "a", null).build()));
            // This version writes it, and then does not know it.
            assertThat(cause(() -> file.edit(future, NOW))).contains("versión más nueva");
        }

        assertThat(cause(() -> CaseFile.open(path))).contains("versión más nueva");
    }

    @ParameterizedTest
    @CsvSource({"2, formato de base de datos anterior", "4, versión más nueva"})
    void anotherFormatOfH2IsCalledOlderOrNewerAsItIs(int format, String said) throws IOException {
        byte[] bytes = Files.readAllBytes(path);
        String header = new String(bytes, 0, 256, ISO_8859_1);
        String fields = header.substring(0, header.indexOf(",fletcher:")).replace("format:3", "format:" + format);
        int checksum = DataUtils.getFletcher32(fields.getBytes(ISO_8859_1), 0, fields.length());
        byte[] block = Arrays.copyOf(
                (fields + ",fletcher:" + Integer.toHexString(checksum) + "\n").getBytes(ISO_8859_1), 4096);
        Files.write(path, ByteBuffer.wrap(bytes).put(block).put(block).array());

        assertThat(cause(() -> CaseFile.open(path))).contains(said);
    }

    @Test
    void aReadThatTheSystemFailsIsNotCalledDamage() {
        // An interrupted thread's reads fail as those of a lost share do.
        Thread.currentThread().interrupt();
        String said = cause(() -> CaseFile.open(path));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(said).contains("falló el disco o la red");
    }

    @Test
    void anErrorOfOursWhileOpeningIsNotCalledDamageAndLetsGoOfTheCase() throws Refusal {
        assertThatThrownBy(() -> CaseFile.open(path, (stored, files, file) -> {
                    throw new IllegalStateException();
                }))
                .isInstanceOf(IllegalStateException.class);

        CaseFile.requireNotInUse(path);
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @ValueSource(strings = {"compartido", "2025", "a\\b", "~", "año; 100% 'x'", "x.mv.db", "nio:zip:"})
    void anyFolderHoldsACaseAndNothingElse(String name) throws IOException, Refusal {
        Path other = Files.createDirectory(folder.resolve(name)).resolve(name + ".cotejo");
        CaseFile.createFrom(other, Inputs.varied(), List.of(Inputs.FILE), NOW, Progress.SILENT);

        try (CaseFile file = CaseFile.open(other)) {
            assertThat(contents(file.snapshot())).isEqualTo(imported);
        }
        assertThat(folder.resolve(name).toFile().list()).containsExactly(name + ".cotejo");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void nothingThatH2MakesOfACasesNameIsOnTheDisk() throws IOException {
        try (CaseLock lock = CaseLock.forReading(path)) {
            CasePath database = (CasePath) FilePath.get(CasePath.databaseName(lock) + ".mv.db");

            assertThat(List.of(database.unwrap(), ((CasePath) database.getParent()).unwrap()))
                    .extracting(FilePath::getScheme)
                    .containsOnly("memFS");
        }
    }

    @Test
    void aCopyIsWholeAndTheCaseGoesOn() throws Refusal {
        Path copy = folder.resolve("copia.cotejo");
        try (CaseFile file = CaseFile.open(path)) {
            assertThat(cause(() -> file.copyTo(folder.resolve("no/copia.cotejo"))))
                    .contains("no se puede escribir");
            file.copyTo(copy);
            try (CaseFile copied = CaseFile.open(copy)) {
                assertThat(contents(copied.snapshot())).isEqualTo(imported);
                assertThat(cause(() -> file.copyTo(copy))).contains("está abierto");
            }
            rename(file, "nuevo");
        }
        assertThat(stored()).anyMatch(value -> value.contains("nuevo"));
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aCaseOpenedToReadTakesNoChange() throws Refusal {
        try (CaseFile file = CaseFile.openReadOnly(path)) {
            assertThat(cause(() -> rename(file, "nuevo"))).contains("no se puede modificar");
        }
    }

    @Test
    void aCaseFromANewerVersionIsRefusedUntouched() throws SQLException, IOException {
        alter("INSERT INTO \"flyway_schema_history\" VALUES ('" + (Database.FORMAT + 1) + "', TRUE)");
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE block SET content = content || X'00' WHERE id = 4294967297",
                "DELETE FROM block WHERE id >= 2 * 4294967296",
                "UPDATE revision SET undone = NOT undone WHERE id = 2",
                "UPDATE revision SET outline = (SELECT outline FROM revision WHERE id = 1)",
                "UPDATE revision SET id = 3 WHERE id = 2",
                "UPDATE original_file SET content = X'00'",
                "DELETE FROM revision WHERE id = 2",
                "DELETE FROM seal",
                "UPDATE \"flyway_schema_history\" SET \"version\" = '6' WHERE \"version\" = '2'"
            })
    void anythingThatChangedBehindCotejosBackIsNoticed(String change) throws SQLException, IOException, Refusal {
        try (CaseFile file = CaseFile.open(path)) {
            file.undo(rename(file, "nuevo").number());
        }
        alter(change);

        assertThat(cause(() -> CaseFile.open(path))).contains("dañado");
        assertThat(cause(() -> Inputs.inPart(path))).contains("dañado");
    }

    @Test
    void aCaseThatDoesNotExistIsNotCreatedByOpeningIt() {
        assertThat(cause(() -> CaseFile.open(folder.resolve("otro.cotejo")))).contains("otro.cotejo", "no existe");
        assertThat(folder.resolve("otro.cotejo")).doesNotExist();
    }

    @Test
    void damageFarBackIsFoundWhenThoseRowsAreAskedFor() throws Refusal, SQLException, IOException {
        try (CaseFile file = CaseFile.open(path)) {
            for (int edit = 0; edit < 25; edit++) {
                rename(file, "nombre " + edit);
            }
        }
        alter("DELETE FROM block WHERE id = 4294967297");
        try (CaseFile file = Inputs.inPart(path)) {
            assertThat(file.snapshot().rows(Units.SHEET)).hasSize(1);
            Unreadable failure =
                    catchThrowableOfType(Unreadable.class, () -> file.snapshot().rows(MonthlyPrices.SHEET));
            assertThat(cause(() -> {
                        throw failure.refusal();
                    }))
                    .contains(path.toString(), "dañado");
            assertThat(cause(() -> Pack.write(file, OutputStream.nullOutputStream(), Progress.SILENT)))
                    .contains("dañado");
        }
        assertThat(cause(() -> CaseFile.open(path))).contains("dañado");
    }

    @Test
    void onlyASnapshotOfACaseThatWasReadWholeOutlivesIt() throws Refusal {
        Snapshot whole;
        Snapshot inPart;
        try (CaseFile file = CaseFile.open(path)) {
            whole = file.snapshot();
        }
        try (CaseFile file = Inputs.inPart(path)) {
            inPart = file.snapshot();
        }
        assertThat(contents(whole)).isEqualTo(imported);
        assertThatThrownBy(() -> inPart.rows(Units.SHEET))
                .isInstanceOf(Unreadable.class)
                .hasMessageContaining("case.closed");
    }
}
