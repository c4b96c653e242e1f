package cotejo.store;

import static java.util.Objects.requireNonNull;

import cotejo.rules.explain.Source;
import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Publication;
import cotejo.rules.text.Message;
import java.io.ByteArrayInputStream;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.Checksum;

/** The SQL of a case: appends revisions, marks them undone, and reads them back. */
final class Journal {
    private static final int ROWS_BETWEEN_REPORTS = 2_000;

    private final Database database;
    private final Map<Long, Outline> outlines = new HashMap<>();

    Journal(Database database) {
        this.database = database;
    }

    /** Reads all but the rows and the files' contents. Call it first. */
    List<Revision> load() throws SQLException {
        List<Revision> history = revisions();
        for (Revision revision : history) {
            outlines.put(revision.number(), readOutline(revision.number()));
        }
        return history;
    }

    Outline outline(long revision) {
        return requireNonNull(outlines.get(revision));
    }

    String seal(Collection<Revision> history) {
        return Seal.of(history, outlines);
    }

    List<String> storedSeals() throws SQLException {
        return query("SELECT digest FROM seal", row -> row.getString(1));
    }

    boolean hasSheetsAfter(long revision) throws SQLException {
        return !query("SELECT 1 FROM revision_sheet WHERE revision > ?", row -> true, revision)
                .isEmpty();
    }

    /** From the table itself, where the outline has them from its index. */
    Set<Publication> unindexedProgrammes(long revision) throws SQLException {
        return Set.copyOf(query(
                "SELECT programme FROM revision_programme USE INDEX () WHERE revision = ?",
                row -> Publication.parse(row.getString(1)),
                revision));
    }

    private List<Revision> revisions() throws SQLException {
        return query(
                "SELECT id, kind, made_at, undone FROM revision ORDER BY id",
                row -> new Revision(
                        row.getLong(1),
                        Revision.Kind.valueOf(row.getString(2)),
                        row.getObject(3, LocalDateTime.class),
                        row.getBoolean(4),
                        query(
                                "SELECT name, sha256 FROM revision_file WHERE revision = ? ORDER BY ordinal",
                                file -> new FileRecord(file.getString(1), file.getString(2)),
                                row.getLong(1))));
    }

    StoredChange change(long revision) throws SQLException {
        Outline outline = outline(revision);
        return new StoredChange(outline.replacedProgrammes(), outline.sources(), outline.columns(), rows(revision));
    }

    private Outline readOutline(long revision) throws SQLException {
        Map<String, List<String>> columns = new TreeMap<>();
        query(
                        "SELECT sheet, column_names FROM revision_sheet WHERE revision = ?",
                        row -> Map.entry(row.getString(1), texts(row, 2)),
                        revision)
                .forEach(entry -> columns.put(entry.getKey(), entry.getValue()));
        return new Outline(
                query(
                        "SELECT programme FROM revision_programme WHERE revision = ? ORDER BY programme",
                        row -> Publication.parse(row.getString(1)),
                        revision),
                query(
                        "SELECT file_name, sha256, sheet FROM revision_source WHERE revision = ? ORDER BY ordinal",
                        row -> new Source(row.getString(1), row.getString(2), row.getString(3)),
                        revision),
                columns,
                query("SELECT checksum FROM revision WHERE id = ?", row -> row.getLong(1), revision)
                        .get(0));
    }

    private List<StoredRow> rows(long revision) throws SQLException {
        List<StoredRow> rows = query(
                "SELECT sheet, removed, programme, cells, origins FROM input_row WHERE id BETWEEN ? AND ? ORDER BY id",
                row -> new StoredRow(
                        row.getString(1),
                        row.getBoolean(2),
                        row.getString(3) == null ? null : Publication.parse(row.getString(3)),
                        texts(row, 4),
                        texts(row, 5)),
                firstRow(revision),
                firstRow(revision + 1) - 1);
        Checksum checksum = new CRC32();
        rows.forEach(row -> row.addTo(checksum));
        if (checksum.getValue() != outline(revision).checksum()) {
            throw new SQLDataException("The rows of revision " + revision + " are not the ones that were written");
        }
        return rows;
    }

