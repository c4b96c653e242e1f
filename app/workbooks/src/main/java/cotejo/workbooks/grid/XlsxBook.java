package cotejo.workbooks.grid;

import static java.util.Objects.requireNonNull;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.jspecify.annotations.Nullable;

/** An .xlsx or .xlsm file. POI opens the package; its parts are streamed for their raw, unformatted values. */
final class XlsxBook implements Book {
    private final InputFile file;
    private final Progress progress;
    private final OPCPackage contents;
    private final Map<String, PackagePart> sheets = new LinkedHashMap<>();
    private final XlsxTables tables;
    private final Room room;

    private XlsxBook(InputFile file, Progress progress, OPCPackage contents)
            throws IOException, OpenXML4JException, XMLStreamException, Refusal {
        this.room = new Room(file);
        this.file = file;
        this.progress = progress;
        this.contents = contents;
        XSSFReader reader = new XSSFReader(contents, true);
        XSSFReader.SheetIterator parts = reader.getSheetIterator();
        parts.getSheetRefs().forEach(sheet -> sheets.put(sheet.getName(), parts.getSheetPart(sheet)));
        this.tables = new XlsxTables(contents, reader, room);
    }

    static Book open(InputFile file, CappedZip zip, Progress progress) throws Refusal, IOException, XMLStreamException {
        try {
            return new XlsxBook(file, progress, OPCPackage.open(zip));
        } catch (OpenXML4JException e) {
            throw Xml.refusal(file, e);
        }
    }

    @Override
    public boolean hides(String sheetName) {
        return tables.hides(sheetName);
    }

    @Override
    public List<String> sheetNames() {
        return List.copyOf(sheets.keySet());
    }

    @Override
    public Grid read(String sheetName) throws Refusal {
        return read(sheetName, false);
    }

    @Override
    public Grid readPainted(String sheetName) throws Refusal {
        return read(sheetName, true);
    }

    private @Nullable XlsxFills fills() throws IOException, XMLStreamException {
        for (PackagePart part : contents.getPartsByContentType(XSSFRelation.STYLES.getContentType())) {
            try (InputStream in = part.getInputStream()) {
                return new XlsxFills(Xml.parse(in));
            }
        }
        return null;
    }

    private Grid read(String sheetName, boolean painted) throws Refusal {
        GridBuilder grid = new GridBuilder(file.sheet(sheetName), room.rest(), progress);
        try (InputStream in = requireNonNull(sheets.get(sheetName)).getInputStream()) {
            new XlsxSheet(Xml.parse(in), tables, grid, painted ? fills() : null).read();
            return grid.build(tables.hasDates1904() ? Grid.Storage.WORKBOOK_1904 : Grid.Storage.WORKBOOK);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw Xml.refusal(file, e);
        }
    }

    @Override
    public void close() {
        contents.revert();
    }
}
