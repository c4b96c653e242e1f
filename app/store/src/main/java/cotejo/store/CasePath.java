package cotejo.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * Gives H2 a case's open file instead of its path, which H2 would add to, split at ";" and rewrite. Whatever else H2
 * looks for beside a database is in its memory file system, never in the user's folder. Public only for H2 to instantiate.
 */
public final class CasePath extends FilePathWrapper {
    private static final String SCHEME = "cotejo";
    private static final String ROOT = SCHEME + ":/";
    private static final Pattern DATABASE = Pattern.compile(ROOT + "(.+)\\.mv\\.db");

    static {
        FilePath.register(new CasePath());
    }

    static String databaseName(CaseLock lock) {
        return ROOT + lock.name();
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    protected FilePath unwrap(String path) {
        return path.startsWith(ROOT) ? FilePath.get("memFS:/" + path.substring(ROOT.length())) : super.unwrap(path);
    }

    @Override
    public FilePath toRealPath() {
        return this;
    }

    /** H2 sweeps a database's folder for its temporary files, and there is no folder. */
    @Override
    public List<FilePath> newDirectoryStream() {
        return List.of();
    }

    @Override
    public boolean exists() {
        return lock().isPresent() || super.exists();
    }

    @Override
    public boolean canWrite() {
        return lock().map(CaseLock::isExclusive).orElse(false);
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        return lock().orElseThrow(() -> new NoSuchFileException(name)).lend();
    }

    private Optional<CaseLock> lock() {
        Matcher database = DATABASE.matcher(name);
        return database.matches() ? CaseLock.named(database.group(1)) : Optional.empty();
    }
}
