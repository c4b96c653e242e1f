package cotejo.desktop.cli;

import cotejo.rules.audit.Catalogue;
import cotejo.rules.review.Review;
import cotejo.rules.table.Table;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import cotejo.workbooks.write.CsvEncoding;
import cotejo.workbooks.write.CsvTables;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;

/** Results as the command line prints them. */
final class Printed {
    private Printed() {}

    static Map<String, String> tables(Review review) {
        Map<String, String> tables = new TreeMap<>();
        for (Table<?> table : Catalogue.filled(review)) {
            StringWriter text = new StringWriter();
            try {
                CsvTables.write(table, Texts.in(Language.ES), text, CsvEncoding.PLAIN);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            tables.put(table.declaration().name(), text.toString());
        }
        return tables;
    }
}
