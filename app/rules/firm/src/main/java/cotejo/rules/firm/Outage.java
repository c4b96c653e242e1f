package cotejo.rules.firm;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.ProgrammeMaintenance;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.testing.Imputed;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** One event of {@code Indisponibilidades}, or one that a rule imputes. With no end, it has not ended. */
public record Outage(Row row, @Nullable Imputed imputed) {
    public Outage(Row row) {
        this(row, null);
    }

    static Outage of(Imputed imputed) {
        return new Outage(
                Row.of(Outages.SHEET)
                        .set(Units.UNIT, imputed.unit(), null)
                        .set(Common.START, imputed.from(), null)
                        .set(Outages.TYPE, imputed.type(), null)
                        .set(Common.END, imputed.until(), null)
                        .build(),
                imputed);
    }
    /** The measured outages and, for a unit with none of the user's own, its programmes'. */
    public static Map<UnitCode, List<Outage>> byUnit(Snapshot snapshot) {
        List<Row> rows = standing(snapshot);
        Set<UnitCode> withOwn = rows.stream()
                .filter(row -> row.programme().isEmpty())
                .map(row -> row.get(Units.UNIT))
                .collect(toSet());
        return rows.stream()
                .filter(row -> !row.isProgrammed() || !withOwn.contains(row.get(Units.UNIT)))
                .map(Outage::new)
                .collect(groupingBy(outage -> outage.row.get(Units.UNIT)));
    }

    /**
     * Each programme lists an outage again, so the latest one says when it ends, or that it was cancelled. One that touches
     * a day with a post-dispatch report gives way to that report, which says what really was out.
     */
    public static List<Row> standing(Snapshot snapshot) {
        Map<List<?>, Publication> latest = new HashMap<>();
        for (Row listed : snapshot.rows(ProgrammeMaintenance.SHEET)) {
            List<?> event = List.of(new UnitCode(listed.get(ProgrammeMaintenance.EQUIPMENT)), listed.get(Common.START));
            listed.programme()
                    .ifPresent(programme ->
                            latest.merge(event, programme, BinaryOperator.maxBy(Comparator.naturalOrder())));
        }
        NavigableSet<LocalDate> reported = snapshot.published(Publication.Kind.POST_DISPATCH);
        return snapshot.rows(Outages.SHEET).stream()
                .filter(row -> row.programme()
                        .filter(programme -> row.isProgrammed())
                        .map(programme -> !new Outage(row).touches(reported)
                                && programme.equals(latest.getOrDefault(
                                        List.of(row.get(Units.UNIT), row.get(Common.START)), programme)))
                        .orElse(true))
                .toList();
    }

    private boolean touches(NavigableSet<LocalDate> days) {
        LocalDate next = days.ceiling(start().toLocalDate());
        return next != null && next.atStartOfDay().isBefore(end());
    }

    public OutageType type() {
        return row.get(Outages.TYPE);
    }

    LocalDateTime start() {
        return row.get(Common.START);
    }

    LocalDateTime end() {
        return row.find(Common.END).orElse(LocalDateTime.MAX);
    }

    public boolean covers(LocalDateTime time) {
        return !time.isBefore(start()) && time.isBefore(end());
    }

    Quantity powerLeft() {
        return Optional.ofNullable(imputed).map(Imputed::powerLeft).orElseGet(() -> row.figure(Outages.POWER_LEFT));
    }

    public List<Step> evidence() {
        return imputed != null ? List.of(imputed.grounds()) : List.of(row.fact(Common.START), row.fact(Common.END));
    }
}
