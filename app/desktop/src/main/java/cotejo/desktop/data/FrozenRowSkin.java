package cotejo.desktop.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.skin.TableRowSkin;

/** A row of fixed height drops the cells of the columns that have scrolled away. This puts others in the place of the frozen ones. */
final class FrozenRowSkin<R> extends TableRowSkin<R> {
    private final Supplier<List<TableColumn<R, ?>>> frozen;
    private final Map<TableColumn<R, ?>, TableCell<R, ?>> spares = new HashMap<>();

    FrozenRowSkin(TableRow<R> row, Supplier<List<TableColumn<R, ?>>> frozen) {
        super(row);
        this.frozen = frozen;
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        super.layoutChildren(x, y, width, height);
        List<TableColumn<R, ?>> dropped =
                frozen.get().stream().filter(this::isDropped).toList();
        spares.entrySet().removeIf(spare -> {
            boolean needless = !dropped.contains(spare.getKey());
            if (needless) {
                getChildren().remove(spare.getValue());
            }
            return needless;
        });
        double left = x;
        for (TableColumn<R, ?> column : frozen.get()) {
            if (dropped.contains(column)) {
                TableCell<R, ?> spare = spares.computeIfAbsent(column, this::createCell);
                spare.updateIndex(getSkinnable().getIndex());
                if (spare.getParent() == null) {
                    getChildren().add(spare);
                    spare.applyCss();
                }
                spare.resizeRelocate(
                        left, 0, snapSizeX(column.getWidth()), getSkinnable().getHeight());
            }
            left += snapSizeX(column.getWidth());
        }
    }

    private boolean isDropped(TableColumn<R, ?> column) {
        return getChildren().stream()
                .noneMatch(child -> child instanceof TableCell<?, ?> cell
                        && column.equals(cell.getTableColumn())
                        && !cell.equals(spares.get(column)));
    }
}
