package cotejo.workbooks.grid;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.jspecify.annotations.Nullable;

/** What the sheets of a workbook share: its strings, its number formats and its date system. */
final class XlsxTables {
    private static final XMLInputFactory XML = factory();
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.");

    private final List<Cell> strings = new ArrayList<>();
    private final List<Cell.Kind> styles = new ArrayList<>();
    private boolean dates1904;

    XlsxTables(OPCPackage contents, XSSFReader reader) throws IOException, OpenXML4JException, XMLStreamException {
        try (InputStream in = reader.getWorkbookData()) {
            readDateSystem(parse(in));
        }
        for (PackagePart part : contents.getPartsByContentType(XSSFRelation.SHARED_STRINGS.getContentType())) {
            try (InputStream in = part.getInputStream()) {
                readStrings(parse(in));
            }
        }
        for (PackagePart part : contents.getPartsByContentType(XSSFRelation.STYLES.getContentType())) {
            try (InputStream in = part.getInputStream()) {
                readStyles(parse(in));
            }
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }

    static XMLStreamReader parse(InputStream in) throws XMLStreamException {
        return XML.createXMLStreamReader(in);
    }

    static Cell.Kind kindOf(int formatId, @Nullable String format) {
        if (DateUtil.isADateFormat(formatId, format)) {
            return Cell.Kind.DATE;
        }
        return format != null && LITERALS.matcher(format).replaceAll("").contains("%")
                ? Cell.Kind.PERCENT
                : Cell.Kind.NUMBER;
    }

    /** The text of the rich string that has just opened, without its phonetic guides. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("t")) {
                String run = xml.getElementText();
                text.append(phonetic ? "" : run);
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

    static boolean isTrue(@Nullable String attribute) {
        return "1".equals(attribute) || "true".equals(attribute);
    }

    Cell string(int index) {
        return strings.get(index);
    }

    Cell.Kind style(int index) {
        return index < styles.size() ? styles.get(index) : Cell.Kind.NUMBER;
    }

    boolean hasDates1904() {
        return dates1904;
    }

    private void readDateSystem(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("workbookPr")) {
                dates1904 |= isTrue(xml.getAttributeValue(null, "date1904"));
            }
        }
    }

    private void readStrings(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("si")) {
                strings.add(Cell.of(richText(xml)));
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
                    styles.add(kindOf(id, formats.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id))));
                }
            }
        }
    }
}
