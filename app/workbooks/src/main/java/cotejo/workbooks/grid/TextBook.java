package cotejo.workbooks.grid;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** A CSV or TSV file, or a range pasted from Excel: one sheet, named as the file is. */
final class TextBook implements Book {
    /** A comma comes last, since it also stands in numbers. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\\R");
    private static final Pattern EXCEL_ERROR = Pattern.compile("#[¡¿]?[A-ZÁÉÍÓÚ/0]+[!?]?");
    private static final int LINES_SAMPLED = 200;

    private final InputFile file;
    private final Progress progress;
    private final DecodedText decoded;

    TextBook(InputFile file, DecodedText decoded, Progress progress) {
        this.file = file;
        this.progress = progress;
        this.decoded = decoded;
    }

    @Override
    public List<String> sheetNames() {
        return List.of(FilenameUtils.getBaseName(file.name()));
    }

    @Override
    public List<Problem> notices() {
        return decoded.notices();
    }

    @Override
    public Grid read(String sheetName) throws Refusal {
        Matcher declared = DECLARED.matcher(decoded.start());
        char separator = declared.lookingAt() ? declared.group(1).charAt(0) : separatorOf(decoded.start());
        GridBuilder grid = new GridBuilder(file.sheet(sheetName), new Room(file, progress), progress);
        if (decoded.lines() > FileLimits.ROWS) {
            throw grid.tooLarge();
        }
        int row = 0;
        try (Reader text = decoded.reader()) {
            IOUtils.skipFully(text, declared.lookingAt() ? declared.end() : 0);
            for (CsvRecord record : records(text, separator)) {
                for (int column = 0; column < record.getFieldCount(); column++) {
                    String field = record.getField(column);
                    grid.put(
                            row,
                            column,
                            field.startsWith("#") && EXCEL_ERROR.matcher(field).matches()
                                    ? Cell.error(field)
                                    : grid.text(unguarded(field)));
                }
                row++;
            }
        } catch (IOException | CsvParseException | IllegalArgumentException e) {
            String cause = ExceptionUtils.getRootCauseMessage(e);
            if (ExceptionUtils.getRootCause(e) instanceof CancellationException cancelled) {
                throw cancelled;
            } else if (cause.endsWith(" fields")) {
                throw grid.tooLarge();
            }
            throw FileLimits.refuse(
                    file.name(),
                    Message.of(cause.contains("size") ? "read.longRow" : "read.badQuotes")
                            .with("row", row + 1)
                            .with("cause", FileLimits.longCell()));
        }
        return grid.build(separator == ',' ? Grid.Storage.COMMA_SEPARATED : Grid.Storage.OTHER_TEXT);
    }

    /** Without what keeps a spreadsheet from converting it: a leading apostrophe, or ="007". */
    private static String unguarded(String field) {
        if (field.startsWith("=\"") && field.endsWith("\"") && field.length() > 2) {
            return field.substring(2, field.length() - 1);
        }
        return field.length() > 1 && field.charAt(0) == '\'' && "=+-@0123456789".indexOf(field.charAt(1)) >= 0
                ? field.substring(1)
                : field;
    }

    /** The one that splits the most lines, and so also the headings, which have no decimal commas. */
    private static char separatorOf(String text) {
        List<String> lines = text.lines()
                .limit(LINES_SAMPLED)
                .map(line -> line.replaceAll("\"[^\"]*\"", ""))
                .toList();
        return Collections.max(
                SEPARATORS,
                Comparator.comparingLong(separator -> lines.stream()
                                .filter(line -> line.indexOf(separator) >= 0)
                                .count()
                        * (separator == ',' ? 2 : 3)));
    }

    private static CsvReader<CsvRecord> records(Reader text, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .ofCsvRecord(text);
    }
}
