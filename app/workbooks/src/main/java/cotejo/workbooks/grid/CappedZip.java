package cotejo.workbooks.grid;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;

/** A zip in memory whose expansion is capped by size. POI's own guard, a ratio, trips on ordinary workbooks. */
final class CappedZip extends ZipFileZipEntrySource {
    private final String name;
    private final Progress progress;

    CappedZip(InputFile file, Progress progress) throws IOException, Refusal {
        super(org.apache.commons.compress.archivers.zip.ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.content()))
                .get());
        this.name = file.name();
        this.progress = progress;
        long expanded = 0;
        for (ZipArchiveEntry entry : Collections.list(getEntries())) {
            expanded += Math.min(Math.max(0, entry.getSize()), FileLimits.EXPANDED_BYTES + 1);
        }
        if (expanded > FileLimits.EXPANDED_BYTES) {
            throw FileLimits.tooLarge(file.name(), FileLimits.EXPANDED_BYTES);
        }
    }

    /** An entry yields no more than it declared, so the sum above holds even if the zip lies. */
    @Override
    public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
        InputStream limited = BoundedInputStream.builder()
                .setInputStream(new WatchedStream(super.getInputStream(entry), name, progress))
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
