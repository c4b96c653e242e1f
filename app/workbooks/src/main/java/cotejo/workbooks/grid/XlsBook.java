package cotejo.workbooks.grid;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.hssf.util.HSSFColor;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;

/** An Excel 97–2003 file. Its format holds too few rows to need streaming. */
final class XlsBook implements Book {
    /** What POI's model takes. */
    private static final int BYTES_FOR_EACH_BYTE = 8;

    private final Map<Short, NumberFormat> formats = new HashMap<>();
    private final InputFile file;
    private final Progress progress;
    private final HSSFWorkbook book;

    private XlsBook(InputFile file, Progress progress, HSSFWorkbook book) {
        this.file = file;
        this.progress = progress;
        this.book = book;
    }

    static Book open(InputFile file, Progress progress) throws Refusal {
        PoiLog.silence();
        try (POIFSFileSystem parts = new POIFSFileSystem(new ByteArrayInputStream(file.content()))) {
            // An .xlsx with a password is wrapped in this older container.
            if (parts.getRoot().hasEntry(Decryptor.DEFAULT_POIFS_ENTRY)) {
                throw FileLimits.locked(file);
            }
            if (parts.getRoot().hasEntry("WordDocument")) {
                throw Formats.unusable(file, "Word");
            }
            new Room(file, progress).take((long) BYTES_FOR_EACH_BYTE * file.content().length);
            try (InputStream in =
                            parts.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(parts.getRoot()));
                    POIFSFileSystem lean = new POIFSFileSystem()) {
                lean.createDocument(new ByteArrayInputStream(XlsRecords.essential(in.readAllBytes())), "Workbook");
                return new XlsBook(file, progress, new HSSFWorkbook(lean, false));
            }
        } catch (OldExcelFormatException e) {
            throw Formats.oldExcel(file);
        } catch (EncryptedDocumentException e) {
            throw FileLimits.locked(file);
        } catch (IOException | RuntimeException e) {
            throw FileLimits.broken(file);
        }
    }

    @Override
    public List<String> sheetNames() {
        return IntStream.range(0, book.getNumberOfSheets())
                .mapToObj(book::getSheetName)
                .toList();
    }

    @Override
    public Grid read(String sheetName) throws Refusal {
        return read(sheetName, false);
    }

    @Override
    public Grid readPainted(String sheetName) throws Refusal {
        return read(sheetName, true);
    }

    @Override
    public boolean hides(String sheetName) {
        int index = book.getSheetIndex(sheetName);
        return book.isSheetHidden(index) || book.isSheetVeryHidden(index);
    }

    static Optional<Fill> fill(HSSFColor colour) {
        short[] rgb = colour.getTriplet();
        return Fill.of(rgb[0], rgb[1], rgb[2]);
    }

    private Optional<Fill> fill(CellStyle style) {
        return style.getFillPattern() != FillPatternType.SOLID_FOREGROUND
                        || style.getFillForegroundColor() >= XlsxFills.FIRST_SYSTEM_COLOUR
                ? Optional.empty()
                : Optional.ofNullable(book.getCustomPalette().getColor(style.getFillForegroundColor()))
                        .flatMap(XlsBook::fill);
    }

    private Grid read(String sheetName, boolean painted) throws Refusal {
        GridBuilder grid = new GridBuilder(file.sheet(sheetName), new Room(file, progress), progress);
        try {
            HSSFSheet sheet = book.getSheet(sheetName);
            for (org.apache.poi.ss.usermodel.Row row : sheet) {
                if (row.getZeroHeight()) {
                    grid.hide(row.getRowNum());
                }
                for (org.apache.poi.ss.usermodel.Cell cell : row) {
                    grid.put(row.getRowNum(), cell.getColumnIndex(), cell(cell, grid));
                    if (painted) {
                        grid.paint(row.getRowNum(), cell.getColumnIndex(), () -> fill(cell.getCellStyle()));
                    }
                }
            }
            for (CellRangeAddress region : sheet.getMergedRegions()) {
                grid.merge(region);
            }
            IntStream.range(0, SpreadsheetVersion.EXCEL97.getMaxColumns())
                    .filter(sheet::isColumnHidden)
                    .forEach(column -> grid.hideColumns(column, column + 1));
            return grid.build(
                    book.getInternalWorkbook().isUsing1904DateWindowing()
                            ? Grid.Storage.WORKBOOK_1904
                            : Grid.Storage.WORKBOOK);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            throw FileLimits.broken(file);
        }
    }

    private Cell cell(org.apache.poi.ss.usermodel.Cell cell, GridBuilder grid) throws Refusal {
        boolean formula = cell.getCellType() == CellType.FORMULA;
        return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> number(cell, formula);
            case STRING -> grid.text(cell.getStringCellValue());
            case BOOLEAN -> grid.text(cell.getBooleanCellValue() ? "VERDADERO" : "FALSO");
            case ERROR ->
                Cell.error(FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> Cell.BLANK;
        };
    }

    private Cell number(org.apache.poi.ss.usermodel.Cell cell, boolean formula) {
        double number = cell.getNumericCellValue();
        if (formula && number == 0 && !isZero(cell)) {
            return new Cell(Cell.Kind.UNCACHED_FORMULA, Double.NaN, "");
        }
        CellStyle style = cell.getCellStyle();
        return formats.computeIfAbsent(style.getDataFormat(), id -> NumberFormat.of(id, style.getDataFormatString()))
                .cell(number);
    }

    /** This format writes a formula that was never computed as 0, so a 0 counts only if computing it gives 0 too. */
    private boolean isZero(org.apache.poi.ss.usermodel.Cell cell) {
        try {
            CellValue value = new HSSFFormulaEvaluator(book).evaluate(cell);
            return value.getCellType() == CellType.NUMERIC && value.getNumberValue() == 0;
        } catch (RuntimeException | StackOverflowError e) {
            // A link to another workbook, or a function that only Excel has: then Excel wrote the value.
            return true;
        }
    }
}
