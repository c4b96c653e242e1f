package cotejo.workbooks.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import cotejo.rules.sheet.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;

/**
 * A worksheet on its way to the XML parser, less the rows that need none. Nearly all of a large sheet is
 * {@code <c r="B2" s="1"><v>5</v></c>}, which matching bytes reads several times as fast. It accepts only what is plainly
 * well formed and refuses nothing: from the first thing that is written in any other way, the parser gets the rest.
 */
final class PlainRows extends InputStream {
    private static final int BUFFER = 1 << 16;
    private static final int LONGEST_ELEMENT = 1 << 10;
    private static final int MOST_DIGITS = 9;
    private static final int MOST_LETTERS = 3;
    private static final byte[] ROW = bytes("<row");
    private static final byte[] ROW_REOPENED = bytes("<row>");
    private static final byte[] ROW_END = bytes("</row>");
    private static final byte[] CELL = bytes("<c r=\"");
    private static final byte[] STYLE = bytes(" s=\"");
    private static final byte[] TYPE = bytes(" t=\"");
    private static final byte[] VALUE = bytes("><v>");
    private static final byte[] VALUE_END = bytes("</v></c>");
    private static final byte[] EMPTY_END = bytes("/>");
    private static final byte[] NO_VALUE_END = bytes("></c>");
    private static final byte[] NUMBERED = bytes(" r=\"");
    private static final byte[] HIDDEN = bytes(" hidden=\"");
    private static final byte[] PREFIXED = bytes(" x14ac:dyDescent=\"");
    private static final List<byte[]> OF_A_ROW = Stream.concat(
                    Stream.of(NUMBERED, HIDDEN, PREFIXED),
                    Stream.of(
                                    "spans",
                                    "s",
                                    "customFormat",
                                    "ht",
                                    "customHeight",
                                    "outlineLevel",
                                    "collapsed",
                                    "thickTop",
                                    "thickBot",
                                    "ph")
                            .map(name -> bytes(" " + name + "=\"")))
            .toList();

    private final InputStream in;

    /** The zero after its last byte matches nothing, so no scan needs to look for the end. */
    private final byte[] buffer = new byte[BUFFER + 1];

    private int at;
    private int end;
    private boolean drained;
    private boolean inRow;

    /** Just after {@code <sheetData>}, until the parser reads past it. */
    private int pause = -1;

    PlainRows(InputStream in) throws IOException {
        this.in = in;
        refill();
        String head = new String(buffer, 0, end, ISO_8859_1);
        int name = head.indexOf("sheetData");
        if (head.startsWith("<sheetData>", name - 1)) {
            pause = name - 1 + "<sheetData>".length();
        }
    }

