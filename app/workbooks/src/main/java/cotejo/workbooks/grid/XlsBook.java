package cotejo.workbooks.grid;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.hssf.util.HSSFColor;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FormulaError;

/** An Excel 97–2003 file. Its format holds too few rows to need streaming. */
final class XlsBook implements Book {
    private final InputFile file;
    private final Progress progress;
    private final HSSFWorkbook book;

    private XlsBook(InputFile file, Progress progress, HSSFWorkbook book) {
        this.file = file;
        this.progress = progress;
        this.book = book;
    }

    static Book open(InputFile file, Progress progress) throws Refusal {
        try (POIFSFileSystem parts = new POIFSFileSystem(new ByteArrayInputStream(file.content()))) {
            // An .xlsx with a password is wrapped in this older container.
            if (parts.getRoot().hasEntry(Decryptor.DEFAULT_POIFS_ENTRY)) {
                throw locked(file);
            }
            return new XlsBook(file, progress, new HSSFWorkbook(parts, false));
        } catch (EncryptedDocumentException e) {
            throw locked(file);
        } catch (IOException | RuntimeException e) {
            throw XlsxBook.broken(file);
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
        GridBuilder grid = new GridBuilder(file.sheet(sheetName), progress);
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
            sheet.getMergedRegions().forEach(grid::merge);
            return grid.build(
                    book.getInternalWorkbook().isUsing1904DateWindowing()
                            ? Grid.Storage.WORKBOOK_1904
                            : Grid.Storage.WORKBOOK);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            throw XlsxBook.broken(file);
        }
    }

    private Cell cell(org.apache.poi.ss.usermodel.Cell cell, GridBuilder grid) {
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
        if (!Double.isFinite(number)) {
            return Cell.error(Double.toString(number));
        } else if (formula && number == 0 && !isZero(cell)) {
            return new Cell(Cell.Kind.UNCACHED_FORMULA, Double.NaN, "");
        }
        return new Cell(
                XlsxTables.kindOf(
                        cell.getCellStyle().getDataFormat(), cell.getCellStyle().getDataFormatString()),
                number,
                "");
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

    private static Refusal locked(InputFile file) {
        return FileLimits.refuse(file.name(), Message.of("read.password"));
    }
}
