package cotejo.desktop.shell;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.rules.audit.ReviewedFinding;
import cotejo.rules.filing.FiledDifference;
import cotejo.rules.filing.Suspect;
import cotejo.rules.scenario.Shift;
import cotejo.rules.verification.PriceCheck;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class ReviewTest extends WindowDriver {
    private static final Path FILING = Project.SMALL.resolveSibling("informe-2021-08.xlsx");

    private int rowOf(String subject) {
        List<Object> rows = table("tab-decisions-grid").getItems();
        return IntStream.range(0, rows.size())
                .filter(index ->
                        ((ReviewedFinding) rows.get(index)).finding().subject().contains(subject))
                .findFirst()
                .orElseThrow();
    }

    private void confirmAs(String reviewer) {
        interact(() -> lookup("#review-name").queryTextInputControl().setText(reviewer));
        click("#review-confirm");
    }

    @Test
    void aPlantedErrorIsFoundDisputedAndExported() throws IOException {
        open(FILING);
        visit("review");
        clickCell("tab-decisions-grid", rowOf("GU02/rra_cargo"), "mensaje");
        assertThat(textOf("#why")).contains("La cifra del AMM es el doble de lo calculado", "AMM_liquidacion");
        click("#review-goTo");
        FiledDifference shown =
                (FiledDifference) table("tab-differences-grid").getFocusModel().getFocusedItem();
        assertThat(shown.root().hypothesis().suspect()).isEqualTo(Suspect.DOUBLED);
        assertThat(marksIn("review-roots")).isEqualTo(4);

        click("#tab-decisions");
        click("#review-dispute");
        interact(() -> lookup("#review-note").queryTextInputControl().setText("=Se cobró dos veces"));
        confirmAs("Analista");
        Path workbook = folder.resolve("revision.xlsx");
        willPick(workbook);
        click("#review-workbook");

        List<String> rows = new ArrayList<>();
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(workbook)))) {
            book.getSheet("hallazgos")
                    .forEach(row -> rows.add(StreamSupport.stream(row.spliterator(), false)
                            .map(Object::toString)
                            .collect(joining("|"))));
        }
        assertThat(rows)
                .filteredOn(row -> row.contains("Analista"))
                .singleElement()
                .asString()
                .contains("GU02 · Cargo por RRa", "|Objetado|=Se cobró dos veces|");
    }

    @Test
    void findingsAreAcceptedInBulkAndThePeriodIsSignedAndComparedWithAScenario() {
        open(Project.SMALL);
        visit("review");
        interact(
                () -> lookup("#review-show").queryComboBox().getSelectionModel().select(2));
        clickCell("tab-decisions-grid", 0, "mensaje");
        interact(() -> table("tab-decisions-grid").getSelectionModel().selectAll());
        click("#review-accept");
        confirmAs("Analista");
        assertThat(results().audit().open()).isEmpty();

        click("#tab-signOff");
        click("#review-signOff");
        click("#review-confirm");
        assertThat(textOf(".tab-pane"))
                .contains("Analista", results().audit().signOffs().get(0).hash());

        click("#tab-scenarios");
        assertThat(table("tab-scenarios-grid").getItems())
                .anyMatch(each -> ((Shift) each).change().value() < 0);
        assertThat(marksIn("tab-scenarios-plot")).isPositive();

        willPick(Project.SMALL.resolveSibling("pequeno-2021-07.xlsx"));
        click("#header-import");
        click("#import-accept");
        click("#tab-revisions");
        assertThat(table("tab-revisions-grid").getItems()).isNotEmpty();
    }

    @Test
    void aProgrammesPriceIsCheckedHourByHour() {
        click("#sample-programme");
        visit("review");
        click("#tab-priceCheck");
        clickCell("tab-priceCheck-grid", 18, "calculado");

        assertThat(marksIn("review-prices")).isEqualTo(24);
        assertThat(marksIn("review-stack"))
                .isEqualTo(((PriceCheck) table("tab-priceCheck-grid").getItems().get(18))
                        .stack()
                        .get()
                        .size());
        assertThat(textOf("#why"))
                .contains(
                        ((PriceCheck) table("tab-priceCheck-grid").getItems().get(18))
                                .marginal()
                                .text(),
                        "NCC-1 1.4");
    }
}
