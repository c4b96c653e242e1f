package cotejo.rules.offering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.TestCase;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.OperatingLimits;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OfferCurveInvariantsTest {
    private static final UnitCode PLANT = new UnitCode("P0");
    private static final int UNITS = 6;
    private static final int HOURS = 4;

    @Property(seed = "11", tries = 40)
    void theMarginNeverRisesWithThePriceNorPassesTheRangesAndTheOffersInForceGiveThePay(@ForAll long seed)
            throws Refusal {
        Review review = market(new Random(seed)).review();
        OfferCurve curve = OfferCurve.of(review, PLANT, List.of(), Progress.SILENT);
        double most = HOURS
                * curve.units().stream()
                        .filter(unit -> unit.plant().equals(PLANT))
                        .mapToDouble(unit -> unit.range().value() / 2)
                        .sum();
        for (OfferPoint point : curve.points()) {
            assertThat(point.margin().value()).isBetween(0.0, most + 1e-9);
            assertThat(point.pay().value())
                    .isCloseTo(point.price().value() * point.margin().value(), within(1e-6));
            assertThat(point.forgone().value()).isNotNegative();
            most = point.margin().value();
        }
        assertThat(curve.asOffered().pay().value())
                .isCloseTo(
                        review.rro().payments().stream()
                                .filter(each -> each.unit().plant().equals(PLANT))
                                .mapToDouble(each -> each.payment().value())
                                .sum(),
                        within(1e-6));
    }

    @Property(seed = "12", tries = 10)
    void theOrderOfTheRowsDoesNotMatterAndEachTotalIsTheSumOfItsExplanation(@ForAll long seed) throws Refusal {
        Random random = new Random(seed);
        TestCase market = market(random);
        OfferCurve before = OfferCurve.of(market.review(), PLANT, List.of(), Progress.SILENT);
        Collections.shuffle(market.rows(), random);
        assertThat(printed(OfferCurve.of(market.review(), PLANT, List.of(), Progress.SILENT)))
                .isEqualTo(printed(before));
        assertThat(before.rows().stream().flatMap(point -> Stream.of(point.margin(), point.pay(), point.forgone())))
                .allSatisfy(total -> assertThat(total.operands().stream()
                                .flatMap(day -> day.operands().stream())
                                .mapToDouble(hour -> ((Quantity) hour).value())
                                .sum())
                        .isCloseTo(total.value(), within(1e-6)));
    }

    private static List<String> printed(OfferCurve curve) {
        return curve.tables().stream().flatMap(TestCase::printed).toList();
    }

    /** Three plants of two units, on few distinct prices so that there are ties, and often stopped or at a limit. */
    private static TestCase market(Random random) {
        LocalDate day = TestCase.DAY;
        TestCase market = new TestCase()
                .monthlyPrices(12, 30 + random.nextInt(30))
                .hourly(SpotPrices.SHEET, day, "", hour -> 60 + random.nextInt(80));
        for (int index = 0; index < UNITS; index++) {
            String unit = "U" + index;
            int range = 6 + random.nextInt(20);
            market.with(
                            Units.SHEET,
                            "codigo|central|tecnologia|regulacion|potencia_maxima_mw|rango_rro_mw",
                            unit + "|P" + index / 2 + "|" + (random.nextBoolean() ? "hidro" : "motor") + "|diaria|30|"
                                    + range)
                    .with(OperatingLimits.SHEET, "unidad|potencia_minima_mw", unit + "|" + random.nextInt(8))
                    .with(VariableCosts.SHEET, "unidad|cvg", unit + "|" + random.nextInt(150))
                    .with(RroOffers.SHEET, "unidad|precio", unit + "|" + (30.1 + 10 * random.nextInt(7)))
                    .hourly(Generation.SHEET, day, unit, hour -> 14 * random.nextInt(3));
            for (int hour = 1; hour <= HOURS; hour++) {
                if (index == UNITS - 1 || random.nextBoolean()) {
                    market.with(
                            RroAssignments.SHEET,
                            "fecha|hora|unidad|subir_mw|bajar_mw",
                            day + "|" + hour + "|" + unit + "|" + (1.1 + random.nextInt(range / 2 - 1)) + "|"
                                    + random.nextInt(range / 2));
                }
            }
        }
        return market;
    }
}
