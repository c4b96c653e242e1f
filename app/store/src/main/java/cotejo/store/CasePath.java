package cotejo.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * Lets H2 use a file of any name. H2 appends ".mv.db" to a database's name and reads ";" in it as the start of a
 * setting, so the real path travels in hexadecimal and the suffix is dropped. Public only for H2 to instantiate.
 */
public final class CasePath extends FilePathWrapper {
    private static final String SCHEME = "cotejo";
    private static final Pattern NAME = Pattern.compile(SCHEME + ":/([0-9a-f]+)(?:\\.mv\\.db)?(.*)");

    static {
        FilePath.register(new CasePath());
    }

    static String databaseName(Path file) {
        return SCHEME + ":/"
                + HexFormat.of().formatHex(file.toAbsolutePath().toString().getBytes(UTF_8));
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    protected FilePath unwrap(String name) {
        Matcher parts = NAME.matcher(name);
        return parts.matches()
                ? FilePath.get(new String(HexFormat.of().parseHex(parts.group(1)), UTF_8) + parts.group(2))
                : super.unwrap(name);
    }

    @Override
    public FilePath toRealPath() {
        return this;
    }

    /** H2 sweeps a database's folder for its temporary files, and a user's folder is not its to sweep. */
    @Override
    public List<FilePath> newDirectoryStream() {
        return List.of();
    }
}
