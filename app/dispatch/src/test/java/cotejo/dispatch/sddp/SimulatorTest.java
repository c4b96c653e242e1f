package cotejo.dispatch.sddp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cotejo.dispatch.result.Dispatch;
import cotejo.dispatch.solver.Goal;
import cotejo.dispatch.source.Horizon;
import cotejo.rules.TestCase;
import cotejo.rules.capacity.EfficientGround;
import cotejo.rules.capacity.EfficientOffer;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.explain.Figure;
import cotejo.rules.inputs.Inflows;
import cotejo.rules.inputs.InitialStates;
import cotejo.rules.inputs.LoadBlocks;
import cotejo.rules.inputs.RiverFlows;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.longterm.Convergence;
import cotejo.rules.longterm.StageResult;
import cotejo.rules.longterm.WaterValue;
import cotejo.rules.longterm.YearCase;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Finding;
import java.time.LocalDate;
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
    @Verifies({Rule.EFFICIENT_STUDY, Rule.MID_YEAR})
    void aRiverWithNoFirmEnergyDisplacesNobodyAndANewcomerIsJudgedOnItsDay() throws Refusal {
        // H is dry from January, when demand is least, so with it A alone would do. M is needed until N, the cheaper,
        // enters.
        TestCase market = YearCase.of(105)
                .parameter("lp_crecimiento_demanda", "0")
                .with(
                        Units.SHEET,
                        "codigo|desde|tecnologia|potencia_maxima_mw",
                        "H||hidro|50",
                        "M|2024-03-01|motor|50",
                        "N|2025-04-01|motor|50")
                .with(VariableCosts.SHEET, "unidad|cvg", "M|80", "N|20");
        for (int week = 36; week <= 52; week++) {
            market.with(
                            RiverFlows.SHEET,
                            "cuenca|anio|numero_semana|caudal",
                            "R|2020|" + week + "|0",
                            "R|2021|" + week + "|0")
                    .with(
                            LoadBlocks.SHEET,
                            "anio|numero_semana|bloque|horas|mw|banda",
                            "2024|" + week + "|1|" + (week == 52 ? 192 : 168) + "|99|media");
        }

        Review review = simulated(market);
        assertThat(review.capacity().efficientOffers())
                .extracting(
                        offer -> offer.unit().code() + " " + offer.efficient().value())
                .containsExactly("A 100.0", "B 30.0", "C 0.0", "H 0.0", "M 50.0", "N 50.0");
        assertThat(Convergence.lastOf(review.longTerm()))
                .allMatch(last -> last.cost().isKnown())
                .extracting(last -> last.name().code())
                .containsExactly(
                        "corrida_plp",
                        "corrida_ofe_1",
                        "corrida_ofe_2",
                        "corrida_nueva_1",
                        "corrida_nueva_2",
                        "corrida_nueva_1@2024-03-01",
                        "corrida_nueva_2@2024-03-01");
    }

    @Test
    void aCancelledSimulationGivesNothing() {
        assertThatThrownBy(() -> Simulator.simulate(
                        YearCase.of(90).snapshot(), YearCase.YEAR, TestCase.DAY.atStartOfDay(), stage -> {
                            throw new CancellationException();
                        }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aReservoirWhoseSimulatedReleaseSetsItsFirmOfferIsFlagged() throws Refusal {
        // 0.1 m³/s is 2.4 MWh a day, which over four peak hours is 0.6 MW of the 50 that H has.
        TestCase dry = YearCase.of(90);
        for (int week = 1; week <= 52; week++) {
            dry.with(
                    RiverFlows.SHEET,
                    "cuenca|anio|numero_semana|caudal",
                    "R|2020|" + week + "|0.1",
                    "R|2021|" + week + "|0.1");
        }

        assertThat(simulated(dry).findings())
                .filteredOn(finding -> finding.kind().code().equals("energia_firme_sensible"))
                .extracting(Finding::subject)
                .containsExactly("H");
    }

    @Test
    void theDispatchValuesAReservoirWithNoCostByTheSimulation() throws Refusal {
        // All year water displaces A, at 50. On this day A costs 80, so H serves all the demand.
        LocalDate day = LocalDate.of(2024, 7, 10);
        TestCase market = YearCase.of(90)
                .demand(day, "D", hour -> 20)
                .with(InitialStates.SHEET, "fecha|unidad|nivel_mwh", day + "|H|450")
                .with(VariableCosts.SHEET, "unidad|desde|cvg", "A|" + day + "|80");
        market.hourly(Inflows.SHEET, day, "H", hour -> 10);

        Dispatch dispatch =
                Dispatch.of(simulated(market).snapshot(), Horizon.day(day), new Goal(0, 60), Progress.SILENT);

        assertThat(dispatch.summary().cost().value()).isCloseTo(24 * 20 * 50, within(1.0));
    }
}
