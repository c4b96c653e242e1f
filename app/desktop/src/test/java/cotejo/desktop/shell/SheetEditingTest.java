package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Place;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Source;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Run;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class SheetEditingTest extends WindowDriver {
    private static final LocalDate DAY = LocalDate.of(2025, 3, 10);
    private static final Source PROGRAMME = new Source("programa.xlsx", "0".repeat(64), "LDM");

    private void openUnits() throws IOException {
        open(Project.workbook(
                folder.resolve("unidades.xlsx"),
                "Unidades",
                "codigo|tecnologia|potencia_maxima_mw|nombre",
                "A|motor|10|Alfa",
                "B|motor|20|Beta",
                "C|turbina_vapor|1234.5|Gama"));
        show(Units.SHEET);
    }

    /** A day's programme for each power, in which it is read from that day's row. */
    private void openProgrammes(double... powers) throws IOException {
        openUnits();
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < powers.length; index++) {
            LocalDate day = DAY.plusDays(index);
            rows.add(Row.programmed(AvailablePower.SHEET, Publication.daily(day))
                    .set(Units.UNIT, new UnitCode("A"), null)
                    .set(Common.FROM, day, null)
                    .set(Common.UNTIL, day, null)
                    .set(AvailablePower.POWER, powers[index], new Origin.InCell(PROGRAMME, index, 3))
                    .build());
        }
        interact(() -> window.session().edit(inputs -> Change.putting(rows), () -> {}, refusal -> {}));
        show(AvailablePower.SHEET);
    }

    private void show(Sheet sheet) {
        settle();
        interact(() -> window.frame().goTo(new Place.InSheet(sheet)));
        settle();
    }

    private List<String> stored(Sheet sheet, Column<?> column) {
        return results().review().snapshot().rows(sheet).stream()
                .map(row -> row.given(column).map(Object::toString).orElse(""))
                .toList();
    }

    /** With the worker held, as it is by a long recomputation. */
    private void typeAhead(String keys) {
        Semaphore held = new Semaphore(0);
        interact(() -> window.session()
                .worker()
                .run(
                        progress -> {
                            held.acquireUninterruptibly();
                            return true;
                        },
                        done -> {}));
        try {
            write(keys, 0);
        } finally {
            held.release();
        }
        settle();
    }

    private void paste(String cells) {
        interact(() -> Controls.copy(cells));
        keys(KeyCode.SHORTCUT, KeyCode.V);
    }

    private void select(int firstRow, String firstColumn, int lastRow, String lastColumn) {
        clickCell("data-grid", firstRow, firstColumn);
        press(KeyCode.SHIFT);
        clickCell("data-grid", lastRow, lastColumn);
        release(KeyCode.SHIFT);
    }

    @Test
    void typingDownAColumnLosesNothingAndARefusedValueShiftsNothing() throws IOException {
        openUnits();
        clickCell("data-grid", 0, "potencia_maxima_mw");

        typeAhead("11\n2,5\n33\n");

        assertThat(stored(Units.SHEET, Units.MAXIMUM_POWER)).containsExactly("11.0", "20.0", "33.0");
        assertThat(textOf("#cell-refused")).contains("B · Potencia máxima", "«2,5»");

        click("#edit-correct");
        keys(KeyCode.BACK_SPACE);
        keys(KeyCode.BACK_SPACE);
        write(".5\n", 0);
        settle();
        assertThat(stored(Units.SHEET, Units.MAXIMUM_POWER)).containsExactly("11.0", "2.5", "33.0");
        assertThat(lookup("#data-grid .typed").tryQuery()).isEmpty();
    }

    @Test
    void typingAlongARowFollowsItsNewKeyAndEnterReturnsToTheFirstColumn() throws IOException {
        openUnits();
        clickCell("data-grid", 0, "codigo");

        typeAhead("Z\t\t\thid\t7\nA\t\t\t\t8\n");

        assertThat(stored(Units.SHEET, Units.CODE)).containsExactly("A", "C", "Z");
        assertThat(stored(Units.SHEET, Units.MAXIMUM_POWER)).containsExactly("8.0", "1234.5", "7.0");
        assertThat(results().review().snapshot().rows(Units.SHEET).get(2).get(Units.TECHNOLOGY))
                .isEqualTo(Technology.HYDRO);
    }

    @Test
    void escapeCancelsAndDeleteEmptiesAllTheSelectionOrNone() throws IOException {
        openUnits();
        clickCell("data-grid", 0, "nombre");
        write("otro", 0);
        keys(KeyCode.ESCAPE);
        assertThat(results().state().canUndo()).isFalse();

        select(0, "potencia_maxima_mw", 1, "nombre");
        keys(KeyCode.DELETE);
        assertThat(textOf("#dialog-lines")).contains("A · Potencia máxima: está vacía");
        click("#dialog-close");
        assertThat(results().state().canUndo()).isFalse();

        select(0, "nombre", 1, "nombre");
        keys(KeyCode.DELETE);
        assertThat(stored(Units.SHEET, Units.NAME)).containsExactly("", "", "Gama");
    }

    @Test
    void aBlockIsOneEditThatAddsRowsPastTheLastOrIsRefusedWhole() throws IOException {
        openUnits();
        clickCell("data-grid", 2, "codigo");

        paste("C\t\t\tMotor\t3\r\nD\t\t\tSolar\t1,234\r\n");
        assertThat(textOf("#dialog-lines")).contains("Línea 2", "Potencia máxima", "«1,234»");
        click("#dialog-close");
        clickCell("data-grid", 2, "codigo");
        paste("C\t\t\tMotor\t3\r\nD\t\t\tSolar\t4\r\n");
        assertThat(stored(Units.SHEET, Units.MAXIMUM_POWER)).containsExactly("10.0", "20.0", "3.0", "4.0");

        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(stored(Units.SHEET, Units.MAXIMUM_POWER)).containsExactly("10.0", "20.0", "1234.5");
        keys(KeyCode.SHORTCUT, KeyCode.Y);
        assertThat(stored(Units.SHEET, Units.CODE)).containsExactly("A", "B", "C", "D");

        select(0, "potencia_maxima_mw", 1, "potencia_maxima_mw");
        paste("9\r\n");
        assertThat(stored(Units.SHEET, Units.MAXIMUM_POWER)).containsExactly("9.0", "9.0", "3.0", "4.0");
    }

    @Test
    void whatIsCopiedPastesBackUnchangedOrOverAnotherRow() throws IOException {
        openUnits();
        clickCell("data-grid", 0, "codigo");
        keys(KeyCode.SHORTCUT, KeyCode.A);
        keys(KeyCode.SHORTCUT, KeyCode.C);
        keys(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(lookup(".dialog-pane").tryQuery()).isEmpty();
        assertThat(results().state().history()).hasSize(1);

        select(2, "tecnologia", 2, "nombre");
        keys(KeyCode.SHORTCUT, KeyCode.C);
        clickCell("data-grid", 0, "tecnologia");
        keys(KeyCode.SHORTCUT, KeyCode.V);

        assertThat(stored(Units.SHEET, Units.TECHNOLOGY)).containsExactly("STEAM_TURBINE", "ENGINE", "STEAM_TURBINE");
        assertThat(stored(Units.SHEET, Units.MAXIMUM_POWER)).containsExactly("1234.5", "20.0", "1234.5");
    }

    @Test
    void pastesWithHeadingsAddUpAndAreUndoneByTheKeys() throws IOException {
        openUnits();
        show(MonthlyPrices.SHEET);
        for (String line : List.of("2025-01\t70", "2025-02\t80")) {
            interact(() -> Controls.copy("Mes\tPOE\r\n" + line + "\r\n"));
            click("#data-paste");
        }
        assertThat(stored(MonthlyPrices.SHEET, MonthlyPrices.PRICE)).containsExactly("70.0", "80.0");

        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(stored(MonthlyPrices.SHEET, MonthlyPrices.PRICE)).containsExactly("70.0");
        keys(KeyCode.SHORTCUT, KeyCode.Y);
        assertThat(stored(MonthlyPrices.SHEET, MonthlyPrices.PRICE)).containsExactly("70.0", "80.0");
    }

    @Test
    void hoursArePastedAsNewRowsAndABlankOneStaysBlank() throws IOException {
        openUnits();
        show(Demand.SHEET);
        interact(() -> Controls.copy("10/03/2025\tD1\t1.5\t\t3\r\n"));

        click("#data-append");

        Row row = results().review().snapshot().rows(Demand.SHEET).get(0);
        assertThat(row.figure(Demand.ENERGY, 2).value()).isEqualTo(3);
        assertThat(row.figure(Demand.ENERGY, 1).isKnown()).isFalse();

        interact(table("data-grid")::requestFocus);
        write("\t".repeat(25), 0);
        waitUntil(() -> lookup("#data-grid .table-cell.frozen").<Labeled>queryAll().stream()
                .anyMatch(cell -> "D1".equals(cell.getText()) && cell.getTranslateX() > 0));
    }

    @Test
    void aFoldedRowIsEditedOnItsDaysAloneEvenWhenItComesToEqualTheNext() throws IOException {
        openProgrammes(5, 5, 7, 7, 7, 9);
        assertThat(table("data-grid").getItems()).hasSize(3);
        clickCell("data-grid", 0, "mw");

        write("7\n", 0);
        settle();
        write("8\n", 0);
        settle();
        assertThat(stored(AvailablePower.SHEET, AvailablePower.POWER))
                .containsExactly("7.0", "7.0", "8.0", "8.0", "8.0", "9.0");

        click("#tab-history");
        assertThat(table("history-grid").getColumns())
                .<String>extracting(column -> Texts.in(Language.ES).word(column.getCellData(0)))
                .endsWith("7", "8")
                .contains("PotenciaDisponible: A · del 12/03/2025 al 14/03/2025");

        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(stored(AvailablePower.SHEET, AvailablePower.POWER))
                .containsExactly("7.0", "7.0", "7.0", "7.0", "7.0", "9.0");
    }

    @Test
    void aLinkToASourceCellLandsOnTheRunOfItsDayAndOneDayCanBeEditedAlone() throws IOException {
        openProgrammes(5, 5, 7, 7, 7, 9);
        show(Units.SHEET);

        interact(() -> window.frame().goTo(new Place.AtSource(new Origin.InCell(PROGRAMME, 3, 3))));
        settle();
        assertThat(((Run) table("data-grid").getFocusModel().getFocusedItem()).from())
                .contains(DAY.plusDays(2));
        assertThat(textOf("#why")).contains("D4");
        click("#header-why");

        click("#data-daily");
        clickCell("data-grid", 3, "mw");
        write("1\n", 0);
        settle();
        assertThat(stored(AvailablePower.SHEET, AvailablePower.POWER))
                .containsExactly("5.0", "5.0", "7.0", "1.0", "7.0", "9.0");
    }

    @Test
    void thePickerFindsASheetAndCountsWhatIsThereNow() throws IOException {
        openUnits();
        clickCell("data-grid", 0, "codigo");
        click("#data-delete");

        click("#data-sheet");
        assertThat(lookup("#sheet-list").queryListView().getItems().get(0)).isEqualTo(Units.SHEET);
        assertThat(textOf("#sheet-list .list-cell:selected .sheet-name")).isEqualTo("Unidades");
        assertThat(textOf("#sheet-list .list-cell:selected .editor-help")).isEqualTo("Filas: 2");
        interact(() -> lookup("#sheet-search").queryTextInputControl().setText("poe mensual"));
        keys(KeyCode.ENTER);

        assertThat(lookup("#data-sheet").<Sheet>queryComboBox().getValue()).isEqualTo(MonthlyPrices.SHEET);
    }
}
