package cotejo.workbooks.grid;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import cotejo.rules.sheet.Refusal;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Streams one worksheet. POI's own handler returns formatted text, which loses decimals. */
final class XlsxSheet {
    private final XMLStreamReader xml;
    private final XlsxTables tables;
    private final GridBuilder grid;
    private final @Nullable XlsxFills fills;
    private int row = -1;
    private int column = -1;

    XlsxSheet(XMLStreamReader xml, XlsxTables tables, GridBuilder grid, @Nullable XlsxFills fills) {
        this.fills = fills;
        this.xml = xml;
        this.tables = tables;
        this.grid = grid;
    }

    void read() throws XMLStreamException, Refusal {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "c" -> readCell();
                    case "row" -> startRow();
                    case "col" -> readColumns();
                    case "mergeCell" -> grid.merge(CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref")));
                    default -> {}
                }
            }
        }
    }

    private void readColumns() {
        if (Xml.isTrue(Xml.attribute(xml, "hidden"))
                || Xml.attribute(xml, "width").equals("0")) {
            grid.hideColumns(Math.max(0, Xml.count(xml, "min", 1) - 1), Xml.count(xml, "max", 1));
        }
    }

    private void startRow() {
        String number = xml.getAttributeValue(null, "r");
        row = number == null ? row + 1 : Integer.parseInt(number) - 1;
        column = -1;
        if (Xml.isTrue(xml.getAttributeValue(null, "hidden"))) {
            grid.hide(row);
        }
    }

    private void readCell() throws XMLStreamException, Refusal {
        String type = "n";
        int style = 0;
        column++;
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            switch (xml.getAttributeLocalName(index)) {
                case "r" -> column = columnOf(xml.getAttributeValue(index));
                case "t" -> type = xml.getAttributeValue(index);
                case "s" -> style = Integer.parseInt(xml.getAttributeValue(index));
                default -> {}
            }
        }
        paint(style);
        String value = null;
        boolean formula = false;
        for (int event = xml.next();
                event != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("c");
                event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "v" -> value = xml.getElementText();
                    case "is" -> value = XlsxTables.richText(xml);
                    case "f" -> formula = true;
                    default -> {}
                }
            }
        }
        // A formula whose result is empty text has an empty value too, but says that it is text.
        boolean absent = value == null || (value.isEmpty() && !type.equals("str"));
        if (value != null && !absent) {
            grid.put(row, column, cell(type, style, value));
        } else if (formula) {
            grid.put(row, column, new Cell(Cell.Kind.UNCACHED_FORMULA, Double.NaN, ""));
        }
    }

    private void paint(int style) {
        XlsxFills known = fills;
        if (known != null) {
            grid.paint(row, column, () -> known.of(style));
        }
    }

    private Cell cell(String type, int style, String value) throws Refusal {
        return switch (type) {
            case "n" -> tables.style(style).cell(JavaDoubleParser.parseDouble(value));
            case "s" -> tables.string(Integer.parseInt(value));
            case "b" -> grid.text(Xml.isTrue(value) ? "VERDADERO" : "FALSO");
            case "e" -> Cell.error(value);
            default -> grid.text(value);
        };
    }

    private static int columnOf(String address) {
        int number = 0;
        for (int index = 0; index < address.length() && address.charAt(index) >= 'A'; index++) {
            number = number * 26 + address.charAt(index) - 'A' + 1;
        }
        return number - 1;
    }
}
