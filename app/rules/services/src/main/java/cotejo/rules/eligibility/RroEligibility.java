package cotejo.rules.eligibility;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.NormText;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.RroEnablings;
import cotejo.rules.inputs.TuningTests;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.WorkingDays;
import cotejo.rules.market.BusinessDays;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.rro.EnabledRanges;
import cotejo.rules.rro.Rro;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Compliance;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** NCC-8 A.8.1.2.1 and A.8.1.2.2: whether a unit or a generating group is fit for RRO, on a period's last day. */
public final class RroEligibility {
    private static final Term MARGIN = new Term("term.enabledMargin", Measure.MW);
    private static final Term LEAST_RAMP = new Term("term.leastRamp", Measure.MW_PER_MINUTE);
    private static final double SMALL_MARGIN_MW = 5;
    private static final double SMALL_UNIT_RAMP = 2.5;
    private static final int DAYS_TO_CHECK = 10;
    private static final FindingKind UNFIT = new FindingKind("rro_no_habilitable", Severity.HIGH, Check.RRO.name());
    private static final FindingKind NO_FILE =
            new FindingKind("rro_sin_habilitacion", Severity.NOTICE, Check.RRO.name());
    private static final FindingKind LATE_CHECK =
            new FindingKind("rro_verificacion_tardia", Severity.NOTICE, Check.RRO.name());
    private static final FindingKind LATE_TUNING =
            new FindingKind("rro_sintonizacion_tardia", Severity.NOTICE, Check.RRO.name());

    private final Market market;
    private final LocalDate day;
    private final Findings findings = new Findings();

    private RroEligibility(Market market, LocalDate day) {
        this.market = market;
        this.day = day;
    }

    public static Outcome<Check> compute(Market market, Rro rro) {
        RroEligibility rule = new RroEligibility(market, rro.span().last());
        DatedRows files = market.dated(RroEnablings.SHEET);
        SortedSet<UnitCode> serving = new TreeSet<>();
        rro.payments().forEach(payment -> serving.add(payment.unit().group()));
        rro.offers()
                .forEach(offer ->
                        serving.add(market.fleet().on(offer.unit(), offer.day()).group()));
        List<Check> checks = new ArrayList<>();
        for (UnitCode code : Stream.concat(serving.stream(), files.units().stream())
                .distinct()
                .sorted()
                .toList()) {
            Checklist list = new Checklist(code, Rule.RRO_ELIGIBILITY);
            Optional<Row> file = files.on(rule.day, code);
            file.ifPresent(row -> rule.checkFile(row, list));
            rule.checkGroup(code, list);
            checks.addAll(list.checks());
            if (serving.contains(code)) {
                list.checks().stream()
                        .filter(check -> check.result() == Compliance.NOT_MET)
                        .forEach(check -> rule.findings.add(
                                UNFIT.about(code, check.verdict().basis())
                                        .with("requirement", check.requirement())
                                        .with("cause", check.verdict().reason())
                                        .at(check.verdict())));
                if (file.isEmpty() && !files.units().isEmpty()) {
                    rule.findings.add(NO_FILE.about(code, Rule.RRO_ELIGIBILITY.clause()));
                }
            }
        }
        return rule.findings.beside(checks);
    }

    private void checkFile(Row file, Checklist list) {
        UnitCode code = file.get(Units.UNIT);
        Quantity range = EnabledRanges.of(market, code, day);
        Quantity margin = range.over(2).named(MARGIN, code);
        Quantity ramp = file.figure(RroEnablings.RAMP);
        Figure byMargin =
                margin.isBelow(SMALL_MARGIN_MW) ? margin.over(2).max(Figure.of(SMALL_UNIT_RAMP)) : margin.over(2);
        Quantity tested = file.figure(RroEnablings.TESTED_RAMP);
        // Either bound alone can fail a ramp, though both are needed to pass it.
        Figure leastRamp = !tested.isKnown() && byMargin.exceeds(ramp)
                ? byMargin
                : !byMargin.isKnown() && tested.exceeds(ramp) ? tested : byMargin.max(tested);
        list.atLeast(Requirement.RANGE, range, Figure.of(5));
        list.atLeast(Requirement.RAMP, ramp, leastRamp.named(LEAST_RAMP, code));
        list.under(Requirement.DEAD_BAND, file.figure(RroEnablings.DEAD_BAND), Figure.of(0.1));
        list.atMost(Requirement.RESPONSE, file.figure(RroEnablings.RESPONSE), Figure.of(30));
        list.atLeast(Requirement.HOLDS_UP, file.figure(RroEnablings.HOURS_UP), Figure.of(2));
        list.atLeast(Requirement.HOLDS_DOWN, file.figure(RroEnablings.HOURS_DOWN), Figure.of(2));
        list.holds(Requirement.PRIMARY, file, RroEnablings.PRIMARY);
        holdsAfter(6, Requirement.SECOND_CHANNEL, file, RroEnablings.SECOND_CHANNEL, list);
        list.holds(Requirement.TELEMETRY, file, RroEnablings.TELEMETRY);
        if (Stream.concat(Stream.of(market.fleet().on(code, day)), market.fleet().membersOf(code, day).stream())
                .anyMatch(unit -> unit.is(Technology.HYDRO))) {
            holdsAfter(9, Requirement.WATER_TELEMETRY, file, RroEnablings.WATER_TELEMETRY, list);
        }
        list.holds(Requirement.CONTROL_AREA, file, RroEnablings.IN_CONTROL_AREA);
        checkApplication(file);
    }