    /**
     * Call when the parser has opened {@code sheetData} in UTF-8. Returns whether it stopped inside a row, which the parser
     * will then see opened again.
     *
     * @param prefixKnown whether Excel's {@code x14ac} is declared there
     */
    boolean readInto(XlsxCells cells, boolean prefixKnown) throws IOException, Refusal {
        if (at != pause) {
            return false;
        }
        pause = -1;
        int start;
        do {
            if (end - at < LONGEST_ELEMENT && !drained) {
                refill();
            }
            start = at;
        } while (inRow
                ? readCell(cells) || endRow(start) || skipSpace(start)
                : startRow(cells, prefixKnown) || skipSpace(start));
        at = start;
        if (inRow) {
            at -= ROW_REOPENED.length;
            System.arraycopy(ROW_REOPENED, 0, buffer, at, ROW_REOPENED.length);
        }
        return inRow;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        pause = at < pause ? pause : -1;
        if (at >= end) {
            return drained ? -1 : in.read(into, offset, length);
        }
        int count = Math.min(length, (pause < 0 ? end : pause) - at);
        System.arraycopy(buffer, at, into, offset, count);
        at += count;
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    /** It leaves room in front to open a row again. */
    private void refill() throws IOException {
        int front = Math.min(at, ROW_REOPENED.length);
        System.arraycopy(buffer, at, buffer, front, end - at);
        end += front - at;
        at = front;
        end += in.readNBytes(buffer, end, BUFFER - end);
        drained = end < BUFFER;
        buffer[end] = 0;
    }

    private boolean startRow(XlsxCells cells, boolean prefixKnown) {
        if (!skip(ROW)) {
            return false;
        }
        String number = null;
        String hidden = null;
        for (int seen = 0; buffer[at] == ' '; ) {
            int which = 0;
            while (which < OF_A_ROW.size() && !skip(OF_A_ROW.get(which))) {
                which++;
            }
            int from = at;
            int to = skipPlainText();
            if (which == OF_A_ROW.size() || (seen & 1 << which) != 0 || !skip('"')) {
                return false;
            }
            seen |= 1 << which;
            byte[] name = OF_A_ROW.get(which);
            if (name == NUMBERED) {
                number = text(from, to);
            } else if (name == HIDDEN) {
                hidden = text(from, to);
            } else if (name == PREFIXED && !prefixKnown) {
                return false;
            }
        }
        inRow = skip('>');
        if (!inRow && !skip(EMPTY_END)) {
            return false;
        }
        cells.startRow(number, hidden);
        return true;
    }

    private boolean endRow(int start) {
        at = start;
        inRow = !skip(ROW_END);
        return !inRow;
    }

    private boolean readCell(XlsxCells cells) throws Refusal {
        int column = skip(CELL) ? readColumn() : -1;
        if (column < 0 || readDigits() < 0 || !skip('"')) {
            return false;
        }
        int style = 0;
        if (skip(STYLE)) {
            style = readDigits();
            if (style < 0 || !skip('"')) {
                return false;
            }
        }
        byte type = 'n';
        if (skip(TYPE)) {
            type = buffer[at];
            if ((type != 's' && type != 'n' && type != 'e' && type != 'b') || !skip((char) type) || !skip('"')) {
                return false;
            }
        }
        if (skip(VALUE)) {
            return readValue(cells, column, style, type);
        } else if (skip(EMPTY_END) || skip(NO_VALUE_END)) {
            cells.startCell(column, style);
            return true;
        }
        return false;
    }

    private boolean readValue(XlsxCells cells, int column, int style, byte type) throws Refusal {
        int from = at;
        int index = type == 's' ? readDigits() : 0;
        int to = type == 's' ? at : skipPlainText();
        if (index < 0 || to == from || !skip(VALUE_END)) {
            return false;
        }
        cells.startCell(column, style);
        switch (type) {
            case 'n' -> cells.putNumber(JavaDoubleParser.parseDouble(buffer, from, to - from));
            case 's' -> cells.putString(index);
            default -> cells.put(type == 'e' ? "e" : "b", text(from, to));
        }
        return true;
    }

    /** Counted from 0; -1 if there are no letters. */
    private int readColumn() {
        int number = 0;
        for (int last = at + MOST_LETTERS; at < last && buffer[at] >= 'A' && buffer[at] <= 'Z'; at++) {
            number = number * 26 + buffer[at] - 'A' + 1;
        }
        return number - 1;
    }

    /** -1 if there are none. */
    private int readDigits() {
        int from = at;
        int next = from;
        int number = 0;
        for (; next < from + MOST_DIGITS && buffer[next] >= '0' && buffer[next] <= '9'; next++) {
            number = number * 10 + buffer[next] - '0';
        }
        at = next;
        return next == from ? -1 : number;
    }

    /** Over printable ASCII that means nothing to XML. Returns where it ends. */
    private int skipPlainText() {
        int next = at;
        for (byte c = buffer[next];
                c >= ' ' && c <= 'z' && c != '<' && c != '"' && c != '&' && c != '>';
                c = buffer[next]) {
            next++;
        }
        at = next;
        return next;
    }

    private boolean skipSpace(int start) {
        at = start;
        return skip('\n') || skip('\r') || skip(' ') || skip('\t');
    }

    private boolean skip(char expected) {
        if (buffer[at] != expected) {
            return false;
        }
        at++;
        return true;
    }

    private boolean skip(byte[] expected) {
        int from = at;
        for (int index = 0; index < expected.length; index++) {
            if (buffer[from + index] != expected[index]) {
                return false;
            }
        }
        at = from + expected.length;
        return true;
    }

    private String text(int from, int to) {
        return new String(buffer, from, to - from, ISO_8859_1);
    }

    private static byte[] bytes(String ascii) {
        return ascii.getBytes(ISO_8859_1);
    }
}
