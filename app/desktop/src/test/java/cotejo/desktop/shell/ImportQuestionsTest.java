package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.TradedEnergy;
import cotejo.rules.sheet.Change;
import cotejo.workbooks.Import;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.control.CheckBox;
import org.junit.jupiter.api.Test;

class ImportQuestionsTest extends WindowDriver {
    @Test
    void theOrderOfDatesAndTheUnitAreAskedInTurn() throws IOException {
        open(Files.writeString(folder.resolve("Demanda.csv"), "fecha,hora,D\n3/1/2025,1,45000\n3/2/2025,1,46000\n"));
        click("#import-monthFirst");
        assertThat(textOf("#dialog-lines")).contains("celda C2", "45,000 MWh");
        click("#import-inKilo");
        click("#dialog-close");

        assertThat(results().review().snapshot().rows(Demand.SHEET))
                .extracting(
                        row -> row.get(Common.DAY).toString(),
                        row -> row.get(Demand.ENERGY).value(0))
                .containsExactly(tuple("2025-03-01", 45.0), tuple("2025-03-02", 46.0));
    }

    @Test
    void theAssistantProposesNothingForATableThatFitsNoSheetUntilOneIsChosen() throws IOException {
        open(Files.writeString(folder.resolve("mer.csv"), "Fecha,Hora,Vecino\n2025-03-01,1,-5\n"));
        click("#import-useAssistant");
        assertThat(textOf("#mapping-verdict")).contains("no se parece a ninguna hoja");

        interact(() -> lookup("#mapping-target").queryComboBox().setValue(TradedEnergy.EXPORTS));
        settle();
        assertThat(textOf("#mapping-verdict")).contains("es negativo");
        interact(() -> lookup("#map-invertirelsigno").queryAs(CheckBox.class).setSelected(true));
        waitUntil(() -> textOf("#mapping-verdict").contains("se invirtió el signo"));
        click("#mapping-import");
        click("#dialog-close");
        assertThat(results()
                        .review()
                        .snapshot()
                        .rows(TradedEnergy.EXPORTS)
                        .get(0)
                        .get(TradedEnergy.ENERGY)
                        .value(0))
                .isEqualTo(5);
    }

    @Test
    void anImportPreviewedAgainstOneCaseNeverJoinsAnother() throws IOException {
        open(Files.writeString(folder.resolve("POEMensual.csv"), "mes,poe\n2025-01,80\n"));
        willPick(Files.writeString(folder.resolve("POEMensual 2.csv"), "mes,poe\n2025-01,90\n"));
        click("#header-import");
        interact(() -> window.session()
                .openDraft(new Import(List.of(), Change.putting(List.of()), List.of()), List.of(), () -> {}));
        settle();

        click("#import-accept");
        click("#dialog-close");
        assertThat(results().review().snapshot().rows(MonthlyPrices.SHEET)).isEmpty();
    }
}
