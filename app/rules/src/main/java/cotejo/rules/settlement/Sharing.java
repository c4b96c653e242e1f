package cotejo.rules.settlement;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Charges a month's pools to the consumers who took part on each day. */
final class Sharing {
    private static final Term DAY_CHARGE = new Term("term.dayCharge", Measure.USD);
    private static final FindingKind UNALLOCATED =
            new FindingKind("cargo_sin_repartir", Severity.HIGH, StatementLine.TABLE.name());

    private final SortedMap<LocalDate, List<Pool>> pools = new TreeMap<>();

    /** A pool of nothing needs no demand, so a gap in its hour harms no figure. */
    void add(LocalDate day, Quantity cost, Supplier<Pool> pool) {
        if (cost.value() != 0) {
            pools.computeIfAbsent(day, absent -> new ArrayList<>()).add(pool.get());
        }
    }

    void post(
            Ledger ledger,
            Consumption consumption,
            Concept concept,
            Clause clause,
            boolean lacksAPart,
            Findings findings) {
        Set<LocalDate> deserted = pools.keySet().stream()
                .filter(day -> consumption.on(day).isEmpty())
                .collect(toSet());
        List<LocalDate> allDays = List.copyOf(pools.keySet());
        for (Consumption.Series consumer : consumption.series()) {
            // On a day with no demand at all the cost is still somebody's, so no consumer's month is known.
            List<LocalDate> days = allDays.stream().allMatch(consumer::takesPartOn)
                    ? allDays
                    : allDays.stream()
                            .filter(day -> consumer.takesPartOn(day) || deserted.contains(day))
                            .toList();
            ledger.share(
                    consumer.consumer(), concept, clause, Figure.sum(days, day -> charge(consumer, day)), lacksAPart);
        }
        pools.values().stream()
                .flatMap(List::stream)
                .filter(Pool::isUnallocated)
                .forEach(pool -> {
                    Quantity charge = pool.unallocated();
                    findings.add(UNALLOCATED
                            .about(concept.code(), clause)
                            .on(consumption.month().atDay(1))
                            .with("concept", concept)
                            .with("cause", charge.whyUnknown())
                            .at(charge)
                            .worth(pool.cost()));
                });
    }

    private Quantity charge(Consumption.Series consumer, LocalDate day) {
        List<Pool> ofDay = requireNonNull(pools.get(day));
        return ofDay.size() == 1
                ? ofDay.get(0).chargeTo(consumer)
                : Figure.sum(ofDay, pool -> pool.chargeTo(consumer), pool -> pool.amountOf(consumer))
                        .named(DAY_CHARGE, consumer.consumer(), day);
    }
}
