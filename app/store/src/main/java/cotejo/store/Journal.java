package cotejo.store;

import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Block;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Layer;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Unreadable;
import cotejo.rules.text.Message;
import cotejo.rules.text.Sha256;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The SQL of a case: appends revisions, marks them undone, and reads them back a block at a time. */
final class Journal implements Revisions {
    private static final int ROWS_BETWEEN_REPORTS = 2_000;

    /** So much of the end of a case is checked on opening it, which is all of a small one. */
    private static final long BYTES_CHECKED = 1 << 20;

    private static final int REVISIONS_CHECKED = 20;

    private final Database database;
    private final Map<Long, StoredLayer> layers = new HashMap<>();
    private final Map<String, Map<Sheet, Integer>> sheetLists = new HashMap<>();
    private final BlockDecoder.Values values = new BlockDecoder.Values();
    private final Rosters rosters = new Rosters();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Stored(long number, boolean undone, byte[] outline) {}

    Journal(Database database) {
        this.database = database;
    }

    /** Makes an empty file a case. */
    static void create(Sql sql) throws SQLException {
        // Every release looks here for the format.
        sql.update(
                "CREATE TABLE \"flyway_schema_history\" (\"version\" VARCHAR NOT NULL, \"success\" BOOLEAN NOT NULL)");
        sql.update(
                "INSERT INTO \"flyway_schema_history\" SELECT X, TRUE FROM SYSTEM_RANGE(1, " + Database.FORMAT + ")");
        sql.update(
                "CREATE TABLE revision (id BIGINT PRIMARY KEY, undone BOOLEAN NOT NULL, outline VARBINARY NOT NULL)");
        sql.update("CREATE TABLE block (id BIGINT PRIMARY KEY, content VARBINARY NOT NULL)");
        sql.update("CREATE TABLE original_file (sha256 VARCHAR(64) PRIMARY KEY, content BLOB NOT NULL)");
        sql.update("CREATE TABLE seal (digest VARCHAR(64) NOT NULL)");
        sql.update("INSERT INTO seal VALUES (?)", Sha256.of(new byte[0]));
    }

    @Override
    public List<Revision> load() throws Refusal {
        List<Stored> stored = database.read(() -> {
            List<Stored> rows = database.sql()
                    .query(
                            "SELECT id, undone, outline FROM revision ORDER BY id",
                            row -> new Stored(row.getLong(1), row.getBoolean(2), row.getBytes(3)));
            BytesOut sealed = new BytesOut();
            rows.forEach(row -> seal(sealed, row.number(), row.undone(), Digest.of(row.outline())));
            if (!database.sql()
                    .query("SELECT digest FROM seal", row -> row.getString(1))
                    .equals(List.of(Sha256.of(sealed.toArray())))) {
                throw new SQLDataException("Not as it was written: the seal");
            }
            return rows;
        });
        List<Revision> history = new ArrayList<>();
        try {
            for (Stored row : stored) {
                Outline outline = new Outline(row.outline());
                add(row.number(), outline);
                history.add(outline.revision(row.number(), row.undone()));
            }
        } catch (UnknownName | IllegalArgumentException e) {
            throw newer();
        }
        return history;
    }

    /** Checks the latest revisions, as far as that takes no time. */
    void checkEnd(List<Revision> history) throws Refusal {
        long left = BYTES_CHECKED;
        for (int index = history.size() - 1; index >= Math.max(0, history.size() - REVISIONS_CHECKED); index--) {
            Revision revision = history.get(index);
            Outline outline = layer(revision.number()).outline();
            left -= outline.size();
            if (left < 0) {
                return;
            }
            for (int sheet = 0; sheet < layer(revision.number()).sheets().size(); sheet++) {
                for (Outline.Entry entry : outline.entries(sheet)) {
                    bytes(revision.number(), entry);
                }
            }
            for (FileRecord file : revision.files()) {
                original(file);
            }
        }
    }

    StoredLayer layer(long revision) {
        return Objects.requireNonNull(layers.get(revision));
    }

    @Override
    public Change change(long revision) throws Refusal {
        Layer layer = layer(revision);
        try {
            List<Change> parts = layer.sheets().stream()
                    .flatMap(sheet -> layer.blocks(sheet).stream())
                    .map(Block::read)
                    .toList();
            return new Change(
                    layer.replaced(),
                    parts.stream().flatMap(part -> part.removed().stream()).toList(),
                    parts.stream().flatMap(part -> part.put().stream()).toList());
        } catch (Unreadable e) {
            throw e.refusal();
        }
    }

    @Override
    public InputFile original(FileRecord file) throws Refusal {
        return OriginalFiles.read(database, file);
    }

