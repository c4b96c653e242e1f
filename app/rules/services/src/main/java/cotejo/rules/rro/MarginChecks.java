package cotejo.rules.rro;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.market.UnitCode;
import cotejo.rules.operation.ProgrammeDays;
import cotejo.rules.sheet.Interval;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Captioned;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** NCC-8 A.8.1.1.7 b and A.8.1.2.1 d: limits on margins and ranges. A breach is a finding and changes no amount. */
final class MarginChecks {

    private static final double LEAST_RANGE_MW = 5;

    /** The programme's totals are typed to two decimals, unit by unit. */
    private static final double TOTAL_TOLERANCE_MW = 0.05;

    private static final String TABLE = RroPayment.TABLE.name();
    private static final FindingKind ABOVE_RANGE = new FindingKind("rro_sobre_rango", Severity.MEDIUM, TABLE);
    private static final FindingKind SMALL_MARGIN = new FindingKind("rro_margen_menor", Severity.MEDIUM, TABLE);
    private static final FindingKind SMALL_RANGE = new FindingKind("rro_rango_menor", Severity.MEDIUM, TABLE);
    private static final FindingKind OTHER_TOTAL = new FindingKind("rro_total_distinto", Severity.MEDIUM, TABLE);

    private static final FindingKind NO_RANGE = FindingKind.note("rro_sin_rango", Severity.NOTICE, TABLE);

    private final Market market;
    private final Generators generators;
    private final Findings findings;
    private final Map<List<?>, Quantity> ranges = new HashMap<>();

    MarginChecks(Market market, Generators generators, Findings findings) {
        this.generators = generators;
        this.market = market;
        this.findings = findings;
    }

    void check(MarketHour hour, List<RroPayment> payments) {
        payments.stream()
                .collect(groupingBy(
                        payment -> generators.of(payment.unit(), hour.day()), TreeMap::new, Collectors.toList()))
                .forEach((generator, assignments) -> checkGenerator(generator, hour, assignments));
        if (payments.get(0).row().isProgrammed()) {
            checkTotal(hour, SystemSeries.RRO_UP, Figure.sum(payments, RroPayment::up), payments);
            checkTotal(hour, SystemSeries.RRO_DOWN, Figure.sum(payments, RroPayment::down), payments);
        }
    }

    /** The units of a group are checked as one. */
    private void checkGenerator(UnitCode generator, MarketHour hour, List<RroPayment> assignments) {
        Figure up = Figure.sum(assignments, RroPayment::up);
        Figure down = Figure.sum(assignments, RroPayment::down);
        RroPayment first = assignments.get(0);
        Quantity cell = first.up().exceeds(0) ? first.up() : first.down();

        LeastMargin.shortOf(market, hour, assignments)
                .ifPresent(margin -> findings.add(SMALL_MARGIN
                        .about(generator, RroClauses.MARGIN_LIMITS)
                        .on(hour.day())
                        .with("hour", hour.hour())
                        .with("margin", margin.value())
                        .at(margin)));

        Quantity range = ranges.computeIfAbsent(
                List.of(generator, hour.day()), absent -> EnabledRanges.of(market, generator, hour.day()));
        if (!range.isKnown() && first.row().isProgrammed()) {
            findings.addIfNew(NO_RANGE.about(YearMonth.from(hour.day()), RroClauses.MARGIN_LIMITS));
        }
        if (up.plus(down).exceeds(range)) {
            findings.add(ABOVE_RANGE
                    .about(generator, RroClauses.MARGIN_LIMITS)
                    .on(hour.day())
                    .with("hour", hour.hour())
                    .with("total", up.plus(down).value())
                    .with("range", range.value())
                    .at(cell));
        }
        if (range.isBelow(LEAST_RANGE_MW)) {
            findings.addIfNew(SMALL_RANGE
                    .about(generator, RroClauses.LEAST_RANGE)
                    .with("range", range.value())
                    .at(range));
        }
    }

    private void checkTotal(MarketHour hour, SystemSeries series, Figure byUnit, List<RroPayment> payments) {
        ProgrammeDays.series(market.snapshot(), hour.day(), series).ifPresent(row -> {
            Quantity total = ProgrammeDays.energy(row, ProgrammeSystem.POWER, Interval.HOURS.get(hour.hour() - 1))
                    .named(ProgrammeSystem.POWER.term());
            if (Math.abs(total.value() - byUnit.value()) > TOTAL_TOLERANCE_MW) {
                findings.add(OTHER_TOTAL
                        .about(Captioned.of(series), RroClauses.MARGIN_LIMITS)
                        .on(hour.day())
                        .with("hour", hour.hour())
                        .with("series", series)
                        .with("sum", byUnit.value())
                        .with("total", total.value())
                        .at(total)
                        .worthIfKnown(
                                MeanPrice.worth(total.minus(byUnit).magnitude().over(2), hour, payments)));
            }
        });
    }
}
