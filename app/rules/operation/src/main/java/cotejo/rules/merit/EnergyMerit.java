package cotejo.rules.merit;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.energy.DeclaredCosts;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.NormText;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Bands;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.CostFormulas;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.FiledMerit;
import cotejo.rules.inputs.LossFactors;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.Band;
import cotejo.rules.market.Basis;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import cotejo.rules.state.UnitStates;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** NCC-1 1.3.2 and annex 1.3: units ascending by their variable cost referred to the market's node. */
public final class EnergyMerit {
    static final Clause CLAUSE = NormText.NCC1_2008.clause("1.3.2");

    private static final Term COST = new Term("column.costo_referido", Measure.USD_PER_MWH);
    private static final Term NET_POWER = new Term("column.neta_mw", Measure.MW);
    private static final Term RUNNING_TOTAL = new Term("column.acumulado_mw", Measure.MW);
    private static final FindingKind INCOMPLETE =
            FindingKind.note("merito_incompleto", Severity.HIGH, "energia_merito");

    private static final FindingKind NO_FACTORS =
            FindingKind.note("merito_sin_fpne", Severity.NOTICE, "energia_merito");

    private final Market market;
    private final DatedRows costs;
    private final DeclaredCosts formulas;
    private final DatedRows lossFactors;
    private final UnitStates states;
    private final Findings findings = new Findings();

    private record Offer(Unit unit, Quantity variableCost, Derived cost, Quantity netPower, Basis basis) {}

    private EnergyMerit(Market market) {
        this.market = market;
        this.costs = market.dated(VariableCosts.SHEET);
        this.formulas = new DeclaredCosts(market);
        this.lossFactors = market.dated(LossFactors.SHEET);
        this.states = new UnitStates(market);
    }

    public static Outcome<MeritEntry> compute(Market market, Span span) {
        EnergyMerit rule = new EnergyMerit(market);
        List<UnitCode> units = rule.costs.units();
        List<MeritEntry> entries = new ArrayList<>();
        for (LocalDate day : span.days()) {
            for (Band band : Band.values()) {
                entries.addAll(rule.list(day, band, units));
            }
        }
        return rule.findings.beside(entries);
    }

    private List<MeritEntry> list(LocalDate day, Band band, List<UnitCode> units) {
        Figure reserveFactor = Figure.of(1)
                .plus(market.settings()
                        .figure(Parameter.REGULATING_PERCENT, day)
                        .over(100));
        List<Row> registered = units.stream()
                .flatMap(unit -> costs.inBand(day, unit, band).stream())
                .toList();
        boolean dailyList = registered.stream().anyMatch(row -> row.isFrom(Publication.Kind.DAILY));
        List<Offer> offers = Stream.concat(
                        registered.stream()
                                .filter(row -> !repeatsAnother(row, dailyList, day, band))
                                .map(row -> offer(
                                        market.fleet().on(row.get(Units.UNIT), day),
                                        row.figure(VariableCosts.COST),
                                        Common.basisOf(row),
                                        day,
                                        band,
                                        reserveFactor)),
                        byFormula(day, band)
                                .flatMap(unit -> formulas
                                        .usualCost(unit, day)
                                        .map(cost -> offer(unit, cost, Basis.OWN, day, band, reserveFactor))
                                        .stream()))
                .sorted(Comparator.comparingDouble(
                                (Offer offer) -> Decimals.orderKey(offer.cost().value()))
                        .thenComparing(offer -> offer.unit().code()))
                .toList();
        List<Quantity> powers = offers.stream().map(Offer::netPower).toList();
        Map<UnitCode, Row> filed = filedList(day, band);
        List<MeritEntry> entries = new ArrayList<>();
        double total = 0;
        for (Offer offer : offers) {
            total += offer.netPower().value();
            UnitCode code = offer.unit().code();
            int position = entries.size() + 1;
            boolean placed = offer.cost().isKnown();
            Quantity runningTotal = placed
                    ? Figure.sumOf(total, powers.subList(0, position), power -> power)
                            .as(RUNNING_TOTAL, CLAUSE, code, day, band)
                    : Quantity.missing(
                            RUNNING_TOTAL, offer.cost().about(), offer.cost().whyUnknown());
            Row published = filed.get(code);
            Quantity filedCost = published == null
                    ? Quantity.missing(FiledMerit.COST.term(), offer.cost().about(), Message.of("gap.notFiled"))
                    : published.figure(FiledMerit.COST);
            entries.add(new MeritEntry(
                    day,
                    band,
                    offer.unit(),
                    placed ? position : null,
                    offer.variableCost(),
                    offer.cost(),
                    offer.netPower(),
                    runningTotal,
                    filedCost,
                    offer.basis()));
            findings.checkInForce(CLAUSE, day);
        }
        return entries;
    }

