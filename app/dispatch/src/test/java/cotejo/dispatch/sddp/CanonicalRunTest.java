package cotejo.dispatch.sddp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.longterm.Run;
import cotejo.rules.longterm.RunKind;
import cotejo.rules.longterm.Study;
import cotejo.rules.longterm.YearCase;
import cotejo.rules.market.Band;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CanonicalRunTest {
    private static final int WEEKS = 12;

    /** Its two reservoirs can stand in for each other at no cost, as can its two ponds and two of its thermal units. */
    private static Run system() {
        List<Run.Hydro> hydro = List.of(
                new Run.Hydro(new UnitCode("LARGE"), "R", 1.5, Run.Holding.SEASON, 1, 0, 20_000, 9_000, 0),
                new Run.Hydro(new UnitCode("SMALL"), "R", 1, Run.Holding.SEASON, 1, 0, 9_000, 3_000, 0),
                new Run.Hydro(new UnitCode("POND"), "R", 0.5, Run.Holding.WEEK, 0, 0, 0, 0, 0, 30),
                new Run.Hydro(new UnitCode("TWIN"), "R", 0.5, Run.Holding.WEEK, 0, 0, 0, 0, 0, 30));
        Random dice = new Random(1);
        return new Run(
                hydro,
                IntStream.range(0, WEEKS)
                        .mapToObj(week -> new Run.Week(
                                List.of(
                                        new Run.Block(28, Band.PEAK, week == 5 ? 6 : 170 + dice.nextDouble(), 0),
                                        new Run.Block(140, Band.MIDDLE, week == 5 ? 4 : 110 + dice.nextDouble(), 0)),
                                IntStream.range(0, 5)
                                        .mapToObj(unit -> new Run.Offer(
                                                new UnitCode("T" + unit), 30.1 + unit, 50 + 40 * (unit / 2), false))
                                        .toList(),
                                List.of(60.0, 40.0, 20.0, 20.0),
                                List.of(new Run.FailureStep(1, 900))))
                        .toList());
    }

    private static double[][][] flows() {
        Random dice = new Random(2);
        return Stream.generate(
                        () -> Stream.generate(() -> dice.doubles(1, 5, 25).toArray())
                                .limit(WEEKS)
                                .toArray(double[][]::new))
                .limit(3)
                .toArray(double[][][]::new);
    }

    private static <T> List<T> reversed(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }

    private static Run reversed(Run run) {
        return new Run(
                reversed(run.hydro()),
                run.weeks().stream()
                        .map(week -> new Run.Week(
                                week.blocks(), reversed(week.offers()), reversed(week.hydroPower()), week.failure()))
                        .toList());
    }

    /** In every week and series. */
    private static double[] production(Run run, Operation[][] operations, String code) {
        int plant =
                run.hydro().stream().map(each -> each.code().text()).toList().indexOf(code);
        return Stream.of(operations)
                .flatMap(Stream::of)
                .mapToDouble(each -> each.production()[plant])
                .toArray();
    }

    private static Operation[][] operated(Run run) {
        try (Policy policy =
                new Policy(run, new Weather(run, flows(), List.of("R")), SteadyRelease.FOR_FIRM_ENERGY, () -> {})) {
            policy.train(iteration -> {});
            return policy.operate(WEEKS);
        }
    }

    @Test
    @Verifies(Rule.LONG_TERM)
    void unitsInAnotherOrderGiveTheSameEnergiesToTheLastBit() throws Refusal {
        Study study = YearCase.of(90).month().longTerm().study();
        SolvedRun one = SolvedRun.of(system(), study, flows(), RunKind.WEEKLY_EXPORTS, () -> {}, iteration -> {});
        SolvedRun other =
                SolvedRun.of(reversed(system()), study, flows(), RunKind.WEEKLY_EXPORTS, () -> {}, iteration -> {});

        assertThat(other.bounds()).isEqualTo(one.bounds());
        assertThat(List.of("LARGE", "SMALL", "POND", "TWIN"))
                .allSatisfy(code -> assertThat(production(other.run(), other.operations(), code))
                        .containsExactly(production(one.run(), one.operations(), code)));
        assertThat(production(one.run(), one.operations(), "POND"))
                .containsExactly(production(one.run(), one.operations(), "TWIN"));
    }

    @Test
    @Verifies(Rule.LONG_TERM)
    void theOptimumIsTheSameInWhateverOrderTheSolverHasThePlants() {
        Operation[][] one = operated(system());
        Operation[][] other = operated(reversed(system()));

        assertThat(List.of("LARGE", "SMALL", "POND"))
                .allSatisfy(code -> assertThat(production(reversed(system()), other, code))
                        .containsExactly(production(system(), one, code), within(0.01)));
    }

    @Test
    void plantsThatDifferOnlyInBasinGoByItsFlowsAndNotByItsName() {
        List<String> basins = List.of("A", "B", "C");
        Run run = new Run(
                basins.stream()
                        .map(basin -> new Run.Hydro(new UnitCode(basin), basin, 1, Run.Holding.NONE, 0, 0, 0, 0, 0))
                        .toList(),
                List.of());

        assertThat(CanonicalRun.of(run, new double[][][] {{{9, 2, 9}}}, basins).hydro())
                .extracting(Run.Hydro::basin)
                .containsExactly("B", "A", "A");
    }

    @Test
    void unitsOfOneCostAreOneStepAndOneWithNoPowerIsNone() {
        List<Run.Offer> offers = List.of(
                new Run.Offer(new UnitCode("A"), 10, 90, false), new Run.Offer(new UnitCode("B"), 5, 50, true),
                new Run.Offer(new UnitCode("C"), 20, Math.nextUp(90.0), false),
                        new Run.Offer(new UnitCode("D"), 0, 70, false));

        assertThat(CanonicalRun.supply(offers)).containsExactly(Map.entry(50.0, 5.0), Map.entry(90.0, 30.0));
    }
}
