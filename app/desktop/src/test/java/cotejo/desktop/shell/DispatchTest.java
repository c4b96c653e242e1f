package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.rules.inputs.Dispatches;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DispatchTest extends WindowDriver {
    @Test
    void aProgrammeIsSolvedComparedExportedAndNotQuestionedOnEnergyFree() {
        click("#sample-programme");
        visit("dispatch");
        assertThat(textOf("#tab-schedule-standing")).contains("pulse Resolver");
        click("#tab-schedule-solve");

        assertThat(textOf("#tab-schedule-standing"))
                .contains("02/04/2025 · Óptimo dentro de la tolerancia", "cumple todas");
        assertThat(marksIn("dispatch-prices")).isEqualTo(24);
        clickCell("tab-schedule-grid", 19, "precio");
        assertThat(textOf("#why")).contains("NCC-1 1.3.2");
        click("#tab-againstProgramme");
        assertThat(textOf("#tab-againstProgramme-grid")).doesNotContainPattern("\\.\\d{5}");
        assertThat(marksIn("dispatch-excess")).isPositive();
        clickCell("tab-againstProgramme-grid", 0, "sube_mwh");
        assertThat(textOf("#why")).contains("Sube");
        clickCell("tab-againstProgramme-grid", 0, "sobre_optimo_misma_energia_usd");
        assertThat(textOf("#why")).contains("Costo mínimo, misma energía");
        click("#tab-reserveBands");
        assertThat(marksIn("dispatch-bands")).isGreaterThan(60);
        Path workbook = folder.resolve("despacho.xlsx");
        willPick(workbook);
        click("#tab-reserveBands-export");
        assertThat(workbook).isNotEmptyFile();

        visit("rro");
        click("#tab-leastCost");
        assertThat(marksIn("rro-leastCost")).isGreaterThan(4);
        assertThat(results().loaded().snapshot().has(Dispatches.SHEET)).isTrue();
        assertThat(results().audit().open())
                .noneMatch(each -> each.finding().kind().code().equals("programa_sobre_optimo"));
    }

    @Test
    void aProgrammeAloneFillsTheExportablePower() {
        click("#sample-programme");
        visit("regional");
        click("#tab-regionalRoom");

        assertThat(table("tab-regionalRoom-grid").getItems()).hasSize(24);
        clickCell("tab-regionalRoom-grid", 0, "exportable_mw");
        assertThat(textOf("#why")).contains("Es una cifra programada");
    }

    @Test
    void aCasesOwnDayShowsItsReservoirAndOffersItsRroAsAScenario() {
        open(Project.SMALL);
        visit("dispatch");
        click("#tab-levels");
        click("#tab-levels-solve");
        assertThat(marksIn("dispatch-levels"))
                .isEqualTo(table("tab-levels-grid").getItems().size())
                .isPositive();

        visit("review");
        click("#tab-scenarios");
        assertThat(textOf("#tab-scenarios-plot")).contains("RRO de mínimo costo");
    }
}
