package cotejo.rules.settlement;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.market.Basis;
import cotejo.rules.market.MarketHour;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Captioned;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Charges a month's pools, under one concept, to the consumers who took part on each day. */
final class Sharing {
    private static final Term DAY_CHARGE = new Term("term.dayCharge", Measure.USD);
    private static final FindingKind UNALLOCATED =
            FindingKind.note("cargo_sin_repartir", Severity.HIGH, StatementLine.TABLE.name());

    /** A programme gives the cost of these for the whole market. */
    private static final Set<Concept> PUBLISHED = EnumSet.of(Concept.RRO_CHARGE, Concept.FORCED_CHARGE);

    private final Consumption loaded;
    private final Consumption consumption;
    private final Concept concept;
    private final SortedMap<LocalDate, List<Pool>> pools = new TreeMap<>();
    private final List<Pool> monthly = new ArrayList<>();
    private final Set<LocalDate> programmed = new HashSet<>();

    private record Day(LocalDate day, List<Pool> pools, boolean deserted, Footing footing) {}

    Sharing(Services services, Concept concept) {
        this.loaded = services.consumption();
        this.consumption = services.payers();
        this.concept = concept;
    }

    /** A pool of nothing needs no demand, so a gap in its hour harms no figure. */
    void add(LocalDate day, Quantity cost, Basis basis, Supplier<Pool> pool) {
        if (cost.value() != 0) {
            pools.computeIfAbsent(day, absent -> new ArrayList<>()).add(pool.get());
            if (basis == Basis.PROGRAMME) {
                programmed.add(day);
            }
        }
    }

    void byEnergy(MarketHour hour, Clause clause, Quantity cost, Basis basis) {
        add(hour.day(), cost, basis, () -> Pool.byEnergy(hour, clause, cost, consumption));
    }

    void addMonthly(Pool pool) {
        monthly.add(pool);
    }

    void post(Ledger ledger, Clause clause, Findings findings) {
        if (consumption.series().isEmpty() || (pools.isEmpty() && monthly.isEmpty())) {
            return;
        }
        if (!loaded.isWholeMarket()) {
            qualify(ledger);
        }
        List<Day> allDays = pools.entrySet().stream()
                .map(entry -> new Day(
                        entry.getKey(),
                        entry.getValue(),
                        consumption.on(entry.getKey()).isEmpty(),
                        entry.getValue().stream().map(Pool::footing).reduce(Footing.NONE, Footing::and)))
                .toList();
        for (Consumption.Series consumer : consumption.series()) {
            // On a day with no demand at all the cost is still somebody's, so no consumer's month is known.
            List<Day> days = consumer.isWholeMonth()
                    ? allDays
                    : allDays.stream()
                            .filter(day -> day.deserted() || consumer.takesPartOn(day.day()))
                            .toList();
            Figure charge =
                    monthly.isEmpty() ? charge(consumer, days) : Figure.sum(monthly, pool -> pool.chargeTo(consumer));
            ledger.share(consumer.consumer(), concept, clause, charge, () -> detail(consumer, days));
        }
        Stream.concat(pools.values().stream().flatMap(List::stream), monthly.stream())
                .filter(Pool::isUnallocated)
                .forEach(pool -> {
                    Quantity charge = pool.unallocated();
                    findings.add(UNALLOCATED
                            .about(Captioned.of(concept), clause)
                            .on(consumption.month().atDay(1))
                            .with("concept", concept)
                            .with("cause", charge.whyUnknown())
                            .at(charge)
                            .worth(pool.cost()));
                });
    }

    /** What a consumer's share lacks in a case that holds only a part of the market. */
    private void qualify(Ledger ledger) {
        long days =
                pools.keySet().stream().filter(day -> !loaded.on(day).isEmpty()).count();
        if (days < pools.size()) {
            ledger.caveat(Message.of("why.demandOfSomeDays").with("days", days).with("all", pools.size()), concept);
        }
        if (!PUBLISHED.contains(concept)) {
            ledger.caveat(Message.of("why.lacksOthersCosts"), concept);
        }
    }

    private List<Posting> detail(Consumption.Series consumer, List<Day> days) {
        return Stream.concat(days.stream().flatMap(day -> day.pools().stream()), monthly.stream())
                .map(pool -> pool.occasion()
                        .resting(Basis.of(programmed.contains(pool.occasion().day())))
                        .debit(consumer.consumer(), concept, pool.chargeTo(consumer)))
                .filter(posting -> posting.amount().value() != 0)
                .toList();
    }

    private static Figure charge(Consumption.Series consumer, List<Day> days) {
        double total = 0;
        for (Day day : days) {
            total += amount(consumer, day);
        }
        return Figure.sumOf(
                total,
                () -> days.stream().map(Day::footing).reduce(Footing.NONE, Footing::and),
                days,
                day -> charge(consumer, day));
    }

    private static Quantity charge(Consumption.Series consumer, Day day) {
        return day.pools().size() == 1
                ? day.pools().get(0).chargeTo(consumer)
                : Figure.sum(day.pools(), pool -> pool.chargeTo(consumer))
                        .named(DAY_CHARGE, consumer.consumer(), day.day());
    }

    /** The value of a day's charge. */
    private static double amount(Consumption.Series consumer, Day day) {
        double total = 0;
        for (Pool pool : day.pools()) {
            total += pool.amountOf(consumer);
        }
        return total;
    }
}
