package cotejo.workbooks.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** Result tables as CSV: UTF-8, commas, decimal points and ISO dates. */
public final class CsvTables {
    private CsvTables() {}

    public static <R> void write(Table<R> table, Texts texts, Writer out) throws IOException {
        write(table, texts, out, CsvEncoding.PLAIN);
    }

    public static <R> void write(Table<R> table, Texts texts, Writer out, CsvEncoding encoding) throws IOException {
        encoding.begin(out);
        List<Field<R>> fields = table.declaration().fields();
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(fields.stream().map(Field::name).toList());
        for (R row : table.rows()) {
            String[] cells = new String[fields.size()];
            for (int index = 0; index < cells.length; index++) {
                String plain = fields.get(index).plain(row, texts);
                cells[index] = fields.get(index).kind() == ValueType.Kind.TEXT ? asText(plain) : plain;
            }
            csv.writeRecord(cells);
        }
        csv.flush();
    }

    public static void writeFolder(List<Table<?>> tables, Texts texts, Path folder, Progress progress) throws Refusal {
        writeFolder(tables, texts, folder, CsvEncoding.PLAIN, progress);
    }

    static void writeFolder(List<Table<?>> tables, Texts texts, Path folder, CsvEncoding encoding, Progress progress)
            throws Refusal {
        SafeFile.makeFolder(folder);
        for (Table<?> table : tables) {
            progress.report(Message.of("export.writing").with("table", table.declaration()));
            writeFile(table, texts, folder.resolve(table.declaration().name() + ".csv"), encoding);
        }
    }

    public static void writeFile(Table<?> table, Texts texts, Path target) throws Refusal {
        writeFile(table, texts, target, CsvEncoding.PLAIN);
    }

    public static void writeFile(Table<?> table, Texts texts, Path target, CsvEncoding encoding) throws Refusal {
        SafeFile.write(target, out -> write(table, texts, new OutputStreamWriter(out, UTF_8), encoding));
    }

    /** A spreadsheet would run text that begins like a formula; an apostrophe keeps it text. */
    public static String asText(String text) {
        return looksLikeFormula(text) ? "'" + text : text;
    }

    static boolean looksLikeFormula(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
    }
}
