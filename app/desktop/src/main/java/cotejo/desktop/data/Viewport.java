package cotejo.desktop.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.Skin;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.TableHeaderRow;
import javafx.scene.control.skin.VirtualFlow;

/**
 * The part of a table that is in sight. Its first columns stay there while the rest scroll sideways, so that an hour is never seen
 * without its row's name. It walks the skin's children, since a style lookup through every cell is too slow for each key.
 */
final class Viewport {
    private static final String FROZEN = "frozen";

    private final TableView<?> table;
    private final DoubleProperty scrolled = new SimpleDoubleProperty();
    private int frozen;

    <R> Viewport(TableView<R> table) {
        this.table = table;
        table.setRowFactory(each -> new TableRow<>() {
            @Override
            protected Skin<?> createDefaultSkin() {
                return new FrozenRowSkin<>(
                        this,
                        () -> List.copyOf(table.getColumns()
                                .subList(0, Math.min(frozen, table.getColumns().size()))));
            }
        });
        table.skinProperty()
                .addListener((property, old, skin) -> bar().ifPresent(bar -> scrolled.bind(bar.valueProperty())));
        scrolled.addListener((property, old, offset) -> table.getChildrenUnmodifiable().stream()
                .filter(TableHeaderRow.class::isInstance)
                .flatMap(headers -> ((TableHeaderRow) headers).getRootHeader().getColumnHeaders().stream())
                .limit(frozen)
                .forEach(this::hold));
        scrolled.addListener((property, old, offset) -> layOutAgain());
    }

    /** The pass that follows a sideways scroll lays out only the cells, and misses any change of size or rows that came with it. */
    private void layOutAgain() {
        Scene scene = table.getScene();
        if (scene != null) {
            scene.addPostLayoutPulseListener(new Runnable() {
                @Override
                public void run() {
                    scene.removePostLayoutPulseListener(this);
                    flow().ifPresent(VirtualFlow::requestLayout);
                    table.requestLayout();
                }
            });
        }
    }

    /** Of the columns that the table has now. Their headers and cells take the style from them. */
    void freeze(int columns) {
        frozen = columns;
        table.getColumns()
                .subList(0, frozen)
                .forEach(column -> column.getStyleClass().add(FROZEN));
    }

    void holdIfFrozen(Node cell, TableColumn<?, ?> column) {
        if (column.getStyleClass().contains(FROZEN)) {
            hold(cell);
        }
    }

    IntStream rowsInSight() {
        IndexedCell<?> first = flow().map(VirtualFlow::getFirstVisibleCell).orElse(null);
        IndexedCell<?> last = flow().map(VirtualFlow::getLastVisibleCell).orElse(null);
        return first == null || last == null
                ? IntStream.empty()
                : IntStream.rangeClosed(first.getIndex(), last.getIndex());
    }

    /** Nothing if it is out of sight. */
    Optional<Parent> row(int index) {
        return flow().map(flow -> flow.getVisibleCell(index));
    }

    /** Scrolls no more than it must. */
    void reveal(int row, int column) {
        flow().ifPresent(flow -> flow.scrollTo(row));
        revealColumn(column);
    }

    void revealColumn(int column) {
        bar().filter(bar -> bar.isVisible() && column >= frozen).ifPresent(bar -> {
            double least = widthOf(column + 1) - bar.getWidth();
            double most = widthOf(column) - widthOf(frozen);
            bar.setValue(Math.min(bar.getMax(), Math.min(most, Math.max(bar.getValue(), least))));
        });
    }

    private void hold(Node node) {
        node.translateXProperty().bind(scrolled);
        node.setViewOrder(-1);
    }

    private double widthOf(int columns) {
        return table.getColumns().stream()
                .limit(columns)
                .mapToDouble(TableColumn::getWidth)
                .sum();
    }

    private Optional<VirtualFlow<?>> flow() {
        return table.getChildrenUnmodifiable().stream()
                .filter(VirtualFlow.class::isInstance)
                .<VirtualFlow<?>>map(child -> (VirtualFlow<?>) child)
                .findFirst();
    }

    private Optional<ScrollBar> bar() {
        return flow().stream()
                .flatMap(flow -> flow.getChildrenUnmodifiable().stream())
                .filter(child -> child instanceof ScrollBar bar && bar.getOrientation() == Orientation.HORIZONTAL)
                .map(ScrollBar.class::cast)
                .findFirst();
    }
}
