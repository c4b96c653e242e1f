package cotejo.workbooks.grid;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/**
 * A workbook's styles, in one pass that pauses after those of its cells. What follows is mostly conditional formats, by
 * the thousand, and is read only if the fills are wanted, for the palette at its end.
 */
final class XlsxStyles {
    private final XMLStreamReader xml;
    private final List<NumberFormat> formats = new ArrayList<>();
    private final XlsxFills fills = new XlsxFills();

    /** {@code in} must stay open. */
    XlsxStyles(InputStream in) throws XMLStreamException {
        this.xml = Xml.parse(in);
        Map<Integer, String> codes = new HashMap<>();
        Map<Integer, NumberFormat> known = new HashMap<>();
        boolean ofCells = false;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("cellXfs")) {
                return;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                fills.read(xml);
                String written = xml.getAttributeValue(null, "numFmtId");
                int id = written == null ? 0 : Integer.parseInt(written);
                ofCells |= xml.getLocalName().equals("cellXfs");
                if (xml.getLocalName().equals("numFmt")) {
                    codes.put(id, xml.getAttributeValue(null, "formatCode"));
                    known.remove(id);
                } else if (ofCells && xml.getLocalName().equals("xf")) {
                    formats.add(known.computeIfAbsent(
                            id,
                            absent ->
                                    NumberFormat.of(id, codes.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id)))));
                }
            }
        }
    }

    NumberFormat format(int style) {
        return style < formats.size() ? formats.get(style) : NumberFormat.PLAIN;
    }

    XlsxFills fills() throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                fills.read(xml);
            }
        }
        return fills;
    }
}
