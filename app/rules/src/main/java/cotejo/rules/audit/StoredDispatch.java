package cotejo.rules.audit;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Decisions;
import cotejo.rules.inputs.Dispatches;
import cotejo.rules.inputs.SignOffs;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a dispatch found of a programme's cost. It is a finding for as long as its inputs stay as they were. */
public record StoredDispatch(
        LocalDate first, LocalDate last, double filed, double optimum, String hours, String units, int assumed) {
    private static final FindingKind DEARER =
            new FindingKind("programa_sobre_optimo", Severity.MEDIUM, "despacho_unidades");
    private static final FindingKind OUTDATED =
            FindingKind.note("despacho_desactualizado", Severity.NOTICE, "despacho_unidades");
    private static final Term EXCESS = new Term("column.sobre_optimo_usd", Measure.USD);

    /** A finding is raised from one dollar. */
    private static final double LEAST_EXCESS = 1;

    public Row row(Snapshot inputs, LocalDateTime now) {
        Origin origin = new Origin.Edited(now.truncatedTo(ChronoUnit.SECONDS));
        return Row.of(Dispatches.SHEET)
                .set(SignOffs.FIRST, first, origin)
                .set(SignOffs.LAST, last, origin)
                .set(Dispatches.FILED, Math.rint(filed * 100) / 100, origin)
                .set(Dispatches.OPTIMUM, Math.rint(optimum * 100) / 100, origin)
                .set(Dispatches.HOURS, hours, origin)
                .set(Dispatches.UNITS, units, origin)
                .set(Dispatches.ASSUMED, assumed, origin)
                .set(SignOffs.HASH, Fingerprints.ofDays(inputs, first, last), origin)
                .set(Decisions.TIME, now.truncatedTo(ChronoUnit.SECONDS), origin)
                .build();
    }

    /** Nothing if the programme costs no more. */
    public static Optional<Finding> finding(Row stored) {
        Quantity excess = stored.figure(Dispatches.FILED)
                .minus(stored.figure(Dispatches.OPTIMUM))
                .as(EXCESS, Rule.LEAST_COST.clause(), stored.get(SignOffs.FIRST));
        return Optional.of(about(DEARER, stored)
                        .with("excess", Numerals.fixed(excess.value(), 0))
                        .with("share", Numerals.fixed(100 * excess.value() / stored.get(Dispatches.FILED), 1))
                        .with("hours", stored.get(Dispatches.HOURS))
                        .with("units", stored.get(Dispatches.UNITS))
                        .with("assumed", stored.get(Dispatches.ASSUMED))
                        .worth(excess))
                .filter(finding -> excess.value() >= LEAST_EXCESS);
    }

    static List<Finding> findings(Review review) {
        return review.snapshot().rows(Dispatches.SHEET).stream()
                .filter(row -> review.span().contains(row.get(SignOffs.FIRST)))
                .flatMap(row -> row.get(SignOffs.HASH)
                                .equals(Fingerprints.ofDays(
                                        review.snapshot(), row.get(SignOffs.FIRST), row.get(SignOffs.LAST)))
                        ? finding(row).stream()
                        : Stream.of(about(OUTDATED, row)))
                .toList();
    }

    private static Finding about(FindingKind kind, Row stored) {
        LocalDate first = stored.get(SignOffs.FIRST);
        return kind.about(
                        stored.get(SignOffs.LAST).equals(first) ? "despacho_diario" : "despacho_semanal",
                        Rule.LEAST_COST.clause())
                .on(first);
    }
}
