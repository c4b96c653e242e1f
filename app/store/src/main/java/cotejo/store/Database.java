package cotejo.store;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/** A case's H2 database, which is under one lock from its opening to its closing, however often H2 connects. */
final class Database implements AutoCloseable {
    static final int FORMAT = 3;

    private static final int HEADER_BYTES = 256;
    /** H2 tidies a file by rewriting it, which in a longer one costs more than the import that it follows. */
    private static final long LONGEST_TIDIED = 64L << 20;

    private static final Pattern CLEAN_VERSION = Pattern.compile(",clean:1,.*,version:([0-9a-f]{1,15}),");

    private final Path path;
    private final CaseLock lock;
    private @Nullable Connection connection;
    private int format;
    private boolean closed;

    interface Reading<T> {
        T run() throws SQLException, IOException;
    }

    private Database(Path path, CaseLock lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Takes the lock over, and connects for reading: connecting to write changes the file, which may be damaged. */
    static Database open(Path path, CaseLock lock) throws Refusal {
        Database database = new Database(path, lock);
        try {
            database.format = database.read(database::inspect);
            if (database.format > FORMAT) {
                throw Failure.refuse(path, "case.newer");
            }
            return database;
        } catch (Refusal e) {
            database.close();
            throw e;
        }
    }

    /** Takes the lock over, makes an empty case of its file, and stays connected for writing. */
    static Database create(Path path, CaseLock lock) throws IOException {
        Database database = new Database(path, lock);
        try {
            database.format = FORMAT;
            database.connect(true);
            Journal.create(database.sql());
            database.commit();
            return database;
        } catch (SQLException e) {
            database.close();
            throw new IOException(e);
        }
    }

    /** H2 must not close the file on Ctrl+C while a write goes on: ending like a kill is safe, and says nothing false. */
    static JdbcDataSource source(CaseLock lock, boolean writable) throws SQLException {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:" + CasePath.databaseName(lock) + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE"
                + (writable ? "" : ";ACCESS_MODE_DATA=r")
                + (isLong(lock) ? ";AUTO_COMPACT_FILL_RATE=0;MAX_COMPACT_TIME=0" : ""));
        return source;
    }

    private static boolean isLong(CaseLock lock) throws SQLException {
        try (FileChannel file = lock.lend()) {
            return file.size() > LONGEST_TIDIED;
        } catch (IOException e) {
            throw new SQLException(e);
        }
    }

    Path path() {
        return path;
    }

    boolean isOld() {
        return format < FORMAT;
    }

    int format() {
        return format;
    }

    boolean isAt(Path file) {
        return lock.holds(file);
    }

    Sql sql() throws SQLException {
        if (connection == null) {
            throw new SQLException("Not connected");
        }
        return new Sql(connection);
    }

    /** H2 trusts its pages, so a damaged one can make it throw anything. */
    synchronized <T> T read(Reading<T> reading) throws Refusal {
        if (closed) {
            throw new Refusal(Message.of("case.closed"));
        }
        try {
            T result = reading.run();
            if (lock.hasFailedToRead()) {
                throw new IOException("H2 passed over a read that failed");
            }
            return result;
        } catch (SQLException | IOException | RuntimeException | AssertionError | VirtualMachineError e) {
            throw Failure.toRead(path, e, lock.hasFailedToRead());
        }
    }

    void commit() throws SQLException {
        sql().update("COMMIT");
        // H2 would otherwise hold a commit in memory for up to a second.
        sql().update("CHECKPOINT SYNC");
    }

    void rollBack() {
        try {
            sql().connection().rollback();
        } catch (SQLException e) {
            // The database has closed itself, and rolls back when it is next opened.
        }
    }

    /** Returns whether it can be written. Failing that it goes on being read, and a read will say if it cannot be. */
    boolean reconnect(boolean writable) {
        try {
            connect(writable);
            return writable;
        } catch (SQLException e) {
            return writable && reconnect(false);
        }
    }

    synchronized void connect(boolean writable) throws SQLException {
        disconnect();
        connection = source(lock, writable).getConnection();
        connection.setAutoCommit(false);
        // After a kill H2 can miss a last write that went into a gap, but never one at the file's end.
        store().setReuseSpace(false);
    }

    /** Leaves it disconnected, since H2 tidies its file in the background. */
    synchronized void copyTo(Path target) throws IOException {
        disconnect();
        try (InputStream in = Channels.newInputStream(lock.lend());
                OutputStream out = Files.newOutputStream(target)) {
            in.transferTo(out);
        }
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            try {
                disconnect();
            } finally {
                lock.close();
            }
        }
    }

    private void disconnect() {
        try {
            if (connection != null) {
                allowGaps();
                connection.close();
            }
        } catch (SQLException e) {
            // Every revision was forced to the disk when it was made, so nothing is lost.
        } finally {
            connection = null;
        }
    }

    /** Closing tidies the file, which needs them. */
    private void allowGaps() {
        try {
            store().setReuseSpace(true);
        } catch (SQLException | RuntimeException e) {
            // A database that has failed has closed its store, and is not tidied.
        }
    }

    /** Returns the format. */
    private int inspect() throws IOException, SQLException {
        long written = versionWhenClosed();
        connect(false);
        // H2 opens a file that has lost its end at an earlier state, and says nothing.
        if (store().getCurrentVersion() < written) {
            throw new SQLDataException("The file has lost its end");
        }
        List<Integer> formats = sql().query(
                        "SELECT CAST(\"version\" AS INT) FROM \"flyway_schema_history\" WHERE \"version\" IS NOT NULL AND \"success\" ORDER BY 1",
                        row -> row.getInt(1));
        if (formats.isEmpty()
                || !formats.equals(
                        IntStream.rangeClosed(1, formats.size()).boxed().toList())) {
            throw new SQLDataException("No release migrates through " + formats);
        }
        return formats.size();
    }

    private MVStore store() throws SQLException {
        return ((SessionLocal) sql().connection().unwrap(JdbcConnection.class).getSession())
                .getDatabase()
                .getStore()
                .getMvStore();
    }

    /** From the file's header; 0 after a crash, when its last write may never have completed. */
    private long versionWhenClosed() throws IOException, SQLException {
        try (InputStream in = Channels.newInputStream(lock.lend())) {
            String header = new String(in.readNBytes(HEADER_BYTES), StandardCharsets.ISO_8859_1);
            // H2 would turn an empty file into a database.
            if (!header.startsWith("H:2,")) {
                throw new SQLDataException("Not an H2 file");
            }
            Matcher clean = CLEAN_VERSION.matcher(header);
            return clean.find() ? Long.parseLong(clean.group(1), 16) : 0;
        }
    }
}
