package cotejo.rules.verification;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.fastreserve.RraEntry;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.forced.ForcedTotal;
import cotejo.rules.inputs.Bands;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.FiledMerit;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ProgrammeColours;
import cotejo.rules.inputs.ProgrammeForced;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.ProgrammeNotes;
import cotejo.rules.inputs.ProgrammeRraList;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.BusinessDays;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.market.UnitCode;
import cotejo.rules.merit.MeritEntry;
import cotejo.rules.operation.ProgrammeDay;
import cotejo.rules.operation.ProgrammeDays;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether a programme keeps its own limits, balances and order. Each breach is a question for the operator. */
public final class ProgrammeChecks {
    private static final String TABLE = ProgrammeDay.TABLE.name();
    private static final FindingKind ABOVE_MAXIMUM = new FindingKind("programa_sobre_maxima", Severity.MEDIUM, TABLE);
    private static final FindingKind OTHER_TOTAL = new FindingKind("programa_total_distinto", Severity.MEDIUM, TABLE);
    private static final FindingKind UNBALANCED = new FindingKind("programa_sin_balance", Severity.MEDIUM, TABLE);
    private static final FindingKind OTHER_ENERGY =
            new FindingKind("programa_energia_distinta", Severity.MEDIUM, TABLE);
    private static final FindingKind OWN_REQUEST =
            new FindingKind("forzada_propia_a_consumidores", Severity.HIGH, ForcedHour.TABLE.name());
    private static final FindingKind MERIT_ORDER =
            new FindingKind("merito_desordenado", Severity.MEDIUM, MeritEntry.TABLE.name());
    private static final FindingKind RRA_ORDER =
            new FindingKind("rra_lista_salteada", Severity.MEDIUM, RraEntry.TABLE.name());

    private static final Term AT_STAKE = new Term("column.en_juego_usd", Measure.USD);

    /** Powers are typed to two decimals, plant by plant. */
    private static final double TOLERANCE_MW = 0.05;

    private final Market market;
    private final Snapshot snapshot;
    private final Prices prices;
    private final Findings findings = new Findings();

    private ProgrammeChecks(Market market) {
        this.market = market;
        this.snapshot = market.snapshot();
        this.prices = new Prices(market);
    }

    public static List<Finding> check(Market market, Span span, List<ForcedHour> forced) {
        ProgrammeChecks checks = new ProgrammeChecks(market);
        for (LocalDate day : span.days()) {
            List<Row> plants = Days.preferringOwn(checks.snapshot, ProgrammeGeneration.SHEET, day);
            plants.forEach(plant -> checks.checkPlant(plant, day));
            if (!plants.isEmpty()) {
                checks.checkBalance(plants, day);
            }
            checks.checkMeritOrder(day);
            checks.checkFastReserveOrder(day);
        }
        checks.snapshot
                .rows(ProgrammeForced.SHEET, Scope.starting(span.first(), span.last()))
                .forEach(row -> checks.checkPayer(row, forced));
        return Stream.concat(checks.findings.list().stream(), UnlistedPaint.notes(market, span, forced).stream())
                .toList();
    }

