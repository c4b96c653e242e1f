package cotejo.workbooks.grid;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/** A zip in memory whose expansion is capped by size. POI's own guard, a ratio, trips on ordinary workbooks. */
final class CappedZip {
    private final ZipFile zip;
    private final List<ZipArchiveEntry> entries;
    private final String name;

    CappedZip(InputFile file) throws IOException, Refusal {
        this.zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.content()))
                .get();
        this.entries = Collections.list(zip.getEntries());
        this.name = file.name();
        long expanded = 0;
        for (ZipArchiveEntry entry : entries) {
            expanded += Math.min(Math.max(0, entry.getSize()), FileLimits.EXPANDED_BYTES + 1);
        }
        if (expanded > FileLimits.EXPANDED_BYTES) {
            throw FileLimits.tooLarge(file.name(), FileLimits.EXPANDED_BYTES);
        }
    }

    List<ZipArchiveEntry> entries() {
        return entries;
    }

    /** Whatever its case and its slashes. */
    @Nullable
    ZipArchiveEntry entry(String path) {
        ZipArchiveEntry exact = zip.getEntry(path);
        return exact != null
                ? exact
                : entries.stream()
                        .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(path))
                        .findFirst()
                        .orElse(null);
    }

    /** An entry yields no more than it declared, so the sum above holds even if the zip lies. */
    InputStream open(ZipArchiveEntry entry, Progress progress) throws IOException {
        InputStream limited = BoundedInputStream.builder()
                .setInputStream(new WatchedStream(zip.getInputStream(entry), name, progress))
                .setMaxCount(Math.max(0, entry.getSize()))
                .get();
        return new CheckedInputStream(limited, new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("Checksum of " + entry.getName());
                }
                return count;
            }
        };
    }
}
