package cotejo.rules.sheet;

import cotejo.rules.text.Sha256;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All the inputs of a case at one moment. Rows are in key order, so no result depends on the order of a file. A row that a
 * later publication supersedes is kept out of sight, so that neither the order of imports nor undoing one loses it.
 *
 * <p>Rows are read from their layers when they are first asked for, and then kept. Ask with a {@link Scope} of any sheet that
 * grows by the day.
 */
public final class Snapshot {
    public static final Snapshot EMPTY = of(List.of(), Memory.NONE);

    private final Shelving shelving;
    private final Memory memory;
    private final @Nullable Questions trace;
    private final Once<Superseding> superseding;
    private final Map<Sheet, SheetRows> shown;
    private final Map<Publication.Kind, NavigableSet<LocalDate>> published = new ConcurrentHashMap<>();

    private Snapshot(Shelving shelving, Memory memory, @Nullable Questions trace) {
        this.shelving = shelving;
        this.memory = memory;
        this.trace = trace;
        this.superseding = new Once<>(this::supersede);
        this.shown = new ConcurrentHashMap<>();
    }

    private Snapshot(Snapshot seen, Questions trace) {
        this.shelving = seen.shelving;
        this.memory = seen.memory;
        this.superseding = seen.superseding;
        this.shown = seen.shown;
        this.trace = trace;
    }

    public static Snapshot of(List<Layer> layers, Memory memory) {
        return new Snapshot(new Shelving(List.copyOf(layers)), memory, null);
    }

    public List<Row> rows(Sheet sheet) {
        return rows(sheet, Scope.ALL);
    }

    public List<Row> rows(Sheet sheet, Scope scope) {
        note(Questions.About.ROWS, sheet, scope);
        return shown(sheet).rows(scope);
    }

    /**
     * In a sheet with {@code desde}, at least the rows that decide what holds on a day. They come in lists that are the same
     * objects for whichever day needs them.
     */
    public List<List<Row>> deciding(Sheet sheet, LocalDate day) {
        note(Questions.About.ROWS, sheet, Scope.inForce(day));
        return shown(sheet).sections(Scope.inForce(day)).stream()
                .map(Section::rows)
                .toList();
    }

    /** The days of the publications of one kind. */
    public NavigableSet<LocalDate> published(Publication.Kind kind) {
        note(
                kind == Publication.Kind.POST_DISPATCH ? Questions.About.REPORTS : Questions.About.EVERYTHING,
                null,
                Scope.ALL);
        return new TreeSet<>(published.computeIfAbsent(
                kind,
                absent -> shelving.published().stream()
                        .filter(each -> each.kind() == kind)
                        .map(Publication::date)
                        .collect(Collectors.toCollection(TreeSet::new))));
    }

    /** The days, from {@code first} to {@code last}, whose daily programmes have rows in a sheet. */
    public NavigableSet<LocalDate> programmesIn(Sheet sheet, LocalDate first, LocalDate last) {
        Scope scope = Scope.ofProgrammes(first, last);
        note(Questions.About.ROWS, sheet, scope);
        NavigableSet<LocalDate> days = new TreeSet<>();
        shelving.of(sheet).forEach((place, shelf) -> {
            if (place.publication() != null && scope.has(place) && !shelf.isEmpty()) {
                days.add(place.publication().date());
            }
        });
        return days;
    }

    /** For a sheet whose key begins with {@code fecha}. */
    public NavigableSet<YearMonth> monthsIn(Sheet sheet) {
        note(Questions.About.ROWS, sheet, Scope.ALL);
        NavigableSet<YearMonth> months = new TreeSet<>();
        for (Section section : shown(sheet).sections(Scope.ALL)) {
            YearMonth month = YearMonth.from(
                    Objects.requireNonNull(section.shelves().get(0).place().day()));
            if (!months.contains(month) && !section.isEmpty()) {
                months.add(month);
            }
        }
        return months;
    }

    /** For a sheet that is declared where the caller cannot see it. */
    public List<Row> rowsOf(String sheetName) {
        if (trace != null) {
            trace.add(Questions.About.ROWS, sheetName, Scope.ALL);
        }
        return sheets().stream()
                .filter(sheet -> sheet.name().equals(sheetName))
                .findFirst()
                .map(this::rows)
                .orElse(List.of());
    }

    public boolean has(Sheet sheet) {
        note(Questions.About.WHETHER_ANY, sheet, Scope.ALL);
        return !shown(sheet).isEmpty();
    }

    /** As many as {@link #rows} would give, mostly without reading them. */
    public int count(Sheet sheet) {
        note(Questions.About.ROWS, sheet, Scope.ALL);
        return shown(sheet).size();
    }

    /** The row as it is stored, superseded or not. */
    public Optional<Row> find(Sheet sheet, RowKey key) {
        Place place = Place.of(sheet, key);
        if (trace != null) {
            LocalDate day = place.day() != null || place.publication() == null
                    ? place.day()
                    : place.publication().date();
            note(Questions.About.ROWS, sheet, day == null ? Scope.OWN : Scope.givenFor(day, day));
        }
        return Optional.ofNullable(shelving.of(sheet).get(place)).flatMap(shelf -> shelf.find(key));
    }

