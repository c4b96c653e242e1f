package cotejo.desktop.widgets;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;

/** One shape of a {@link Plot}, placed by data values. */
public final class Mark {
    private final Node node;
    private final Placement placement;
    private @Nullable Object subject;

    interface Placement {
        void place(DoubleUnaryOperator x, DoubleUnaryOperator y);
    }

    Mark(Node node, Placement placement) {
        this.node = node;
        this.placement = placement;
    }

    /** Its tooltip, worded only if the pointer comes over it. */
    public Mark tip(Supplier<String> text) {
        node.setOnMouseEntered(event -> {
            Tooltip tip = new Tooltip(text.get());
            tip.setShowDelay(javafx.util.Duration.millis(120));
            Tooltip.install(node, tip);
            node.setOnMouseEntered(null);
        });
        return this;
    }

    /** What it stands for, by which it is highlighted, and what a click on it does. */
    public Mark linked(Object to, Runnable onClick) {
        subject = to;
        node.setCursor(Cursor.HAND);
        node.setOnMouseClicked(event -> onClick.run());
        return this;
    }

    public Mark faded(double opacity) {
        node.setOpacity(opacity);
        return this;
    }

    boolean standsFor(Object other) {
        return other.equals(subject);
    }

    Node node() {
        return node;
    }

    Placement placement() {
        return placement;
    }
}
