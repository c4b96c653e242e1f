package cotejo.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.rules.audit.Audit;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Edits;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.workbooks.Importer;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.Reading;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A review that takes over what an edit has not touched says what a new one says. */
class RecomputingTest {
    private static final LocalDateTime NOW = LocalDateTime.of(2025, 5, 1, 8, 0);

    private static Review reviewOf(Path sample) throws Refusal {
        Snapshot inputs = Snapshot.EMPTY.with(
                Importer.read(InputFiles.load(List.of(sample)), Snapshot.EMPTY, Reading.PLAIN, Progress.SILENT)
                        .change());
        Review review = new Review(inputs, Review.defaultSpan(inputs, NOW.toLocalDate()));
        Printed.tables(review);
        return review;
    }

    @Property(seed = "18", tries = 1)
    void afterAChangeToEachSheetInAnyOrder(@ForAll long seed) throws Refusal {
        // The largest takes a minute, which only a long run can afford.
        for (Path sample : List.of(Project.SMALL, Project.PROGRAMME, Project.OPERATION)
                .subList(0, Integer.getInteger("cotejo.fuzz", 1) > 1 ? 3 : 2)) {
            changeEachSheet(sample, new Random(seed));
        }
    }

    private static void changeEachSheet(Path sample, Random random) throws Refusal {
        Review review = reviewOf(sample);
        List<Sheet> sheets = new ArrayList<>(
                Catalogue.SHEETS.stream().filter(review.snapshot()::has).toList());
        Collections.shuffle(sheets, random);
        for (Sheet sheet : sheets) {
            List<Row> rows = review.snapshot().rows(sheet);
            Snapshot changed = review.snapshot()
                    .with(Change.removing(IntStream.range(0, 1 + rows.size() / 4)
                            .mapToObj(each -> rows.get(random.nextInt(rows.size())))
                            .toList()));
            review = review.following(changed).hurried();
            assertThat(Printed.tables(review))
                    .as(sheet.name())
                    .isEqualTo(Printed.tables(new Review(changed, review.span())));
        }
    }

    @Example
    void anOfferLeavesTheMeritListAloneAndADecisionEverything() throws Refusal {
        Review first = reviewOf(Project.SMALL);
        Row offer = first.snapshot().rows(RroOffers.SHEET).get(0);
        Review second = first.following(
                first.snapshot().with(new Edits(first.snapshot(), NOW).setCell(offer, RroOffers.PRICE, "1")));
        assertThat(second.merit()).isNotEmpty().isSameAs(first.merit());
        assertThat(second.rro()).isNotSameAs(first.rro());

        Review third = second.following(second.snapshot().with(Audit.of(second).signOff("CNEE", NOW)));
        assertThat(third.settlements()).isSameAs(second.settlements());
        assertThat(Audit.of(third).signOffs()).hasSize(1);
    }
}
