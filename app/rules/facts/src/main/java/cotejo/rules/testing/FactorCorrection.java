package cotejo.rules.testing;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Capability;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.TestReadings;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.time.LocalDateTime;
import java.util.List;

/** NCC-2 2.3.4: a test runs at a set power factor, and is corrected by the capability curve if the voltage forbade that. */
record FactorCorrection(Market market, UnitCode unit, LocalDateTime start, List<Row> readings) {
    private static final Clause CLAUSE = Rule.POWER_TEST_FACTOR.clause();
    private static final Term FACTOR = new Term("column.factor_potencia", Measure.RATIO);
    private static final Term CORRECTED = new Term("column.corregida_mw", Measure.MW);
    private static final Term CAPABILITY = new Term("term.capability", Measure.MW);
    private static final FindingKind OTHER_FACTOR =
            new FindingKind("prueba_otro_factor", Severity.MEDIUM, PowerTest.TABLE.name());

    Quantity factor() {
        Quantity active = Figure.sum(readings, row -> row.figure(TestReadings.ACTIVE))
                .named(TestReadings.ACTIVE.term(), unit, start);
        Quantity reactive = Figure.sum(readings, row -> row.figure(TestReadings.REACTIVE))
                .named(TestReadings.REACTIVE.term(), unit, start);
        return active.over(active.squared().plus(reactive.squared()).root()).as(FACTOR, CLAUSE, unit, start);
    }

    /** Nothing where no correction applies. */
    Quantity apply(Quantity power) {
        if (!isOff() || !isVoltageLimited()) {
            return Quantity.missing(CORRECTED, List.of(unit, start), Message.of("gap.noCorrection"));
        }
        return power.times(capability(required())).over(capability(factor())).as(CORRECTED, CLAUSE, unit, start);
    }

    void check(Quantity corrected, Findings findings) {
        if (isOff() && !corrected.isKnown()) {
            findings.add(OTHER_FACTOR
                    .about(unit, CLAUSE)
                    .on(start.toLocalDate())
                    .with("factor", Numerals.fixed(factor().value(), 3))
                    .with("required", required().value())
                    .with("cause", isVoltageLimited() ? corrected.whyUnknown() : Message.of("why.noVoltageLimit"))
                    .at(readings.get(0).figure(TestReadings.REACTIVE)));
        }
    }

    private boolean isOff() {
        return factor().minus(required())
                .magnitude()
                .exceeds(market.settings().figure(Parameter.TEST_FACTOR_TOLERANCE, start.toLocalDate()));
    }

    private boolean isVoltageLimited() {
        return readings.stream()
                .anyMatch(row -> row.find(TestReadings.VOLTAGE_LIMITED).orElse(false));
    }

    private Quantity required() {
        return market.settings().figure(Parameter.TEST_POWER_FACTOR, start.toLocalDate());
    }

    /** Straight between the curve's points, and not known beyond them. */
    private Quantity capability(Quantity factor) {
        List<Row> points = market.snapshot().rows(Capability.SHEET).stream()
                .filter(row -> row.get(Units.UNIT).equals(unit))
                .toList();
        for (int index = 1; index < points.size(); index++) {
            Quantity from = points.get(index - 1).figure(Capability.FACTOR);
            Quantity until = points.get(index).figure(Capability.FACTOR);
            if (!from.exceeds(factor) && !factor.exceeds(until)) {
                Quantity low = points.get(index - 1).figure(Capability.POWER);
                return low.plus(points.get(index)
                                .figure(Capability.POWER)
                                .minus(low)
                                .times(factor.minus(from))
                                .over(until.minus(from)))
                        .as(CAPABILITY, CLAUSE, unit);
            }
        }
        return Quantity.missing(
                CAPABILITY,
                List.of(unit),
                Message.of("gap.capability").with("unit", unit).with("factor", Numerals.fixed(factor.value(), 3)));
    }
}
