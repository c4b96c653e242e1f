package cotejo.workbooks.grid;

import static java.util.Objects.requireNonNull;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** An .xlsx or .xlsm file. Its parts are streamed for their raw, unformatted values. */
final class XlsxBook implements Book {
    private static final Set<String> KINDS_OF_SHEET = Set.of("worksheet", "chartsheet", "xlMacrosheet");

    private final InputFile file;
    private final Progress progress;
    private final XlsxParts parts;
    private final Map<String, String> partOfSheet = new LinkedHashMap<>();
    private final Set<String> hidden = new HashSet<>();
    private final XlsxTables tables;
    private final Room room;
    private boolean dates1904;
    private @Nullable ReadAhead<String, Grid> ahead;

    XlsxBook(InputFile file, CappedZip zip, Progress progress) throws IOException, XMLStreamException, Refusal {
        this.room = new Room(file, progress);
        this.file = file;
        this.progress = progress;
        this.parts = new XlsxParts(zip, progress);
        String workbook = parts.relationshipsOf("").stream()
                .filter(relationship -> relationship.kind().equals("officeDocument"))
                .findFirst()
                .orElseThrow(() -> new ZipException("No workbook"))
                .part();
        Map<String, String> partOfId = new HashMap<>();
        for (XlsxParts.Relationship relationship : parts.relationshipsOf(workbook)) {
            if (KINDS_OF_SHEET.contains(relationship.kind())
                    && partOfId.put(relationship.id(), relationship.part()) != null) {
                throw new ZipException("Repeated " + relationship.id());
            }
        }
        parts.forEachElement(workbook, xml -> readWorkbook(xml, partOfId));
        this.tables = new XlsxTables(parts, room, progress);
    }

    @Override
    public boolean hides(String sheetName) {
        return hidden.contains(sheetName);
    }

    @Override
    public List<String> sheetNames() {
        return List.copyOf(partOfSheet.keySet());
    }

    /** The largest first, since the owner's thread can do the small ones meanwhile. */
    @Override
    public void expect(List<String> sheetNames) {
        close();
        ahead = ReadAhead.of(
                sheetNames.stream()
                        .sorted(Comparator.comparingLong(name -> -parts.sizeOf(partOf(name))))
                        .toList(),
                (name, watcher) -> read(name, false, watcher),
                Runtime.getRuntime().availableProcessors() - 1,
                progress);
    }

    @Override
    public Grid read(String sheetName) throws Refusal {
        return ahead == null ? read(sheetName, false, progress) : ahead.take(sheetName);
    }

    @Override
    public Grid readPainted(String sheetName) throws Refusal {
        return read(sheetName, true, progress);
    }

    @Override
    public void close() {
        if (ahead != null) {
            ahead.close();
        }
    }

    private void readWorkbook(XMLStreamReader xml, Map<String, String> partOfId) {
        if (xml.getLocalName().equals("workbookPr")) {
            dates1904 |= Xml.isTrue(Xml.attribute(xml, "date1904"));
        } else if (xml.getLocalName().equals("sheet")
                && !Xml.attribute(xml, "id").isEmpty()) {
            String name = requireNonNull(xml.getAttributeValue(null, "name"));
            // A sheet whose part is missing is refused only if it is read.
            partOfSheet.put(name, partOfId.getOrDefault(Xml.attribute(xml, "id"), ""));
            if (Xml.attribute(xml, "state").endsWith("idden")) {
                hidden.add(name);
            }
        }
    }

    private String partOf(String sheetName) {
        return partOfSheet.getOrDefault(sheetName, "");
    }

    private Grid read(String sheetName, boolean painted, Progress watcher) throws Refusal {
        GridBuilder grid = new GridBuilder(file.sheet(sheetName), room.rest(watcher), watcher);
        try (InputStream in = parts.open(partOf(sheetName), watcher)) {
            new XlsxSheet(in, tables, grid, painted ? tables.fills() : null).read();
            return grid.build(dates1904 ? Grid.Storage.WORKBOOK_1904 : Grid.Storage.WORKBOOK);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw Xml.refusal(file, e);
        }
    }
}
