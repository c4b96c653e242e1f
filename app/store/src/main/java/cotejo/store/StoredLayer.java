package cotejo.store;

import cotejo.rules.sheet.Block;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Layer;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Unreadable;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A revision whose blocks stay in the case file until they are asked for. */
final class StoredLayer implements Layer {
    private final Journal journal;
    private final long revision;
    private final Outline outline;
    private final Map<Sheet, Integer> positions;
    private final List<@Nullable List<Block>> blocks;

    private final class Stored implements Block {
        private final Sheet sheet;
        private final Outline.Entry entry;

        /** Snapshots hold the rows that they use. This only spares reading them again meanwhile. */
        private @Nullable Reference<Change> last;

        Stored(Sheet sheet, Outline.Entry entry) {
            this.sheet = sheet;
            this.entry = entry;
        }

        @Override
        public Sheet sheet() {
            return sheet;
        }

        @Override
        public Label label() {
            return entry.label();
        }

        @Override
        public synchronized Change read() {
            Change change = last == null ? null : last.get();
            if (change == null) {
                try {
                    change = journal.block(revision, sheet, entry);
                } catch (Refusal e) {
                    throw new Unreadable(e);
                }
                hold(change);
            }
            return change;
        }

        synchronized void hold(Change change) {
            last = new WeakReference<>(change);
        }
    }

    StoredLayer(Journal journal, long revision, Outline outline, Map<Sheet, Integer> positions) {
        this.journal = journal;
        this.revision = revision;
        this.outline = outline;
        this.positions = positions;
        this.blocks = new ArrayList<>(Collections.nCopies(positions.size(), null));
    }

    Outline outline() {
        return outline;
    }

    /** For as long as someone holds the layer that was written, its rows are not read back. */
    void share(Layer written) {
        for (Sheet sheet : sheets()) {
            List<Block> own = blocks(sheet);
            for (int index = 0; index < own.size(); index++) {
                ((Stored) own.get(index)).hold(written.blocks(sheet).get(index).read());
            }
        }
    }

    @Override
    public Set<Publication> replaced() {
        return outline.replaced();
    }

    @Override
    public Set<Publication> published() {
        return outline.published();
    }

    @Override
    public Set<Sheet> sheets() {
        return positions.keySet();
    }

    @Override
    public synchronized List<Block> blocks(Sheet sheet) {
        Integer position = positions.get(sheet);
        if (position == null) {
            return List.of();
        }
        List<Block> known = blocks.get(position);
        if (known == null) {
            known = new ArrayList<>(1);
            for (Outline.Entry entry : outline.entries(position)) {
                known.add(new Stored(sheet, entry));
            }
            blocks.set(position, known);
        }
        return known;
    }
}
