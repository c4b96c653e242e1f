package cotejo.desktop.shell;

import static java.util.Objects.requireNonNull;

import cotejo.rules.sheet.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The fictitious workbooks that ship inside the program. */
enum Sample {
    MONTH("mercado-2025-03.xlsx", "sample.month"),
    PROGRAMME("programa-2025-04-02.xlsx", "sample.programme"),
    YEAR("anual-2025.xlsx", "sample.year"),
    OPERATION("operacion-2025-03.xlsx", "sample.operation"),
    SMALL("pequeno-2021-08.xlsx", "sample.small");

    private final String file;
    private final String key;

    Sample(String file, String key) {
        this.file = file;
        this.key = key;
    }

    String key() {
        return key;
    }

    InputFile load() {
        try (InputStream in =
                requireNonNull(Sample.class.getResourceAsStream("/cotejo/sample-workbooks/" + file), file)) {
            return new InputFile(file, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
