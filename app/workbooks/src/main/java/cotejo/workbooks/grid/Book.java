package cotejo.workbooks.grid;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Names;
import java.util.List;
import java.util.Optional;

/** A file's sheets, each read only when it is asked for. */
public interface Book extends AutoCloseable {
    List<String> sheetNames();

    Grid read(String sheetName) throws Refusal;

    /** With the fills of its first rows, in a format that has any. */
    default Grid readPainted(String sheetName) throws Refusal {
        return read(sheetName);
    }

    /** Says which sheets are about to be read, so that other cores can begin them. It changes no result. */
    default void expect(List<String> sheetNames) {}

    default boolean hides(String sheetName) {
        return false;
    }

    @Override
    default void close() {}

    /** The sheet whose name matches, whatever its case, accents and spaces. */
    default Optional<String> sheetNamed(String name) {
        return sheetNames().stream()
                .filter(sheet -> Names.fold(sheet).equals(Names.fold(name)))
                .findFirst();
    }

    /** Anything about how the file was decoded that its user should know. */
    default List<Problem> notices() {
        return List.of();
    }

    /** By its content, since files are often misnamed. */
    static Book open(InputFile file, Progress progress) throws Refusal {

        return Formats.open(file, progress);
    }
}
