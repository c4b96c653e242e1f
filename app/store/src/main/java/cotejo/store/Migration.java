package cotejo.store;

import cotejo.disk.Draft;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Brings an empty file, or an older case, to the current format. */
final class Migration {
    static final String SCRIPTS = "classpath:cotejo/store/migrations";

    /** Held so that the level, which keeps Flyway's chatter off the terminal, is not collected. */
    private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

    private Migration() {}

    static void migrate(Path draft, String seal, String... scripts) throws IOException {
        FLYWAY_LOG.setLevel(Level.OFF);
        try (CaseLock lock = CaseLock.forWriting(draft)) {
            Flyway.configure()
                    .dataSource(Database.source(lock, true))
                    .locations(scripts)
                    // The seal and the checksums say whether a case is whole, not Flyway's notes on it.
                    .validateOnMigrate(false)
                    .load()
                    .migrate();
            try (Connection connection = Database.source(lock, true).getConnection()) {
                Journal.commit(new Sql(connection), seal);
            }
        } catch (FlywayException | SQLException e) {
            throw new IOException(e);
        }
    }

    /** Migrates a copy, since H2 cannot roll back a change of schema, and keeps the old file as a backup. Closes it. */
    static void upgrade(Path file, Database old, String seal, String... scripts) throws IOException {
        try (old;
                Draft upgraded = Draft.of(file);
                Draft backup = Draft.of(Path.of(file.toRealPath() + ".v" + old.format() + ".bak"))) {
            old.copyTo(upgraded.path());
            migrate(upgraded.path(), seal, scripts);
            old.copyTo(backup.path());
            backup.replace();
            // Windows replaces no open file: neither under this lock, nor under one that is taken once it is let go.
            if (System.getProperty("os.name").startsWith("Windows")) {
                old.close();
            }
            upgraded.replace();
        }
    }
}
