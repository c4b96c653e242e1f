package cotejo.rules.testing;

import static cotejo.rules.TestCase.findings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.RunningDays;
import cotejo.rules.inputs.TestCycles;
import cotejo.rules.inputs.Units;
import cotejo.rules.review.Review;
import cotejo.rules.table.Finding;
import cotejo.rules.text.Sha256;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TestProgrammeTest {
    /** The mean is 200 days with U0 at 99; U1 is at exactly half of it. */
    private static TestCase fleet(int cycle, String seed) {
        TestCase market = new TestCase().with(TestCycles.SHEET, "anio|semilla", cycle + "|" + seed);
        int[] days = {99, 100, 228, 228, 229, 229, 229, 229, 229};
        IntStream.range(0, days.length)
                .forEach(unit -> market.with(
                                Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "U" + unit + "|motor|5")
                        .with(
                                RunningDays.SHEET,
                                "unidad|anio|dias",
                                "U" + unit + "|" + (cycle - 1) + "|" + days[unit]));
        return market;
    }

    @Property(seed = "1", tries = 20)
    @Verifies(Rule.TEST_PROGRAMME)
    void whoeverRanUnderHalfTheMeanGoesFirstAndEachYearGetsAThird(@ForAll int seed) {
        List<PlannedTest> plan = fleet(2024, "s" + seed).month().capacity().testProgramme();

        assertThat(plan.subList(0, 2))
                .extracting(PlannedTest::reason)
                .containsExactly(TestTurn.LITTLE_RUN, TestTurn.BY_LOT);
        assertThat(plan.get(0).testYear()).isEqualTo(2024);
        assertThat(plan.stream().collect(groupingBy(PlannedTest::testYear, counting())))
                .isEqualTo(Map.of(2024, 3L, 2025, 3L, 2026, 3L));
    }

    @Test
    void anyoneCanRepeatTheLotteryAndAYearThatPassesUntestedIsAFinding() {
        Review review = fleet(2023, "x").month();
        List<String> byHash = IntStream.range(1, 9)
                .mapToObj(unit -> "U" + unit)
                .sorted(Comparator.comparing(unit -> Sha256.of(("x|2023|" + unit).getBytes(UTF_8))))
                .toList();

        assertThat(findings(review, "prueba_programada_sin_hacer"))
                .extracting(Finding::subject)
                .containsExactlyInAnyOrder("U0", byHash.get(0), byHash.get(1));
    }

    @Test
    void unitsBehindOneMeterAreTestedAsTheirPlantAndAMissingCountStopsThePlan() {
        List<PlannedTest> plan = fleet(2024, "x")
                .with(
                        Units.SHEET,
                        "codigo|central|medicion_independiente|tecnologia|potencia_maxima_mw",
                        "U7|P|no|motor|5",
                        "U8|P|no|motor|5")
                .month()
                .capacity()
                .testProgramme();

        assertThat(plan).hasSize(8).allMatch(each -> each.testYear() == null);
        assertThat(plan.get(0).unit().text()).isEqualTo("P");
    }
}