    /** The 2020 text gave some months to meet two of its new requirements. */
    private void holdsAfter(int months, Requirement requirement, Row file, Column<Boolean> column, Checklist list) {
        LocalDate due = NormText.NCC8_2020.since().plusMonths(months);
        if (day.isBefore(due) && !file.find(column).orElse(false)) {
            list.add(requirement, Compliance.IN_GRACE, Message.of("why.inGrace").with("day", due), file.fact(column));
        } else {
            list.holds(requirement, file, column);
        }
    }

    private void checkGroup(UnitCode group, Checklist list) {
        List<Unit> members = market.fleet().membersOf(group, day).stream()
                .filter(unit -> unit.group().equals(group))
                .toList();
        if (members.isEmpty()) {
            return;
        }
        list.under(Rule.RRO_GROUP);
        Step[] plants = members.stream().map(unit -> unit.fact(Units.PLANT)).toArray(Step[]::new);
        List<UnitCode> named = members.stream()
                .flatMap(unit -> unit.find(Units.PLANT).stream())
                .distinct()
                .toList();
        list.add(
                Requirement.ONE_PLANT,
                named.size() > 1
                        ? Compliance.NOT_MET
                        : members.stream().allMatch(unit -> unit.declares(Units.PLANT))
                                ? Compliance.MET
                                : Compliance.UNKNOWN,
                Message.of("why.groupPlants").with("plants", named.isEmpty() ? Message.of("text.empty") : named),
                plants);

        Prices prices = new Prices(market);
        List<List<Quantity>> byHour = MarketHour.of(day).stream()
                .map(hour -> members.stream()
                        .map(unit -> prices.variableCost(unit, hour))
                        .toList())
                .toList();
        Predicate<List<Quantity>> differ = costs -> costs.stream()
                        .flatMap(cost -> cost.result().stream())
                        .distinct()
                        .count()
                > 1;
        List<Quantity> costs = byHour.stream().filter(differ).findFirst().orElse(byHour.get(0));
        Optional<Quantity> unknown =
                costs.stream().filter(cost -> !cost.isKnown()).findFirst().filter(cost -> !differ.test(costs));
        list.add(
                Requirement.ONE_COST,
                unknown.isPresent() ? Compliance.UNKNOWN : Checklist.of(!differ.test(costs)),
                unknown.map(Quantity::whyUnknown)
                        .orElseGet(() -> Message.of("why.groupCosts")
                                .with(
                                        "costs",
                                        costs.stream()
                                                .flatMap(cost -> cost.result().stream())
                                                .toList())),
                costs.toArray(Step[]::new));

        List<Unit> unmetered =
                members.stream().filter(unit -> !unit.get(Units.OWN_METER)).toList();
        list.add(
                Requirement.OWN_METERS,
                Checklist.of(unmetered.isEmpty()),
                unmetered.isEmpty()
                        ? Message.of("why.allMetered")
                        : Message.of("why.unmetered")
                                .with(
                                        "units",
                                        unmetered.stream().map(Unit::code).toList()),
                (unmetered.isEmpty() ? members : unmetered)
                        .stream().map(unit -> unit.fact(Units.OWN_METER)).toArray(Step[]::new));
    }

    private void checkApplication(Row file) {
        UnitCode code = file.get(Units.UNIT);
        Clause clause = Rule.RRO_APPLICATION.clause();
        Optional<LocalDate> checked = file.find(RroEnablings.CHECKED);
        file.find(RroEnablings.APPLIED)
                .map(applied -> new WorkingDays(market.snapshot()).after(applied, DAYS_TO_CHECK))
                .filter(checked.orElse(day)::isAfter)
                .ifPresent(due -> findings.add(
                        LATE_CHECK.about(code, clause).with("due", due).at(file.fact(RroEnablings.APPLIED))));
        checked.ifPresent(verified -> {
            // The next programme is the first whose data has not closed.
            LocalDate due = BusinessDays.weekOf(verified.with(TemporalAdjusters.nextOrSame(DayOfWeek.WEDNESDAY)))
                    .plusDays(13);
            market.snapshot().rows(TuningTests.SHEET).stream()
                    .filter(test -> test.get(Units.UNIT).equals(code)
                            && !test.get(Common.START).toLocalDate().isBefore(verified))
                    .findFirst()
                    .filter(test -> test.get(Common.START).toLocalDate().isAfter(due))
                    .ifPresent(test -> findings.add(LATE_TUNING
                            .about(code, clause)
                            .with("due", due)
                            .with("start", test.get(Common.START))
                            .at(test.fact(Common.START))));
        });
    }
}
