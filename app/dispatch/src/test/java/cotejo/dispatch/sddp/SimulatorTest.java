package cotejo.dispatch.sddp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.TestCase;
import cotejo.rules.capacity.EfficientGround;
import cotejo.rules.capacity.EfficientOffer;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.explain.Figure;
import cotejo.rules.inputs.InitialStates;
import cotejo.rules.longterm.StageResult;
import cotejo.rules.longterm.WaterValue;
import cotejo.rules.longterm.YearCase;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import java.time.YearMonth;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class SimulatorTest {
    private static Review simulated(TestCase market) throws Refusal {
        return new Review(
                market.snapshot()
                        .with(Simulator.simulate(
                                market.snapshot(), YearCase.YEAR, TestCase.DAY.atStartOfDay(), Progress.SILENT)),
                YearCase.YEAR);
    }

    @Test
    @Verifies(Rule.EFFICIENT_RUNS)
    void theSecondRunPassesOverASlowUnitThatTheFirstLeftIdle() throws Refusal {
        // The river and A cover 110 MW. Demand is 90 and then 99, so only the daily programmes' 20 MW of exports need
        // more.
        Review review = simulated(YearCase.exporting(YearCase.of(90), 0, 20));

        assertThat(review.capacity().efficientOffers())
                .extracting(EfficientOffer::reason)
                .containsExactly(
                        EfficientGround.USED, EfficientGround.NOT_USED, EfficientGround.USED, EfficientGround.USED);
        assertThat(StageResult.of(review.longTerm()).get(10).price().mean().value())
                .isCloseTo(50, within(0.001));
        assertThat(WaterValue.at(
                                review.longTerm(),
                                new UnitCode("H"),
                                YearMonth.of(2024, 7),
                                Figure.of(450).named(InitialStates.LEVEL.term()))
                        .orElseThrow()
                        .value())
                .isCloseTo(50, within(0.001));
    }

    @Test
    void aCancelledSimulationGivesNothing() {
        assertThatThrownBy(() -> Simulator.simulate(
                        YearCase.of(90).snapshot(), YearCase.YEAR, TestCase.DAY.atStartOfDay(), stage -> {
                            throw new CancellationException();
                        }))
                .isInstanceOf(CancellationException.class);
    }
}
