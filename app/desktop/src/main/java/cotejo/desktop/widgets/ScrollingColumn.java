package cotejo.desktop.widgets;

import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** A column that fills its place, and scrolls only where that is smaller than the least its contents need. */
final class ScrollingColumn extends VBox {
    private final ScrollPane scroller = new ScrollPane(this);

    ScrollingColumn(double spacing) {
        super(spacing);
        scroller.setFitToWidth(true);
        scroller.setFitToHeight(true);
        scroller.setFocusTraversable(false);
        Controls.remeasureOnResize(this);
    }

    /** What to put in the scene. */
    ScrollPane scroller() {
        return scroller;
    }

    /** A scroll pane asks with no width, which would leave out the lines that texts wrap to. */
    @Override
    protected double computeMinHeight(double width) {
        return super.computeMinHeight(width < 0 && getWidth() > 0 ? getWidth() : width);
    }
}
