package cotejo.rules.sheet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The rows of one sheet that a snapshot shows. Each answer is kept. */
final class SheetRows {
    private final Sheet sheet;
    private final List<Section> sections = new ArrayList<>();
    private final Once<DatedSections> dated = new Once<>(() -> new DatedSections(sections));
    private final Once<List<Section>> roster = new Once<>(this::introducing);
    private final Map<Scope, List<Row>> answers = new ConcurrentHashMap<>();
    private final Once<Boolean> filled = new Once<>(() -> !sections.stream().allMatch(Section::isEmpty));

    /** {@code shelves} are in the order of their places. */
    SheetRows(Sheet sheet, Collection<Shelf> shelves, Superseding superseding) {
        this.sheet = sheet;
        // Every report lists the old events again, so which of them shows depends on all the others.
        boolean asOne = !sheet.isDaily()
                && superseding.lastReport() != null
                && shelves.stream().anyMatch(Superseding::isReport);
        List<Shelf> together = new ArrayList<>(1);
        for (Shelf shelf : shelves) {
            if (!together.isEmpty()
                    && !asOne
                    && !(sheet.isDaily()
                            && Objects.equals(
                                    shelf.place().day(), together.get(0).place().day()))) {
                sections.add(new Section(together, superseding.over(sheet, together)));
                together = new ArrayList<>(1);
            }
            together.add(shelf);
        }
        if (!together.isEmpty()) {
            sections.add(new Section(together, superseding.over(sheet, together)));
        }
    }

    boolean isEmpty() {
        return !filled.get();
    }

    int size() {
        return sections.stream().mapToInt(Section::size).sum();
    }

    List<Row> rows(Scope scope) {
        List<Row> rows = answers.get(scope);
        if (rows == null) {
            List<Row> chosen = choose(scope);
            rows = Objects.requireNonNullElse(answers.putIfAbsent(scope, chosen), chosen);
        }
        return rows;
    }

    List<Section> sections(Scope scope) {
        return switch (scope.kind()) {
            case ALL -> sections;
            case IN_FORCE -> dated.get().inForce(scope.first(), scope.last());
            case ROSTER -> roster.get();
            // Nothing supersedes them, so the reports beside them need not be read.
            case OWN ->
                sections.stream()
                        .filter(scope::mayBeIn)
                        .map(section -> section.shelves().size() == 1
                                ? section
                                : new Section(section.shelves().subList(0, 1), Superseding.Hiding.NONE))
                        .toList();
            default ->
                isOfDays(scope)
                        ? sections.subList(
                                firstFrom(scope.first()),
                                Math.max(firstFrom(scope.first()), firstFrom(scope.last() + 1L)))
                        : sections.stream().filter(scope::mayBeIn).toList();
        };
    }

    private List<Row> choose(Scope scope) {
        List<Row> rows = Section.rowsOf(sections(scope), !sheet.isDaily() || scope.equals(Scope.ROSTER));
        return scope.equals(Scope.ALL) || scope.equals(Scope.ROSTER) || isOfDays(scope)
                ? rows
                : rows.stream().filter(scope::has).toList();
    }

    private List<Section> introducing() {
        return new DatedSections(sections.stream()
                        .flatMap(section -> section.shelves().stream())
                        .map(shelf -> new Section(List.of(shelf), Superseding.Hiding.NONE))
                        .toList())
                .introducing();
    }

    /** Whether the scope is a run of whole sections. */
    private boolean isOfDays(Scope scope) {
        return sheet.isDaily() && scope.isByReach();
    }

    private int firstFrom(long day) {
        int low = 0;
        int high = sections.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sections.get(middle).reach().firstStart() < day) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
