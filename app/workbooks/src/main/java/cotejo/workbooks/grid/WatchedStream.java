package cotejo.workbooks.grid;

import cotejo.rules.sheet.Progress;
import cotejo.rules.text.Message;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.lang3.ArrayUtils;

/** XML on its way to a parser. It reports progress whatever the XML holds, and ends before one text can fill the memory. */
final class WatchedStream extends FilterInputStream {
    private static final int BYTES_BETWEEN_REPORTS = 8 << 20;

    /** The longest cell, even with every character escaped, is shorter. */
    private static final int LONGEST_RUN = 4 << 20;

    private final String file;
    private final Progress progress;
    private long read;
    private long sinceTag;

    static final class LongText extends IOException {
        private static final long serialVersionUID = 1L;
    }

    WatchedStream(InputStream in, String file, Progress progress) {
        super(in);
        this.file = file;
        this.progress = progress;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        if (count <= 0) {
            return count;
        }
        int tag = ArrayUtils.lastIndexOf(buffer, (byte) '<', offset + count - 1);
        sinceTag = tag < offset ? sinceTag + count : offset + count - tag;
        if (sinceTag > LONGEST_RUN) {
            throw new LongText();
        }
        if ((read + count) / BYTES_BETWEEN_REPORTS > read / BYTES_BETWEEN_REPORTS) {
            progress.report(Message.of("read.file").with("file", file));
        }
        read += count;
        return count;
    }
}
