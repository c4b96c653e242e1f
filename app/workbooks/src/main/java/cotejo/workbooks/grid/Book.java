package cotejo.workbooks.grid;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Names;
import java.util.List;
import java.util.Optional;

/** A file's sheets, each read only when it is asked for. */
public interface Book extends AutoCloseable {
    List<String> sheetNames();

    Grid read(String sheetName) throws Refusal;

    @Override
    default void close() {}

    /** The sheet whose name matches, whatever its case, accents and spaces. */
    default Optional<String> sheetNamed(String name) {
        return sheetNames().stream()
                .filter(sheet -> Names.fold(sheet).equals(Names.fold(name)))
                .findFirst();
    }

    static Book open(InputFile file, Progress progress) throws Refusal {
        return XlsxBook.open(file, progress);
    }
}
