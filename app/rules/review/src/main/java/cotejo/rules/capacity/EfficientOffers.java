package cotejo.rules.capacity;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Step;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.inputs.Harvests;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.longterm.Roster;
import cotejo.rules.longterm.RunKind;
import cotejo.rules.longterm.Simulation;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.testing.TestedPowers;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** NCC-2 2.2.1 to 2.2.6: each unit's efficient firm offer, and what it becomes within the year. */
final class EfficientOffers {
    private static final FindingKind NOT_COMPUTABLE =
            FindingKind.note("ofe_no_calculable", Severity.MEDIUM, EfficientOffer.TABLE.name());
    private static final FindingKind NOT_FIRM =
            new FindingKind("importacion_sin_firmeza", Severity.MEDIUM, EfficientOffer.TABLE.name());
    private static final FindingKind HARVEST_UNKNOWN =
            FindingKind.note("zafra_sin_potencia", Severity.MEDIUM, DatedOffer.TABLE.name());

    private final FirmYear firm;
    private final Roster roster;
    private final Span.SeasonalYear year;
    private final Map<LocalDate, Selection> selections = new HashMap<>();
    private final List<EfficientOffer> yearly;
    private final List<DatedOffer> dated;
    private final FiledOffers filed;
    private final Map<LocalDate, List<EfficientOffer>> byDay = new ConcurrentHashMap<>();

    EfficientOffers(FirmYear firm) {
        this.firm = firm;
        this.roster = firm.longTerm().roster();
        this.year = roster.year();
        this.filed = new FiledOffers(roster.market().snapshot(), year);
        List<Unit> units = roster.atEnd();

        this.yearly = units.stream()
                .map(unit -> roster.market().fleet().on(unit.code(), year.first()))
                .map(this::yearly)
                .toList();
        this.dated = yearly.stream()
                .flatMap(offer -> dated(offer).sorted(Comparator.comparing(DatedOffer::from)))
                .toList();
    }

    List<EfficientOffer> yearly() {
        return yearly;
    }

    List<DatedOffer> dated() {
        return dated;
    }

    /** Of the units in operation that day. A harvest changes no offer that may be sold for the year. */
    List<EfficientOffer> on(LocalDate day) {
        return yearly.stream()
                .filter(offer -> offer.from() == null || !offer.from().isAfter(day))
                .map(offer -> dated.stream()
                        .filter(each ->
                                each.offer().unit().code().equals(offer.unit().code())
                                        && each.ground() != DatedGround.HARVEST
                                        && !each.from().isAfter(day))
                        .reduce((earlier, later) -> later)
                        .map(DatedOffer::offer)
                        .orElse(offer))
                .toList();
    }

    /** Those of the units that a producer owns that day. */
    List<EfficientOffer> of(ParticipantCode producer, LocalDate day) {
        return byDay.computeIfAbsent(day, this::on).stream()
                .filter(offer -> roster.market()
                        .fleet()
                        .on(offer.unit().code(), day)
                        .owner()
                        .equals(producer))
                .map(filed::fillIn)
                .toList();
    }

    void check(Findings findings) {
        for (EfficientOffer offer : yearly) {
            if (offer.reason() == EfficientGround.NOT_FIRM) {
                findings.add(NOT_FIRM.about(offer.unit().code(), Rule.FIRM_IMPORT_TERMS.clause())
                        .at(offer.ground()));
            } else if (firm.longTerm().simulation().isPresent()
                    && offer.firm().isKnown()
                    && !offer.efficient().isKnown()) {
                findings.addIfNew(NOT_COMPUTABLE
                        .about(year.year(), Rule.EFFICIENT_OFFER.clause())
                        .with("cause", offer.efficient().whyUnknown()));
            }
        }
        dated.stream()
                .filter(each -> each.ground() == DatedGround.HARVEST)
                .map(each -> each.offer().unit())
                .filter(unit -> !unit.figure(Units.MAXIMUM_POWER).isKnown())
                .forEach(unit -> findings.add(HARVEST_UNKNOWN
                        .about(unit.code(), Rule.HARVEST.clause())
                        .at(unit.figure(Units.MAXIMUM_POWER))));
    }

    private EfficientOffer yearly(Unit unit) {
        Optional<LocalDate> entry = roster.entryOf(unit);
        return EfficientOffer.of(
                unit,
                year.year(),
                entry.orElse(null),
                firm.offerOf(unit.code()),
                groundOf(unit, entry.orElse(year.first())));
    }

    /** By the calculation of the day on which it last entered or changed. The earlier method made one for the whole year. */
    private Step groundOf(Unit unit, LocalDate day) {
        LocalDate judged = roster.judgedOn(unit, day);
        boolean earlier = firm.longTerm()
                .simulation()
                .filter(Simulation::isByEarlierMethod)
                .isPresent();
        boolean late = judged.isAfter(earlier ? year.first() : roster.filing());
        return selections
                .computeIfAbsent(
                        judged,
                        absent -> new Selection(
                                firm.longTerm(),
                                late
                                        ? List.of(RunKind.LATE_WEEKLY, RunKind.LATE_DAILY)
                                        : List.of(RunKind.WEEKLY_EXPORTS, RunKind.DAILY_EXPORTS),
                                judged,
                                !earlier ? roster.on(judged) : late ? roster.atEnd() : roster.atStart(),
                                firm::offerAs))
                .groundOf(unit);
    }

    private Stream<DatedOffer> dated(EfficientOffer usual) {
        Unit unit = usual.unit();
        TestedPowers tested = firm.longTerm().tested();
        return Stream.of(
                        Stream.ofNullable(usual.from())
                                .map(day -> new DatedOffer(day, year.last(), DatedGround.NEWCOMER, usual)),
                        roster.changesOf(unit).stream().map(day -> {
                            Unit changed = roster.market().fleet().on(unit.code(), day);
                            return from(day, year.last(), DatedGround.CHANGE, changed, groundOf(changed, day));
                        }),
                        tested
                                .retestOf(unit)
                                .filter(test -> year.contains(test.start().toLocalDate()))
                                .stream()
                                .map(test -> from(
                                        test.start().toLocalDate(),
                                        year.last(),
                                        DatedGround.RETEST,
                                        unit.withPower(tested.shown(unit, test)),
                                        usual.ground())),
                        Harvests.of(roster.market().snapshot(), unit.code()).stream()
                                .filter(row -> !row.get(Harvests.FIRST_DAY).isAfter(year.last())
                                        && !row.get(Harvests.LAST_DAY).isBefore(year.first()))
                                .map(row -> from(
                                        Collections.max(List.of(row.get(Harvests.FIRST_DAY), year.first())),
                                        Collections.min(List.of(row.get(Harvests.LAST_DAY), year.last())),
                                        DatedGround.HARVEST,
                                        unit.withPower(tested.inHarvest(unit, row)),
                                        usual.ground())))
                .flatMap(offers -> offers);
    }

    private DatedOffer from(LocalDate day, LocalDate until, DatedGround why, Unit unit, Step ground) {
        return new DatedOffer(day, until, why, EfficientOffer.of(unit, year.year(), day, firm.offerAs(unit), ground));
    }
}
