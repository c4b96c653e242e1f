package cotejo.rules.testing;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.PowerTests;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Technology;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Names;
import java.time.LocalDate;
import java.util.EnumSet;

/** NCC-2 2.3.2.2, 2.3.4 and 2.3.6: when and with what a maximum-power test may be held. */
record TestConditions(Market market, Row row) {
    private static final String TABLE = PowerTest.TABLE.name();
    private static final FindingKind POSTPONED = new FindingKind("prueba_aplazada", Severity.MEDIUM, TABLE);
    private static final FindingKind OTHER_FUEL = new FindingKind("prueba_otro_combustible", Severity.MEDIUM, TABLE);
    private static final FindingKind RETEST_DUE = new FindingKind("prueba_por_repetir", Severity.MEDIUM, TABLE);
    private static final int MONTHS_TO_HOLD = 3;
    private static final int MONTHS_TO_RETEST = 12;

    Tested subject() {
        return new Tested(market, row.get(Units.UNIT), row.get(Common.START).toLocalDate());
    }

    /** Only the four-hour test of hydro needs the design flow. */
    boolean lacksWater() {
        Unit kind = subject().kind();
        return kind.is(Technology.HYDRO)
                && EnumSet.of(Regulation.DAILY, Regulation.RUN_OF_RIVER).contains(kind.get(Units.REGULATION))
                && subject().designFlow().exceeds(row.figure(PowerTests.FLOW));
    }

    /** NCC-2 2.3.6.1: on or before the day on which its first row of {@code Unidades} begins. */
    boolean isOfANewPlant() {
        return market.fleet()
                .entryOf(subject().kind().code())
                .filter(entry -> !subject().day().isAfter(entry))
                .isPresent();
    }

    void check(Findings findings) {
        Tested subject = subject();
        row.find(PowerTests.PLANNED)
                .filter(planned -> planned.plusMonths(MONTHS_TO_HOLD).isBefore(subject.day()))
                .ifPresent(planned -> findings.add(POSTPONED
                        .about(subject.code(), Rule.POWER_TEST_FACTOR.clause())
                        .on(subject.day())
                        .with("planned", planned)
                        .at(row.fact(PowerTests.PLANNED))));
        row.find(Units.FUEL)
                .ifPresent(fuel -> subject.kind()
                        .find(Units.FUEL)
                        .filter(usual -> !Names.fold(usual).equals(Names.fold(fuel)))
                        .ifPresent(usual -> findings.add(OTHER_FUEL
                                .about(subject.code(), Rule.POWER_TEST_PERIOD.clause())
                                .on(subject.day())
                                .with("fuel", fuel)
                                .with("usual", usual)
                                .at(row.fact(Units.FUEL)))));
    }

    /** For a unit's last valid test. */
    void checkRetest(LocalDate today, Findings findings) {
        LocalDate due = subject().day().plusMonths(MONTHS_TO_RETEST);
        if (lacksWater() && due.isBefore(today)) {
            findings.add(RETEST_DUE
                    .about(subject().code(), Rule.TEST_FLOW.clause())
                    .with("due", due)
                    .at(row.fact(PowerTests.FLOW)));
        }
    }
}
