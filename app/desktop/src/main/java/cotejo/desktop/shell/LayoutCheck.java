package cotejo.desktop.shell;

import cotejo.desktop.shell.LayoutFault.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.chart.Axis;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.skin.TableHeaderRow;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.apache.commons.lang3.StringUtils;

/** Walks a scene as it is laid out, and reports what is cut, covered or out of reach. */
final class LayoutCheck {
    private static final double TOLERANCE = 2;
    /** Seven rows of one line. */
    private static final double LEAST_ROWS_HEIGHT = 7 * 24;

    private static final int FEW_COLUMNS = 5;
    private static final double ROOMY_WIDTH = 1_270;
    private static final double ROOMY_HEIGHT = 640;
    private static final double ENDLESS = 1e9;

    private final Scene scene;
    private final List<LayoutFault> faults = new ArrayList<>();

    private LayoutCheck(Scene scene) {
        this.scene = scene;
    }

    static List<LayoutFault> of(Scene scene) {
        LayoutCheck check = new LayoutCheck(scene);
        check.visit(scene.getRoot(), new BoundingBox(0, 0, scene.getWidth(), scene.getHeight()));
        boolean roomy = scene.getWidth() >= ROOMY_WIDTH && scene.getHeight() >= ROOMY_HEIGHT;
        return check.faults.stream()
                .filter(fault -> roomy || !fault.kind().isBearableWhenSmall())
                .distinct()
                .toList();
    }

    /** {@code reach} is the part of the scene in which the node can be seen, or be scrolled to. */
    private void visit(Node node, Bounds reach) {
        if (!isShown(node)
                || (node.getStyleClass().contains("tab-header-area")
                        && place(node).getHeight() < 8)) {
            return;
        }
        boolean content = node instanceof Text text ? !text.getText().isBlank() : node instanceof Control;
        boolean blank =
                node instanceof Label label && label.getGraphic() == null && StringUtils.isBlank(label.getText());
        if (content && !blank && !holds(reach, place(node))) {
            report(Kind.OUT_OF_SIGHT, node);
            return;
        }
        if (node instanceof Labeled label) {
            checkText(label);
        } else if (node instanceof TextField field) {
            checkPrompt(field);
        } else if (node instanceof TableView<?> table) {
            checkTable(table);
        } else if (node instanceof Axis<?> axis) {
            checkAxis(axis);
        } else if (node instanceof ComboBoxBase<?> box) {
            checkOneValue(box);
        } else if (node.getStyleClass().contains("control-buttons-tab")) {
            report(Kind.HIDDEN_TABS, node);
        }
        if (node instanceof Parent parent && !(node instanceof TextInputControl || node instanceof ScrollBar)) {
            checkSiblings(parent);
            parent.getChildrenUnmodifiable().forEach(child -> visit(child, reachWithin(parent, reach)));
        }
    }

    private static Bounds reachWithin(Parent parent, Bounds reach) {
        if (parent instanceof VirtualFlow<?>
                || parent instanceof TableHeaderRow
                || parent.getStyleClass().contains("tab-header-area")) {
            return new BoundingBox(-ENDLESS, -ENDLESS, 2 * ENDLESS, 2 * ENDLESS);
        }
        if (parent.getStyleClass().contains("viewport") && parent.getParent() instanceof ScrollPane pane) {
            Bounds view = place(parent);
            boolean across = scrolls(pane, Orientation.HORIZONTAL);
            boolean down = scrolls(pane, Orientation.VERTICAL);
            return new BoundingBox(
                    across ? -ENDLESS : view.getMinX(),
                    down ? -ENDLESS : view.getMinY(),
                    across ? 2 * ENDLESS : view.getWidth(),
                    down ? 2 * ENDLESS : view.getHeight());
        }
        return parent.getClip() == null || reach.getWidth() + reach.getHeight() > 3 * ENDLESS
                ? reach
                : common(reach, parent.localToScene(parent.getClip().getBoundsInParent()));
    }

    private void checkText(Labeled label) {
        String whole = Objects.toString(label.getText(), "");
        for (Node child : label.getChildrenUnmodifiable()) {
            if (child instanceof Text drawn
                    && !child.equals(label.getGraphic())
                    && !whole.isBlank()
                    && drawn.isVisible()) {
                boolean shortened = !drawn.getText().replace("_", "").equals(whole.replace("_", ""));
                if (shortened || !holds(place(label), place(drawn))) {
                    report(Kind.CUT_TEXT, label);
                }
            }
        }
        if (label instanceof TableCell<?, ?> cell
                && cell.getParent() instanceof TableRow<?> row
                && cell.getHeight() > row.getHeight() + TOLERANCE) {
            report(Kind.OVERFLOWING_ROW, cell);
        }
    }

    private void checkPrompt(TextField field) {
        Text prompt = new Text(field.getPromptText());
        prompt.setFont(field.getFont());
        if (field.getLength() == 0
                && prompt.getLayoutBounds().getWidth()
                        > field.getWidth() - field.snappedLeftInset() - field.snappedRightInset() + TOLERANCE) {
            report(Kind.CUT_TEXT, field);
        }
    }

    private void checkOneValue(ComboBoxBase<?> box) {
        if (textsIn(box).count() > 1) {
            report(Kind.OVERLAP, box);
        }
    }

