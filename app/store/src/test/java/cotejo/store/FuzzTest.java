package cotejo.store;

import static cotejo.store.Inputs.contents;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.Memory;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A spoilt case opens unchanged or not at all, and a spoilt pack gives a case or a refusal. {@code -Dcotejo.fuzz=N} tries N times as many. */
class FuzzTest {
    private static final int TIMES = Integer.getInteger("cotejo.fuzz", 1);
    private static final List<String> FIELDS = List.of(
            "",
            "0",
            "1",
            "2",
            "-1",
            "99999999999",
            "NaN",
            "1e400",
            "true",
            "EDIT",
            "put",
            "remove",
            "columns",
            "source",
            "Unidades",
            "POE",
            "codigo",
            "DAILY:2025-03-10",
            "@2025-03-10T09:30",
            "2025-03-10T09:30:00.123456789",
            "+999999999-12-31T00:00",
            "0:1:1",
            "9:1:1",
            "0:-1:1",
            "0:1:1>0:1",
            "1 2/1440",
            "1/0",
            "../x",
            "a,b",
            "\"",
            "\n");

    @TempDir
    Path folder;

    /** {@code exact} adds what format 1 holds only once: the times, the undone flags and the names of the files' sheets. */
    private static List<String> meaning(Path path, boolean exact) throws Refusal {
        try (CaseFile file = CaseFile.openInPartReadOnly(path, CaseFile.Supplement.NONE, Memory.NONE)) {
            List<String> meaning = new ArrayList<>(exact ? contents(file.snapshot()) : List.of());
            for (Revision revision : file.history()) {
                StoredChange change = RowEncoder.encode(file.change(revision.number()));
                meaning.add(List.of(
                                revision.number(),
                                revision.kind(),
                                revision.files(),
                                change.replacedProgrammes(),
                                change.columns(),
                                change.rows(),
                                change.sources().stream()
                                        .map(source -> source.file() + source.sha256())
                                        .toList())
                        .toString());
                if (exact) {
                    meaning.add(revision + " " + change.sources());
                }
                for (FileRecord original : revision.files()) {
                    meaning.add(
                            assertDoesNotThrow(() -> file.original(original)).sha256());
                }
            }
            return meaning;
        }
    }

    private static byte[] flipped(byte[] whole, Random random) {
        byte[] bytes = whole.clone();
        int at;
        // Most of a small case is padding.
        do {
            at = random.nextInt(bytes.length);
        } while (bytes[at] == 0 && random.nextInt(8) > 0);
        bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(Byte.SIZE)));
        return bytes;
    }

    private static void assertNamed(Refusal refusal, Path file) {
        assertThat(Texts.in(Language.ES).word(refusal.problems().get(0))).startsWith(file.toString());
    }

    @ParameterizedTest
    @MethodSource("cotejo.store.FormatsTest#formats")
    void aCaseWithOneBitFlipped(int format) throws IOException, Refusal {
        byte[] whole = Inputs.released("format-" + format + ".cotejo");
        Path path = Files.write(folder.resolve("caso.cotejo"), whole);
        List<String> expected = meaning(path, format > 1);
        Random random = new Random(format);
        int refused = 0;
        for (int trial = 0; trial < 250 * TIMES; trial++) {
            byte[] spoilt = flipped(whole, random);
            Files.write(path, spoilt);
            try {
                assertThat(meaning(path, format > 1))
                        .as("byte %d", Arrays.mismatch(whole, spoilt))
                        .isEqualTo(expected);
            } catch (Refusal refusal) {
                assertNamed(refusal, path);
                refused++;
            }
            CaseFile.requireNotInUse(path);
            assertThat(Files.readAllBytes(path)).isEqualTo(spoilt);
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aPackWithOneBitFlipped() throws IOException, Refusal {
        byte[] whole = Inputs.released("pack-1.zip");
        Optional<List<String>> expected = unpacked(whole);
        assertThat(expected).isPresent();
        Random random = new Random(3);
        for (int trial = 0; trial < 30 * TIMES; trial++) {
            assertThat(unpacked(flipped(whole, random))).as("trial %d", trial).isIn(expected, Optional.empty());
        }
    }

    @Test
    void aPackWithAnyTextInAnyField() throws IOException, Refusal {
        Map<String, String> whole = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(Inputs.released("pack-1.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                whole.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        List<String> names = List.copyOf(whole.keySet());
        Random random = new Random(4);
        Set<Boolean> outcomes = new HashSet<>();
        for (int trial = 0; trial < 50 * TIMES; trial++) {
            String chosen = names.get(random.nextInt(names.size()));
            ByteArrayOutputStream pack = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(pack)) {
                for (Map.Entry<String, String> entry : whole.entrySet()) {
                    zip.putNextEntry(new ZipEntry(entry.getKey()));
                    zip.write((entry.getKey().equals(chosen) ? rewritten(entry.getValue(), random) : entry.getValue())
                            .getBytes(UTF_8));
                }
            }
            outcomes.add(unpacked(pack.toByteArray()).isPresent());
        }
        assertThat(outcomes).containsOnly(true, false);
    }

    private static String rewritten(String csv, Random random) {
        List<MatchResult> fields =
                Pattern.compile("[^,\r\n]+").matcher(csv).results().toList();
        MatchResult field = fields.get(random.nextInt(fields.size()));
        return csv.substring(0, field.start())
                + FIELDS.get(random.nextInt(FIELDS.size()))
                + (random.nextInt(10) == 0 ? "" : csv.substring(field.end()));
    }

    /** Nothing if it is refused. A case that it does give must open. */
    private Optional<List<String>> unpacked(byte[] bytes) throws IOException, Refusal {
        Path pack = Files.write(folder.resolve("caso.zip"), bytes);
        Path target = folder.resolve("caso.cotejo");
        Files.deleteIfExists(target);
        try {
            Pack.unpack(pack, target, Progress.SILENT);
        } catch (Refusal refusal) {
            assertNamed(refusal, pack);
            assertThat(folder.toFile().list()).containsExactly("caso.zip");
            return Optional.empty();
        }
        return Optional.of(meaning(target, true));
    }
}
