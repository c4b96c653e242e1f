package cotejo.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A whole case as a zip of plain files, which any version can read whatever its H2: {@code case.csv} lists the
 * revisions, {@code revisions/N.csv} holds each one's change, and {@code files/SHA256} the originals.
 */
public final class Pack {
    private static final String INDEX = "case.csv";
    private static final String FORMAT = "cotejo-pack";
    private static final int VERSION = 1;
    private static final int LARGEST_ENTRY = 1 << 30;

    private record Packed(Revision revision, Change change, List<InputFile> files) {}

    private interface Reading<T> {
        T run() throws IOException, UnknownName, BadValue;
    }

    private Pack() {}

    public static void write(CaseFile file, OutputStream target, Progress progress) throws IOException, Refusal {
        ZipOutputStream zip = new ZipOutputStream(target);
        List<List<String>> index = new ArrayList<>(List.of(List.of(FORMAT, Integer.toString(VERSION))));
        Set<String> packed = new HashSet<>();
        for (Revision revision : file.history()) {
            progress.report(Message.of("case.packing"));
            List<String> line = new ArrayList<>(List.of(
                    Long.toString(revision.number()),
                    revision.kind().name(),
                    revision.time().toString(),
                    Boolean.toString(revision.undone())));
            for (FileRecord original : revision.files()) {
                Collections.addAll(line, original.name(), original.sha256());
                if (packed.add(original.sha256())) {
                    zip.putNextEntry(new ZipEntry("files/" + original.sha256()));
                    zip.write(file.original(original).content());
                }
            }
            index.add(line);
            writeCsv(
                    zip,
                    entryOf(revision.number()),
                    PackedChange.lines(RowEncoder.encode(file.change(revision.number()))));
        }
        writeCsv(zip, INDEX, index.stream());
        zip.finish();
    }

    /** The case appears only once it is whole. */
    public static void unpack(Path pack, Path target, Progress progress) throws Refusal {
        if (Files.exists(target)) {
            throw Failure.refuse(target, "case.exists");
        } else if (!Files.exists(pack)) {
            throw Failure.refuse(pack, "file.absent");
        }
        try (ZipFile zip = new ZipFile(pack.toFile())) {
            List<List<String>> index = reading(pack, () -> index(zip));
            if (reading(pack, () -> Integer.parseInt(index.get(0).get(1))) > VERSION) {
                throw Failure.refuse(pack, "case.newer");
            }
            if (zip.getEntry(entryOf(index.size())) != null) {
                throw Failure.refuse(pack, "case.notAPack");
            }
            Opening.build(target, file -> {
                for (int number = 1; number < index.size(); number++) {
                    progress.report(Message.of("case.saving"));
                    int next = number;
                    Packed packed = reading(pack, () -> revision(zip, next, index.get(next)));
                    file.append(packed.revision(), packed.change(), packed.files(), progress);
                }
            });
        } catch (IOException e) {
            throw refuse(pack, e);
        }
    }

    /** Whatever the zip's text makes its reading throw is the pack's fault. */
    private static <T> T reading(Path pack, Reading<T> reading) throws Refusal {
        try {
            return reading.run();
        } catch (UnknownName e) {
            throw Failure.refuse(pack, "case.newer");
        } catch (IOException e) {
            throw refuse(pack, e);
        } catch (BadValue | RuntimeException e) {
            throw Failure.refuse(pack, "case.notAPack");
        }
    }

    private static Refusal refuse(Path pack, IOException failure) {
        return Failure.refuse(
                pack,
                failure instanceof ZipException || failure instanceof EOFException
                        ? "case.notAPack"
                        : "file.unreadable");
    }

    private static List<List<String>> index(ZipFile zip) throws IOException {
        List<List<String>> index = readCsv(zip, INDEX);
        if (!index.get(0).get(0).equals(FORMAT)) {
            throw new ZipException(INDEX);
        }
        return index;
    }

    private static Packed revision(ZipFile zip, long number, List<String> line)
            throws IOException, UnknownName, BadValue {
        if (Long.parseLong(line.get(0)) != number
                || !List.of("true", "false").contains(line.get(3).toLowerCase(Locale.ROOT))) {
            throw new ZipException(INDEX);
        }
        List<InputFile> originals = new ArrayList<>();
        for (int field = 4; field < line.size(); field += 2) {
            InputFile original = new InputFile(line.get(field), read(zip, "files/" + line.get(field + 1)));
            if (!original.sha256().equals(line.get(field + 1))) {
                throw new ZipException(original.name());
            }
            originals.add(original);
        }
        Revision revision = new Revision(
                number,
                Revision.Kind.valueOf(line.get(1)),
                LocalDateTime.parse(line.get(2)).truncatedTo(ChronoUnit.SECONDS),
                Boolean.parseBoolean(line.get(3)),
                originals.stream().map(InputFile::asRecord).toList());
        Change change = RowDecoder.decode(PackedChange.parse(readCsv(zip, entryOf(number))));
        // A row that lacks what its sheet requires would make a case that cannot be read.
        Stream.concat(change.removed().stream(), change.put().stream())
                .forEach(row -> row.sheet().columns().stream()
                        .filter(column -> column.isRequired()
                                && (row.sheet().key().contains(column)
                                        || column.type().kind() == ValueType.Kind.PROFILE))
                        .forEach(row::get));
        return new Packed(revision, change, originals);
    }

    private static String entryOf(long revision) {
        return "revisions/" + revision + ".csv";
    }

    private static void writeCsv(ZipOutputStream zip, String name, Stream<List<String>> lines) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        CsvWriter csv = CsvWriter.builder().build(new OutputStreamWriter(zip, UTF_8));
        lines.forEach(csv::writeRecord);
        csv.flush();
    }

    private static List<List<String>> readCsv(ZipFile zip, String name) throws IOException {
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(new ByteArrayInputStream(read(zip, name)))) {
            return csv.stream().map(CsvRecord::getFields).toList();
        }
    }

    private static byte[] read(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null || entry.getSize() > LARGEST_ENTRY) {
            throw new ZipException(name);
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] content = in.readNBytes((int) entry.getSize());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(name);
            }
            return content;
        }
    }
}