    /**
     * A weekly programme costs some plants both whole and by unit, and by other codes than the day's own list, which is
     * complete. Each machine is listed once, by the user's code for it where there is one.
     */
    private boolean repeatsAnother(Row cost, boolean dailyList, LocalDate day, Band band) {
        if (!cost.isProgrammed() || cost.isFrom(Publication.Kind.DAILY)) {
            return false;
        }
        Unit unit = market.fleet().on(cost.get(Units.UNIT), day);
        Unit plant = market.fleet().on(unit.plant(), day);
        return !isOwn(unit)
                && (dailyList
                        || !unit.isListed()
                        || (isOwn(plant)
                                && costs.inBand(day, plant.code(), band).isPresent()));
    }

    private static boolean isOwn(Unit unit) {
        return unit.isListed() && !unit.isProgrammed();
    }

    /** The units that no registered cost lists, by their own code or their plant's. */
    private Stream<Unit> byFormula(LocalDate day, Band band) {
        return market.snapshot().has(CostFormulas.SHEET)
                ? market.fleet().on(day).stream()
                        .filter(unit -> Stream.of(unit.code(), unit.plant())
                                .allMatch(code -> costs.inBand(day, code, band).isEmpty()))
                : Stream.empty();
    }

    private Offer offer(Unit unit, Quantity variableCost, Basis basis, LocalDate day, Band band, Figure reserveFactor) {
        Quantity lossFactor = lossFactors
                .inBand(day, unit.code(), band)
                .map(row -> row.figure(LossFactors.FACTOR))
                .orElseGet(unit::lossFactor);

        Derived cost = variableCost.over(lossFactor).as(COST, CLAUSE, unit.code(), day, band);

        Quantity available = states.declared(unit, day);
        Quantity netPower = unit.is(Technology.IMPORT)
                ? available.as(NET_POWER, CLAUSE, unit.code(), day).because(Message.of("why.importHoldsNoReserve"))
                : unit.isListed() && unit.find(Units.TECHNOLOGY).isEmpty()
                        ? Quantity.missing(
                                NET_POWER,
                                List.of(unit.code(), day),
                                Message.of("gap.technology").with("unit", unit.code()))
                        : available.over(reserveFactor).as(NET_POWER, CLAUSE, unit.code(), day);

        if (lacksFactor(unit, lossFactor)) {
            findings.addIfNew(NO_FACTORS.about(LossFactors.SHEET, CLAUSE).with("day", day));
        } else {
            Stream.of(cost, netPower)
                    .filter(figure -> !figure.isKnown())
                    .findFirst()
                    .ifPresent(figure -> findings.add(INCOMPLETE
                            .about(unit.code(), CLAUSE)
                            .with("day", day)
                            .with("cause", figure.whyUnknown())
                            .at(figure)));
        }
        return new Offer(unit, variableCost, cost, netPower, basis);
    }

    /** A weekly programme gives no loss factors at all, and one finding says so for all of its units. */
    private static boolean lacksFactor(Unit unit, Quantity lossFactor) {
        return unit.isProgrammed()
                && !lossFactor.isKnown()
                && lossFactor.source().isEmpty();
    }

    private Map<UnitCode, Row> filedList(LocalDate day, Band band) {
        return Days.preferringOwn(market.snapshot(), FiledMerit.SHEET, day).stream()
                .filter(row -> row.get(Bands.BAND) == band)
                .collect(toMap(row -> row.get(Units.UNIT), row -> row));
    }
}
