package cotejo.workbooks.grid;

import cotejo.rules.sheet.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.usermodel.XSSFRelation;

/** What the sheets of a workbook share: its strings, its number formats and its date system. */
final class XlsxTables {

    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private final Set<String> hidden = new HashSet<>();
    private final List<Cell> strings = new ArrayList<>();
    private final List<NumberFormat> styles = new ArrayList<>();
    private boolean dates1904;

    XlsxTables(OPCPackage contents, XSSFReader reader, Room room)
            throws IOException, OpenXML4JException, XMLStreamException, Refusal {
        try (InputStream in = reader.getWorkbookData()) {
            readWorkbook(Xml.parse(in));
        }
        for (PackagePart part : contents.getPartsByContentType(XSSFRelation.SHARED_STRINGS.getContentType())) {
            try (InputStream in = part.getInputStream()) {
                readStrings(Xml.parse(in), room);
            }
        }
        for (PackagePart part : contents.getPartsByContentType(XSSFRelation.STYLES.getContentType())) {
            try (InputStream in = part.getInputStream()) {
                readStyles(Xml.parse(in));
            }
        }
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

    boolean hides(String sheetName) {
        return hidden.contains(sheetName);
    }

    Cell string(int index) {
        return strings.get(index);
    }

    NumberFormat style(int index) {
        return index < styles.size() ? styles.get(index) : NumberFormat.PLAIN;
    }

    boolean hasDates1904() {
        return dates1904;
    }

    private void readWorkbook(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
            if (element.equals("workbookPr")) {
                dates1904 |= Xml.isTrue(Xml.attribute(xml, "date1904"));
            } else if (element.equals("sheet") && Xml.attribute(xml, "state").endsWith("idden")) {
                hidden.add(Xml.attribute(xml, "name"));
            }
        }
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

    private void readStyles(XMLStreamReader xml) throws XMLStreamException {
        Map<Integer, String> formats = new HashMap<>();
        boolean ofCells = false;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("cellXfs")) {
                return;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                int id = Integer.parseInt(Objects.requireNonNullElse(xml.getAttributeValue(null, "numFmtId"), "0"));
                ofCells |= xml.getLocalName().equals("cellXfs");
                if (xml.getLocalName().equals("numFmt")) {
                    formats.put(id, xml.getAttributeValue(null, "formatCode"));
                } else if (ofCells && xml.getLocalName().equals("xf")) {
                    styles.add(NumberFormat.of(id, formats.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id))));
                }
            }
        }
    }
}
