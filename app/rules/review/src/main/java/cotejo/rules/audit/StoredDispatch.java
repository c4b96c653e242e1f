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
import cotejo.rules.text.Captioned;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a dispatch found of a programme's cost. It is a finding for as long as its inputs stay as they were. */
public record StoredDispatch(
        LocalDate first,
        LocalDate last,
        double filed,
        double optimum,
        String hours,
        String units,
        int assumed,
        @Nullable Held held) {
    private static final FindingKind DEARER =
            new FindingKind("programa_sobre_optimo", Severity.MEDIUM, "despacho_unidades");
    private static final FindingKind OUTDATED =
            FindingKind.note("despacho_desactualizado", Severity.NOTICE, "despacho_unidades");
    private static final FindingKind ENERGY_FREE =
            FindingKind.note("despacho_sin_misma_energia", Severity.NOTICE, "despacho_unidades");
    private static final Term EXCESS = new Term("column.sobre_optimo_misma_energia_usd", Measure.USD);

    /** A finding is raised from one dollar. */
    private static final double LEAST_EXCESS = 1;

    /**
     * The optimum in which no thermal plant passes its programmed energy of the day, in US$.
     *
     * @param reserve the part of the programme's excess that is pay for RRO
     * @param gap an excess within it may be the solver's
     * @param moved the units whose cost changes most, with the MWh that each is raised and lowered
     */
    public record Held(double cost, double reserve, double gap, String moved) {}

    /** With energy free alone. */
    public StoredDispatch(
            LocalDate first, LocalDate last, double filed, double optimum, String hours, String units, int assumed) {
        this(first, last, filed, optimum, hours, units, assumed, null);
    }

    public Row row(Snapshot inputs, LocalDateTime now) {
        Origin origin = new Origin.Edited(now.truncatedTo(ChronoUnit.SECONDS));
        Row.Builder row = Row.of(Dispatches.SHEET);
        if (held != null) {
            row.set(Dispatches.HELD, cents(held.cost()), origin)
                    .set(Dispatches.HELD_RESERVE, cents(held.reserve()), origin)
                    .set(Dispatches.HELD_GAP, cents(held.gap()), origin)
                    .set(Dispatches.MOVED, held.moved(), origin);
        }
        return row.set(SignOffs.FIRST, first, origin)
                .set(SignOffs.LAST, last, origin)
                .set(Dispatches.FILED, cents(filed), origin)
                .set(Dispatches.OPTIMUM, cents(optimum), origin)
                .set(Dispatches.HOURS, hours, origin)
                .set(Dispatches.UNITS, units, origin)
                .set(Dispatches.ASSUMED, assumed, origin)
                .set(SignOffs.HASH, Fingerprints.ofDays(inputs, first, last), origin)
                .set(Decisions.TIME, now.truncatedTo(ChronoUnit.SECONDS), origin)
                .build();
    }

    /**
     * A question only on the excess with the same thermal energy, and only above the solver's gap: the other may rest on fuel
     * that no plant had.
     */
    public static Optional<Finding> finding(Row stored) {
        Quantity filed = stored.figure(Dispatches.FILED);
        Quantity excess = filed.minus(stored.figure(Dispatches.HELD))
                .as(EXCESS, Rule.LEAST_COST.clause(), stored.get(SignOffs.FIRST));
        if (!excess.isKnown()) {
            // Holding the energies can only lower the excess, so with none there is nothing to solve again for.
            return filed.minus(stored.figure(Dispatches.OPTIMUM)).isBelow(LEAST_EXCESS)
                    ? Optional.empty()
                    : Optional.of(about(ENERGY_FREE, stored));
        } else if (excess.isBelow(LEAST_EXCESS) || !excess.exceeds(stored.figure(Dispatches.HELD_GAP))) {
            return Optional.empty();
        }
        double reserve = Math.rint(stored.get(Dispatches.HELD_RESERVE));
        return Optional.of(about(DEARER, stored)
                .with("excess", Numerals.fixed(excess.value(), 0))
                .with("share", Numerals.fixed(100 * excess.value() / filed.value(), 2))
                .with("reserve", Numerals.fixed(reserve, 0))
                .with("generation", Numerals.fixed(excess.value() - reserve, 0))
                .with("units", stored.get(Dispatches.MOVED))
                .worth(excess));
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

    private static double cents(double amount) {
        return Math.rint(amount * 100) / 100;
    }

    private static Finding about(FindingKind kind, Row stored) {
        LocalDate first = stored.get(SignOffs.FIRST);
        return kind.about(
                        stored.get(SignOffs.LAST).equals(first)
                                ? new Captioned("despacho_diario", Message.of("text.dayDispatch"))
                                : new Captioned("despacho_semanal", Message.of("text.weekDispatch")),
                        Rule.LEAST_COST.clause())
                .on(first);
    }
}
