package cotejo.rules.rro;

import static cotejo.rules.TestCase.DAY;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.review.Review;
import cotejo.rules.table.Finding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikelyGroupTest {
    /** P1 and P2 each hold 0.5 MW both ways in the first hours. Only P4, which holds nothing, offers. */
    private static TestCase plant(int hours, double lastOfP2) {
        TestCase market = new TestCase()
                .programmed(
                        Units.SHEET,
                        DAY,
                        "codigo|desde|central",
                        "P1|" + DAY + "|P",
                        "P2|" + DAY + "|P",
                        "P4|" + DAY + "|P")
                .programmed(RroOffers.SHEET, DAY, "unidad|desde|hasta|precio", "P4|" + DAY + "|" + DAY + "|10");
        for (int hour = 1; hour <= hours; hour++) {
            market.programmed(
                    RroAssignments.SHEET,
                    DAY,
                    "fecha|hora|unidad|subir_mw|bajar_mw",
                    DAY + "|" + hour + "|P1|0.5|0.5",
                    DAY + "|" + hour + "|P2|0.5|" + (hour == hours ? lastOfP2 : 0.5));
        }
        return market;
    }

    private static List<LikelyGroup> proposed(Review review) {
        return LikelyGroup.in(review.market(), review.span());
    }

    @Test
    @Verifies(Rule.RRO_GROUP)
    void unitsWithEqualMarginsAreProposedOnceAndPaidAsOneWhenAccepted() {
        Review before = plant(3, 0.5).month();
        assertThat(before.findings()).noneMatch(Finding::isQuestion);
        assertThat(TestCase.findings(before, "rro_grupo_probable"))
                .extracting(Finding::subject)
                .containsExactly("P4");
        assertThat(before.rro().payments()).noneMatch(RroPayment::isPriced);

        Review after =
                new Review(before.snapshot().with(proposed(before).get(0).accept(DAY.atStartOfDay())), before.span());
        assertThat(proposed(after)).isEmpty();
        assertThat(after.findings()).noneMatch(Finding::isQuestion);
        assertThat(after.rro().payments())
                .extracting(each -> each.payment().value())
                .hasSize(6)
                .containsOnly(5.0);
    }

    @ParameterizedTest
    @CsvSource({"2, 0.5", "3, 0.6"})
    void tooFewHoursOrOneUnlikeMarginLeaveTheQuestions(int hours, double last) {
        TestCase market = plant(hours, last);

        assertThat(proposed(market.month())).isEmpty();
        assertThat(market.kinds()).contains("rro_sin_oferta", "rro_margen_menor");
    }
}
