package cotejo.rules.declarations;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.NormText;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.MajorMaintenance;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Storages;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Compliance;
import cotejo.rules.table.Field;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** NCC-1 1.2.3.1 and 1.2.3.2, and NCC-2 2.1.4: one thing that a unit's yearly declaration must hold. */
public record DeclarationCheck(UnitCode unit, Declared subject, int year, Decision verdict) {
    public static final ResultTable<DeclarationCheck> TABLE = ResultTable.<DeclarationCheck>named(
                    "declaraciones", Units.SHEET, MajorMaintenance.SHEET)
            .key(Field.text("unidad", DeclarationCheck::unit))
            .key(Field.choice("requisito", Declared.class, DeclarationCheck::subject))
            .with(Field.choice("resultado", Compliance.class, DeclarationCheck::result)
                    .explainedBy(DeclarationCheck::verdict))
            .with(Field.text(
                            "detalle", (DeclarationCheck each) -> each.verdict().reason())
                    .explainedBy(DeclarationCheck::verdict))
            .with(Field.integer("anio", DeclarationCheck::year));

    private static final FindingKind INCOMPLETE =
            new FindingKind("declaracion_incompleta", Severity.MEDIUM, TABLE.name());
    private static final int WIND_AND_SUN_YEARS = 6;
    private static final int STEAM_YEARS = 5;
    private static final int WIND_STUDY_YEARS = 5;
    private static final int MEASURED_YEARS = 4;

    /** Only what the case gives is checked: a unit with no years on record has no row for them. */
    public static Outcome<DeclarationCheck> compute(Market market, Span.SeasonalYear year) {
        DatedRows storages = market.dated(Storages.SHEET);
        Map<UnitCode, List<Row>> maintenance = market.snapshot().rows(MajorMaintenance.SHEET).stream()
                .filter(row -> year.contains(row.get(MajorMaintenance.FIRST_DAY)))
                .collect(groupingBy(row -> row.get(Units.UNIT), TreeMap::new, Collectors.toList()));
        List<DeclarationCheck> checks = new ArrayList<>();
        for (Unit unit : market.fleet().on(year.first())) {
            if (unit.declares(Units.YEARS_ON_RECORD)) {
                checks.addAll(records(unit, market.fleet().entryOf(unit.code()), year));
            }
            storages.on(year.last(), unit.code())
                    .filter(row -> unit.is(Technology.HYBRID))
                    .ifPresent(row -> checks.add(of(
                            unit.code(),
                            Declared.SPLIT_COST,
                            year,
                            unit.declares(Units.UPKEEP)
                                    && row.find(Storages.UPKEEP).isPresent(),
                            Message.of("why.splitCost"),
                            unit.fact(Units.UPKEEP),
                            row.fact(Storages.UPKEEP))));
        }
        maintenance.forEach((unit, rows) -> {
            Row shown =
                    rows.stream().filter(row -> !isComplete(row)).findFirst().orElse(rows.get(0));
            checks.add(of(
                    unit,
                    Declared.MAINTENANCE,
                    year,
                    isComplete(shown),
                    Message.of("why.maintenanceFields").with("day", shown.get(MajorMaintenance.FIRST_DAY)),
                    shown.fact(MajorMaintenance.FIRST_DAY),
                    shown.fact(MajorMaintenance.CAUSE),
                    shown.fact(MajorMaintenance.EARLIEST),
                    shown.fact(MajorMaintenance.LATEST)));
        });
        Findings findings = new Findings();
        checks.stream()
                .filter(each -> each.result() == Compliance.NOT_MET)
                .forEach(each -> findings.add(INCOMPLETE
                        .about(each.unit, each.verdict.basis())
                        .with("cause", each.verdict.reason())
                        .at(each.verdict)));
        return findings.beside(checks);
    }

    public Compliance result() {
        return (Compliance) verdict.value();
    }

    private static List<DeclarationCheck> records(Unit unit, Optional<LocalDate> entry, Span.SeasonalYear year) {
        Quantity years = unit.figure(Units.YEARS_ON_RECORD);
        Quantity measured = unit.declares(Units.YEARS_MEASURED) ? unit.figure(Units.YEARS_MEASURED) : years;
        boolean steam = unit.is(Technology.GEOTHERMAL);
        boolean young = entry.filter(day -> day.plusYears(WIND_AND_SUN_YEARS).isAfter(year.first()))
                .isPresent();
        int least = steam ? STEAM_YEARS : WIND_AND_SUN_YEARS;
        int leastMeasured = young && !steam ? MEASURED_YEARS : least;
        DeclarationCheck record = of(
                unit.code(),
                Declared.RECORD,
                year,
                !years.isBelow(least) && !measured.isBelow(leastMeasured),
                Message.of("why.yearsNeeded").with("years", least).with("measured", leastMeasured),
                years,
                measured);
        return !unit.is(Technology.WIND)
                ? List.of(record)
                : List.of(
                        record,
                        new DeclarationCheck(
                                unit.code(),
                                Declared.WIND_STUDY,
                                year.year(),
                                new Decision(
                                        Term.of("column.resultado"),
                                        List.of(unit.code()),
                                        years.isBelow(WIND_STUDY_YEARS) ? Compliance.NOT_MET : Compliance.MET,
                                        NormText.NCC2_2008.clause("2.1.4"),
                                        Message.of("why.windStudy"),
                                        List.of(years))));
    }

    private static boolean isComplete(Row row) {
        LocalDate start = row.get(MajorMaintenance.FIRST_DAY);
        return row.find(MajorMaintenance.CAUSE).isPresent()
                && row.find(MajorMaintenance.EARLIEST)
                        .filter(day -> !day.isAfter(start))
                        .isPresent()
                && row.find(MajorMaintenance.LATEST)
                        .filter(day -> !day.isBefore(start))
                        .isPresent();
    }

    private static DeclarationCheck of(
            UnitCode unit, Declared subject, Span.SeasonalYear year, boolean met, Message reason, Step... evidence) {
        return new DeclarationCheck(
                unit,
                subject,
                year.year(),
                Rule.YEARLY_DECLARATIONS.decides(
                        Term.of("column.resultado"),
                        List.of(unit, subject),
                        met ? Compliance.MET : Compliance.NOT_MET,
                        reason,
                        evidence));
    }
}
