package cotejo.store;

import static cotejo.store.Inputs.NOW;
import static cotejo.store.Inputs.cause;
import static cotejo.store.Inputs.contents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Edits;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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
        try (InputStream in = FormatsTest.class.getResourceAsStream("/released/" + name)) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        }
    }

    private void assertWhole(Path path) throws Refusal {
        Path fresh = folder.resolve("fresh.cotejo");
        fill(fresh);
        try (CaseFile expected = CaseFile.open(fresh);
                CaseFile actual = CaseFile.open(path)) {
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
    void aMigrationKeepsABackupAndOneThatFailsChangesNothing() throws IOException, Refusal, SQLException {
        Path path = released("format-" + Database.FORMAT + ".cotejo");
        byte[] before = Files.readAllBytes(path);
        int next = Database.FORMAT + 1;
        Path script = Files.createDirectory(folder.resolve("later")).resolve("V" + next + "__later.sql");
        String later = "filesystem:" + script.getParent();

        Files.writeString(script, "DROP TABLE input_row; NOT SQL;");
        assertThatThrownBy(() -> Database.open(path, true, next, Database.MIGRATIONS, later))
                .isInstanceOf(Refusal.class);
        assertThat(path).hasBinaryContent(before);

        Files.writeString(script, "CREATE TABLE later (id INT);");
        try (Connection connection = Database.open(path, true, next, Database.MIGRATIONS, later);
                ResultSet tables = connection.getMetaData().getTables(null, null, "LATER", null)) {
            assertThat(tables.next()).isTrue();
        }
        assertThat(Path.of(path + ".v" + Database.FORMAT + ".bak")).hasBinaryContent(before);
    }
}