    private void checkPlant(Row plant, LocalDate day) {
        UnitCode code = plant.get(Units.UNIT);
        Clause clause = Rule.PROGRAMME_CHECKS.clause();
        // The programme is held to the maximum that it prints, whatever the user declares.
        Function<Sheet, Optional<Row>> own = sheet -> snapshot.find(
                sheet,
                new RowKey(
                        sheet == Units.SHEET ? List.of(code, day) : List.of(day, code),
                        plant.key().programme()));
        Quantity maximum = own.apply(Units.SHEET)
                .map(row -> row.figure(Units.MAXIMUM_POWER))
                .orElseGet(() -> market.fleet().on(code, day).figure(Units.MAXIMUM_POWER));
        Profile profile = plant.get(ProgrammeGeneration.POWER);
        for (int period = 0; period < profile.size(); period++) {
            Interval interval = profile.intervals().get(period);
            if (profile.value(period) > maximum.value() + TOLERANCE_MW && !mayPassMaximum(code, day, interval)) {
                Quantity power = plant.figure(ProgrammeGeneration.POWER, period);
                findings.add(ABOVE_MAXIMUM
                        .about(code, clause)
                        .on(day)
                        .with("period", interval)
                        .with("power", profile.value(period))
                        .with("maximum", maximum.value())
                        .at(power)
                        .worthIfKnown(power.minus(maximum)
                                .times(interval.minutes())
                                .over(60)
                                .times(prices.spot(new MarketHour(day, interval.start() / 60 + 1)))
                                .named(AT_STAKE, code, day, interval)
                                .because(Message.of("stake.excess"))));
            }
        }
        own.apply(ProgrammeLimits.SHEET)
                .map(row -> row.figure(ProgrammeLimits.ENERGY))
                .ifPresent(printed -> {
                    double sum = ProgrammeDays.energy(
                                    plant, ProgrammeGeneration.POWER, new Interval(0, Interval.MINUTES_PER_DAY))
                            .value();
                    if (Math.abs(printed.value() - sum) > TOLERANCE_MW) {
                        findings.add(OTHER_ENERGY
                                .about(ProgrammeGeneration.SHEET, clause)
                                .shownAs(Message.of("table.programa_diario"))
                                .on(day)
                                .with("unit", code)
                                .with("total", printed.value())
                                .with("sum", sum)
                                .at(printed));
                    }
                });
    }

    /** A test is there to find a new maximum. */
    private boolean mayPassMaximum(UnitCode plant, LocalDate day, Interval period) {
        return new ProgrammeColours(snapshot, day)
                        .on(plant, period)
                        .filter(ProgrammeColours::isMaximumPowerTest)
                        .isPresent()
                || ProgrammeNotes.allowAboveMaximum(
                        snapshot, day, market.fleet().on(plant, day));
    }

    /** The plants add up to the total, and that less what is exported is the local demand. */
    private void checkBalance(List<Row> plants, LocalDate day) {
        Clause clause = Rule.PROGRAMME_CHECKS.clause();
        Function<SystemSeries, Optional<Row>> series = name -> ProgrammeDays.series(snapshot, day, name);
        series.apply(SystemSeries.GENERATION).ifPresent(generation -> {
            List<Interval> periods = generation.get(ProgrammeSystem.POWER).intervals();
            for (int index = 0; index < periods.size(); index++) {
                Interval period = periods.get(index);
                ToDoubleBiFunction<Row, Column<Profile>> power = (row, column) ->
                        ProgrammeDays.energy(row, column, period).value() * 60 / period.minutes();
                Quantity total = generation.figure(ProgrammeSystem.POWER, index);
                double sum = plants.stream()
                        .mapToDouble(plant -> power.applyAsDouble(plant, ProgrammeGeneration.POWER))
                        .sum();
                if (Math.abs(total.value() - sum) > TOLERANCE_MW) {
                    findings.add(OTHER_TOTAL
                            .about(ProgrammeSystem.SHEET, clause)
                            .shownAs(Message.of("table.programa_diario"))
                            .on(day)
                            .with("period", period)
                            .with("sum", sum)
                            .with("total", total.value())
                            .at(total));
                }
                double exported = Stream.of(SystemSeries.REGIONAL_EXCHANGE, SystemSeries.MEXICO_EXCHANGE)
                        .flatMap(name -> series.apply(name).stream())
                        .mapToDouble(row -> power.applyAsDouble(row, ProgrammeSystem.POWER))
                        .sum();
                double demand = series.apply(SystemSeries.DEMAND)
                        .map(row -> power.applyAsDouble(row, ProgrammeSystem.POWER))
                        .orElse(Double.NaN);
                if (Math.abs(total.value() - exported - demand) > TOLERANCE_MW) {
                    findings.add(UNBALANCED
                            .about(ProgrammeSystem.SHEET, clause)
                            .shownAs(Message.of("table.programa_diario"))
                            .on(day)
                            .with("period", period)
                            .with("supply", total.value() - exported)
                            .with("demand", demand)
                            .at(total));
                }
            }
        });
    }

