package cotejo.rules.firm;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.history.DaysCovered;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.state.PlantHistory;
import cotejo.rules.state.ProgrammeHistory;
import cotejo.rules.state.Tally;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.List;
import java.util.function.Function;

/**
 * The formula of NCC-2 annex 2.1 over the days that have a programme, for a case that has nothing else. It is never the
 * coefficient in force, so nothing that needs the norm's coefficient is computable from it.
 */
final class IndicativeAvailability {
    private static final Clause CLAUSE = Rule.AVAILABILITY.clause();
    private static final Term AVAILABLE = new Term("column.hd", Measure.HOURS);
    private static final Term COMPUTED = new Term("column.coefdisp", Measure.RATIO);
    private static final FindingKind INDICATIVE =
            FindingKind.note("disponibilidad_indicativa", Severity.NOTICE, Availability.TABLE.name());

    /** Less than this may be the rounding of the list's powers. */
    private static final double WORTH_SAYING = 0.01;

    private final ProgrammeHistory history;
    private final Span.SeasonalYear year;

    IndicativeAvailability(ProgrammeHistory history, Span.SeasonalYear year, Findings findings) {
        this.history = history;
        this.year = year;
        if (!history.days().isEmpty()) {
            findings.add(INDICATIVE.about(Outages.SHEET, CLAUSE).with("days", DaysCovered.of(history.days())));
        }
    }

    Availability of(Unit unit) {
        UnitCode code = unit.code();
        PlantHistory plant = history.of(code).orElse(null);
        if (plant == null) {
            return without(unit, Message.of("gap.noColumn").with("unit", code));
        }
        DaysCovered days = plant.covered().orElse(null);
        if (days == null) {
            return without(unit, Message.of("gap.notInService").with("unit", code));
        }
        Quantity counted = plant.hours(Tally.COUNTED);
        Quantity forced = plant.hours(Tally.FORCED);
        Quantity maintenance = plant.hours(Tally.MAINTENANCE);
        Quantity derated = plant.hours(Tally.DERATED);
        Quantity unexplained = plant.hours(Tally.UNEXPLAINED);
        Derived coefficient = plant.coefficient(counted, forced, derated);
        Message caveat = caveat(days, coefficient, unexplained.over(counted));
        Quantity computed = coefficient.because(caveat).because(Message.of("why.countedAsOne"));
        return new Availability(
                unit,
                year,
                days.first().atStartOfDay(),
                days.last().plusDays(1).atStartOfDay(),
                List.of(),
                counted.minus(forced)
                        .minus(maintenance)
                        .notNegative()
                        .as(AVAILABLE, CLAUSE, code)
                        .because(caveat),
                maintenance,
                forced,
                derated,
                computed,
                notInForce(code),
                new Availability.Indicative(
                        days.count(),
                        plant.spells(),
                        unexplained,
                        computed.isKnown() ? caveat : computed.whyUnknown()));
    }

    /** Enough for whatever needs only the coefficient in force. */
    Availability withoutHours(Unit unit) {
        return without(unit, Message.of("gap.coefficientInForce").with("unit", unit.code()));
    }

    /** A plant may declare far less than its maximum for weeks, with no cause listed. Its coefficient must not hide that. */
    private static Message caveat(DaysCovered days, Figure coefficient, Figure unexplainedShare) {
        Message indicative = Message.of("why.indicativeCoefficient").with("days", days);
        return coefficient.isKnown() && unexplainedShare.exceeds(WORTH_SAYING)
                ? Message.of("why.couldBeLower")
                        .with("caveat", indicative)
                        .with(
                                "least",
                                Numerals.fixed(
                                        coefficient
                                                .minus(unexplainedShare)
                                                .notNegative()
                                                .value(),
                                        2))
                : indicative;
    }

    private Availability without(Unit unit, Message reason) {
        Function<Term, Quantity> unknown = term -> Quantity.missing(term, List.of(unit.code()), reason);
        return new Availability(
                unit,
                year,
                year.first().atStartOfDay(),
                year.first().atStartOfDay(),
                List.of(),
                unknown.apply(AVAILABLE),
                unknown.apply(Tally.MAINTENANCE.term()),
                unknown.apply(Tally.FORCED.term()),
                unknown.apply(Tally.DERATED.term()),
                unknown.apply(COMPUTED),
                notInForce(unit.code()),
                new Availability.Indicative(0, List.of(), unknown.apply(Tally.UNEXPLAINED.term()), reason));
    }

    private Quantity notInForce(UnitCode unit) {
        return Quantity.missing(
                AvailabilityCoefficient.IN_FORCE,
                List.of(unit, year),
                Message.of("gap.coefficientInForce").with("unit", unit));
    }
}
