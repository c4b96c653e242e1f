package cotejo.workbooks;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.workbooks.grid.FileLimits;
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
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.lang3.StringUtils;

/** Loads files from the disk, and those inside folders and zips. */
public final class InputFiles {
    public static final List<String> EXTENSIONS = List.of("xlsx", "xlsm", "xls", "csv", "tsv");

    private final List<InputFile> files = new ArrayList<>();
    private final List<Problem> notices = new ArrayList<>();
    private long bytesLeft = FileLimits.IMPORT_BYTES;

    private InputFiles() {}

    public static Bundle load(List<Path> paths) throws Refusal {
        InputFiles loader = new InputFiles();
        List<Problem> problems = new ArrayList<>();
        for (Path path : paths) {
            try {
                loader.add(path);
            } catch (Refusal refusal) {
                problems.addAll(refusal.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new Refusal(problems);
        }
        return new Bundle(List.copyOf(loader.files), List.copyOf(loader.notices));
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
                if (wanted(name, inner)) {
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
        try (var zip = org.apache.commons.compress.archivers.zip.ZipFile.builder()
                .setPath(path)
                .setCharset("IBM850")
                .get()) {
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
            throws IOException, Refusal {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw FileLimits.refuse(name, Message.of("read.password"));
        }
        reserve(name, entry.getSize());
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] content = in.readNBytes((int) entry.getSize());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(name);
            }
            files.add(new InputFile(name, content));
        }
    }

    private void addFile(Path path, String name) throws IOException, Refusal {
        reserve(name, Files.size(path));
        try (InputStream in = Files.newInputStream(path)) {
            // A pipe or a device reports no size, and may never end.
            byte[] content = in.readNBytes((int) FileLimits.FILE_BYTES + 1);
            reserve(name, content.length > FileLimits.FILE_BYTES ? content.length : 0);
            files.add(new InputFile(name, content));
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
