package cotejo.rules.state;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.history.DaysCovered;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Message;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** One plant through some of the days that have a programme. A day with none counts for nothing. */
public final class PlantHistory {
    private static final Term COEFFICIENT = new Term("term.indicativeCoefficient", Measure.RATIO);

    private final UnitCode plant;
    private final NavigableMap<LocalDateTime, Spell> spells;

    /** Shared by all the parts of one history, so that a year of weeks adds up each week once. */
    private final Map<List<?>, Optional<Quantity>> subtotals;

    PlantHistory(UnitCode plant, NavigableMap<LocalDateTime, Spell> spells) {
        this(plant, spells, new ConcurrentHashMap<>());
    }

    private PlantHistory(
            UnitCode plant, NavigableMap<LocalDateTime, Spell> spells, Map<List<?>, Optional<Quantity>> subtotals) {
        this.plant = plant;
        this.spells = spells;
        this.subtotals = subtotals;
    }

    /** From {@code first} to before {@code end}. For a whole history only. */
    public PlantHistory between(LocalDate first, LocalDate end) {
        return new PlantHistory(plant, spells.subMap(first.atStartOfDay(), true, end.atStartOfDay(), false), subtotals);
    }

    public UnitCode plant() {
        return plant;
    }

    /** In order. */
    public List<Spell> spells() {
        return List.copyOf(spells.values());
    }

    /** Nothing if none of its hours count. */
    public Optional<DaysCovered> covered() {
        List<LocalDate> days = new ArrayList<>();
        for (Spell spell : spells.values()) {
            LocalDate day = spell.from().toLocalDate();
            if (spell.condition() != Condition.NOT_COUNTED
                    && (days.isEmpty() || day.isAfter(days.get(days.size() - 1)))) {
                days.add(day);
            }
        }
        return days.isEmpty()
                ? Optional.empty()
                : Optional.of(new DaysCovered(days.size(), days.get(0), days.get(days.size() - 1)));
    }

    /** A count of nothing cites the hours that were looked at. */
    public Derived hours(Tally tally) {
        List<Quantity> weeks = byWeek(tally, spells);
        return Figure.sum(weeks)
                .named(tally.term(), about())
                .because(
                        tally.reading(),
                        weeks.isEmpty() && tally != Tally.COUNTED ? List.of(hours(Tally.COUNTED)) : List.of());
    }

    /** The formula of NCC-2 annex 2.1 with HD + HIF + HMP as one term, since a machine's maintenance may have no power. */
    public Derived coefficient(Quantity counted, Quantity forced, Quantity derated) {
        return counted.minus(forced)
                .minus(derated)
                .notNegative()
                .over(counted)
                .as(COEFFICIENT, Rule.AVAILABILITY.clause(), about());
    }

    /** Only hours with a programme, so for a plant that never runs it is the least that they can be. */
    public Derived hoursSinceRun(Term term) {
        Optional<Spell> last = spells.descendingMap().values().stream()
                .filter(spell -> spell.condition() == Condition.RUNNING)
                .findFirst();
        return Figure.sum(byWeek(
                        Tally.NOT_RUN,
                        last.map(spell -> spells.tailMap(spell.from(), false)).orElse(spells)))
                .named(term, about())
                .because(
                        last.map(spell -> Message.of("why.sinceProgrammedRun").with("time", spell.until()))
                                .orElseGet(() -> Message.of("why.neverProgrammed")),
                        last.map(Spell::evidence).orElse(List.of()));
    }

    /** An outage is one until the plant is available again, however many days' programmes repeat it. */
    public Derived forcedOutages(Term term) {
        List<Spell> begun = new ArrayList<>();
        boolean out = false;
        for (Spell spell : spells.values()) {
            if (spell.condition() == Condition.FORCED && !out) {
                begun.add(spell);
            }
            out = spell.condition() == Condition.FORCED
                    || (out && !spell.condition().isAvailable());
        }
        return Figure.of(begun.size())
                .named(term, about())
                .because(
                        Message.of("why.programmedOutages"),
                        begun.isEmpty()
                                ? List.of(hours(Tally.COUNTED))
                                : begun.stream()
                                        .flatMap(spell -> spell.evidence().stream())
                                        .toList());
    }

    private List<Quantity> byWeek(Tally tally, NavigableMap<LocalDateTime, Spell> some) {
        List<Quantity> weeks = new ArrayList<>();
        LocalDateTime first = some.isEmpty() ? null : some.firstKey();
        while (first != null) {
            LocalDateTime sunday = first.toLocalDate()
                    .with(TemporalAdjusters.next(DayOfWeek.SUNDAY))
                    .atStartOfDay();
            LocalDateTime last = some.lowerKey(sunday);
            subtotal(tally, first, last).ifPresent(weeks::add);
            first = some.higherKey(last);
        }
        return weeks;
    }

    private Optional<Quantity> subtotal(Tally tally, LocalDateTime first, LocalDateTime last) {
        return subtotals.computeIfAbsent(List.of(tally, first, last), absent -> {
            List<Spell> adding = new ArrayList<>();
            double total = 0;
            for (Spell spell : spells.subMap(first, true, last, true).values()) {
                Optional<Quantity> hours = spell.hours(tally);
                if (hours.isPresent()) {
                    adding.add(spell);
                    total += hours.get().value();
                }
            }
            return adding.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Figure.sumOf(
                                    total, adding, spell -> spell.hours(tally).orElseThrow())
                            .named(
                                    new Term("term.hoursOfTheWeek", Measure.HOURS),
                                    plant,
                                    tally.term(),
                                    dates(first, last)));
        });
    }

    private Object[] about() {
        return spells.isEmpty()
                ? new Object[] {plant}
                : new Object[] {plant, dates(spells.firstKey(), spells.lastKey())};
    }

    private static Message dates(LocalDateTime first, LocalDateTime last) {
        return Message.of("text.fromDayToDay")
                .with("first", first.toLocalDate())
                .with("last", last.toLocalDate());
    }
}
