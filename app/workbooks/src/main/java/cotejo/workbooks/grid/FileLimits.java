package cotejo.workbooks.grid;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;

/** How much Cotejo agrees to read. A national year is about 15 million cells in a workbook of 105 MB. */
public final class FileLimits {
    public static final long FILE_BYTES = 500L << 20;
    public static final long IMPORT_BYTES = 2L << 30;
    public static final int FILES = 5_000;
    static final long EXPANDED_BYTES = 4L << 30;
    static final int ROWS = 20_000_000;
    static final int COLUMNS = 16_384;
    static final long CELLS = 80_000_000;

    /** Excel's own. */
    static final int CELL_CHARACTERS = 32_767;

    private static final double SHARE_OF_MEMORY = 0.6;

    private FileLimits() {}

    /** What files and their cells may take; the rest is for the rows made of them. */
    public static long memory() {
        return (long) (Runtime.getRuntime().maxMemory() * SHARE_OF_MEMORY);
    }

    public static Refusal pastMemory(String file) {
        return refuse(
                file,
                Message.of("read.pastMemory")
                        .with("megabytes", Runtime.getRuntime().maxMemory() >> 20)
                        .with("rows", (double) ROWS)
                        .with("cells", (double) CELLS));
    }

    static Message longCell() {
        return Message.of("read.longCell").with("count", (double) CELL_CHARACTERS);
    }

    static Refusal broken(InputFile file) {
        return refuse(file.name(), Message.of("read.broken"));
    }

    static Refusal locked(InputFile file) {
        return refuse(file.name(), Message.of("read.password"));
    }

    public static Refusal refuse(String file, Message cause) {
        return new Refusal(Message.of("text.located").with("place", file).with("cause", cause));
    }

    public static Refusal tooLarge(String file, long limit) {
        return refuse(file, Message.of("read.tooLarge").with("megabytes", (double) (limit >> 20)));
    }
}
