package cotejo.workbooks.grid;

import static java.util.Objects.requireNonNull;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** An OpenDocument spreadsheet, streamed: its empty rows repeat a million times, and a model of it would hold each. */
final class OpenDocument {
    private static final int MOST_PAINTED_AT_ONCE = 500;

    private final InputFile file;
    private final XMLStreamReader xml;
    private final Progress progress;
    private final Room room;
    private final Set<String> hidingStyles = new HashSet<>();

    private final Map<String, Fill> fills = new HashMap<>();

    /** By the first column of each run. */
    private final NavigableMap<Integer, String> columnStyles = new TreeMap<>();

    private record Placed(int column, Cell cell, int rows, int columns) {}

    OpenDocument(InputFile file, XMLStreamReader xml, Progress progress) {
        this.file = file;
        this.xml = xml;
        this.progress = progress;
        this.room = new Room(file, progress);
    }

    static Book open(InputFile file, CappedZip zip, Progress progress) throws IOException, XMLStreamException, Refusal {
        if (!start(zip, "mimetype").contains("spreadsheet")) {
            throw Formats.unusable(file, "OpenDocument");
        } else if (start(zip, "META-INF/manifest.xml").contains("encryption-data")) {
            throw FileLimits.locked(file);
        }
        try (InputStream in = zip.open(requireNonNull(zip.entry("content.xml")), progress)) {
            return new OpenDocument(file, Xml.parse(in), progress).read();
        }
    }

    private static String start(CappedZip zip, String name) throws IOException {
        ZipArchiveEntry entry = zip.entry(name);
        try (InputStream in = entry == null ? InputStream.nullInputStream() : zip.open(entry, Progress.SILENT)) {
            return new String(in.readNBytes(1 << 16), StandardCharsets.UTF_8);
        }
    }

    Book read() throws XMLStreamException, Refusal {
        LoadedBook book = new LoadedBook(List.of());
        String style = "";
        while (xml.hasNext()) {
            String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
            if (element.equals("style")) {
                style = Xml.attribute(xml, "name");
            } else if (element.equals("table-properties")
                    && Xml.attribute(xml, "display").equals("false")) {
                hidingStyles.add(style);
            } else if (element.equals("table-cell-properties")
                    && Xml.attribute(xml, "background-color").startsWith("#")) {
                Fill fill = Fill.of(Xml.attribute(xml, "background-color")
                                .substring(1)
                                .toUpperCase(Locale.ROOT))
                        .orElse(null);
                fills.compute(style, (name, earlier) -> fill);
            } else if (element.equals("table")) {
                String name = Xml.attribute(xml, "name");
                boolean hidden = hidingStyles.contains(Xml.attribute(xml, "style-name"));
                book.add(name, table(name), hidden);
            }
        }
        return book;
    }

    private Grid table(String name) throws XMLStreamException, Refusal {
        GridBuilder grid = new GridBuilder(file.sheet(name), room, progress);
        columnStyles.clear();
        int row = 0;
        int column = 0;
        // Rows and columns may lie in groups, to any depth.
        for (int depth = 1; depth > 0; ) {
            if (!Xml.nextChild(xml)) {
                depth--;
            } else if (xml.getLocalName().equals("table-row")) {
                row = rows(grid, row);
            } else if (xml.getLocalName().equals("table-column")) {
                int end = Math.addExact(column, Xml.count(xml, "number-columns-repeated", 1));
                if (isHidden()) {
                    grid.hideColumns(column, end);
                }
                columnStyles.put(column, Xml.attribute(xml, "default-cell-style-name"));
                column = end;
                Xml.text(xml);
            } else if (xml.getLocalName().startsWith("table-")) {
                depth++;
            } else {
                Xml.text(xml);
            }
        }
        return grid.build(Grid.Storage.WORKBOOK);
    }

