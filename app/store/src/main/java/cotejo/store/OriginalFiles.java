package cotejo.store;

import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Refusal;
import java.io.ByteArrayInputStream;
import java.sql.SQLDataException;
import java.sql.SQLException;

/** The imported files, which every format keeps in the same way. */
final class OriginalFiles {
    private OriginalFiles() {}

    static InputFile read(Database database, FileRecord file) throws Refusal {
        return database.read(() -> {
            InputFile original = new InputFile(
                    file.name(),
                    database.sql()
                            .query(
                                    "SELECT content FROM original_file WHERE sha256 = ?",
                                    row -> row.getBytes(1),
                                    file.sha256())
                            .get(0));
            if (!original.sha256().equals(file.sha256())) {
                throw new SQLDataException(file.name() + " is not the file that was imported");
            }
            return original;
        });
    }

    static void write(Sql sql, InputFile file) throws SQLException {
        if (sql.query("SELECT 1 FROM original_file WHERE sha256 = ?", row -> true, file.sha256())
                .isEmpty()) {
            sql.update(
                    "INSERT INTO original_file VALUES (?, ?)", file.sha256(), new ByteArrayInputStream(file.content()));
        }
    }
}
