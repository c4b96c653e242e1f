package cotejo.desktop.shell;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.desktop.Reissued;
import cotejo.rules.audit.ReviewedFinding;
import cotejo.rules.trend.DailyChange;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgrammesTest extends WindowDriver {
    @Test
    void twoProgrammesShowWhatChangedAndWhoGained() throws IOException {
        open(Project.PROGRAMME, Reissued.nextDay(folder));
        visit("operation");
        click("#part-trend");
        clickCell("tab-changes-grid", 0, "variacion");
        assertThat(table("tab-changes-grid").getItems())
                .extracting(each -> Math.round(((DailyChange) each).change().value()))
                .containsExactly(10L);
        assertThat(textOf("#why")).contains("programa-2025-04-02.xlsx", "programa-2025-04-03.xlsx");

        click("#tab-market");
        clickCell("tab-market-grid", 0, "rro_hhi");
        assertThat(textOf("#why")).contains("2 de 30 días");
        assertThat(marksIn("market-concentration")).isEqualTo(1);
        click("#tab-shares");
        assertThat(marksIn("market-shares"))
                .isEqualTo(table("tab-shares-grid").getItems().size())
                .isPositive();
        click("#tab-overcosts");
        assertThat(table("tab-overcosts-grid").getItems()).isNotEmpty();
    }

    @Test
    void aLikelyGroupIsAcceptedWithOneClickAndItsNoteGoes() throws IOException {
        open(Reissued.nextDay(folder));
        assertThat(textOf(".proposal")).contains("KAH-H1", "KAH-H2");

        click("#group-accept");
        assertThat(results().likelyGroups()).isEmpty();
        visit("data");
        click("#tab-notes");
        assertThat(table("tab-notes-grid").getItems())
                .extracting(each -> ((ReviewedFinding) each).finding().kind().code())
                .contains("rro_sin_rango")
                .doesNotContain("rro_grupo_probable", "rro_sin_oferta");
    }

    @Test
    void aRealPriceThatIsNobodysCostIsShownAndAskedAbout() throws IOException {
        open(
                Project.PROGRAMME,
                Files.writeString(
                        folder.resolve("POE.csv"),
                        IntStream.rangeClosed(1, 24)
                                .mapToObj(hour -> "2025-04-02," + hour + ",777\n")
                                .collect(joining("", "fecha,hora,poe\n", ""))));
        assertThat(results().audit().questions().get(0).finding().kind().code()).isEqualTo("poe_real_sin_unidad");

        visit("review");
        click("#tab-realPrice");
        clickCell("tab-realPrice-grid", 0, "real_menos_previsto");
        assertThat(marksIn("review-real-prices")).isEqualTo(24);
        assertThat(textOf("#why")).contains("POE.csv", "programa-2025-04-02.xlsx");
    }
}
