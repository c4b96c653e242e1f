package cotejo.samples;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.filing.Suspect;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Band;
import cotejo.rules.market.ForcedCause;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.remuneration.Stair;
import cotejo.rules.remuneration.WaterfallStep;
import cotejo.rules.review.Review;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.Service;
import cotejo.rules.settlement.ServiceTotal;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.Difference;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.workbooks.Import;
import cotejo.workbooks.Importer;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplesTest {
    @TempDir
    private Path folder;

    private Import read(String name, byte[] content) throws Refusal, IOException {
        return Importer.read(
                InputFiles.load(List.of(Files.write(folder.resolve(name), content))),
                Snapshot.EMPTY,
                Reading.PLAIN,
                Progress.SILENT);
    }

    private Snapshot shipped(String name) throws Refusal, IOException {
        return Snapshot.EMPTY.with(
                read(name, Files.readAllBytes(Path.of(System.getProperty("cotejo.root"), "sample-workbooks", name)))
                        .change());
    }

    @Test
    void theShippedSamplesAreWhatTheSeedGives() throws Refusal, IOException {
        for (Map.Entry<String, byte[]> sample : Samples.all().entrySet()) {
            Import generated = read(sample.getKey(), sample.getValue());

            assertThat(generated.notices()).isEmpty();
            assertThat(Difference.of(shipped(sample.getKey()), generated.change())
                            .summary())
                    .as("run app/samples/generate")
                    .isEmpty();
        }
    }

    @Test
    void theMonthHasTheScaleAndShapeOfTheRealMarket() throws Refusal, IOException {
        Review review = new Review(shipped("mercado-2025-03.xlsx"), new Span.OneMonth(YearMonth.of(2025, 3)));
        LocalDate weekday = LocalDate.of(2025, 3, 12);
        List<Row> solar = Days.on(review.snapshot(), Generation.SHEET, weekday).stream()
                .filter(row ->
                        review.market().fleet().on(row.get(Units.UNIT), weekday).is(Technology.SOLAR))
                .toList();

        assertThat(review.firm().offers())
                .hasSize(140)
                .allMatch(offer -> offer.offer().isKnown());
        assertThat(review.demandIn(weekday, Band.PEAK).orElseThrow().peak().value())
                .isBetween(2_100.0, 2_300.0);
        assertThat(solar)
                .isNotEmpty()
                .allMatch(row -> row.figure(Generation.ENERGY, 1).value() == 0
                        && row.figure(Generation.ENERGY, 12).value() > 0);
        assertThat(review.statement()).extracting(StatementLine::concept).contains(Concept.values());
        assertThat(review.forced()).extracting(ForcedHour::cause).contains(ForcedCause.values());
        assertThat(ServiceTotal.of(review.settlements()))
                .hasSize(Service.values().length)
                .allMatch(ServiceTotal::isBalanced);
    }

    @Test
    void theGeneratorsMonthHasEveryStepAndOneCauseForEachLine() throws Refusal, IOException {
        Remuneration view = new Remuneration(
                new Review(shipped("generador-2025-02.zip"), new Span.OneMonth(YearMonth.of(2025, 2))),
                new ParticipantCode("Energía del Quetzal"));
        assertThat(view.checked())
                .filteredOn(line -> line.filed().isKnown())
                .extracting(line -> line.cause().orElseThrow().suspect())
                .containsExactly(Suspect.LEFT_OUT, Suspect.PROGRAMMED_ENERGY);
        assertThat(view.waterfall())
                .filteredOn(step -> step.amount().value() != 0)
                .extracting(WaterfallStep::stair)
                .contains(Stair.METER, Stair.REAL_PRICE, Stair.FAILURES)
                .doesNotContain(Stair.UNEXPLAINED);
    }
}
