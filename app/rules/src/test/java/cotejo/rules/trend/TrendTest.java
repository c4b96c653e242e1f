package cotejo.rules.trend;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.EXACT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.explain.Coverage;
import cotejo.rules.history.Programmes;
import cotejo.rules.inputs.ForcedGeneration;
import cotejo.rules.inputs.LossFactors;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.review.Trend;
import cotejo.rules.sheet.Progress;
import java.time.LocalDate;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;

class TrendTest {
    private static final String ASSIGNED = "fecha|hora|unidad|subir_mw|bajar_mw";

    private final Programmes programmes = new Programmes();
    private final TestCase market = programmes.market();

    private void declare(int day, double cost, double nightCost, String offer) {
        LocalDate date = Programmes.march(day);
        programmes.column(day, "A", "50");
        market.programmed(
                VariableCosts.SHEET,
                date,
                "unidad|desde|hasta|banda|cvg",
                "A|" + date + "|" + date + "|media|" + cost,
                "A|" + date + "|" + date + "|minima|" + nightCost);
        if (!offer.isEmpty()) {
            market.programmed(
                    RroOffers.SHEET, date, "unidad|desde|hasta|precio", "A|" + date + "|" + date + "|" + offer);
        }
    }

    @Test
    @Verifies(Rule.PROGRAMME_CHANGES)
    void aProgrammeIsComparedOnlyWithThatOfTheDayBefore() {
        declare(0, 40, 40, "");
        declare(1, 50, 40, "");
        declare(2, 50.001, 99, "7");
        declare(4, 80, 40, "9");

        assertThat(market.printed("cambios"))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("2025-03-01,A,cvg,40,50,10,25,"),
                        row -> assertThat(row).startsWith("2025-03-02,A,oferta_rro,,7,,,"));
    }

    /** A is paid 3 MW at 25 and B 1 MW at 25; C has no offer. */
    @Test
    @Verifies(Rule.MARKET_TREND)
    void aMonthHasItsMeanPriceAndItsConcentrationAndOneDayIsNoMonth() {
        market.with(RroOffers.SHEET, "unidad|precio", "A|25", "B|25")
                .with(RroAssignments.SHEET, ASSIGNED, DAY + "|1|A|4|2", DAY + "|1|B|1|1", DAY + "|1|C|9|9")
                .hourly(SpotPrices.SHEET, DAY, "", hour -> hour);
        MarketMonth month = Trend.of(market.month(), Progress.SILENT).months().get(0);

        assertThat(month.rroPay().value()).isCloseTo(100, EXACT);
        assertThat(month.rroPrice().value()).isCloseTo(25, EXACT);
        assertThat(month.concentration().value()).isCloseTo(75 * 75 + 25 * 25, EXACT);
        assertThat(month.meanSpotPrice().value()).isCloseTo(12.5, EXACT);
        assertThat(month.concentration().footing().coverage()).isEqualTo(new Coverage(1, 31));
        assertThat(market.printed("mercado_mensual"))
                .singleElement()
                .asString()
                .startsWith("2025-03,1,")
                .endsWith("incompleto");
    }

    @Test
    void whoeverLostItsShareIsListedBesideWhoeverGainedIt() {
        market.with(RroOffers.SHEET, "unidad|precio", "A|25", "B|25")
                .with(RroAssignments.SHEET, ASSIGNED, "2025-02-10|1|A|3|3", "2025-02-10|1|B|1|1", DAY + "|1|B|1|1");

        assertThat(Trend.of(new Review(market.snapshot(), new Span.SeasonalYear(2024)), Progress.SILENT)
                        .shares())
                .filteredOn(share -> share.month().equals(YearMonth.from(DAY)))
                .extracting(
                        share -> share.participant().text(),
                        share -> share.gained().value())
                .containsExactly(tuple("B", 75.0), tuple("A", -75.0));
    }

    /** Each hour's overcost is (80 − 50) × 50. */
    @Test
    void overcostIsSplitByCauseAndPayerAndProgrammedPayIsNoStatement() {
        declare(10, 80, 80, "10");
        market.prices(DAY, 50)
                .with(LossFactors.SHEET, "unidad|fpne", "A|1")
                .programmed(RroAssignments.SHEET, DAY, ASSIGNED, DAY + "|1|A|2|2")
                .programmed(
                        ForcedGeneration.SHEET,
                        DAY,
                        "fecha|hora|unidad|causa",
                        DAY + "|1|A|seguridad",
                        DAY + "|2|A|seguridad",
                        DAY + "|3|A|exportacion");

        assertThat(Trend.of(market.month(), Progress.SILENT).overcosts())
                .extracting(
                        MonthlyOvercost::payer, each -> each.overcost().figure().value())
                .containsExactlyInAnyOrder(tuple(Payer.CONSUMERS, 3000.0), tuple(Payer.EXPORTERS, 1500.0));
        assertThat(market.printed("pago_programado"))
                .singleElement()
                .asString()
                .startsWith("2025-03,A,20.00,4500.00,4520.00,")
                .contains("1 de 31 días");
        assertThat(market.month().statement()).isEmpty();
    }
}
