package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.desktop.cases.Now;
import cotejo.desktop.widgets.Controls;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Edits;
import cotejo.rules.sheet.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class DataTest extends WindowDriver {
    private double firmOffer() {
        return results().review().firm().offers().get(0).maximumPower().value();
    }

    private void enter(String text) {
        write(text, 0);
        keys(KeyCode.ENTER);
        keys(KeyCode.UP);
    }

    private void editFirstUnitsPower(String text) {
        open(Project.SMALL);
        openSheets();
        clickCell("data-grid", 0, "potencia_maxima_mw");
        enter(text);
    }

    @Test
    void resultsFollowAnEditAndItsUndo() {
        editFirstUnitsPower("12.5");
        assertThat(firmOffer()).isEqualTo(12.5);
        assertThat(textOf("#why")).contains("12.5 MW", "Escrito en Cotejo");

        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(firmOffer()).isGreaterThan(90);

        click("#data-redo");
        assertThat(firmOffer()).isEqualTo(12.5);
    }

    @Test
    void typedValuesAreListedBeforeTheirResultsWhichAreComputedOnce() {
        open(Project.SMALL);
        openSheets();
        List<String> events = new ArrayList<>();
        interact(() -> {
            window.session().results().addListener((property, old, computed) -> events.add("results"));
            for (String power : List.of("11", "12")) {
                window.session()
                        .type(
                                inputs -> new Edits(inputs, Now.time())
                                        .setCell(inputs.rows(Units.SHEET).get(0), Units.MAXIMUM_POWER, power),
                                () -> events.add(
                                        ((Run) table("data-grid").getItems().get(0))
                                                .first()
                                                .get(Units.MAXIMUM_POWER)
                                                .toString()),
                                refusal -> events.add("refused"));
            }
        });
        settle();

        assertThat(events).containsExactly("11.0", "12.0", "results");
        assertThat(firmOffer()).isEqualTo(12);
    }

    @Test
    void aBadValueStaysInTheEditorWithItsCause() {
        editFirstUnitsPower("1,5");

        assertThat(textOf("#data-grid .typed")).isEqualTo("1,5");
        assertThat(textOf("#cell-refused")).contains("no se sabe si la coma");
        keys(KeyCode.F2);
        assertThat(textOf("#cell-editor")).isEqualTo("1,5");
        assertThat(results().state().canUndo()).isFalse();
    }

    @Test
    void rowsAreAddedAndDeletedInAnEmptyCase() {
        click("#welcome-empty");
        click("#data-add");
        interact(() -> {
            lookup("#new-codigo").queryTextInputControl().setText("U1");
            lookup("#new-tecnologia").queryComboBox().getEditor().setText("motor");
        });
        click("#data-confirmAdd");
        assertThat(textOf(".dialog-pane")).contains("Potencia máxima: está vacía", "U1");

        interact(() -> lookup("#new-potencia_maxima_mw").queryTextInputControl().setText("40"));
        click("#data-confirmAdd");
        assertThat(firmOffer()).isEqualTo(40);

        click("#data-delete");
        assertThat(results().review().firm().offers()).isEmpty();
    }

    @Test
    void unsavedWorkIsOfferedForSavingAndReopensFromTheRecentList() {
        editFirstUnitsPower("12.5");
        keys(KeyCode.SHORTCUT, KeyCode.W);
        willPick(folder.resolve("guardado.cotejo"));
        click("#dialog-save");
        assertThat(results()).isNull();
        assertThat(folder.resolve("home/drafts")).isEmptyDirectory();

        click("guardado.cotejo");

        assertThat(firmOffer()).isEqualTo(12.5);
    }

    @Test
    void aRefusedImportListsItsProblemsAndChangesNothing() throws IOException {
        open(Project.SMALL);
        willPick(
                Project.PROGRAMME,
                Project.workbook(folder.resolve("malo.xlsx"), "POEMensual", "mes|poe", "2025-01|caro"));

        click("#header-import");

        assertThat(textOf("#dialog-lines")).contains("malo.xlsx, hoja POEMensual, celda B2: «caro» no es un número");
        assertThat(results().state().history()).hasSize(1);
        click("#dialog-close");
    }

    @Test
    void anAmbiguousFileIsAskedAboutAndARevisionShownBeforeItIsAccepted() throws IOException {
        open(Project.SMALL);
        willPick(Project.workbook(folder.resolve("nuevo.xlsx"), "POEMensual", "mes|poe", "2020-08|99,125"));
        click("#header-import");
        click("#import-decimalComma");
        assertThat(textOf("#dialog-lines")).contains("POEMensual, agosto de 2020, POE (US$/MWh):", "→ 99.125");
        assertThat(results().state().history()).hasSize(1);

        click("#import-accept");

        assertThat(results()
                        .review()
                        .snapshot()
                        .rows(MonthlyPrices.SHEET)
                        .get(0)
                        .get(MonthlyPrices.PRICE))
                .isEqualTo(99.125);
    }

    private void paste(String sheetName, String cells) {
        openSheets();
        interact(() -> {
            lookup("#data-sheet")
                    .queryComboBox()
                    .setValue(Sheets.named(sheetName).orElseThrow());
            Controls.copy(cells);
        });
        click("#data-paste");
    }

    @Test
    void cellsPastedFromExcelAreAnImportThatTheHistoryCanUndoAndRestore() {
        click("#welcome-empty");
        paste("Unidades", "Código\tTecnología\tPotencia máxima (kW)\r\nU1\tMotor\t12.500,5\r\n");
        click("#dialog-close");
        assertThat(firmOffer()).isEqualTo(12.5005);

        click("#tab-history");
        clickCell("history-grid", 0, "detalle");
        click("#history-undo");
        assertThat(results().review().firm().offers()).isEmpty();

        click("#history-undo");
        assertThat(firmOffer()).isEqualTo(12.5005);
    }

    @Test
    void theAssistantMapsAnUnknownLayoutAndItsProfileIsRecognisedNextTime() throws IOException {
        open(Project.SMALL);
        willPick(Files.writeString(
                folder.resolve("medidor.csv"), "Día;Periodo;Cliente;Lectura\n01/09/2021;1;M-77;1500\n"));
        click("#header-import");
        click("#import-useAssistant");
        interact(() -> lookup("#mapping-target").queryComboBox().setValue(Demand.SHEET));
        settle();
        assertThat(textOf("#mapping-verdict")).contains("falta la columna «Demanda (MWh)»");
        assertThat(lookup("#mapping-import").queryButton().isDisabled()).isTrue();

        interact(() -> lookup("#map-lectura").queryComboBox().setValue("kwh"));
        waitUntil(() -> textOf("#mapping-verdict").contains("«M-77» no figura en Participantes"));
        interact(() -> {
            lookup("#value-m77").queryTextInputControl().setText("GU01");
            lookup("#mapping-name").queryTextInputControl().setText("Medidores");
        });
        waitUntil(() -> !lookup("#mapping-import").queryButton().isDisabled());
        assertThat(table("mapping-result").getItems()).containsExactly(List.of("01/09/2021", "1", "GU01", "1.5"));
        click("#mapping-import");
        click("#dialog-close");

        willPick(
                Files.writeString(folder.resolve("otro.csv"), "Día;Periodo;Cliente;Lectura\n02/09/2021;1;M-77;2500\n"));
        click("#header-import");
        assertThat(textOf("#dialog-lines")).contains("perfil «Medidores»");
        click("#dialog-close");
        assertThat(Days.within(
                        results().review().snapshot(),
                        Demand.SHEET,
                        results().review().span()))
                .extracting(row -> row.figure(Demand.ENERGY, 0).value())
                .containsExactly(1.5, 2.5);
    }

    @Test
    void cancellingAnImportLeavesTheCaseAsItWas() {
        open(Project.SMALL);
        willPick(Project.MONTH);

        interact(() -> {
            lookup("#header-import").queryButton().fire();
            lookup("#cancel-work").<Hyperlink>query().fire();
        });
        settle();

        assertThat(results().state().history()).hasSize(1);
        assertThat(lookup(".dialog-pane").tryQuery()).isEmpty();
    }
}