    private void checkMeritOrder(LocalDate day) {
        Days.on(snapshot, FiledMerit.SHEET, day).stream()
                .filter(row ->
                        row.isProgrammed() && row.find(FiledMerit.POSITION).isPresent())
                .collect(groupingBy(row -> row.get(Bands.BAND), TreeMap::new, Collectors.toList()))
                .forEach((band, rows) -> {
                    List<Row> listed = rows.stream()
                            .filter(row -> row.find(FiledMerit.COST).isPresent())
                            .sorted(Comparator.comparing(row -> row.get(FiledMerit.POSITION)))
                            .toList();
                    for (int index = 1; index < listed.size(); index++) {
                        Quantity before = listed.get(index - 1).figure(FiledMerit.COST);
                        Quantity cost = listed.get(index).figure(FiledMerit.COST);
                        if (before.exceeds(cost)) {
                            findings.add(MERIT_ORDER
                                    .about(listed.get(index).get(Units.UNIT), Rule.ENERGY_MERIT.clause())
                                    .on(day)
                                    .with("band", band)
                                    .with("cost", cost.value())
                                    .with("unit", listed.get(index - 1).get(Units.UNIT))
                                    .with("other", before.value())
                                    .at(cost));
                        }
                    }
                });
    }

    /** No offer with power is left out while one with a higher factor is taken. */
    private void checkFastReserveOrder(LocalDate day) {
        List<Row> list = Days.on(snapshot, ProgrammeRraList.SHEET, day);
        Function<Row, Quantity> factor = row -> row.figure(ProgrammeRraList.FACTOR);
        list.stream()
                .filter(row ->
                        row.get(ProgrammeRraList.SELECTED) && factor.apply(row).isKnown())
                .max(Comparator.comparingDouble(row -> factor.apply(row).value()))
                .ifPresent(last -> list.stream()
                        .filter(row -> !row.get(ProgrammeRraList.SELECTED)
                                && row.figure(ProgrammeRraList.POWER).exceeds(0)
                                && factor.apply(last).exceeds(factor.apply(row)))
                        .forEach(row -> findings.add(RRA_ORDER
                                .about(row.get(Units.UNIT), Rule.RRA_MERIT.clause())
                                .on(BusinessDays.weekOf(day))
                                .with("day", day)
                                .with("factor", factor.apply(row).value())
                                .with("unit", last.get(Units.UNIT))
                                .with("other", factor.apply(last).value())
                                .at(factor.apply(row)))));
    }

    private void checkPayer(Row listed, List<ForcedHour> forced) {
        if (Names.fold(listed.get(ProgrammeForced.MOTIVE)).contains("propio")
                && listed.find(ProgrammeForced.CHARGED_TO)
                        .filter(payer -> Names.fold(payer).startsWith("consumidores"))
                        .isPresent()) {
            LocalDateTime start = listed.get(Common.START);
            Optional<UnitCode> unit = listed.find(ProgrammeForced.UNIT);
            Finding finding = OWN_REQUEST
                    .about(
                            unit.map(UnitCode::text).orElse(listed.get(ProgrammeForced.PLANT)),
                            Rule.OWN_REQUEST.clause())
                    .on(start.toLocalDate())
                    .with("plant", listed.get(ProgrammeForced.PLANT))
                    .with("hour", start.getHour() + 1)
                    .at(listed.fact(ProgrammeForced.CHARGED_TO))
                    .during(MarketHour.touching(start, listed.find(Common.END).orElse(start)));
            List<ForcedHour> hours = forced.stream()
                    .filter(each -> unit.equals(Optional.of(each.unit().code()))
                            && each.overcost().isKnown()
                            && each.hour()
                                    .overlaps(start, listed.find(Common.END).orElse(start)))
                    .toList();
            findings.add(
                    hours.isEmpty()
                            ? finding
                            : finding.worth(
                                    Figure.sum(hours, ForcedHour::overcost).named(ForcedTotal.OVERCOST, listed)));
        }
    }
}
