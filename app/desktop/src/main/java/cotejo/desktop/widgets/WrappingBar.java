package cotejo.desktop.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/**
 * A row of controls that goes on to another line rather than squeeze or lose one. A sentence gives way first, as does a
 * control with a least width of its own.
 */
final class WrappingBar extends HBox {

    private static final double NARROWEST_SENTENCE = 240;

    private record Slot(Node node, double width) {}

    WrappingBar(Node... nodes) {
        super(8, nodes);
        setAlignment(Pos.CENTER_LEFT);
        Controls.remeasureOnResize(this);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinWidth(double height) {
        return sides() + nodes().mapToDouble(node -> node.minWidth(-1)).max().orElse(0);
    }

    @Override
    protected double computePrefWidth(double height) {
        return sides()
                + length(nodes().map(node -> new Slot(node, wanted(node))).toList());
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        // A split pane asks with no width.
        double known = width >= 0 ? width : getWidth() > 0 ? getWidth() : computePrefWidth(-1);
        return snappedTopInset() + heightOfAll(lines(known - sides())) + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        double room = getWidth() - sides();
        List<List<Slot>> lines = lines(room);
        double spare = Math.max(0, getHeight() - snappedTopInset() - snappedBottomInset() - heightOfAll(lines));
        double y = snappedTopInset() + (getAlignment().getVpos() == VPos.TOP ? 0 : spare / 2);
        for (List<Slot> line : lines) {
            double height = heightOf(line);
            double x = snappedLeftInset()
                    + switch (getAlignment().getHpos()) {
                        case LEFT -> 0;
                        case CENTER -> (room - length(line)) / 2;
                        case RIGHT -> room - length(line);
                    };
            for (Slot slot : line) {
                layoutInArea(slot.node(), x, y, slot.width(), height, 0, null, true, true, HPos.LEFT, VPos.CENTER);
                x += slot.width() + snapSpaceX(getSpacing());
            }
            y += height + lineGap();
        }
    }

    private List<List<Slot>> lines(double room) {
        List<List<Slot>> lines = new ArrayList<>();
        List<Slot> line = new ArrayList<>();
        for (Node node : nodes().toList()) {
            Slot slot = new Slot(node, Math.min(room, needed(node)));
            if (!line.isEmpty() && length(line) + snapSpaceX(getSpacing()) + slot.width() > room + 0.5) {
                lines.add(widened(line, room));
                line = new ArrayList<>();
            }
            line.add(slot);
        }
        lines.add(widened(line, room));
        return lines;
    }

    /** What is left of a line goes to those that gave way, and then to those that grow. */
    private List<Slot> widened(List<Slot> line, double room) {
        double spare = Math.max(0, room - length(line));
        double given = line.stream()
                .mapToDouble(slot -> wanted(slot.node()) - slot.width())
                .sum();
        double returned = given <= spare ? 1 : spare / given;
        long growing = line.stream().filter(slot -> grows(slot.node())).count();
        return line.stream()
                .map(slot -> new Slot(
                        slot.node(),
                        slot.width()
                                + (returned == 1
                                        ? wanted(slot.node()) - slot.width()
                                        : Math.floor(returned * (wanted(slot.node()) - slot.width())))
                                + (grows(slot.node()) ? Math.floor(Math.max(0, spare - given) / growing) : 0)))
                .toList();
    }

    private double needed(Node node) {
        if (node instanceof Region region && region.getMinWidth() >= 0) {
            return snapSizeX(region.getMinWidth());
        }
        if (node instanceof Labeled label && label.isWrapText()) {
            return Math.min(wanted(node), NARROWEST_SENTENCE);
        }
        return wanted(node);
    }

    private double wanted(Node node) {
        return snapSizeX(Math.max(node.minWidth(-1), Math.min(node.prefWidth(-1), node.maxWidth(-1))));
    }

    private static boolean grows(Node node) {
        return getHgrow(node) == Priority.ALWAYS;
    }

    private double length(List<Slot> line) {
        return line.stream().mapToDouble(Slot::width).sum() + snapSpaceX(getSpacing()) * Math.max(0, line.size() - 1);
    }

    private double heightOf(List<Slot> line) {
        return line.stream()
                .mapToDouble(slot -> snapSizeY(Math.max(
                        slot.node().minHeight(slot.width()), slot.node().prefHeight(slot.width()))))
                .max()
                .orElse(0);
    }

    private double heightOfAll(List<List<Slot>> lines) {
        return lines.stream().mapToDouble(this::heightOf).sum() + lineGap() * (lines.size() - 1);
    }

    private double lineGap() {
        return Math.min(4, getSpacing());
    }

    private Stream<Node> nodes() {
        return getChildren().stream().filter(Node::isManaged);
    }

    private double sides() {
        return snappedLeftInset() + snappedRightInset();
    }
}
