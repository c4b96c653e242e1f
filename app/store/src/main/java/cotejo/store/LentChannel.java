package cotejo.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import org.h2.store.fs.FileBaseDefault;

/** A {@link CaseLock}'s file as H2 gets it: H2 may lock it, release it and close it, and none of that reaches the file. */
final class LentChannel extends FileBaseDefault {
    private final FileChannel file;
    private final Runnable onFailedRead;

    LentChannel(FileChannel file, Runnable onFailedRead) {
        this.file = file;
        this.onFailedRead = onFailedRead;
    }

    @Override
    public synchronized int read(ByteBuffer target, long position) throws IOException {
        try {
            return file.read(target, position);
        } catch (IOException e) {
            onFailedRead.run();
            throw e;
        }
    }

    @Override
    public synchronized int write(ByteBuffer source, long position) throws IOException {
        return file.write(source, position);
    }

    @Override
    public long size() throws IOException {
        try {
            return file.size();
        } catch (IOException e) {
            onFailedRead.run();
            throw e;
        }
    }

    @Override
    public void force(boolean metadata) throws IOException {
        file.force(metadata);
    }

    @Override
    protected void implTruncate(long size) throws IOException {
        file.truncate(size);
    }

    @Override
    public FileLock tryLock(long position, long size, boolean shared) {
        return new FileLock(this, position, size, shared) {
            @Override
            public boolean isValid() {
                return isOpen();
            }

            @Override
            public void release() {
                // The real lock is the lender's.
            }
        };
    }
}
