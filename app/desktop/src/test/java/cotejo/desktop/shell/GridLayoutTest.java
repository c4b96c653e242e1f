package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.widgets.DataGrid;
import cotejo.desktop.widgets.GridColumn;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.scene.control.TableRow;
import org.junit.jupiter.api.Test;

class GridLayoutTest extends WindowDriver {
    private static final String SENTENCE = "El margen asignado supera el rango de la unidad en esta hora. ";

    private final AtomicInteger read = new AtomicInteger();
    private DataGrid<Integer> grid;

    private void show(int rows, IntFunction<String> note) {
        interact(() -> {
            grid = new DataGrid<>(window.frame(), "grid", row -> row);
            grid.setColumns(List.of(
                    GridColumn.text("unit", "Unidad que falló en la hora", row -> "GEN-" + row % 10),
                    GridColumn.text("note", "Nota", row -> {
                        read.incrementAndGet();
                        return note.apply(row);
                    })));
            window.frame().setCenter(grid);
            grid.setRows(IntStream.range(0, rows).boxed().toList());
        });
        settle();
    }

    private List<LayoutFault> faults() {
        settle();
        List<LayoutFault> faults = new ArrayList<>();
        interact(() -> faults.addAll(LayoutCheck.of(stage.getScene())));
        return faults;
    }

    private List<Double> rowHeights() {
        return lookup("#grid .table-row-cell").<TableRow<?>>queryAll().stream()
                .filter(row -> LayoutCheck.isOnShow(row) && !row.isEmpty())
                .sorted(Comparator.comparingInt(TableRow::getIndex))
                .map(TableRow::getHeight)
                .toList();
    }

    @Test
    void eachRowIsAsTallAsItsOwnTextAtAnyWidthAndInAnyOrder() {
        show(3, row -> SENTENCE.repeat(row == 1 ? 40 : 1));
        assertThat(faults()).isEmpty();
        List<Double> wide = rowHeights();
        assertThat(wide.get(1)).isGreaterThan(6 * wide.get(0));
        assertThat(wide.get(2)).isEqualTo(wide.get(0));

        interact(() -> grid.setMaxWidth(700));
        assertThat(faults()).isEmpty();
        assertThat(rowHeights().get(1)).isGreaterThan(wide.get(1));

        interact(() -> grid.table().getSortOrder().add(grid.table().getColumns().get(0)));
        assertThat(faults()).isEmpty();
    }

    @Test
    void aBigTableReadsFewOfItsRowsAndStillShowsARareLongTextWhole() {
        show(100_000, row -> row == 77_777 ? SENTENCE.repeat(12) : "Sin nota");
        interact(() -> grid.select(row -> row == 77_777, "note"));

        assertThat(faults()).isEmpty();
        assertThat(lookup("#grid .table-row-cell").<TableRow<?>>queryAll())
                .filteredOn(row -> LayoutCheck.isOnShow(row) && row.getIndex() == 77_777)
                .singleElement()
                .matches(row -> row.getHeight() > 50);
        assertThat(read).hasValueLessThan(5_000);
    }
}
