package cotejo.workbooks.grid;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;

/** Counts the memory that one reading takes, so that it is refused by name before Java runs out. */
final class Room {
    private static final long BYTES_OF_A_TEXT = 70;

    private final InputFile file;
    private final Progress progress;
    private long left;

    Room(InputFile file, Progress progress) {
        this(file, FileLimits.memory() - file.content().length, progress);
    }

    Room(InputFile file, long bytes, Progress progress) {
        this.file = file;
        this.left = bytes;
        this.progress = progress;
    }

    void take(long bytes) throws Refusal {
        left -= bytes;
        if (left < 0) {
            throw FileLimits.pastMemory(file.name());
        }
        ReadAhead.charge(progress, bytes);
    }

    static long sizeOf(String text) {
        return BYTES_OF_A_TEXT + text.length();
    }

    /** For a sheet, which is let go before the next is read. */
    Room rest(Progress ofSheet) {
        return new Room(file, left, ofSheet);
    }
}
