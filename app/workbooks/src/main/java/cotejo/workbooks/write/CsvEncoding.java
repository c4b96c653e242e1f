package cotejo.workbooks.write;

import java.io.IOException;
import java.io.Writer;

/** How a CSV file begins. Both are UTF-8. */
public enum CsvEncoding {
    PLAIN,
    /** With a byte order mark: Excel garbles accents without it, and many scripts take it for part of the first heading. */
    EXCEL;

    void begin(Writer out) throws IOException {
        if (this == EXCEL) {
            out.write('\uFEFF');
        }
    }
}
