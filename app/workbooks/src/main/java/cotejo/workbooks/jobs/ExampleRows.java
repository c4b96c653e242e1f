package cotejo.workbooks.jobs;

import cotejo.rules.inputs.Sheets;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of a template's example that were left in a file. A fictitious price among real ones would pass unseen. */
public final class ExampleRows {
    /** How every code of an example begins. */
    private static final String MARK = "EJEMPLO";

    private final Map<Sheet, List<Row>> left;
    private final boolean mixed;

    /** {@code read} are the rows of an import into {@code base}. */
    public ExampleRows(List<Row> read, Snapshot base) {
        List<Example.Page> pages = Stream.of(Job.values())
                .flatMap(job -> job.example().pages().stream())
                .toList();
        left = read.stream()
                .filter(row -> row.programme().isEmpty() && pages.stream().anyMatch(page -> page.has(row)))
                .collect(Collectors.groupingBy(Row::sheet, LinkedHashMap::new, Collectors.toList()));
        mixed = !left.isEmpty()
                && Stream.concat(Sheets.codesIn(base).stream(), read.stream().flatMap(Row::named))
                        .anyMatch(code -> !code.startsWith(MARK));
    }

    public int count() {
        return left.values().stream().mapToInt(List::size).sum();
    }

    /** One for each sheet, if they would join other units or participants than the example's. */
    public List<Problem> refusals() {
        return !mixed
                ? List.of()
                : left.values().stream()
                        .map(rows -> atFirst(rows, Message.of("job.exampleLeft").with("count", (long)
                                rows.stream().mapToInt(Row::records).sum())))
                        .toList();
    }

    public List<Problem> notices() {
        return left.values().stream()
                .limit(1)
                .map(rows -> atFirst(rows, Message.of("job.exampleRead")))
                .toList();
    }

    private static Problem atFirst(List<Row> rows, Message cause) {
        return rows.get(0).problem(rows.get(0).sheet().key().get(0), cause);
    }
}
