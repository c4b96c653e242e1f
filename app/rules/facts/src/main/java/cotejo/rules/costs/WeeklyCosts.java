package cotejo.rules.costs;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.DeclaredCosts;
import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.CostFormulas;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Band;
import cotejo.rules.market.BusinessDays;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** NCC-1 A1.3.2, 1.2.3.1 and 1.2.4.2: each week's costs by the declared formulas, and what is amiss in them. */
public final class WeeklyCosts {
    private static final String TABLE = WeeklyCost.TABLE.name();
    private static final Term REGISTERED = new Term("column.cvg_registrado", Measure.USD_PER_MWH);
    private static final Term LIKE = new Term("column.cvg_similares", Measure.USD_PER_MWH);
    private static final FindingKind NOT_COMPUTABLE = FindingKind.note("cvg_no_calculable", Severity.MEDIUM, TABLE);
    private static final FindingKind DIFFERS = new FindingKind("cvg_distinto", Severity.HIGH, TABLE);
    private static final FindingKind FAR = new FindingKind("cvg_atipico", Severity.MEDIUM, TABLE);
    private static final FindingKind CHANGED = new FindingKind("formula_modificada", Severity.HIGH, TABLE);
    private static final int LEAST_PEERS = 3;

    /** Costs are registered to the cent. */
    private static final double ROUNDING = 0.005;

    private final Market market;
    private final Prices prices;
    private final DeclaredCosts declared;
    private final Findings findings = new Findings();

    private WeeklyCosts(Market market) {
        this.market = market;
        this.prices = new Prices(market);
        this.declared = new DeclaredCosts(market);
    }

    /** Of the weeks that touch the period, for the units that have a formula or name their fuel. */
    public static Outcome<WeeklyCost> compute(Market market, Span span) {
        WeeklyCosts rule = new WeeklyCosts(market);
        rule.checkFrozen(span);
        return rule.findings.beside(span.days().stream()
                .map(BusinessDays::weekOf)
                .distinct()
                .flatMap(week -> rule.week(week, span).stream())
                .toList());
    }

    private List<WeeklyCost> week(LocalDate week, Span span) {
        List<WeeklyCost> alone = market.fleet().on(week).stream()
                .flatMap(unit -> costsOf(unit, week))
                .toList();
        Map<List<?>, List<WeeklyCost>> kinds = alone.stream()
                .filter(each -> each.cost().isKnown() && !each.fuel().isEmpty())
                .collect(groupingBy(WeeklyCosts::kindOf));
        List<WeeklyCost> costs = alone.stream()
                .map(each -> new WeeklyCost(
                        week,
                        each.unit(),
                        each.fuel(),
                        each.computed(),
                        each.registered(),
                        median(each, kinds.getOrDefault(kindOf(each), List.of()))))
                .toList();
        costs.forEach(each -> check(each, span.contains(week) ? week : span.first()));
        return costs;
    }

    private Stream<WeeklyCost> costsOf(Unit unit, LocalDate week) {
        List<Row> formulas = declared.formulasOf(unit, week);
        if (formulas.isEmpty() && !unit.declares(Units.FUEL)) {
            return Stream.empty();
        }
        MarketHour hour = firstAmiss(unit, week).orElseGet(() -> new MarketHour(week, CostProjection.HOUR));
        Optional<Quantity> given = prices.registeredCost(unit, hour);
        Quantity none = Quantity.missing(
                REGISTERED,
                List.of(unit.code(), week),
                Message.of("gap.variableCost").with("unit", unit.code()).with("day", week));
        Quantity registered = given.<Quantity>map(cost -> cost.named(REGISTERED, unit.code(), week))
                .orElse(none);
        String usual = unit.find(Units.FUEL).orElse("");
        return formulas.isEmpty()
                ? given.stream()
                        .map(cost -> new WeeklyCost(
                                week,
                                unit,
                                usual,
                                Quantity.missing(cost.term(), List.of(unit.code()), Message.of("gap.noFormula")),
                                registered,
                                none))
                : formulas.stream()
                        .map(formula -> new WeeklyCost(
                                week,
                                unit,
                                formula.find(Units.FUEL).orElse(usual),
                                declared.cost(unit, formula, hour.day()),
                                declared.usualFormula(unit, week).equals(Optional.of(formula)) ? registered : none,
                                none));
    }

