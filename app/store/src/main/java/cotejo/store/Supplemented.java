package cotejo.store;

import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.sheet.Block;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Layer;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Unreadable;
import cotejo.rules.table.Lazy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A stored revision, with the rows that its daily programmes gain from their files. A file is read when its day is asked for. */
final class Supplemented implements Layer {
    private final Layer stored;
    private final Set<Sheet> sheets;
    private final Map<Sheet, List<Block>> gained = new HashMap<>();

    /** What a programme gains, given its generation, whose origins say which file it is. */
    interface Gain {
        List<Row> of(Change generation) throws Refusal;
    }

    private static final class Gained implements Block {
        private final Sheet sheet;
        private final Label label;
        private final Lazy<List<Row>> all;

        Gained(Sheet sheet, Label generation, Lazy<List<Row>> all) {
            this.sheet = sheet;
            this.label = new Label(generation.place(), generation.reach(), Label.UNCOUNTED, null, generation.digest());
            this.all = all;
        }

        @Override
        public Sheet sheet() {
            return sheet;
        }

        @Override
        public Label label() {
            return label;
        }

        @Override
        public Change read() {
            return Change.putting(all.get().stream()
                    .filter(row -> row.sheet() == sheet)
                    .sorted(Row::compareKeys)
                    .toList());
        }
    }

    private Supplemented(Layer stored, Gain gain) {
        this.stored = stored;
        this.sheets = new HashSet<>(stored.sheets());
        sheets.addAll(Sheets.GAINED);
        for (Block generation : stored.blocks(ProgrammeGeneration.SHEET)) {
            Publication programme = generation.label().place().publication();
            if (programme != null && programme.kind() == Publication.Kind.DAILY) {
                Lazy<List<Row>> all = new Lazy<>(() -> {
                    try {
                        return gain.of(new Change(
                                Set.of(programme), List.of(), generation.read().put()));
                    } catch (Refusal e) {
                        throw new Unreadable(e);
                    }
                });
                Sheets.GAINED.forEach(sheet -> gained.computeIfAbsent(sheet, absent -> new ArrayList<>())
                        .add(new Gained(sheet, generation.label(), all)));
            }
        }
    }

    /** The layer itself, unless it is an import of programmes with none of the sheets that they may gain. */
    static Layer of(Layer stored, Gain gain) {
        return stored.replaced().isEmpty() || !Collections.disjoint(stored.sheets(), Sheets.GAINED)
                ? stored
                : new Supplemented(stored, gain);
    }

    @Override
    public Set<Publication> replaced() {
        return stored.replaced();
    }

    @Override
    public Set<Publication> published() {
        return stored.published();
    }

    @Override
    public Set<Sheet> sheets() {
        return sheets;
    }

    @Override
    public List<Block> blocks(Sheet sheet) {
        List<Block> blocks = gained.get(sheet);
        return blocks != null ? blocks : stored.blocks(sheet);
    }
}
