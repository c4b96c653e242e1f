package cotejo.rules.review;

import cotejo.rules.capacity.DatedOffer;
import cotejo.rules.capacity.EfficientOffer;
import cotejo.rules.capacity.NationalBalance;
import cotejo.rules.capacity.ProducerBalance;
import cotejo.rules.capacity.TestSale;
import cotejo.rules.demand.FirmDemand;
import cotejo.rules.demand.PeakDemand;
import cotejo.rules.firm.Availability;
import cotejo.rules.firm.FirmOffer;
import cotejo.rules.longterm.Convergence;
import cotejo.rules.longterm.PlantResult;
import cotejo.rules.longterm.ProjectedCost;
import cotejo.rules.longterm.StageResult;
import cotejo.rules.longterm.WaterValue;
import cotejo.rules.pradis.Candidate;
import cotejo.rules.pradis.Fairness;
import cotejo.rules.pradis.IndicativePradis;
import cotejo.rules.pradis.JudgedSelection;
import cotejo.rules.pradis.Odds;
import cotejo.rules.pradis.Pradis;
import cotejo.rules.pradis.PradisEntry;
import cotejo.rules.pradis.PradisWeek;
import cotejo.rules.pradis.Scrutiny;
import cotejo.rules.pradis.TestOrder;
import cotejo.rules.review.Tables.Entry;
import cotejo.rules.testing.AvailabilityTest;
import cotejo.rules.testing.Imputed;
import cotejo.rules.testing.PlannedTest;
import cotejo.rules.testing.PowerTest;
import java.util.List;
import java.util.stream.Stream;

/** The result tables of NCC-2. */
final class FirmTables {
    static final List<Entry<?>> ALL = List.of(
            new Entry<>(Availability.TABLE, review -> review.firm().availabilities()),
            new Entry<>(FirmOffer.TABLE, review -> review.firm().offers()),
            new Entry<>(
                    PradisEntry.TABLE,
                    review -> Stream.concat(
                                    review.pradis().stream().flatMap(week -> week.entries().stream()),
                                    indicative(review).entries().stream())
                            .toList()),
            new Entry<>(PradisWeek.TABLE, Review::pradis),
            new Entry<>(
                    Candidate.TABLE,
                    review -> Stream.concat(
                                    Pradis.candidates(review.market(), review.span(), review.firm()).stream(),
                                    indicative(review).criteria().stream())
                            .toList()),
            new Entry<>(Odds.TABLE, review -> Pradis.odds(review.market(), review.pradis())),
            new Entry<>(TestOrder.TABLE, review -> Pradis.orders(review.market(), review.pradis())),
            new Entry<>(
                    JudgedSelection.TABLE,
                    review -> Scrutiny.selections(review.market(), review.span(), review.firm())),
            new Entry<>(Fairness.TABLE, Review::fairness),
            new Entry<>(
                    Fairness.Tally.TABLE,
                    review -> review.fairness().stream()
                            .flatMap(audit -> audit.tallies().stream())
                            .toList()),
            new Entry<>(PowerTest.TABLE, Review::powerTests),
            new Entry<>(PlannedTest.TABLE, review -> review.capacity().testProgramme()),
            new Entry<>(AvailabilityTest.TABLE, review -> review.firm().tests().testsIn(review.span())),
            new Entry<>(
                    AvailabilityTest.Share.TABLE,
                    review -> review.firm().tests().testsIn(review.span()).stream()
                            .flatMap(test -> test.shares().stream())
                            .toList()),
            new Entry<>(Imputed.TABLE, review -> review.capacity().imputed()),
            new Entry<>(TestSale.TABLE, review -> review.capacity().testSales()),
            new Entry<>(StageResult.TABLE, review -> StageResult.of(review.longTerm())),
            new Entry<>(PlantResult.RESERVOIRS, review -> PlantResult.ofReservoirs(review.longTerm())),
            new Entry<>(PlantResult.PRODUCTION, review -> PlantResult.ofAll(review.longTerm())),
            new Entry<>(WaterValue.TABLE, review -> WaterValue.of(review.longTerm())),
            new Entry<>(ProjectedCost.TABLE, review -> review.longTerm().costsIn(review.span())),
            new Entry<>(Convergence.TABLE, review -> Convergence.of(review.longTerm())),
            new Entry<>(EfficientOffer.TABLE, review -> review.capacity().efficientOffers()),
            new Entry<>(DatedOffer.TABLE, review -> review.capacity().datedOffers()),
            new Entry<>(ProducerBalance.TABLE, review -> review.capacity().producers()),
            new Entry<>(NationalBalance.TABLE, review -> review.capacity().national()),
            new Entry<>(FirmDemand.TABLE, Review::firmDemands),
            new Entry<>(
                    PeakDemand.TABLE,
                    review -> PeakDemand.of(review.market(), review.span().seasonalYear()).stream()
                            .toList()));

    private FirmTables() {}

    private static IndicativePradis indicative(Review review) {
        return review.attached(
                IndicativePradis.class, () -> new IndicativePradis(review.market(), review.span(), review.firm()));
    }
}