    InputFile original(FileRecord file) throws SQLException {
        InputFile original = new InputFile(
                file.name(),
                query("SELECT content FROM original_file WHERE sha256 = ?", row -> row.getBytes(1), file.sha256())
                        .get(0));
        if (!original.sha256().equals(file.sha256())) {
            throw new SQLDataException(file.name() + " is not the file that was imported");
        }
        return original;
    }

    void append(Revision revision, StoredChange change, List<InputFile> files, Progress progress) throws SQLException {
        long id = revision.number();
        update(
                "INSERT INTO revision VALUES (?, ?, ?, ?, 0)",
                id,
                revision.kind().name(),
                revision.time(),
                revision.undone());
        for (int index = 0; index < files.size(); index++) {
            InputFile file = files.get(index);
            progress.report(Message.of("case.saving"));
            if (query("SELECT 1 FROM original_file WHERE sha256 = ?", row -> true, file.sha256())
                    .isEmpty()) {
                update(
                        "INSERT INTO original_file VALUES (?, ?)",
                        file.sha256(),
                        new ByteArrayInputStream(file.content()));
            }
            update("INSERT INTO revision_file VALUES (?, ?, ?, ?)", id, index, file.name(), file.sha256());
        }
        for (Publication programme : change.replacedProgrammes()) {
            update("INSERT INTO revision_programme VALUES (?, ?)", id, programme.toString());
        }
        for (int index = 0; index < change.sources().size(); index++) {
            Source source = change.sources().get(index);
            update(
                    "INSERT INTO revision_source VALUES (?, ?, ?, ?, ?)",
                    id,
                    index,
                    source.file(),
                    source.sha256(),
                    source.sheet());
        }
        for (Map.Entry<String, List<String>> sheet : change.columns().entrySet()) {
            update(
                    "INSERT INTO revision_sheet VALUES (?, ?, ?)",
                    id,
                    sheet.getKey(),
                    sheet.getValue().toArray());
        }
        outlines.put(
                id,
                new Outline(
                        change.replacedProgrammes(),
                        change.sources(),
                        change.columns(),
                        appendRows(id, change.rows(), progress)));
    }

    void setUndone(long revision, boolean undone) throws SQLException {
        update("UPDATE revision SET undone = ? WHERE id = ?", undone, revision);
    }

    /** {@code history} is the whole of it, as this transaction leaves it. */
    void commit(Collection<Revision> history) throws SQLException {
        commit(database.sql(), seal(history));
    }

    static void commit(Sql sql, String seal) throws SQLException {
        sql.update("UPDATE seal SET digest = ?", seal);
        sql.update("COMMIT");
        // H2 would otherwise hold a commit in memory for up to a second.
        sql.update("CHECKPOINT SYNC");
    }

    void rollBack() {
        try {
            database.sql().connection().rollback();
        } catch (SQLException e) {
            // The database has closed itself, and rolls back when it is next opened.
        }
    }

    /** Returns their checksum. */
    private long appendRows(long revision, Iterable<StoredRow> rows, Progress progress) throws SQLException {
        try (PreparedStatement insert =
                database.sql().connection().prepareStatement("INSERT INTO input_row VALUES (?, ?, ?, ?, ?, ?)")) {
            long id = firstRow(revision);
            Checksum checksum = new CRC32();
            for (StoredRow row : rows) {
                Sql.bind(
                        insert,
                        id++,
                        row.sheet(),
                        row.removed(),
                        Objects.toString(row.programme(), null),
                        row.cells().toArray(),
                        row.origins().toArray());
                insert.executeUpdate();
                row.addTo(checksum);
                if (id % ROWS_BETWEEN_REPORTS == 0) {
                    progress.report(Message.of("case.saving"));
                }
            }
            update("UPDATE revision SET checksum = ? WHERE id = ?", checksum.getValue(), revision);
            return checksum.getValue();
        }
    }

    /** A row's id is its revision and its ordinal in one number, which H2 stores with no second index. */
    private static long firstRow(long revision) {
        return revision << Integer.SIZE;
    }

    private void update(String sql, Object... values) throws SQLException {
        database.sql().update(sql, values);
    }

    private <T> List<T> query(String sql, Sql.Mapper<T> mapper, Object... values) throws SQLException {
        return database.sql().query(sql, mapper, values);
    }

    private static List<String> texts(ResultSet row, int column) throws SQLException {
        return Arrays.asList(row.getObject(column, String[].class));
    }
}
