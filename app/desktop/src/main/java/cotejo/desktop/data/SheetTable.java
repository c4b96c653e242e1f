package cotejo.desktop.data;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.DataGrid;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;

/** A listing in a grid, addressed by row and column as they are on show. A cell shows what was typed in it before that is stored. */
final class SheetTable {
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");
    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");

    private final Shell shell;
    private final DataGrid<Run> grid;
    private final TableView<Run> table;
    private final Function<Typing.Address, Optional<Typing.Draft>> drafts;
    private final Viewport view;
    private @Nullable Listing listing;
    private List<SheetColumn> columns = List.of();

    /** A cell's place on show. */
    record At(int row, int column) {}

    SheetTable(Shell shell, Function<Typing.Address, Optional<Typing.Draft>> drafts) {
        this.shell = shell;
        this.drafts = drafts;
        grid = new DataGrid<>(shell, "data-grid", run -> run.first().key());
        table = grid.table();
        view = new Viewport(table);
        table.getItems().addListener((InvalidationListener) rows -> showDrafts());
    }

    DataGrid<Run> grid() {
        return grid;
    }

    Listing listing() {
        return requireNonNull(listing, "No sheet is listed");
    }

    List<SheetColumn> columns() {
        return columns;
    }

    /** Those that pass the filters, in the order chosen. */
    List<Run> runs() {
        return table.getItems();
    }

    /** The selection stays on its row, whose key may have {@code moved}, even if a filter would now hide it. */
    void show(Listing next, UnaryOperator<RowKey> moved) {
        Optional<RowKey> kept = grid.selected()
                .filter(run -> run.first().sheet() == next.sheet())
                .map(run -> moved.apply(run.first().key()));
        String column = grid.selectedColumn();
        boolean reshaped = listing == null || !listing.shape().equals(next.shape());
        listing = next;
        if (reshaped) {
            columns = next.columns(shell.texts(), run -> listing().endOf(run));
            grid.setColumns(columns.stream().map(SheetColumn::forGrid).toList());
            view.freeze(next.namingColumns());
            table.getColumns().forEach(this::showDraftsIn);
            grid.setName(next.sheet().name());
            table.scrollTo(0);
            table.scrollToColumnIndex(0);
        }
        grid.setRows(next.runs());
        if (grid.selected().isEmpty()) {
            kept.ifPresent(key -> select(key, column));
        }
    }

    /** The line that stands for a row. */
    void select(RowKey key, String column) {
        listing().holding(key).ifPresent(run -> {
            int row = runs().indexOf(run);
            if (row >= 0 && view.row(row).isPresent()) {
                select(new At(row, Math.max(0, indexOf(column))));
            } else {
                grid.select(run::equals, column);
                focused().ifPresent(cell -> view.revealColumn(cell.column()));
            }
        });
    }

    void select(At cell) {
        TableColumn<Run, ?> column = table.getColumns().get(cell.column());
        table.getSelectionModel().clearAndSelect(cell.row(), column);
        reveal(cell);
    }

    Optional<At> focused() {
        int column = indexOf(grid.selectedColumn());
        return grid.selected()
                .filter(run -> column >= 0)
                .map(run -> new At(table.getFocusModel().getFocusedIndex(), column));
    }

    /** In reading order. */
    List<At> selection() {
        List<At> cells = new ArrayList<>();
        List<?> selected = table.getSelectionModel().getSelectedCells();
        for (Object each : selected) {
            if (each instanceof TablePosition<?, ?> cell && cell.getRow() >= 0 && cell.getColumn() >= 0) {
                cells.add(new At(cell.getRow(), cell.getColumn()));
            }
        }
        cells.sort(Comparator.comparingInt(At::row).thenComparingInt(At::column));
        return cells;
    }

    Typing.Address addressOf(At cell) {
        return new Typing.Address(
                listing().sheet(),
                runs().get(cell.row()).first().key(),
                columns.get(cell.column()).id());
    }

    Optional<At> placeOf(Typing.Address cell) {
        int column = indexOf(cell.column());
        return IntStream.range(0, column < 0 || cell.sheet() != listing().sheet() ? 0 : runs().size())
                .filter(row -> runs().get(row).first().key().equals(cell.row()))
                .mapToObj(row -> new At(row, column))
                .findFirst();
    }

    /** What editing or copying the cell begins from. */
    String textAt(At cell) {
        return drafts.apply(addressOf(cell))
                .map(Typing.Draft::text)
                .orElseGet(() -> columns.get(cell.column()).text(runs().get(cell.row()), shell.texts()));
    }

    /** Nothing if it is scrolled out of sight. */
    Optional<Node> nodeAt(At at) {
        TableColumn<Run, ?> column = table.getColumns().get(at.column());
        return cellsOf(at.row())
                .filter(cell -> column.equals(cell.getTableColumn()))
                .map(Node.class::cast)
                .findFirst();
    }

    void showDrafts() {
        view.rowsInSight().boxed().flatMap(this::cellsOf).forEach(this::showDraft);
    }

    /** Scrolls no more than it must. */
    void reveal(At cell) {
        view.reveal(cell.row(), cell.column());
    }

    private int indexOf(String column) {
        return columns.stream().map(SheetColumn::id).toList().indexOf(column);
    }

    private Stream<TableCell<?, ?>> cellsOf(int row) {
        return view.row(row).stream()
                .flatMap(line -> line.getChildrenUnmodifiable().stream())
                .filter(TableCell.class::isInstance)
                .map(node -> (TableCell<?, ?>) node);
    }

    private <T> void showDraftsIn(TableColumn<Run, T> column) {
        Callback<TableColumn<Run, T>, TableCell<Run, T>> plain = column.getCellFactory();
        column.setCellFactory(each -> {
            TableCell<Run, T> cell = plain.call(each);
            cell.indexProperty().addListener((property, old, index) -> showDraft(cell));
            // A cell that has scrolled away sideways is out of its row, and misses what happens meanwhile.
            cell.parentProperty().addListener((property, old, row) -> showDraft(cell));
            view.holdIfFrozen(cell, each);
            return cell;
        });
    }

    private void showDraft(TableCell<?, ?> cell) {
        int row = cell.getIndex();
        int column = cell.getTableColumn() == null
                ? -1
                : indexOf(cell.getTableColumn().getId());
        cell.pseudoClassStateChanged(
                CHANGED,
                row >= 0
                        && row < runs().size()
                        && column >= 0
                        && columns.get(column).isChangedIn(runs().get(row)));
        Optional<Typing.Draft> draft = row < 0 || row >= runs().size() || cell.getTableColumn() == null
                ? Optional.empty()
                : drafts.apply(new Typing.Address(
                        listing().sheet(),
                        runs().get(row).first().key(),
                        cell.getTableColumn().getId()));
        if (draft.isEmpty() && cell.getGraphic() == null) {
            return;
        }
        cell.setGraphic(draft.map(each -> Controls.label(each.text(), "typed")).orElse(null));
        cell.setContentDisplay(draft.isPresent() ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.LEFT);
        cell.pseudoClassStateChanged(
                REFUSED, draft.filter(Typing.Draft::isRefused).isPresent());
    }
}
