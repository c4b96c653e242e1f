package cotejo.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.h2.api.ErrorCode;
import org.h2.jdbcx.JdbcDataSource;

/** Opens a case's database, bringing an older one up to date and leaving any other file untouched. */
final class Database {
    static final int FORMAT = 1;

    private static final byte[] SIGNATURE = "H:2,".getBytes(UTF_8);

    /** Held so that the level, which keeps Flyway's chatter off the terminal, is not collected. */
    private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

    private Database() {}

    /** Builds the database beside its place and then moves it in, so that a half-made case never exists. */
    static void create(Path file) throws Refusal {
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            Files.createFile(draft);
            migrate(draft);
            Files.move(draft, file);
        } catch (IOException | FlywayException e) {
            delete(draft);
            throw refuse(file, "file.unwritable");
        }
    }

    static Connection open(Path file, boolean writable) throws Refusal {
        try {
            checkSignature(file);
            int format;
            try (Connection connection = source(file, false).getConnection()) {
                format = formatOf(connection);
            }
            if (format > FORMAT) {
                throw refuse(file, "case.newer");
            } else if (format < FORMAT) {
                Files.copy(
                        file,
                        file.resolveSibling(file.getFileName() + ".v" + format + ".bak"),
                        StandardCopyOption.REPLACE_EXISTING);
                migrate(file);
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

    static Refusal refuse(Path file, String key) {
        return new Refusal(
                Message.of("text.located").with("place", file.toString()).with("cause", Message.of(key)));
    }

    static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            file.toFile().deleteOnExit();
        }
    }

    /** H2 would turn an empty file into a database. */
    private static void checkSignature(Path file) throws Refusal {
        try (InputStream in = Files.newInputStream(file)) {
            if (!Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE)) {
                throw refuse(file, "case.damaged");
            }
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

    private static void migrate(Path file) {
        FLYWAY_LOG.setLevel(Level.OFF);
        Flyway.configure()
                .dataSource(source(file, true))
                .locations("classpath:cotejo/store/migrations")
                .load()
                .migrate();
    }

    private static JdbcDataSource source(Path file, boolean writable) {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:" + CasePath.databaseName(file) + ";TRACE_LEVEL_FILE=0;COMPRESS=TRUE"
                + (writable ? "" : ";ACCESS_MODE_DATA=r"));
        return source;
    }
}
