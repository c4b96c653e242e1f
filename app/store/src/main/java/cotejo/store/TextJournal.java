package cotejo.store;

import static java.util.Objects.requireNonNull;

import cotejo.rules.explain.Source;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Refusal;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.Checksum;

/** Reads a case of format 1 or 2, whose rows are text and have no index. */
final class TextJournal implements Revisions {

    private final Database database;
    private final Map<Long, TextOutline> outlines = new HashMap<>();

    TextJournal(Database database) {
        this.database = database;
    }

    @Override
    public List<Revision> load() throws Refusal {
        return database.read(() -> {
            List<Revision> history = revisions();
            for (Revision revision : history) {
                outlines.put(revision.number(), readOutline(revision.number()));
            }
            Integrity.check(this, history, isSealed());
            return history;
        });
    }

    /** What is sealed was written on purpose, so a name or a value that is unknown here is a later release's. */
    @Override
    public Change change(long revision) throws Refusal {
        StoredChange stored = database.read(() -> stored(revision));
        try {
            return RowDecoder.decode(stored);
        } catch (UnknownName | BadValue e) {
            throw Failure.refuse(database.path(), isSealed() ? "case.newer" : "case.damaged");
        } catch (RuntimeException e) {
            if (isSealed()) {
                throw e;
            }
            throw Failure.refuse(database.path(), "case.damaged");
        }
    }

    @Override
    public InputFile original(FileRecord file) throws Refusal {
        return OriginalFiles.read(database, file);
    }

    private boolean isSealed() {
        return database.format() > 1;
    }

    TextOutline outline(long revision) {
        return requireNonNull(outlines.get(revision));
    }

    String seal(Collection<Revision> history) {
        return TextSeal.of(history, outlines);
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

    private StoredChange stored(long revision) throws SQLException {
        TextOutline outline = outline(revision);
        return new StoredChange(outline.replacedProgrammes(), outline.sources(), outline.columns(), rows(revision));
    }

    private TextOutline readOutline(long revision) throws SQLException {
        Map<String, List<String>> columns = new TreeMap<>();
        query(
                        "SELECT sheet, column_names FROM revision_sheet WHERE revision = ?",
                        row -> Map.entry(row.getString(1), texts(row, 2)),
                        revision)
                .forEach(entry -> columns.put(entry.getKey(), entry.getValue()));
        return new TextOutline(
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

    /** A row's id is its revision and its ordinal in one number, which H2 stores with no second index. */
    private static long firstRow(long revision) {
        return revision << Integer.SIZE;
    }

    private <T> List<T> query(String sql, Sql.Mapper<T> mapper, Object... values) throws SQLException {
        return database.sql().query(sql, mapper, values);
    }

    private static List<String> texts(ResultSet row, int column) throws SQLException {
        return Arrays.asList(row.getObject(column, String[].class));
    }
}