    private void checkTable(TableView<?> table) {
        if (!(table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow)
                || table.getItems().isEmpty()) {
            return;
        }
        Bounds seen = Stream.<Node>iterate(flow, Objects::nonNull, Node::getParent)
                .map(LayoutCheck::place)
                .reduce(new BoundingBox(0, 0, scene.getWidth(), scene.getHeight()), LayoutCheck::common);
        IndexedCell<?> last = flow.getLastVisibleCell();
        boolean more = last == null
                || last.getIndex() < table.getItems().size() - 1
                || place(last).getMaxY() > place(flow).getMaxY() + TOLERANCE
                || seen.getHeight() < flow.getHeight() - 24;
        if (more
                && seen.getHeight() < LEAST_ROWS_HEIGHT
                && !table.getStyleClass().contains("preview")) {
            faults.add(new LayoutFault(Kind.FEW_ROWS, name(table) + ", " + Math.round(seen.getHeight()) + " px"));
        }
        if (scrolls(flow, Orientation.HORIZONTAL) && table.getColumns().size() <= FEW_COLUMNS) {
            report(Kind.SIDEWAYS, table);
        }
    }

    private void checkAxis(Axis<?> axis) {
        if (axis.getStyleClass().contains("names")) {
            axis.getChildrenUnmodifiable().stream()
                    .filter(child -> child instanceof Text text
                            && !text.isVisible()
                            && !text.getText().isBlank())
                    .findFirst()
                    .ifPresent(dropped -> faults.add(
                            new LayoutFault(Kind.DROPPED_LABEL, name(axis) + " lacks " + ((Text) dropped).getText())));
        }
        overlapping(axis.getChildrenUnmodifiable().stream()
                        .flatMap(child -> child instanceof Labeled title
                                ? title.getChildrenUnmodifiable().stream()
                                : Stream.of(child))
                        .filter(child ->
                                child instanceof Text text && !text.getText().isBlank()))
                .ifPresent(label -> report(Kind.OVERLAP, label));
    }

    private void checkSiblings(Parent parent) {
        Stream<Node> children = parent.getChildrenUnmodifiable().stream();
        if (parent instanceof HBox
                || parent instanceof VBox
                || parent instanceof FlowPane
                || parent instanceof GridPane
                || parent instanceof BorderPane) {
            overlapping(children.filter(Node::isManaged)).ifPresent(node -> report(Kind.OVERLAP, node));
        } else if (parent.getStyleClass().contains("sheet")) {
            overlapping(children.filter(child -> child instanceof IndexedCell<?> row && !row.isEmpty()))
                    .ifPresent(node -> report(Kind.OVERFLOWING_ROW, node));
        } else if (parent.getStyleClass().contains("plot-content")) {
            overlapping(children.filter(Text.class::isInstance)).ifPresent(node -> report(Kind.OVERLAP, node));
        }
    }

    private static Optional<Node> overlapping(Stream<Node> siblings) {
        List<Bounds> taken = new ArrayList<>();
        for (Node node : siblings.filter(LayoutCheck::isShown).toList()) {
            Bounds own = place(node);
            // A line's box is taller than its letters.
            double leeway = node instanceof Text ? 2 * TOLERANCE : TOLERANCE;
            if (taken.stream()
                    .map(other -> common(own, other))
                    .anyMatch(shared -> shared.getWidth() > leeway && shared.getHeight() > leeway)) {
                return Optional.of(node);
            }
            taken.add(own);
        }
        return Optional.empty();
    }

    private static boolean scrolls(Parent pane, Orientation direction) {
        return pane.getChildrenUnmodifiable().stream()
                .anyMatch(child ->
                        child instanceof ScrollBar bar && bar.isVisible() && bar.getOrientation() == direction);
    }

    static boolean isOnShow(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(LayoutCheck::isShown);
    }

    private static boolean isShown(Node node) {
        return node.isVisible() && node.getOpacity() > 0;
    }

    private static Bounds place(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }

    private static boolean holds(Bounds outer, Bounds inner) {
        return inner.getMinX() >= outer.getMinX() - TOLERANCE
                && inner.getMinY() >= outer.getMinY() - TOLERANCE
                && inner.getMaxX() <= outer.getMaxX() + TOLERANCE
                && inner.getMaxY() <= outer.getMaxY() + TOLERANCE;
    }

    private static Bounds common(Bounds one, Bounds other) {
        double left = Math.max(one.getMinX(), other.getMinX());
        double top = Math.max(one.getMinY(), other.getMinY());
        return new BoundingBox(
                left,
                top,
                Math.max(0, Math.min(one.getMaxX(), other.getMaxX()) - left),
                Math.max(0, Math.min(one.getMaxY(), other.getMaxY()) - top));
    }

    private static Stream<String> textsIn(Node node) {
        if (!isShown(node)) {
            return Stream.empty();
        }
        if (node instanceof Parent parent) {
            return parent.getChildrenUnmodifiable().stream().flatMap(LayoutCheck::textsIn);
        }
        return node instanceof Text text && !text.getText().isBlank() ? Stream.of(text.getText()) : Stream.empty();
    }

    private void report(Kind kind, Node node) {
        String words = node instanceof Labeled label && label.getText() != null
                ? label.getText()
                : textsIn(node).findFirst().orElse("");
        faults.add(new LayoutFault(
                kind, name(node) + " «" + StringUtils.abbreviate(words, 70).replace('\n', ' ') + "»"));
    }

    private static String name(Node node) {
        String id = Stream.iterate(node, Objects::nonNull, Node::getParent)
                .map(Node::getId)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        String type = (node.getClass().isAnonymousClass() ? node.getClass().getSuperclass() : node.getClass())
                .getSimpleName();
        return type + " in #" + id;
    }
}