    Change block(long revision, Sheet sheet, Outline.Entry entry) throws Refusal {
        try {
            return BlockDecoder.decode(
                    bytes(revision, entry), sheet, entry.label().place().publication(), values);
        } catch (UnknownName | BadValue e) {
            throw newer();
        }
    }

    /** Leaves the revision out of this journal until it is {@link #added}. */
    Outline append(Revision revision, Layer layer, List<InputFile> files, Progress progress) throws SQLException {
        long size = 0;
        for (InputFile file : files) {
            progress.report(Message.of("case.saving"));
            OriginalFiles.write(database.sql(), file);
            size += file.content().length;
        }
        rosters.dropProposed();
        Map<Sheet, List<Outline.Entry>> entries = new LinkedHashMap<>();
        int ordinal = 0;
        int unreported = 0;
        for (Sheet sheet : layer.sheets()) {
            List<Block> blocks = layer.blocks(sheet);
            Iterator<byte[]> encoded =
                    blocks.parallelStream().map(BlockEncoder::encode).toList().iterator();
            for (Block block : blocks) {
                byte[] bytes = encoded.next();
                Block.Label label = block.label();
                database.sql().update("INSERT INTO block VALUES (?, ?)", idOf(revision.number(), ordinal), bytes);
                entries.computeIfAbsent(sheet, absent -> new ArrayList<>())
                        .add(new Outline.Entry(
                                ordinal++,
                                new Block.Label(
                                        label.place(),
                                        label.reach(),
                                        label.rows(),
                                        rosters.of(block),
                                        Digest.of(bytes))));
                size += bytes.length;
                unreported += block.read().put().size();
                if (unreported >= ROWS_BETWEEN_REPORTS) {
                    unreported = 0;
                    progress.report(Message.of("case.saving"));
                }
            }
        }
        Outline outline = Outline.of(revision, size, layer, rosters.proposed(), entries);
        database.sql()
                .update("INSERT INTO revision VALUES (?, ?, ?)", revision.number(), revision.undone(), outline.bytes());
        return outline;
    }

    void setUndone(long revision, boolean undone) throws SQLException {
        database.sql().update("UPDATE revision SET undone = ? WHERE id = ?", undone, revision);
    }

    /** {@code history} is the whole of it, as this transaction leaves it; {@code appended} is of its last revision, if that is new. */
    void commit(Collection<Revision> history, @Nullable Outline appended) throws SQLException {
        BytesOut sealed = new BytesOut();
        for (Revision revision : history) {
            StoredLayer layer = layers.get(revision.number());
            seal(
                    sealed,
                    revision.number(),
                    revision.undone(),
                    (layer != null ? layer.outline() : Objects.requireNonNull(appended)).digest());
        }
        database.sql().update("UPDATE seal SET digest = ?", Sha256.of(sealed.toArray()));
        database.commit();
    }

    void added(long revision, Outline outline) throws Refusal {
        try {
            add(revision, outline);
        } catch (UnknownName e) {
            throw newer();
        }
    }

    private void add(long revision, Outline outline) throws UnknownName {
        Map<Sheet, Integer> positions = sheetLists.get(outline.sheets());
        if (positions == null) {
            positions = new LinkedHashMap<>();
            for (String name : outline.sheets().isEmpty()
                    ? new String[0]
                    : outline.sheets().split(",", -1)) {
                positions.put(UnknownName.sheet(name), positions.size());
            }
            sheetLists.put(outline.sheets(), positions);
        }
        rosters.add(outline.newCodes());
        layers.put(revision, new StoredLayer(this, revision, outline, positions));
    }

    private byte[] bytes(long revision, Outline.Entry entry) throws Refusal {
        return database.read(() -> {
            byte[] bytes = database.sql()
                    .query(
                            "SELECT content FROM block WHERE id = ?",
                            row -> row.getBytes(1),
                            idOf(revision, entry.ordinal()))
                    .get(0);
            if (Digest.of(bytes) != entry.label().digest()) {
                throw new SQLDataException("A block of revision " + revision + " is not the one that was written");
            }
            return bytes;
        });
    }

    /** What is sealed was written on purpose, so a name or a value that is unknown here is a later release's. */
    private Refusal newer() {
        return Failure.refuse(database.path(), "case.newer");
    }

    /** Cases store the seal, so how it is made must never change. */
    private static void seal(BytesOut sealed, long revision, boolean undone, long outline) {
        sealed.bits(revision).count(undone ? 1 : 0).bits(outline);
    }

    /** A block's id is its revision and its ordinal in one number, which H2 stores with no second index. */
    private static long idOf(long revision, int ordinal) {
        return revision << Integer.SIZE | ordinal;
    }
}
