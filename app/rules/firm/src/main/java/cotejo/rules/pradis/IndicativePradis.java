package cotejo.rules.pradis;

import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.history.DaysCovered;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.state.Condition;
import cotejo.rules.state.PlantHistory;
import cotejo.rules.state.ProgrammeHistory;
import cotejo.rules.state.Spell;
import cotejo.rules.state.Tally;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.testing.Tested;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The weights of NCC-2 2.4 over the criteria that daily programmes support, for a case that has nothing else. It gives
 * no {@link PradisWeek}, which is what draws, test orders and the audit are made from.
 */
public final class IndicativePradis {
    private static final Term PROBABILITY = new Term("term.indicativeProbability", Measure.RATIO);
    private static final FindingKind INDICATIVE =
            FindingKind.note("pradis_indicativo", Severity.NOTICE, PradisEntry.TABLE.name());

    private final Market market;
    private final List<Candidate> criteria = new ArrayList<>();
    private final List<PradisEntry> entries = new ArrayList<>();

    /** {@code opening} is how the plant stands as the week begins. */
    private record Plant(Candidate criteria, DaysCovered days, Quantity coefficient, Spell opening) {
        @Nullable
        Exclusion exclusion() {
            return opening.condition() == Condition.FORCED
                    ? Exclusion.FORCED_OUTAGE
                    : opening.condition() == Condition.MAINTENANCE ? Exclusion.MAINTENANCE : null;
        }
    }

    public IndicativePradis(Market market, Span span, FirmYear firm) {
        this.market = market;
        weeks(market, span, firm).forEach(week -> add(week, firm.programmes().orElseThrow()));
    }

    public List<Candidate> criteria() {
        return Collections.unmodifiableList(criteria);
    }

    public List<PradisEntry> entries() {
        return Collections.unmodifiableList(entries);
    }

    static void note(Market market, Span span, FirmYear firm, Findings findings) {
        if (!weeks(market, span, firm).isEmpty()) {
            findings.add(INDICATIVE.about(Pradis.SUBJECT, Pradis.CLAUSE));
        }
    }

    /** The period's Sundays that have a programme in their own week or in the one before. */
    private static List<LocalDate> weeks(Market market, Span span, FirmYear firm) {
        return firm.programmes().filter(history -> !market.snapshot().has(PradisCriteria.SHEET)).stream()
                .flatMap(history -> Pradis.sundaysOf(span)
                        .filter(week -> !history.days()
                                .subSet(week.minusWeeks(1), week.plusWeeks(1))
                                .isEmpty()))
                .toList();
    }

    private void add(LocalDate week, ProgrammeHistory history) {
        // The norm looks back from the week. With nothing recent to look back on, its own days serve.
        LocalDate end = history.days().subSet(week.minusWeeks(1), week).isEmpty() ? week.plusWeeks(1) : week;
        SortedSet<LocalDate> within = history.days().subSet(week, week.plusWeeks(1));
        LocalDate nearest = within.isEmpty() ? history.days().headSet(week).last() : within.first();
        List<Plant> plants = history.plants().stream()
                .filter(plant -> new Tested(market, plant.plant(), nearest).isTestable())
                .flatMap(plant -> opening(plant, week, nearest)
                        .flatMap(opening -> plant(plant.between(end.minusYears(1), end), week, opening))
                        .stream())
                .toList();
        List<Plant> candidates =
                plants.stream().filter(plant -> plant.exclusion() == null).toList();
        Function<Criterion, List<Quantity>> scores = criterion -> candidates.stream()
                .map(plant -> criterion.score(plant.criteria(), plant::coefficient))
                .toList();
        List<Criterion> lacking = Stream.of(Criterion.values())
                .filter(criterion -> criterion == Criterion.FAILED_STARTS
                        || !scores.apply(criterion).stream().allMatch(Quantity::isKnown))
                .toList();
        Chances chances = new Chances(
                candidates.stream().map(Plant::criteria).toList(), week, market.settings(), scores, lacking);
        int index = 0;
        for (Plant plant : plants) {
            criteria.add(plant.criteria());
            entries.add(entry(plant, chances, plant.exclusion() == null ? index++ : -1, lacking));
        }
    }

    /** At 00:00 of the Sunday or, if that has no programme, at the nearest moment that has. */
    private static Optional<Spell> opening(PlantHistory plant, LocalDate week, LocalDate nearest) {
        return plant.between(nearest, nearest.plusDays(1)).spells().stream()
                .reduce((earlier, later) -> nearest.isBefore(week) ? later : earlier)
                .filter(spell -> spell.condition() != Condition.NOT_COUNTED);
    }

    private static Optional<Plant> plant(PlantHistory history, LocalDate week, Spell opening) {
        UnitCode code = history.plant();
        return history.covered().map(days -> {
            Message caveat = Message.of("why.indicativeCriteria").with("days", days);
            return new Plant(
                    new Candidate(
                            week,
                            code,
                            history.hours(Tally.NOT_RUN).because(caveat),
                            Quantity.missing(
                                    PradisCriteria.FAILED_STARTS.term(),
                                    List.of(code, week),
                                    Message.of("gap.failedStarts")),
                            history.hoursSinceRun(PradisCriteria.HOURS_SINCE_CALL.term())
                                    .because(caveat),
                            history.forcedOutages(PradisCriteria.FORCED_OUTAGES.term())
                                    .because(caveat),
                            null,
                            new Indication(days, List.of(Criterion.FAILED_STARTS))),
                    days,
                    history.coefficient(
                                    history.hours(Tally.COUNTED),
                                    history.hours(Tally.FORCED),
                                    history.hours(Tally.DERATED))
                            .because(Message.of("why.indicativeCoefficient").with("days", days)),
                    opening);
        });
    }

    private static PradisEntry entry(Plant plant, Chances chances, int index, List<Criterion> lacking) {
        UnitCode unit = plant.criteria().unit();
        LocalDate week = plant.criteria().week();
        Indication indication = new Indication(plant.days(), lacking);
        Exclusion exclusion = plant.exclusion();
        Map<Criterion, Quantity> parts = exclusion == null ? chances.parts(index) : new EnumMap<>(Criterion.class);
        Derived chance = exclusion == null
                ? chances.probability(index, parts, PROBABILITY)
                : Figure.of(0)
                        .as(PROBABILITY, Pradis.CLAUSE, unit, week)
                        .because(
                                Message.of("why.excluded").with("reason", exclusion),
                                plant.opening().evidence());
        Quantity probability = chance.because(indication.message());
        parts.replaceAll(
                (criterion, part) -> part instanceof Derived derived ? derived.because(indication.message()) : part);
        lacking.forEach(criterion -> parts.put(
                criterion,
                Quantity.missing(
                        criterion.part(),
                        List.of(unit, week),
                        Message.of("gap.criterion").with("criterion", criterion))));
        return new PradisEntry(
                week,
                unit,
                probability,
                parts,
                exclusion,
                new Decision(
                        Pradis.SELECTION,
                        List.of(unit, week),
                        Message.of("text.notDrawn"),
                        Pradis.CLAUSE,
                        Message.of("why.noIndicativeDraw"),
                        List.of(probability)),
                indication);
    }
}
