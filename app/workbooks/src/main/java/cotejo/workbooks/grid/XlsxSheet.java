package cotejo.workbooks.grid;

import cotejo.rules.sheet.Refusal;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Streams one worksheet. POI's own handler returns formatted text, which loses decimals. */
final class XlsxSheet {
    private final PlainRows plain;
    private final XMLStreamReader xml;
    private final GridBuilder grid;
    private final XlsxCells cells;
    private boolean rowReopens;

    XlsxSheet(InputStream in, XlsxTables tables, GridBuilder grid, @Nullable XlsxFills fills)
            throws IOException, XMLStreamException {
        this.plain = new PlainRows(in);
        this.xml = Xml.parse(plain);
        this.grid = grid;
        this.cells = new XlsxCells(tables, grid, fills);
    }

    void read() throws IOException, XMLStreamException, Refusal {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "c" -> readCell();
                    case "row" -> startRow();
                    case "sheetData" -> readPlainRows();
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

    private void readPlainRows() throws IOException, Refusal {
        if ("UTF-8".equalsIgnoreCase(xml.getEncoding())) {
            String extensions = xml.getNamespaceURI("x14ac");
            rowReopens = plain.readInto(cells, extensions != null && !extensions.isEmpty());
        }
    }

    private void startRow() {
        if (!rowReopens) {
            cells.startRow(xml.getAttributeValue(null, "r"), xml.getAttributeValue(null, "hidden"));
        }
        rowReopens = false;
    }

    private void readCell() throws XMLStreamException, Refusal {
        String type = "n";
        int style = 0;
        int column = cells.nextColumn();
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            switch (xml.getAttributeLocalName(index)) {
                case "r" -> column = columnOf(xml.getAttributeValue(index));
                case "t" -> type = xml.getAttributeValue(index);
                case "s" -> style = Integer.parseInt(xml.getAttributeValue(index));
                default -> {}
            }
        }
        cells.startCell(column, style);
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
            cells.put(type, value);
        } else if (formula) {
            cells.putUncachedFormula();
        }
    }

    private static int columnOf(String address) {
        int number = 0;
        for (int index = 0; index < address.length() && address.charAt(index) >= 'A'; index++) {
            number = number * 26 + address.charAt(index) - 'A' + 1;
        }
        return number - 1;
    }
}
