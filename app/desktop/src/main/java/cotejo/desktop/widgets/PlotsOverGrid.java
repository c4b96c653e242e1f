package cotejo.desktop.widgets;

import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** Plots above a table. Until the user drags the divider, the table has most of the height, if it has rows to fill it. */
final class PlotsOverGrid extends SplitPane {
    private static final double LEAST_PLOT_SHARE = 0.4;
    private static final double MOST_PLOT_SHARE = 0.68;
    private static final double DIVIDER = 6;

    private final Region plots;
    private final DataGrid<?> grid;
    private boolean dragged;

    PlotsOverGrid(Region plots, DataGrid<?> grid) {
        super(plots, grid);

        this.plots = plots;
        this.grid = grid;
        setOrientation(Orientation.VERTICAL);
        setPrefHeight(0);
        Controls.remeasureOnResize(this);
        addEventFilter(
                MouseEvent.MOUSE_DRAGGED,
                event -> dragged |= event.getTarget() instanceof Region target
                        && (target.getStyleClass().contains("split-pane-divider")
                                || target.getStyleClass().contains("vertical-grabber")));
    }

    @Override
    protected double computeMinHeight(double width) {
        return plots.minHeight(getWidth()) + grid.minHeight(getWidth()) + DIVIDER;
    }

    @Override
    protected void layoutChildren() {
        if (!dragged && getHeight() > 0) {
            double left = 1 - grid.heightOfRows() / getHeight();
            double share = Math.max(LEAST_PLOT_SHARE, Math.min(MOST_PLOT_SHARE, left));
            boolean blank = plots.getChildrenUnmodifiable().stream().allMatch(plot -> ((Plot) plot).isBlank());
            setDividerPositions(blank ? 0 : share);
        }
        super.layoutChildren();
    }
}
