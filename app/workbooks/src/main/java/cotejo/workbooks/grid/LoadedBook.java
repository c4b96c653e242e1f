package cotejo.workbooks.grid;

import cotejo.rules.sheet.Problem;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The sheets of a format that has to be read from end to end. */
record LoadedBook(Map<String, Grid> sheets, Set<String> hidden, List<Problem> notices) implements Book {
    private static final LocalDateTime EPOCH = LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final double MILLISECONDS_PER_DAY = 86_400_000;

    LoadedBook(List<Problem> notices) {
        this(new LinkedHashMap<>(), new HashSet<>(), notices);
    }

    /** As Excel keeps a date. */
    static Cell date(LocalDateTime time) {
        return time(Duration.between(EPOCH, time));
    }

    static Cell time(Duration sinceMidnight) {
        return new Cell(Cell.Kind.DATE, sinceMidnight.toMillis() / MILLISECONDS_PER_DAY, "");
    }

    /** Two sheets of one name would hide each other. */
    void add(String name, Grid grid, boolean isHidden) {
        if (sheets.put(name, grid) != null) {
            throw new IllegalArgumentException(name);
        } else if (isHidden) {
            hidden.add(name);
        }
    }

    @Override
    public List<String> sheetNames() {
        return List.copyOf(sheets.keySet());
    }

    @Override
    public Grid read(String sheetName) {
        return Objects.requireNonNull(sheets.get(sheetName));
    }

    @Override
    public boolean hides(String sheetName) {
        return hidden.contains(sheetName);
    }
}
