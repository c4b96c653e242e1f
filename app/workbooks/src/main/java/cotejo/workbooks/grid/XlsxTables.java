package cotejo.workbooks.grid;

import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** What the sheets of a workbook share: its strings and its styles. */
final class XlsxTables {
    private static final String STRINGS =
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml";
    private static final String STYLES = "application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml";
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final List<Cell> strings = new ArrayList<>();
    private final @Nullable XlsxStyles styles;

    XlsxTables(XlsxParts parts, Room room, Progress progress) throws IOException, XMLStreamException, Refusal {
        for (String part : parts.ofType(STRINGS)) {
            try (InputStream in = parts.open(part, progress)) {
                readStrings(Xml.parse(in), room);
            }
        }
        List<String> found = parts.ofType(STYLES);
        this.styles = found.isEmpty() ? null : new XlsxStyles(parts.open(found.get(0), progress));
    }

    /** The text of the rich string that has just opened, without its phonetic guides. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("t")) {
                String run = xml.getElementText();
                text.append(phonetic || text.length() > FileLimits.CELL_CHARACTERS ? "" : run);
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                phonetic |= xml.getLocalName().equals("rPh");
                depth++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    Cell string(int index) {
        return strings.get(index);
    }

    NumberFormat style(int index) {
        return styles == null ? NumberFormat.PLAIN : styles.format(index);
    }

    @Nullable
    XlsxFills fills() throws XMLStreamException {
        return styles == null ? null : styles.fills();
    }

    private void readStrings(XMLStreamReader xml, Room room) throws XMLStreamException, Refusal {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("si")) {
                String text = richText(xml);
                room.take(Room.sizeOf(text));
                strings.add(Cell.of(text));
            }
        }
    }
}
