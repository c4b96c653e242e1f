package cotejo.rules.firm;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.NormText;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Setting;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.state.UnitStates;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.testing.AvailabilityRecord;
import cotejo.rules.testing.Imputed;
import cotejo.rules.text.Message;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;

/** NCC-2 annex 2.1: coefdisp = (HD + HMP − HED) ÷ (HD + HIF + HMP), over the two years up to a cut-off. */
final class AvailabilityCoefficient {
    static final Term IN_FORCE = new Term("column.coefdisp_vigente", Measure.RATIO);

    private static final Clause CLAUSE = NormText.NCC2_2008.clause("A2.1");

    /** Half of the last of the four decimals with which coefficients are declared. */
    private static final double DECLARED_ROUNDING = 0.00005;

    private static final Term WINDOW = new Term("term.windowHours", Measure.HOURS);
    private static final Term AVAILABLE = new Term("column.hd", Measure.HOURS);
    private static final Term MAINTENANCE = new Term("column.hmp", Measure.HOURS);
    private static final Term FORCED = new Term("column.hif", Measure.HOURS);
    private static final Term DERATED = new Term("column.hed", Measure.HOURS);
    private static final Term COMPUTED = new Term("column.coefdisp", Measure.RATIO);
    private static final String TABLE = Availability.TABLE.name();
    private static final FindingKind OVERLAP = FindingKind.note("indisponibilidad_traslapada", Severity.NOTICE, TABLE);
    private static final FindingKind DIFFERS = new FindingKind("coefdisp_distinto", Severity.MEDIUM, TABLE);
    private static final FindingKind NOT_DERATED = FindingKind.note("degradacion_sobre_maxima", Severity.MEDIUM, TABLE);
    private static final FindingKind NOT_COMPUTABLE = FindingKind.note("coefdisp_no_calculable", Severity.HIGH, TABLE);
    private static final FindingKind NO_HISTORY = FindingKind.note("sin_historial", Severity.NOTICE, TABLE);

    private final Span.SeasonalYear year;
    private final UnitStates states;
    private final List<Imputed> imputed;
    private final LocalDateTime from;
    private final LocalDateTime until;
    private final Quantity window;
    private final boolean hasHistory;
    private final Findings findings;

    AvailabilityCoefficient(Market market, Span.SeasonalYear year, AvailabilityRecord tests, Findings findings) {
        Setting<LocalDate> cutOff = market.settings().on(Parameter.AVAILABILITY_CUT_OFF, year.first());
        this.year = year;
        this.states = new UnitStates(market, tests);
        this.imputed = tests.imputed();
        this.hasHistory = states.hasOwnOutages();
        this.until = cutOff.value().plusDays(1).atStartOfDay();
        this.from = until.minusYears(2);
        this.window = Figure.of((double) Duration.between(from, until).toDays())
                .times(24)
                .as(WINDOW, CLAUSE)
                .because(
                        Message.of("why.window")
                                .with("from", from.toLocalDate())
                                .with("until", cutOff.value()),
                        cutOff.fact());
        this.findings = findings;
    }

    Availability of(Unit unit) {
        UnitCode code = unit.code();
        List<Stretch> stretches = states
                .counted(
                        unit,
                        from,
                        until,
                        (prevailing, other) -> findings.add(OVERLAP.about(code, CLAUSE)
                                .with("first", prevailing.asRow())
                                .with("second", other.asRow())
                                .at(other.evidence().get(0))))
                .stream()
                .map(stretch -> Stretch.of(stretch, imputed))
                .toList();
        Quantity maintenance = Figure.sum(ofType(stretches, OutageType.MAINTENANCE), Stretch::hours)
                .as(MAINTENANCE, CLAUSE, code);
        Quantity forced =
                Figure.sum(ofType(stretches, OutageType.FORCED), Stretch::hours).as(FORCED, CLAUSE, code);
        Quantity derated = Figure.sum(ofType(stretches, OutageType.DERATING).stream()
                        .map(stretch -> equivalentHours(unit, stretch))
                        .toList())
                .as(DERATED, CLAUSE, code);
        Quantity available = window.minus(forced).minus(maintenance).as(AVAILABLE, CLAUSE, code);
        Derived computed = available
                .plus(maintenance)
                .minus(derated)
                .over(available.plus(forced).plus(maintenance))
                .as(COMPUTED, CLAUSE, code, year);
        if (stretches.isEmpty()) {
            computed = computed.because(Message.of("why.noHistory"));
        }
        check(unit, computed);
        Quantity inForce = unit.declares(Units.AVAILABILITY)
                ? unit.figure(Units.AVAILABILITY)
                        .as(IN_FORCE, CLAUSE, code, year)
                        .because(Message.of("why.declaredCoefficient"))
                : computed.as(IN_FORCE, CLAUSE, code, year);
        return new Availability(
                unit, year, from, until, stretches, available, maintenance, forced, derated, computed, inForce);
    }

    private Quantity equivalentHours(Unit unit, Stretch stretch) {
        Quantity maximum = unit.figure(Units.MAXIMUM_POWER);
        Quantity left = stretch.outage().event().power();
        if (left.exceeds(maximum)) {
            findings.add(NOT_DERATED
                    .about(unit.code(), CLAUSE)
                    .with("power", left.value())
                    .with("maximum", maximum.value())
                    .at(left));
            return Figure.of(0)
                    .as(DERATED, CLAUSE, stretch.outage().row())
                    .because(Message.of("why.notDerated"), left, maximum);
        }
        return stretch.hours()
                .times(maximum.minus(left))
                .over(maximum)
                .as(DERATED, CLAUSE, stretch.outage().row());
    }

    private void check(Unit unit, Quantity computed) {
        Quantity declared = unit.figure(Units.AVAILABILITY);
        findings.checkInForce(CLAUSE, year.first());
        if (!computed.isKnown()) {
            findings.add(NOT_COMPUTABLE
                    .about(unit.code(), CLAUSE)
                    .with("cause", computed.whyUnknown())
                    .at(computed));
        } else if (Decimals.exceeds(Math.abs(declared.value() - computed.value()), DECLARED_ROUNDING)) {
            findings.add(DIFFERS.about(unit.code(), CLAUSE)
                    .with("declared", declared.value())
                    .with("computed", computed.value())
                    .at(declared));
        }
        if (!hasHistory && !declared.isKnown()) {
            findings.addIfNew(NO_HISTORY.about(Outages.SHEET, CLAUSE));
        }
    }

    private static List<Stretch> ofType(List<Stretch> stretches, OutageType type) {
        return stretches.stream()
                .filter(stretch -> stretch.outage().type() == type)
                .toList();
    }
}
