package cotejo.rules.capacity;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.costs.CostProjection;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.LastingConstraints;
import cotejo.rules.inputs.Unit;
import cotejo.rules.longterm.LongTerm;
import cotejo.rules.longterm.Roster;
import cotejo.rules.longterm.RunKind;
import cotejo.rules.longterm.Simulation;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.table.Lazy;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** NCC-2 2.2.1 c and 2.2.2: which units a pair of runs gives an efficient firm offer. */
final class Selection {
    private static final Term GROUND = Term.of("column.motivo");
    private static final Term STACK = new Term("term.usedFirmOffer", Measure.MW);
    private static final Term YEAR = Term.of("term.chosenYear");

    private final LongTerm longTerm;
    private final Roster roster;
    private final List<RunKind> runs;
    private final LocalDate day;
    private final Function<Unit, Quantity> firm;

    /** Holds 0 for the first year of the study and 1 for the second. */
    private final Lazy<Step> chosen;

    Selection(LongTerm longTerm, List<RunKind> runs, LocalDate day, List<Unit> units, Function<Unit, Quantity> firm) {
        this.day = day;
        this.longTerm = longTerm;
        this.roster = longTerm.roster();
        this.runs = runs;
        this.firm = firm;
        this.chosen = new Lazy<>(() -> choose(units));
    }

    Step groundOf(Unit unit) {
        Quantity offer = firm.apply(unit);
        if (!roster.whyNotFirm(unit).isEmpty()) {
            return decide(
                    unit,
                    EfficientGround.NOT_FIRM,
                    Rule.FIRM_IMPORT_TERMS,
                    Message.of("why.importNotFirm"),
                    roster.whyNotFirm(unit));
        } else if (!offer.isKnown()) {
            return Quantity.missing(GROUND, List.of(unit.code()), offer.whyUnknown());
        } else if (!offer.exceeds(0)) {
            return decide(
                    unit,
                    EfficientGround.NO_FIRM_OFFER,
                    Rule.EFFICIENT_STUDY,
                    EfficientGround.NO_FIRM_OFFER.message(),
                    List.of(offer));
        } else if (chosen.get() instanceof Quantity unknown) {
            return Quantity.missing(GROUND, List.of(unit.code()), unknown.whyUnknown());
        }
        int year = indexOf((Span) chosen.get().result().orElseThrow());
        List<Step> evidence =
                Stream.concat(Stream.of(chosen.get()), use(unit, year)).toList();
        if (isUsed(unit, year)) {
            return decide(
                    unit,
                    EfficientGround.USED,
                    Rule.EFFICIENT_OFFER,
                    Message.of(Roster.isVariable(unit) ? "why.alwaysTaken" : "why.usedInRuns"),
                    evidence);
        }
        return lastingConstraint(unit)
                .map(row -> decide(
                        unit,
                        EfficientGround.CONSTRAINT,
                        Rule.LASTING_CONSTRAINT,
                        Message.of("why.lastingConstraint"),
                        List.of(row.fact(LastingConstraints.LAST_RUN), row.fact(LastingConstraints.LASTS))))
                .orElseGet(() -> decide(
                        unit,
                        EfficientGround.NOT_USED,
                        Rule.EFFICIENT_OFFER,
                        Message.of("why.notUsedInRuns"),
                        evidence));
    }

    private Step choose(List<Unit> units) {
        Optional<Message> gap = longTerm.simulation().isEmpty()
                ? Optional.of(longTerm.whyNone())
                : longTerm.simulation().orElseThrow().study().lacking().stream()
                        .findFirst()
                        .map(Problem::message)
                        .or(() -> units.stream()
                                .filter(this::isMisplaced)
                                .findFirst()
                                .map(unit -> Message.of("gap.firmEnergyMoved").with("unit", unit.code())));
        if (gap.isPresent()) {
            return Quantity.missing(YEAR, List.of(), gap.get());
        }
        List<Quantity> stacks = IntStream.of(0, 1)
                .<Quantity>mapToObj(year -> Figure.sum(units.stream()
                                .filter(unit -> isUsed(unit, year))
                                .map(firm)
                                .toList())
                        .as(STACK, Rule.EFFICIENT_OFFER.clause(), roster.year().shifted(year)))
                .toList();
        return stacks.stream()
                .filter(stack -> !stack.isKnown())
                .<Step>map(stack -> Quantity.missing(YEAR, List.of(), stack.whyUnknown()))
                .findFirst()
                .orElseGet(() -> new Decision(
                        YEAR,
                        List.of(),
                        roster.year().shifted(stacks.get(1).exceeds(stacks.get(0)) ? 1 : 0),
                        Rule.EFFICIENT_OFFER.clause(),
                        Message.of("why.largerYear"),
                        stacks));
    }

    /** A switch can give a hydro unit a firm offer, or take it away, after the runs were made without it or with it. */
    private boolean isMisplaced(Unit unit) {
        Simulation simulation = longTerm.simulation().orElseThrow();
        if (!unit.is(Technology.HYDRO) || simulation.isByEarlierMethod()) {
            return false;
        }
        Quantity offer = firm.apply(unit);
        return offer.isKnown()
                && (offer.exceeds(0) ? simulation.leftOut(unit.code()) : isUsed(unit, 0) || isUsed(unit, 1));
    }

    private int indexOf(Span year) {
        return year.equals(roster.year()) ? 0 : 1;
    }

    private boolean isUsed(Unit unit, int year) {
        return Roster.isVariable(unit)
                ? roster.hasFirmOffer(unit)
                : use(unit, year).anyMatch(weeks -> weeks.exceeds(0));
    }

    private Stream<Quantity> use(Unit unit, int year) {
        return Roster.isVariable(unit)
                ? Stream.empty()
                : runs.stream().map(run -> longTerm.simulation().orElseThrow().weeksUsed(unit.code(), run, day, year));
    }

    private Optional<Row> lastingConstraint(Unit unit) {
        LocalDate filing = CostProjection.filingFor(roster.year());
        return Stream.of(unit.code(), unit.plant())
                .flatMap(code -> roster
                        .market()
                        .snapshot()
                        .find(
                                LastingConstraints.SHEET,
                                new RowKey(List.of(code, roster.year().year()), null))
                        .stream())
                .findFirst()
                .filter(row -> row.get(LastingConstraints.LASTS)
                        && !row.get(LastingConstraints.LAST_RUN).isBefore(filing.minusYears(1))
                        && !row.get(LastingConstraints.LAST_RUN).isAfter(filing));
    }

    private static Step decide(Unit unit, EfficientGround ground, Rule rule, Message reason, List<Step> evidence) {
        return new Decision(GROUND, List.of(unit.code()), ground, rule.clause(), reason, evidence);
    }
}