    /** Returns the number of the next row. */
    private int rows(GridBuilder grid, int first) throws XMLStreamException, Refusal {
        int end = Math.addExact(first, Xml.count(xml, "number-rows-repeated", 1));
        boolean hidden = isHidden();
        List<Placed> cells = new ArrayList<>();
        for (int column = 0; Xml.nextChild(xml); ) {
            int next = Math.addExact(column, Xml.count(xml, "number-columns-repeated", 1));
            int rows = Xml.count(xml, "number-rows-spanned", 1);
            int columns = Xml.count(xml, "number-columns-spanned", 1);
            paint(grid, first, end, column, next);
            Cell cell = cell(grid);
            if (!cell.isBlank()
                    && (next > FileLimits.COLUMNS
                            || end > FileLimits.ROWS
                            || (long) (end - first) * next > FileLimits.CELLS)) {
                throw grid.tooLarge();
            }
            for (; column < next && !cell.isBlank(); column++) {
                cells.add(new Placed(column, cell, rows, columns));
            }
            column = next;
        }
        for (int row = first; row < end && !cells.isEmpty(); row++) {
            if (hidden) {
                grid.hide(row);
            }
            for (Placed each : cells) {
                grid.put(row, each.column(), each.cell());
                grid.span(row, each.column(), each.rows(), each.columns());
            }
        }
        return end;
    }

    /** Only stretches as short as a table's: a colour that runs to the sheet's edge is its background. */
    private void paint(GridBuilder grid, int firstRow, int endRow, int first, int end) {
        String own = Xml.attribute(xml, "style-name");
        if ((long) (endRow - firstRow) * (end - first) > MOST_PAINTED_AT_ONCE) {
            return;
        }
        for (int column = first; column < end; column++) {
            Map.Entry<Integer, String> inherited = columnStyles.floorEntry(column);
            Fill fill = fills.get(own.isEmpty() && inherited != null ? inherited.getValue() : own);
            for (int row = firstRow; row < endRow && fill != null; row++) {
                grid.paint(row, column, () -> Optional.of(fill));
            }
        }
    }

    private Cell cell(GridBuilder grid) throws XMLStreamException, Refusal {
        String type = Objects.toString(xml.getAttributeValue(xml.getNamespaceURI("office"), "value-type"), "");
        boolean error = IntStream.range(0, xml.getAttributeCount())
                .anyMatch(index -> xml.getAttributeLocalName(index).equals("value-type")
                        && xml.getAttributeValue(index).equals("error"));
        boolean formula = !Xml.attribute(xml, "formula").isEmpty();
        String value = Xml.attribute(xml, Set.of("date", "time", "boolean").contains(type) ? type + "-value" : "value");
        String currency = Xml.attribute(xml, "currency");
        List<String> paragraphs = new ArrayList<>();
        while (Xml.nextChild(xml)) {
            boolean shown = xml.getLocalName().equals("p");
            String text = Xml.text(xml);
            if (shown) {
                paragraphs.add(text);
            }
        }
        String shown = String.join("\n", paragraphs);
        return error
                ? Cell.error(shown)
                : switch (type) {
                    case "float", "currency", "percentage" ->
                        new NumberFormat(
                                        type.equals("percentage") ? Cell.Kind.PERCENT : Cell.Kind.NUMBER,
                                        (currency + " " + shown.replaceAll("[\\d.,()-]", " ")).strip())
                                .cell(Double.parseDouble(value));
                    case "date" -> LoadedBook.date(LocalDateTime.parse(value.contains("T") ? value : value + "T00:00"));
                    case "time" -> LoadedBook.time(Duration.parse(value));
                    case "boolean" -> grid.text(Xml.isTrue(value) ? "VERDADERO" : "FALSO");
                    default ->
                        formula && type.isEmpty() && paragraphs.isEmpty()
                                ? new Cell(Cell.Kind.UNCACHED_FORMULA, Double.NaN, "")
                                : grid.text(shown);
                };
    }

    private boolean isHidden() {
        return Set.of("collapse", "filter").contains(Xml.attribute(xml, "visibility"));
    }
}
