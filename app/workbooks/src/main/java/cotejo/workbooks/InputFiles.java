package cotejo.workbooks;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.workbooks.grid.FileLimits;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;

/** Loads files from the disk, and those inside folders and zips. */
public final class InputFiles {
    public static final List<String> EXTENSIONS = List.of("xlsx", "xlsm", "xls", "ods", "csv", "tsv");

    /** The operator zips each day's report. Any other zip in a folder is more likely a backup of it. */
    private static final Pattern REPORT_ZIP = Pattern.compile("(?i)(.*/)?PD[ _]?\\d{8}[^/]*\\.zip");

    private final List<Found> files = new ArrayList<>();
    private final List<Closeable> zips = new ArrayList<>();
    private final List<Problem> notices = new ArrayList<>();
    private long bytesLeft = FileLimits.IMPORT_BYTES;

    /** A file that is within the limits, and is read only once all the others are known to be. */
    private record Found(String name, long size, Content content) {}

    private interface Content {
        byte[] read() throws IOException, Refusal;
    }

    private InputFiles() {}

    public static Bundle load(List<Path> paths) throws Refusal {
        return load(paths, Progress.SILENT);
    }

    public static Bundle load(List<Path> paths, Progress progress) throws Refusal {
        InputFiles loader = new InputFiles();
        try {
            loader.find(paths);
            return new Bundle(loader.read(progress), List.copyOf(loader.notices));
        } finally {
            loader.zips.forEach(IOUtils::closeQuietly);
        }
    }

    private void find(List<Path> paths) throws Refusal {
        List<Problem> problems = new ArrayList<>();
        for (Path path : paths) {
            try {
                add(path);
                checkCount(path.toString(), files.size());
            } catch (Refusal refusal) {
                problems.addAll(refusal.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new Refusal(problems);
        }
    }

    private List<InputFile> read(Progress progress) throws Refusal {
        long room = FileLimits.memory();
        for (Found file : files) {
            room -= file.size();
            if (room < 0) {
                throw FileLimits.pastMemory(file.name());
            }
        }
        List<InputFile> read = new ArrayList<>();
        for (Found file : files) {
            progress.report(Message.of("read.file").with("file", file.name()));
            try {
                read.add(new InputFile(file.name(), file.content().read()));
            } catch (IOException e) {
                throw FileLimits.refuse(file.name(), Message.of("file.unreadable"));
            }
        }
        return List.copyOf(read);
    }

    private void add(Path path) throws Refusal {
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        int before = files.size();
        try {
            if (Files.isDirectory(path)) {
                addFolder(path, name);
            } else if (hasExtension(name, List.of("zip"))) {
                addZip(path, name);
            } else {
                addFile(path, name);
            }
        } catch (NoSuchFileException e) {
            throw FileLimits.refuse(path.toString(), Message.of("file.absent"));
        } catch (IOException | UncheckedIOException e) {
            throw FileLimits.refuse(path.toString(), Message.of("file.unreadable"));
        }
        if (files.size() == before) {
            throw FileLimits.refuse(path.toString(), Message.of("read.noFiles").with("extensions", EXTENSIONS));
        }
    }

    private void addFolder(Path folder, String name) throws IOException, Refusal {
        try (Stream<Path> tree = Files.walk(folder)) {
            List<Path> found = tree.filter(Files::isRegularFile)
                    .limit(FileLimits.FILES + 1L)
                    .sorted()
                    .toList();
            checkCount(name, found.size());
            for (Path path : found) {
                String inner = folder.relativize(path).toString().replace('\\', '/');
                if (REPORT_ZIP.matcher(inner).matches()) {
                    addZip(path, name + "/" + inner);
                } else if (wanted(name, inner)) {
                    addFile(path, name + "/" + inner);
                }
            }
        }
    }

    /** Nothing is extracted to the disk, so an entry's path can lead nowhere. */
    private void addZip(Path path, String name) throws IOException, Refusal {
        if (!Files.exists(path)) {
            throw new NoSuchFileException(name);
        }
        // Windows writes names in the OEM code page unless it flags them as UTF-8.
        try {
            var zip = org.apache.commons.compress.archivers.zip.ZipFile.builder()
                    .setPath(path)
                    .setCharset("IBM850")
                    .get();
            zips.add(zip);
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries()).stream()
                    .filter(entry -> !entry.isDirectory())
                    .sorted(Comparator.comparing(ZipArchiveEntry::getName))
                    .toList();
            checkCount(name, entries.size());
            if (zip.getEntry("case.csv") != null && zip.getEntry("revisions/1.csv") != null) {
                throw FileLimits.refuse(name, Message.of("read.packedCase"));
            }
            for (ZipArchiveEntry entry : entries) {
                if (wanted(name, entry.getName())) {
                    addEntry(zip, entry, name + "/" + entry.getName());
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw FileLimits.refuse(name, Message.of("read.brokenZip"));
        }
    }

    private void addEntry(org.apache.commons.compress.archivers.zip.ZipFile zip, ZipArchiveEntry entry, String name)
            throws Refusal {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw FileLimits.refuse(name, Message.of("read.password"));
        }
        reserve(name, entry.getSize());
        files.add(new Found(name, entry.getSize(), () -> {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                byte[] content = new byte[(int) entry.getSize()];
                IOUtils.readFully(in, content);
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException(name);
                }
                return content;
            } catch (IOException | RuntimeException e) {
                throw FileLimits.refuse(name, Message.of("read.brokenZip"));
            }
        }));
    }

    private void addFile(Path path, String name) throws IOException, Refusal {
        long size = Files.size(path);
        reserve(name, size);
        files.add(new Found(name, size, () -> size > 0 ? Files.readAllBytes(path) : drain(path, name)));
    }

    /** A pipe or a device reports no size, and may never end. */
    private static byte[] drain(Path path, String name) throws IOException, Refusal {
        long most = Math.min(FileLimits.FILE_BYTES, FileLimits.memory() / 3);
        try (InputStream in = Files.newInputStream(path)) {
            byte[] content = in.readNBytes((int) most + 1);
            if (content.length > most) {
                throw FileLimits.tooLarge(name, most);
            }
            return content;
        }
    }

    /** What systems and Excel leave lying around is skipped without a word; anything else, with one. */
    private boolean wanted(String container, String inner) {
        if (inner.matches("(?is)(.*/)?(\\.[^./]|~\\$|__MACOSX/|thumbs\\.db|desktop\\.ini).*")) {
            return false;
        } else if (!hasExtension(inner, EXTENSIONS)) {
            notices.addAll(FileLimits.refuse(container + "/" + inner, Message.of("read.skippedFile"))
                    .problems());
            return false;
        }
        return true;
    }

    private void reserve(String name, long bytes) throws Refusal {
        if (bytes > FileLimits.FILE_BYTES) {
            throw FileLimits.tooLarge(name, FileLimits.FILE_BYTES);
        } else if (bytes > bytesLeft) {
            throw FileLimits.tooLarge(name, FileLimits.IMPORT_BYTES);
        }
        bytesLeft -= bytes;
    }

    private static void checkCount(String name, int count) throws Refusal {
        if (count > FileLimits.FILES) {
            throw FileLimits.refuse(name, Message.of("read.tooManyFiles").with("count", (double) FileLimits.FILES));
        }
    }

    private static boolean hasExtension(String name, List<String> extensions) {
        return extensions.contains(StringUtils.substringAfterLast(name, ".").toLowerCase(Locale.ROOT));
    }
}
