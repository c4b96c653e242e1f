package cotejo.workbooks.grid;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;

/** Excel's XML Spreadsheet 2003, which many systems write under the name .xls. */
final class XmlSpreadsheet {
    private static final LocalDateTime FIRST_TRUE_DATE =
            LocalDate.of(1900, 3, 1).atStartOfDay();

    private final InputFile file;
    private final XMLStreamReader xml;
    private final Progress progress;
    private final Room room;
    private final Map<String, NumberFormat> formats = new HashMap<>();

    XmlSpreadsheet(InputFile file, XMLStreamReader xml, Progress progress) {
        this.file = file;
        this.xml = xml;
        this.progress = progress;
        this.room = new Room(file, progress);
    }

    Book read() throws XMLStreamException, Refusal {
        LoadedBook book = new LoadedBook(List.of());
        String style = "";
        while (xml.hasNext()) {
            switch (xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "") {
                case "Style" -> {
                    style = Xml.attribute(xml, "ID");
                    formats.put(style, formats.getOrDefault(Xml.attribute(xml, "Parent"), NumberFormat.PLAIN));
                }
                case "NumberFormat" -> formats.put(style, format(Xml.attribute(xml, "Format")));
                case "Worksheet" -> sheet(book);
                default -> {}
            }
        }
        return book;
    }

    /** A date says so by its type, so only percentages and words matter here. */
    private static NumberFormat format(String code) {
        return code.equals("Percent")
                ? new NumberFormat(Cell.Kind.PERCENT, "")
                : NumberFormat.of(0, code.matches("[A-Za-z ]*") ? null : code);
    }

    private void sheet(LoadedBook book) throws XMLStreamException, Refusal {
        String name = Xml.attribute(xml, "Name");
        GridBuilder grid = new GridBuilder(file.sheet(name), room, progress);
        boolean hidden = false;
        while (Xml.nextChild(xml)) {
            if (xml.getLocalName().equals("Table")) {
                table(grid);
            } else {
                hidden |= Xml.text(xml).matches("(?s).*Sheet(Very)?Hidden.*");
            }
        }
        book.add(name, grid.build(Grid.Storage.WORKBOOK), hidden);
    }

    private void table(GridBuilder grid) throws XMLStreamException, Refusal {
        Map<Integer, String> columnStyles = new HashMap<>();
        int row = 0;
        int column = 0;
        while (Xml.nextChild(xml)) {
            boolean hidden = Xml.isTrue(Xml.attribute(xml, "Hidden"));
            String style = Xml.attribute(xml, "StyleID");
            int span = 1 + Xml.count(xml, "Span", 0);
            if (xml.getLocalName().equals("Row")) {
                row = Xml.count(xml, "Index", row + 1) - 1;
                if (hidden) {
                    grid.hide(row);
                }
                cells(grid, row, index -> style.isEmpty() ? columnStyles.getOrDefault(index, "") : style);
                row += span;
            } else {
                int first = Xml.count(xml, "Index", column + 1) - 1;
                column = Math.min(FileLimits.COLUMNS, first + span);
                IntStream.range(first, column).forEach(index -> columnStyles.put(index, style));
                if (hidden) {
                    grid.hideColumns(first, column);
                }
                Xml.text(xml);
            }
        }
    }

    private void cells(GridBuilder grid, int row, IntFunction<String> inherited) throws XMLStreamException, Refusal {
        for (int column = 0; Xml.nextChild(xml); ) {
            column = Xml.count(xml, "Index", column + 1) - 1;
            int columns = 1 + Xml.count(xml, "MergeAcross", 0);
            grid.span(row, column, 1 + Xml.count(xml, "MergeDown", 0), columns);
            String style = StringUtils.defaultIfEmpty(Xml.attribute(xml, "StyleID"), inherited.apply(column));
            Cell cell = Xml.attribute(xml, "Formula").isEmpty()
                    ? Cell.BLANK
                    : new Cell(Cell.Kind.UNCACHED_FORMULA, Double.NaN, "");
            while (Xml.nextChild(xml)) {
                String type = xml.getLocalName().equals("Data") ? Xml.attribute(xml, "Type") : null;
                String text = Xml.text(xml).strip();
                if (type != null && (!text.isEmpty() || type.equals("String"))) {
                    cell = value(type, text, formats.getOrDefault(style, NumberFormat.PLAIN), grid);
                }
            }
            grid.put(row, column, cell);
            column += columns;
        }
    }

    /** What a program typed wrongly stays text, to be judged at its own cell. */
    private static Cell value(String type, String text, NumberFormat format, GridBuilder grid) throws Refusal {
        try {
            return switch (type) {
                case "Number" -> format.cell(Double.parseDouble(text));
                case "DateTime" -> date(LocalDateTime.parse(text.contains("T") ? text : text + "T00:00"));
                case "Boolean" -> grid.text(Xml.isTrue(text) ? "VERDADERO" : "FALSO");
                case "Error" -> Cell.error(text);
                default -> grid.text(text);
            };
        } catch (NumberFormatException | DateTimeException e) {
            return grid.text(text);
        }
    }

    /** A time alone is written on 31 December 1899, which is Excel's day 0. */
    private static Cell date(LocalDateTime time) {
        return LoadedBook.date(time.isBefore(FIRST_TRUE_DATE) ? time.minusDays(1) : time);
    }
}
