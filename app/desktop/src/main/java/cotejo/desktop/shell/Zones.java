package cotejo.desktop.shell;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import org.jspecify.annotations.Nullable;

/** F6 moves the focus from one part of the window to the next, which with Tab alone takes dozens of presses. */
final class Zones {
    private Zones() {}

    static void focusNext(List<Node> zones, @Nullable Node focused, boolean backwards) {
        int current = Stream.iterate(focused, Objects::nonNull, Node::getParent)
                .mapToInt(zones::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(0);
        IntStream.rangeClosed(1, zones.size())
                .mapToObj(step -> zones.get(Math.floorMod(current + (backwards ? -step : step), zones.size())))
                .filter(zone -> zone.getScene() != null)
                .flatMap(zone -> focusable(zone).min(Comparator.comparing(node -> !isMain(node))).stream())
                .findFirst()
                .ifPresent(Node::requestFocus);
    }

    /** What a user is likeliest to want in a zone: the screen's table, the open screen's entry, or an operand. */
    private static boolean isMain(Node node) {
        return node instanceof TableView<?>
                || (node instanceof ToggleButton button && button.isSelected())
                || node.getStyleClass().contains("operand");
    }

    private static Stream<Node> focusable(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Stream.empty();
        }
        Stream<Node> inside = node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(Zones::focusable)
                : Stream.empty();
        return node.isFocusTraversable() ? Stream.concat(Stream.of(node), inside) : inside;
    }
}
