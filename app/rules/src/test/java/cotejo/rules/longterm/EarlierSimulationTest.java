package cotejo.rules.longterm;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.SignOffs;
import cotejo.rules.inputs.SimulatedSeries;
import cotejo.rules.inputs.Simulations;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.Simulated;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A simulation as release 0.1.0 stored it, whose hash is not that of the case as today's rules read it. */
class EarlierSimulationTest {
    private final TestCase market = YearCase.of(100);

    /** H gives 100 MWh a day in each series. */
    private Snapshot stored(Integer method, int series, RunKind... runs) throws Refusal {
        SimulationRecord record = new SimulationRecord(market.month().longTerm().study(), TestCase.DAY.atStartOfDay());

        Stage.of(YearCase.YEAR)
                .forEach(stage -> Stream.of("H", Simulation.SYSTEM)
                        .forEach(subject -> record.add(
                                Simulated.HYDRO,
                                subject,
                                stage.number(),
                                DoubleStream.generate(() -> 100.0 * stage.days())
                                        .limit(series)
                                        .toArray())));
        Stream.of(runs).forEach(run -> record.add(Simulated.LOWER_BOUND, run.code(), 0, 1));
        record.addUse(RunKind.WEEKLY_EXPORTS, new UnitCode("A"), 52, 52);
        return market.snapshot()
                .with(Change.putting(record.replacingThatOf(market.snapshot()).put().stream()
                        .map(row -> row.sheet() != Simulations.SHEET
                                ? row
                                : row.toBuilder()
                                        .set(
                                                SignOffs.HASH,
                                                "0".repeat(64),
                                                row.origin(SignOffs.HASH).orElseThrow())
                                        .set(Simulations.METHOD, method, null)
                                        .build())
                        .toList()));
    }

    private Snapshot stored() throws Refusal {
        return stored(null, 2, RunKind.PROGRAMME, RunKind.WEEKLY_EXPORTS, RunKind.DAILY_EXPORTS);
    }

    private static Snapshot edited(Snapshot snapshot, Sheet sheet, String header, String row) {
        return snapshot.with(
                Change.putting(new TestCase().with(sheet, header, row).rows()));
    }

    private static void assertShownWithAWarning(Snapshot snapshot) {
        Review review = new Review(snapshot, YearCase.YEAR);
        assertThat(Texts.in(Language.ES)
                        .word(review.longTerm().simulation().orElseThrow().message()))
                .contains("sin confirmar", "método anterior", "Simule de nuevo");
        assertThat(TestCase.findings(review, "simulacion_metodo_anterior")).hasSize(1);
        assertThat(TestCase.findings(review, "simulacion_desactualizada")).isEmpty();
        assertThat(review.firm().offerOf(new UnitCode("H")).value()).isCloseTo(700.0 / 28, TestCase.EXACT);
    }

    private static void assertOutOfDate(Snapshot snapshot) {
        Review review = new Review(snapshot, YearCase.YEAR);
        assertThat(review.longTerm().simulation()).isEmpty();
        assertThat(TestCase.findings(review, "simulacion_desactualizada")).hasSize(1);
    }

    @Test
    @Verifies(Rule.LONG_TERM)
    void itStaysUntilAnEditChangesWhatTheModelSees() throws Refusal {
        Snapshot stored = stored();
        Snapshot dearer = edited(stored, VariableCosts.SHEET, "unidad|desde|cvg", "A|2020-01-01|60");

        assertShownWithAWarning(stored);
        assertShownWithAWarning(edited(stored, RroOffers.SHEET, "unidad|precio", "A|10"));
        assertOutOfDate(dearer);
        assertShownWithAWarning(edited(dearer, VariableCosts.SHEET, "unidad|desde|cvg", "A|2020-01-01|50"));
    }

    @Test
    void aLaterOutageOutdatesItThroughTheCoefficient() throws Refusal {
        assertOutOfDate(edited(stored(), Outages.SHEET, "unidad|tipo|inicio|fin", "A|forzada|2023-01-01|2023-02-01"));
    }

    @Test
    void aCoefficientThatIsNoLongerComputableDoesNotHideIt() throws Refusal {
        Snapshot stored = stored();
        List<Row> results = Stream.of(Simulations.SHEET, SimulatedSeries.SHEET)
                .flatMap(sheet -> stored.rows(sheet).stream())
                .toList();

        assertShownWithAWarning(edited(
                        market.snapshot(),
                        Outages.SHEET,
                        "unidad|tipo|inicio|fin",
                        "A|degradacion|2023-01-01|2023-02-01")
                .with(Change.putting(results)));
    }

    @Test
    void oneOfTodaysMethodOrOfOtherSeriesIsOutOfDate() throws Refusal {
        assertOutOfDate(stored(Study.METHOD, 2, RunKind.PROGRAMME, RunKind.WEEKLY_EXPORTS, RunKind.DAILY_EXPORTS));
        assertOutOfDate(stored(null, 3, RunKind.PROGRAMME, RunKind.WEEKLY_EXPORTS, RunKind.DAILY_EXPORTS));
    }

    @Test
    void aRunThatWasNeverMadeGivesNoEfficientOffer() throws Refusal {
        Function<Snapshot, Quantity> ofA = snapshot -> new Review(snapshot, YearCase.YEAR)
                .capacity()
                .efficientOffers()
                .get(0)
                .efficient();

        assertThat(ofA.apply(stored()).result()).contains(100.0);
        assertThat(ofA.apply(stored(null, 2, RunKind.PROGRAMME)).result()).isEmpty();
    }
}
