package cotejo.workbooks.grid;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.poi.poifs.filesystem.FileMagic;

/** A file's sheets, each read only when it is asked for. */
public interface Book extends AutoCloseable {
    List<String> sheetNames();

    Grid read(String sheetName) throws Refusal;

    /** With the fills of its first rows, in a format that has any. */
    default Grid readPainted(String sheetName) throws Refusal {
        return read(sheetName);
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
        PoiLog.silence();
        byte[] content = file.content();
        FileMagic magic = FileMagic.valueOf(Arrays.copyOf(content, 64));
        if (magic == FileMagic.OOXML) {
            return XlsxBook.open(file, progress);
        } else if (magic == FileMagic.OLE2) {
            return XlsBook.open(file, progress);
        } else if (file.name().toLowerCase(Locale.ROOT).matches(".*\\.xls[xmb]")
                || (magic != FileMagic.UNKNOWN && magic != FileMagic.BMP)) {
            throw XlsxBook.broken(file);
        }
        return new TextBook(file, progress);
    }
}
