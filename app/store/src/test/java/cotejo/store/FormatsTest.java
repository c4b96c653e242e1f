package cotejo.store;

import static cotejo.store.Inputs.NOW;
import static cotejo.store.Inputs.cause;
import static cotejo.store.Inputs.contents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Block;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Edits;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every released format stays here, as a case and as a pack made from {@link #fill}. They are never made again. */
class FormatsTest {
    @TempDir
    Path folder;

    static IntStream formats() {
        return IntStream.rangeClosed(1, Database.FORMAT);
    }

    /** An import, an edit, a removal, and an edit that was undone. */
    static void fill(Path path) throws Refusal {
        try (CaseFile file = CaseFile.create(path)) {
            file.importFiles(Inputs.varied(), List.of(Inputs.FILE), NOW, Progress.SILENT);
            file.edit(
                    new Edits(file.snapshot(), NOW)
                            .setPeriod(file.snapshot().rows(Demand.SHEET).get(0), Demand.ENERGY, 2, "7"),
                    NOW);
            file.edit(Change.removing(file.snapshot().rows(RroFailures.SHEET)), NOW);
            file.undo(file.edit(Change.removing(file.snapshot().rows(Units.SHEET)), NOW)
                    .number());
        }
    }

    private Path released(String name) throws IOException {
        return Files.write(folder.resolve(name), Inputs.released(name));
    }

    private void assertWhole(Path path) throws Refusal {
        Path fresh = folder.resolve("fresh.cotejo");
        fill(fresh);
        try (CaseFile expected = CaseFile.open(fresh);
                CaseFile actual = Inputs.inPart(path)) {
            assertThat(contents(actual.snapshot())).isEqualTo(contents(expected.snapshot()));
            assertThat(actual.history()).hasSize(4).isEqualTo(expected.history());
            assertThat(actual.original(Inputs.FILE.asRecord()).content()).isEqualTo(Inputs.FILE.content());
            actual.redo(List.of(4L));
            assertThat(actual.snapshot().has(Units.SHEET)).isFalse();
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aCaseOfEachFormatOpensWhole(int format) throws IOException, Refusal {
        assertWhole(released("format-" + format + ".cotejo"));
    }

    @Test
    void theFirstPackFormatUnpacksWhole() throws IOException, Refusal {
        Pack.unpack(released("pack-1.zip"), folder.resolve("unpacked.cotejo"), Progress.SILENT);

        assertWhole(folder.resolve("unpacked.cotejo"));
    }

    @Test
    void aCaseGoesThroughAPackWhole() throws IOException, Refusal {
        Path pack = folder.resolve("case.zip");
        try (CaseFile file = CaseFile.openReadOnly(released("format-1.cotejo"));
                OutputStream out = Files.newOutputStream(pack)) {
            Pack.write(file, out, Progress.SILENT);
        }

        Pack.unpack(pack, folder.resolve("unpacked.cotejo"), Progress.SILENT);

        assertWhole(folder.resolve("unpacked.cotejo"));
        assertThat(cause(() -> Pack.unpack(pack, folder.resolve("unpacked.cotejo"), Progress.SILENT)))
                .contains("ya existe");
    }

    @Test
    void aDamagedPackLeavesNoCase() throws IOException {
        Path pack = released("pack-1.zip");
        byte[] bytes = Files.readAllBytes(pack);
        bytes[bytes.length / 3] ^= 0x55;
        Files.write(pack, bytes);

        assertThat(cause(() -> Pack.unpack(pack, folder.resolve("unpacked.cotejo"), Progress.SILENT)))
                .contains("dañado");
        assertThat(folder.toFile().list()).containsExactly("pack-1.zip");
    }

    @Test
    void anOlderCaseIsReadUntouchedAndMigratedOnlyToBeWritten() throws IOException, Refusal {
        Path path = released("format-1.cotejo");
        byte[] before = Files.readAllBytes(path);

        try (CaseFile file = CaseFile.openReadOnly(path)) {
            assertThat(file.history()).hasSize(4);
        }
        assertThat(path).hasBinaryContent(before);
        assertThat(folder.toFile().list()).hasSize(1);

        assertWhole(path);
        assertThat(Path.of(path + ".v1.bak")).hasBinaryContent(before);
        try (Database database = Database.open(path, CaseLock.forReading(path))) {
            assertThat(database.format()).isEqualTo(Database.FORMAT);
        }
    }

    @Test
    void anOlderCaseThatCannotBeMigratedWhereItIsOpensToBeReadAndCopied() throws IOException, Refusal {
        Path path = released("format-1.cotejo");
        // As in a folder that cannot be written, its backup has nowhere to go.
        Files.createDirectory(Path.of(path + ".v1.bak"));

        try (CaseFile file = CaseFile.open(path)) {
            assertThat(cause(() -> file.undo(1))).contains("guarde una copia");
            file.copyTo(folder.resolve("copia.cotejo"));
        }

        assertThat(path).hasBinaryContent(Inputs.released("format-1.cotejo"));
        assertWhole(folder.resolve("copia.cotejo"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aMigrationThatIsCutShortChangesNothing(int format) throws IOException, Refusal {
        Path path = released("format-" + format + ".cotejo");
        Database old = Database.open(path, CaseLock.forWriting(path));
        AtomicInteger revisions = new AtomicInteger();
        assertThatThrownBy(() -> Migration.upgrade(path, old, stage -> {
                    if (revisions.incrementAndGet() == 3) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(path).hasBinaryContent(Inputs.released("format-" + format + ".cotejo"));
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aMigrationThatIsKilledHalfWayIsMadeAgain(int format) throws IOException, Refusal, InterruptedException {
        Path path = released("format-" + format + ".cotejo");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        ImportProcess.class.getName(),
                        path.toString(),
                        "migrate")
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(process.inputReader().lines().limit(3)).containsExactly("batch", "batch", "batch");
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(path).hasBinaryContent(Inputs.released("format-" + format + ".cotejo"));
        assertWhole(path);
    }

    /** Its labels are trusted without reading the rows, so this version must make the same ones. */
    @Test
    void theReleasedLabelsAreTheOnesThatThisVersionMakes() throws IOException, Refusal {
        Path fresh = folder.resolve("fresh.cotejo");
        fill(fresh);
        assertThat(labels(released("format-3.cotejo"))).isNotEmpty().isEqualTo(labels(fresh));
    }

    private static List<List<?>> labels(Path path) throws IOException, Refusal {
        try (Database database = Database.open(path, CaseLock.forReading(path))) {
            Journal journal = new Journal(database);
            return journal.load().stream()
                    .map(revision -> journal.layer(revision.number()))
                    .flatMap(layer -> layer.sheets().stream()
                            .flatMap(sheet -> layer.blocks(sheet).stream())
                            .map(Block::label)
                            .<List<?>>map(label -> Arrays.asList(
                                    label.place(),
                                    label.reach(),
                                    label.rows(),
                                    label.roster(),
                                    layer.outline().newCodes())))
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE input_row SET cells = ARRAY['2024-12', '99.6'] WHERE sheet = 'POEMensual'",
                "UPDATE revision SET undone = NOT undone WHERE id = 2",
                "UPDATE revision_source SET sheet = 'Hoja 2'",
                "UPDATE original_file SET content = X'00'"
            })
    void damageToTheSecondFormatIsNotCarriedOver(String change) throws IOException, SQLException {
        Path path = released("format-2.cotejo");
        Inputs.alter(path, change);
        assertThat(cause(() -> Inputs.inPart(path))).contains("dañado");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE revision SET kind = 'EDIT'",
                "UPDATE revision_file SET name = 'otro.xlsx'",
                "UPDATE revision_source SET sha256 = 'abc' WHERE revision = 2",
                "UPDATE revision_sheet SET column_names = ARRAY['a'] WHERE revision = 4",
                "SET REFERENTIAL_INTEGRITY FALSE; DELETE FROM revision WHERE id = 2",
                "SET REFERENTIAL_INTEGRITY FALSE; DELETE FROM revision WHERE id = 4"
            })
    void theFirstFormatIsCheckedAgainstWhatItHoldsTwiceBeforeItIsSealed(String change)
            throws IOException, SQLException {
        Path path = released("format-1.cotejo");
        Inputs.alter(path, change);

        assertThat(cause(() -> CaseFile.open(path))).contains("dañado");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void aPackThatCannotBeUnpackedWhereAskedIsNotBlamed() throws IOException {
        Path pack = released("pack-1.zip");

        assertThat(cause(() -> Pack.unpack(pack, folder.resolve("no/caso.cotejo"), Progress.SILENT)))
                .contains("caso.cotejo", "no se puede escribir");
    }
}