    /** The first hour of the week, on any day and in any band, whose registered cost is not its formula's. */
    private Optional<MarketHour> firstAmiss(Unit unit, LocalDate week) {
        return week.datesUntil(week.plusWeeks(1))
                .flatMap(day -> declared.usualCost(unit, day).stream()
                        .flatMap(computed -> Stream.of(Band.values())
                                .flatMap(band ->
                                        market.bands().hours(day, band).stream().limit(1))
                                .map(first -> new MarketHour(day, first))
                                .filter(hour -> prices.registeredCost(unit, hour)
                                        .filter(cost ->
                                                cost.minus(computed).magnitude().exceeds(ROUNDING))
                                        .isPresent())))
                .findFirst();
    }

    private static List<?> kindOf(WeeklyCost cost) {
        return List.of(cost.unit().find(Units.TECHNOLOGY), Names.fold(cost.fuel()));
    }

    private static Quantity median(WeeklyCost own, List<WeeklyCost> kind) {
        List<Quantity> others = kind.stream()
                .filter(each -> !each.unit().plant().equals(own.unit().plant()))
                .map(WeeklyCost::cost)
                .sorted(Comparator.comparingDouble(Quantity::value))
                .toList();
        return others.size() < LEAST_PEERS
                ? Quantity.missing(LIKE, List.of(own.unit().code()), Message.of("gap.fewPeers"))
                : others.get((others.size() - 1) / 2)
                        .plus(others.get(others.size() / 2))
                        .over(2)
                        .as(LIKE, Rule.LIKE_COSTS.clause(), own.unit().code(), own.week())
                        .because(Message.of("why.medianOfPeers").with("count", others.size()));
    }

    private void check(WeeklyCost each, LocalDate day) {
        UnitCode unit = each.unit().code();
        if (each.computed() instanceof Derived && !each.computed().isKnown()) {
            findings.add(NOT_COMPUTABLE
                    .about(unit, Rule.COST_FORMULA.clause())
                    .on(day)
                    .with("cause", each.computed().whyUnknown())
                    .at(each.computed()));
        } else if (each.computed().minus(each.registered()).magnitude().exceeds(ROUNDING)) {
            findings.add(DIFFERS.about(unit, Rule.COST_FORMULA.clause())
                    .on(day)
                    .with("registered", each.registered().value())
                    .with("computed", Numerals.fixed(each.computed().value(), 2))
                    .at(each.registered()));
        }
        if (each.cost()
                .minus(each.like())
                .magnitude()
                .exceeds(each.like()
                        .times(market.settings().figure(Parameter.COST_SPREAD, day))
                        .over(100))) {
            findings.add(FAR.about(unit, Rule.LIKE_COSTS.clause())
                    .on(day)
                    .with("cost", Numerals.fixed(each.cost().value(), 2))
                    .with("like", Numerals.fixed(each.like().value(), 2))
                    .at(each.cost()));
        }
    }

    private void checkFrozen(Span span) {
        LocalDate may = span.seasonalYear().first();
        Map<List<?>, String> inForce = new HashMap<>();
        for (Row row : market.snapshot().rows(CostFormulas.SHEET)) {
            String formula = row.get(CostFormulas.FORMULA).replace(" ", "").toLowerCase(Locale.ROOT);
            String earlier = inForce.put(List.of(row.get(Units.UNIT), row.find(Units.FUEL)), formula);
            row.find(Common.FROM)
                    .filter(day -> earlier != null
                            && !earlier.equals(formula)
                            && day.isAfter(may)
                            && !day.isAfter(span.last()))
                    .ifPresent(day -> findings.add(CHANGED.about(row.get(Units.UNIT), Rule.FROZEN_METHOD.clause())
                            .with("since", day)
                            .at(row.fact(CostFormulas.FORMULA))));
        }
    }
}
