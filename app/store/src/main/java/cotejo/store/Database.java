package cotejo.store;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.h2.api.ErrorCode;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbcx.JdbcDataSource;

/** Opens a case's database, bringing an older one up to date and leaving any other file untouched. */
final class Database {
    static final int FORMAT = 1;
    static final String MIGRATIONS = "classpath:cotejo/store/migrations";

    private static final int HEADER_BYTES = 256;
    private static final Pattern CLEAN_VERSION = Pattern.compile(",clean:1,.*,version:([0-9a-f]{1,15}),");

    /** Held so that the level, which keeps Flyway's chatter off the terminal, is not collected. */
    private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

    private Database() {}

    /** Builds the database beside its place and then moves it in, so that a half-made case never exists. */
    static void create(Path file) throws Refusal {
        Path draft = beside(file);
        try {
            Files.createFile(draft);
            migrate(draft, MIGRATIONS);
            Files.move(draft, file);
        } catch (IOException | FlywayException e) {
            delete(draft);
            throw refuse(file, "file.unwritable");
        }
    }

    static Connection open(Path file, boolean writable) throws Refusal {
        return open(file, writable, FORMAT, MIGRATIONS);
    }

    static Connection open(Path file, boolean writable, int current, String... migrations) throws Refusal {
        try {
            long written = versionWhenClosed(file);
            int format;
            try (Connection connection = source(file, false).getConnection()) {
                // H2 opens a file that has lost its end at an earlier state, and says nothing.
                if (versionOpened(connection) < written) {
                    throw refuse(file, "case.damaged");
                }
                format = formatOf(connection);
            }
            if (format > current) {
                throw refuse(file, "case.newer");
            } else if (format < current) {
                upgrade(file, format, migrations);
            }
            Connection connection = source(file, writable).getConnection();
            connection.setAutoCommit(false);
            return connection;
        } catch (SQLException e) {
            throw refuse(
                    file,
                    switch (e.getErrorCode()) {
                        case ErrorCode.DATABASE_ALREADY_OPEN_1 -> "case.inUse";
                        case ErrorCode.FILE_VERSION_ERROR_1 -> "case.newer";
                        default -> "case.damaged";
                    });
        } catch (IOException | FlywayException e) {
            throw refuse(file, "file.unwritable");
        }
    }

    static void requireNotInUse(Path file) throws Refusal {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
                FileLock lock = channel.tryLock()) {
            if (lock == null) {
                throw refuse(file, "case.inUse");
            }
        } catch (OverlappingFileLockException e) {
            throw refuse(file, "case.inUse");
        } catch (IOException e) {
            throw refuse(file, "file.unwritable");
        }
    }

    static Refusal refuse(Path file, String key) {
        return new Refusal(
                Message.of("text.located").with("place", file.toString()).with("cause", Message.of(key)));
    }

    static Path beside(Path file) {
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
        // Ctrl+C runs no finally block.
        draft.toFile().deleteOnExit();
        return draft;
    }

    static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            file.toFile().deleteOnExit();
        }
    }

    private static long versionOpened(Connection connection) throws SQLException {
        return ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession())
                .getDatabase()
                .getStore()
                .getMvStore()
                .getCurrentVersion();
    }

    /** From the file's header; 0 after a crash, when its last write may never have completed. */
    private static long versionWhenClosed(Path file) throws Refusal {
        try (InputStream in = Files.newInputStream(file)) {
            String header = new String(in.readNBytes(HEADER_BYTES), StandardCharsets.ISO_8859_1);
            // H2 would turn an empty file into a database.
            if (!header.startsWith("H:2,")) {
                throw refuse(file, "case.damaged");
            }
            Matcher closed = CLEAN_VERSION.matcher(header);
            return closed.find() ? Long.parseLong(closed.group(1), 16) : 0;
        } catch (NoSuchFileException e) {
            throw refuse(file, "file.absent");
        } catch (IOException e) {
            throw refuse(file, "file.unreadable");
        }
    }

    private static int formatOf(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(
                        "SELECT MAX(CAST(\"version\" AS INT)) FROM \"flyway_schema_history\" WHERE \"success\"")) {
            result.next();
            return result.getInt(1);
        }
    }

    /** Migrates a copy, since H2 cannot roll back a change of schema, and keeps the old file as a backup. */
    private static void upgrade(Path file, int format, String... migrations) throws IOException, Refusal {
        requireNotInUse(file);
        Path draft = beside(file);
        try {
            Files.copy(file, draft);
            migrate(draft, migrations);
            Files.copy(
                    file,
                    file.resolveSibling(file.getFileName() + ".v" + format + ".bak"),
                    StandardCopyOption.REPLACE_EXISTING);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            delete(draft);
        }
    }

    private static void migrate(Path file, String... migrations) {
        FLYWAY_LOG.setLevel(Level.OFF);
        Flyway.configure()
                .dataSource(source(file, true))
                .locations(migrations)
                .load()
                .migrate();
    }

    /** H2 must not close the file on Ctrl+C while a write goes on: ending like a kill is safe, and says nothing false. */
    private static JdbcDataSource source(Path file, boolean writable) {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:" + CasePath.databaseName(file)
                + ";TRACE_LEVEL_FILE=0;COMPRESS=TRUE;DB_CLOSE_ON_EXIT=FALSE" + (writable ? "" : ";ACCESS_MODE_DATA=r"));
        return source;
    }
}
