package cotejo.rules.capacity;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.OperatingLimits;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.TestReadings;
import cotejo.rules.market.ForcedCause;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Severity;
import cotejo.rules.testing.AvailabilityTest;
import cotejo.rules.testing.PowerTest;
import cotejo.rules.testing.Tested;
import cotejo.rules.text.Message;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;

/** NCC-2 2.3.7 and 2.4.12: a test's energy is sold at the POE, and any overcost of it is its producer's. */
public record TestSale(UnitCode unit, LocalDateTime start, Quantity energy, Quantity sale, Quantity overcost) {
    private static final Clause CLAUSE = Rule.TEST_ENERGY.clause();
    private static final Term SALE = new Term("column.venta_usd", Measure.USD);

    public static final ResultTable<TestSale> TABLE = ResultTable.<TestSale>named(
                    "pruebas_energia", TestReadings.SHEET, SpotPrices.SHEET)
            .key(Field.text("unidad", TestSale::unit))
            .key(Field.label("inicio", ValueType.Kind.DATE_TIME, TestSale::start))
            .with(Field.figure("energia_mwh", Measure.MWH, TestSale::energy).summed())
            .with(Field.figure("venta_usd", Measure.USD, TestSale::sale).summed())
            .with(Field.figure("sobrecosto_usd", Measure.USD, TestSale::overcost)
                    .summed());

    private static final FindingKind OTHERS_PAY = new FindingKind("sobrecosto_de_prueba", Severity.HIGH, TABLE.name());

    /** The hours in which a test may force its unit run from {@code forcedFrom} to {@code forcedUntil}. */
    record Held(
            Tested subject,
            LocalDateTime start,
            LocalDateTime end,
            List<Row> readings,
            LocalDateTime forcedFrom,
            LocalDateTime forcedUntil) {
        /** With its start and its least time on line. */
        static Held of(Market market, PowerTest test) {
            Tested subject = new Tested(market, test.unit().code(), test.start().toLocalDate());
            LocalDateTime end = test.start().plus(Tested.duration(test.reached()));
            LocalDateTime free = test.start()
                    .plus(Tested.duration(Figure.of(market.dated(OperatingLimits.SHEET)
                            .on(subject.day(), subject.kind().code())
                            .flatMap(row -> row.find(OperatingLimits.HOURS_UP))
                            .orElse(0.0))));
            return new Held(
                    subject,
                    test.start(),
                    end,
                    test.readings(),
                    test.start().minus(Tested.duration(subject.declaredStart())),
                    free.isAfter(end) ? free : end);
        }

        static Held of(AvailabilityTest test) {
            return new Held(test.subject(), test.start(), test.until(), test.readings(), test.start(), test.until());
        }
    }

    static TestSale of(Held test, Prices prices, List<ForcedHour> forced, Findings findings) {
        UnitCode unit = test.subject().code();
        List<ForcedHour> own = forced.stream()
                .filter(each -> test.subject().units().stream()
                                .anyMatch(member ->
                                        member.code().equals(each.unit().code()))
                        && each.hour().overlaps(test.forcedFrom(), test.forcedUntil()))
                .toList();
        own.stream()
                .filter(each -> each.cause() != ForcedCause.OWN_REQUEST
                        && each.overcost().exceeds(0))
                .forEach(each -> findings.add(OTHERS_PAY
                        .about(unit, CLAUSE)
                        .on(each.hour().day())
                        .with("hour", each.hour().hour())
                        .with("cause", each.cause())
                        .at(each.grounds())
                        .worth(each.overcost())));
        Function<Row, Figure> megawattHours =
                reading -> reading.figure(TestReadings.ACTIVE).over(1000);
        Term energy = new Term("column.energia_mwh", Measure.MWH);
        long expected = Duration.between(test.start(), test.end()).toMinutes() / 15;
        Message gap = Message.of("gap.testReadings")
                .with("count", test.readings().size())
                .with("expected", expected);
        boolean whole = test.readings().size() >= expected;
        return new TestSale(
                unit,
                test.start(),
                !whole
                        ? Quantity.missing(energy, List.of(unit), gap)
                        : Figure.sum(
                                        test.readings(),
                                        reading -> megawattHours.apply(reading).named(energy, reading))
                                .named(energy, unit, test.start()),
                !whole
                        ? Quantity.missing(SALE, List.of(unit), gap)
                        : Figure.sum(
                                        test.readings(),
                                        reading -> megawattHours
                                                .apply(reading)
                                                .times(prices.spot(
                                                        MarketHour.containing(reading.get(TestReadings.INTERVAL_END)
                                                                .minusMinutes(1))))
                                                .named(SALE, reading))
                                .as(SALE, CLAUSE, unit, test.start()),
                Figure.sum(own, ForcedHour::overcost)
                        .as(new Term("column.sobrecosto_usd", Measure.USD), CLAUSE, unit, test.start())
                        .because(Message.of("why.testOvercost")));
    }
}