    /** Whether no change has touched a sheet between this snapshot and one that comes from it or from the same case. */
    public boolean shares(Sheet sheet, Snapshot other) {
        note(Questions.About.EVERYTHING, null, Scope.ALL);
        return shelving.touching(sheet).equals(other.shelving.touching(sheet))
                && (superseding.get().equals(other.superseding.get())
                        || makings(sheet).equals(other.makings(sheet)));
    }

    /** A new snapshot; this one is untouched, and shares the rows that do not change. */
    public Snapshot with(Change change) {
        return with(List.of(change));
    }

    public Snapshot with(List<Change> changes) {
        note(Questions.About.EVERYTHING, null, Scope.ALL);
        return withLayers(changes.stream().map(Layer::of).toList());
    }

    public Snapshot withLayers(List<Layer> layers) {
        Snapshot later = new Snapshot(shelving.with(layers), memory, null);
        if (!shown.isEmpty() && later.superseding.get().equals(superseding.get())) {
            later.shown.putAll(shown);
            later.shown.keySet().removeAll(later.shelving.touchedSince(shelving));
        }
        return later;
    }

    /** The same inputs with none of their rows in hand, for work whose rows should be let go when it ends. */
    public Snapshot unread() {
        return new Snapshot(new Shelving(shelving.layers()), memory, trace);
    }

    /** The inputs as they stood when one of its rows was last put, less whatever has been undone since. */
    public Snapshot whenPut(Row row) {
        note(Questions.About.EVERYTHING, null, Scope.ALL);
        List<Layer> layers = shelving.layers();
        int applied = layers.size();
        while (applied > 0
                && layers.get(applied - 1).blocks(row.sheet()).stream()
                        .filter(block -> block.label().place().equals(Place.of(row)))
                        .noneMatch(block -> block.read().put().stream().anyMatch(put -> put.compareKeys(row) == 0))) {
            applied--;
        }
        return applied == layers.size() ? this : of(layers.subList(0, applied), memory);
    }

    /**
     * What {@code work} gives for these inputs. It is not done again if this program has done it before and none of the rows that
     * it asked for has changed. It must read only the snapshot that it is given.
     *
     * @param topic all that the result depends on, besides the inputs
     */
    public String remembered(String topic, Function<Snapshot, String> work) {
        note(Questions.About.EVERYTHING, null, Scope.ALL);
        String name = Sha256.of(topic.getBytes(StandardCharsets.UTF_8));
        String[] kept = memory.recall(name).orElse("").split("\n", 3);
        if (kept.length == 3
                && Trace.digest(kept[0], this).filter(kept[1]::equals).isPresent()) {
            return kept[2];
        }
        Trace questions = new Trace();
        String result = work.apply(new Snapshot(new Shelving(shelving.layers()), Memory.NONE, questions));
        String asked = questions.text();
        Trace.digest(asked, this).ifPresent(digest -> memory.keep(name, String.join("\n", asked, digest, result)));
        return result;
    }

    /** Those that may differ in another snapshot of the same case: all, if it has other publications. */
    public Set<Sheet> sheetsChangedIn(Snapshot other) {
        Set<Sheet> changed = sheets();
        changed.addAll(other.sheets());
        if (shelving.published().equals(other.shelving.published())) {
            changed.removeIf(sheet -> shares(sheet, other));
        }
        return changed;
    }

    Snapshot telling(Questions listener) {
        Questions outer = trace;
        return new Snapshot(
                this,
                outer == null
                        ? listener
                        : (about, sheet, scope) -> {
                            outer.add(about, sheet, scope);
                            listener.add(about, sheet, scope);
                        });
    }

    Set<Sheet> sheets() {
        return shelving.sheets();
    }

    SheetRows shown(Sheet sheet) {
        SheetRows rows = shown.get(sheet);
        if (rows == null) {
            Superseding hiding = superseding.get();
            rows = shown.computeIfAbsent(
                    sheet, absent -> new SheetRows(sheet, shelving.of(sheet).values(), hiding));
        }
        return rows;
    }

    /** The rows of this snapshot, in key order, less whole sections that another has just the same. */
    List<Row> rowsApartFrom(Snapshot other, Sheet sheet) {
        Set<List<?>> shared = Set.copyOf(other.makings(sheet));
        return Section.rowsOf(
                shown(sheet).sections(Scope.ALL).stream()
                        .filter(section -> !shared.contains(section.making()))
                        .toList(),
                !sheet.isDaily());
    }

    private List<List<?>> makings(Sheet sheet) {
        return shown(sheet).sections(Scope.ALL).stream()
                .<List<?>>map(Section::making)
                .toList();
    }

    private Superseding supersede() {
        return Superseding.of(
                shelving.published(), () -> sheets().stream().flatMap(sheet -> shelving.of(sheet).values().stream()));
    }

    private void note(Questions.About about, @Nullable Sheet sheet, Scope scope) {
        if (trace != null) {
            trace.add(about, sheet == null ? "" : sheet.name(), scope);
        }
    }
}
