package cotejo.rules.hydro;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.inputs.HydroPlants;
import cotejo.rules.inputs.PondReports;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.realtime.Scene;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.table.Field;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Severity;
import cotejo.rules.testing.Tested;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** NCC-1 A1.2.2: a hydro unit's class by its works and its pond's report, beside the class declared. */
public record HydroClass(Unit unit, int year, Quantity days, Step computed, Quantity recognised) {
    private static final Term DAYS = new Term("column.dias_de_embalse", Measure.RATIO);
    private static final Term CLASS = Term.of("column.clase_calculada");
    private static final Term RECOGNISED = new Term("column.oferta_disponible_mw", Measure.MW);

    public static final ResultTable<HydroClass> TABLE = ResultTable.<HydroClass>named(
                    "hidro_clasificacion", HydroPlants.SHEET, PondReports.SHEET)
            .key(Field.text("unidad", each -> each.unit().code()))
            .with(Field.choice("clase_calculada", Regulation.class, HydroClass::regulation)
                    .explainedBy(HydroClass::computed))
            .with(Field.choice("regulacion", each -> each.unit().get(Units.REGULATION)))
            .with(Field.figure("dias_de_embalse", Measure.RATIO, HydroClass::days))
            .with(Field.figure("oferta_disponible_mw", Measure.MW, HydroClass::recognised))
            .with(Field.integer("anio", HydroClass::year));

    private static final FindingKind DIFFERS = new FindingKind("clase_hidro_distinta", Severity.HIGH, TABLE.name());
    private static final FindingKind NOT_CLEANED =
            new FindingKind("embalse_sin_limpiar", Severity.MEDIUM, TABLE.name());
    private static final FindingKind SHORT_VOLUME = new FindingKind("embalse_menor", Severity.MEDIUM, TABLE.name());
    private static final int LEAST_POINTS = 5;

    /** For the units whose useful volume is given. */
    public static Outcome<HydroClass> compute(Scene scene, FirmYear firm) {
        Span.SeasonalYear year = scene.span().seasonalYear();
        Findings findings = new Findings();
        List<HydroClass> classes = new ArrayList<>();
        for (Unit unit : scene.market().fleet().on(year.first())) {
            scene.row(HydroPlants.SHEET, unit, year.last())
                    .filter(works -> unit.is(Technology.HYDRO)
                            && works.find(HydroPlants.VOLUME).isPresent())
                    .ifPresent(works -> {
                        Optional<Row> report = report(scene, unit);
                        Figure share = report.filter(
                                        row -> row.find(PondReports.TESTED).isPresent())
                                .map(row -> row.figure(PondReports.TESTED)
                                        .over(row.figure(PondReports.VOLUME))
                                        .min(Figure.of(1)))
                                .orElse(Figure.of(1));
                        HydroClass result = new HydroClass(
                                unit,
                                year.year(),
                                days(works),
                                classOf(scene, unit, new HashSet<>()),
                                firm.offerOf(unit.code())
                                        .times(share)
                                        .as(RECOGNISED, Rule.POND_REPORT.clause(), unit.code()));
                        result.check(report, year, findings);
                        classes.add(result);
                    });
        }
        return findings.beside(classes);
    }

    public @Nullable Regulation regulation() {
        return (Regulation) computed.result().orElse(null);
    }

    private void check(Optional<Row> report, Span year, Findings findings) {
        if (computed instanceof Decision decision && regulation() != unit.get(Units.REGULATION)) {
            findings.add(DIFFERS.about(unit.code(), decision.basis())
                    .with("declared", unit.get(Units.REGULATION))
                    .with("computed", decision.value())
                    .with("cause", decision.reason())
                    .at(unit.fact(Units.REGULATION)));
        }
        report.filter(row -> row.get(PondReports.SILTED)
                        && row.find(PondReports.CLEANING)
                                .filter(year.first()::isAfter)
                                .isEmpty())
                .ifPresent(row -> findings.add(NOT_CLEANED
                        .about(unit.code(), Rule.POND_REPORT.clause())
                        .at(row.fact(PondReports.SILTED))));
        report.filter(row -> row.figure(PondReports.VOLUME).exceeds(row.figure(PondReports.TESTED)))
                .ifPresent(row -> findings.add(SHORT_VOLUME
                        .about(unit.code(), Rule.POND_REPORT.clause())
                        .with("tested", row.get(PondReports.TESTED))
                        .with("declared", row.get(PondReports.VOLUME))
                        .at(row.figure(PondReports.TESTED))));
    }

    /** {@code seen} ends a cascade that runs in a circle. */
    private static Step classOf(Scene scene, Unit unit, Set<UnitCode> seen) {
        LocalDate day = scene.span().seasonalYear().last();
        Row works = scene.row(HydroPlants.SHEET, unit, day)
                .filter(row ->
                        seen.add(unit.code()) && row.find(HydroPlants.VOLUME).isPresent())
                .orElse(null);
        if (works == null) {
            return Quantity.missing(
                    CLASS, List.of(unit.code()), Message.of("gap.hydroWorks").with("unit", unit.code()));
        }
        Quantity days = days(works);
        List<?> about = List.of(unit.code());
        if (!days.isBelow(2)) {
            Regulation held = !days.isBelow(25) && !works.get(HydroPlants.DOWNSTREAM_LIMIT)
                    ? Regulation.ANNUAL
                    : !days.isBelow(5) ? Regulation.MONTHLY : Regulation.WEEKLY;
            return Rule.HYDRO_CLASS.decides(
                    CLASS, about, held, Message.of("why.classByDays"), days, works.fact(HydroPlants.DOWNSTREAM_LIMIT));
        }
        Optional<Row> report = report(scene, unit)
                .filter(row -> row.get(PondReports.POINTS) >= LEAST_POINTS && row.get(PondReports.VOLUME) > 0);
        if (report.isPresent()) {
            return Rule.POND_REPORT.decides(
                    CLASS,
                    about,
                    Regulation.DAILY,
                    Message.of("why.pondReported"),
                    report.get().figure(PondReports.POINTS),
                    days);
        }
        Optional<Step> upstream = works.find(HydroPlants.UPSTREAM)
                .filter(code -> works.figure(HydroPlants.TRAVEL_HOURS).isBelow(1))
                .map(code -> classOf(scene, new Tested(scene.market(), code, day).kind(), seen))
                .filter(step -> step.result().map(Regulation.DAILY::equals).orElse(true));
        return upstream.map(step -> step instanceof Decision
                        ? Rule.POND_REPORT.decides(
                                CLASS,
                                about,
                                Regulation.DAILY,
                                Message.of("why.inheritsClass"),
                                works.figure(HydroPlants.TRAVEL_HOURS),
                                step)
                        : step)
                .orElseGet(() -> Rule.POND_REPORT.decides(
                        CLASS, about, Regulation.RUN_OF_RIVER, Message.of("why.noPondReport"), days));
    }

    private static Quantity days(Row works) {
        return works.figure(HydroPlants.VOLUME)
                .times(1_000_000)
                .over(works.figure(HydroPlants.DESIGN_FLOW).times(86_400))
                .as(DAYS, Rule.HYDRO_CLASS.clause(), works);
    }

    private static Optional<Row> report(Scene scene, Unit unit) {
        return Stream.of(unit.code(), unit.plant())
                .flatMap(code -> scene
                        .market()
                        .snapshot()
                        .find(
                                PondReports.SHEET,
                                new RowKey(
                                        List.of(
                                                code,
                                                scene.span().seasonalYear().year()),
                                        null))
                        .stream())
                .findFirst();
    }
}
