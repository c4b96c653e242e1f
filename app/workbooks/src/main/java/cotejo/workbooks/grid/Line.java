package cotejo.workbooks.grid;

import java.util.List;
import java.util.stream.IntStream;

/** One row of a grid that holds something. Cells are kept in arrays, since a sheet can have millions. */
public final class Line {
    private static final Cell.Kind[] KINDS = Cell.Kind.values();

    private final int row;
    private final boolean hidden;
    private final byte[] kinds;
    private final double[] numbers;
    private final String[] texts;

    Line(int row, boolean hidden, List<Cell> cells) {
        this.row = row;
        this.hidden = hidden;
        this.kinds = new byte[cells.size()];
        int lastNumber = -1;
        int lastText = -1;
        for (int column = 0; column < kinds.length; column++) {
            Cell cell = cells.get(column);
            kinds[column] = code(cell.kind());
            lastNumber = cell.isNumeric() ? column : lastNumber;
            lastText = cell.text().isEmpty() ? lastText : column;
        }
        this.numbers = new double[lastNumber + 1];
        this.texts = new String[lastText + 1];
        for (int column = 0; column < numbers.length; column++) {
            numbers[column] = cells.get(column).number();
        }
        for (int column = 0; column < texts.length; column++) {
            texts[column] = cells.get(column).text();
        }
    }

    /** Counted from 0. */
    public int row() {
        return row;
    }

    public boolean isHidden() {
        return hidden;
    }

    /** One past the last column that holds something. */
    public int width() {
        return kinds.length;
    }

    public boolean isTextAt(int column) {
        return column < kinds.length && KINDS[kinds[column]] == Cell.Kind.TEXT;
    }

    public Cell at(int column) {
        if (column < 0 || column >= kinds.length || KINDS[kinds[column]] == Cell.Kind.BLANK) {
            return Cell.BLANK;
        }
        return new Cell(
                KINDS[kinds[column]],
                column < numbers.length ? numbers[column] : Double.NaN,
                column < texts.length && !isNumberAt(column) ? texts[column] : "");
    }

    /** What the format of a number shows beside its digits, such as a unit or a currency. */
    public String formatWordsAt(int column) {
        return column < texts.length && isNumberAt(column) ? texts[column] : "";
    }

    /** The first column from this one on that holds something, or else the width. */
    public int nextFilled(int column) {
        int next = column;
        while (next < kinds.length && KINDS[kinds[next]] == Cell.Kind.BLANK) {
            next++;
        }
        return next;
    }

    /** The columns that hold something. */
    public IntStream filled() {
        return IntStream.range(0, width()).filter(column -> KINDS[kinds[column]] != Cell.Kind.BLANK);
    }

    @SuppressWarnings("EnumOrdinal") // The codes never leave this class.
    private static byte code(Cell.Kind kind) {
        return (byte) kind.ordinal();
    }

    private boolean isNumberAt(int column) {
        return column < numbers.length && !Double.isNaN(numbers[column]);
    }
}
