package cotejo.rules.table;

import cotejo.rules.explain.Clause;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects a rule's findings, folding repeats together. */
public final class Findings {
    private static final FindingKind BEFORE_TEXT =
            FindingKind.note("texto_posterior", Severity.MEDIUM, "parametros_usados");

    private final Map<List<?>, Finding> found = new LinkedHashMap<>();

    public void add(Finding finding) {
        found.merge(Arrays.asList(finding.kind(), finding.subject(), finding.day()), finding, Finding::repeatedBy);
    }

    /** For findings that several rules may each raise. */
    public void addIfNew(Finding finding) {
        found.putIfAbsent(Arrays.asList(finding.kind(), finding.subject(), finding.day()), finding);
    }

    /** Says so when a day is computed with a text that came after it, because we hold no older one. */
    public void checkInForce(Clause oldest, LocalDate day) {
        if (day.isBefore(oldest.text().since())) {
            addIfNew(BEFORE_TEXT
                    .about(oldest, oldest)
                    .with("since", oldest.text().since())
                    .with("day", day));
        }
    }

    public List<Finding> list() {
        return List.copyOf(found.values());
    }

    public <R> Outcome<R> beside(List<R> rows) {
        return new Outcome<>(List.copyOf(rows), list());
    }
}
