package cotejo.desktop.widgets;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.chart.NumberAxis;
import javafx.scene.text.Text;

/** Fits an axis's labels. JavaFX drops those near a blank one or near the ends, and lets others touch. */
final class TickLabels {
    /** The style of an axis on which every label matters, unlike those of a scale. */
    static final String NAMES = "names";

    private static final double GAP = 6;
    /** A line's box is taller than its letters. */
    private static final double LEEWAY = 3;

    private static final int MOST_LINES = 3;
    private static final double UPRIGHT_LENGTH = 80;

    private final NumberAxis axis;
    private List<String> names = List.of();
    private List<String> shown = List.of();

    TickLabels(NumberAxis axis) {
        this.axis = axis;
    }

    /** Returns the label of each position. */
    DoubleFunction<String> name(List<String> categories) {
        names = categories;
        shown = categories;
        axis.getStyleClass().removeAll(NAMES);
        // Days, hours and months follow one another, so some of them stand for the rest.
        if (categories.stream().anyMatch(name -> !name.matches("[\\d/:–-]*"))) {
            axis.getStyleClass().add(NAMES);
        }
        return this::labelAt;
    }

    private String labelAt(double position) {
        return position == Math.rint(position) && position >= 0 && position < shown.size()
                ? shown.get((int) position)
                : "";
    }

    /** The length at which every name has a line of its own. */
    double leastLength() {
        return axis.getStyleClass().contains(NAMES)
                ? (axis.getUpperBound() - axis.getLowerBound()) * Ruler.AXIS.lineHeight()
                : 0;
    }

    /** Lays the names along the bottom level, on up to three lines, or else upright. Says whether that changed them. */
    boolean arrange() {
        if (!axis.getStyleClass().contains(NAMES) || axis.getWidth() <= 0) {
            return false;
        }
        double slot = axis.getWidth() / (axis.getUpperBound() - axis.getLowerBound());
        List<String> level = broken(slot - GAP);
        boolean fits = level.stream()
                .allMatch(name ->
                        Ruler.AXIS.width(name) <= slot - GAP && name.lines().count() <= MOST_LINES);
        List<String> folded = broken(UPRIGHT_LENGTH);
        boolean foldable = folded.stream().allMatch(name -> name.lines().count() * Ruler.AXIS.lineHeight() <= slot);
        List<String> arranged = fits ? level : foldable ? folded : names;
        double rotation = fits ? 0 : -90;
        if (arranged.equals(shown) && rotation == axis.getTickLabelRotation()) {
            return false;
        }
        shown = arranged;
        axis.setTickLabelRotation(rotation);
        axis.setTickLabelFormatter(Controls.converter(number -> labelAt(number.doubleValue())));
        return true;
    }

    private List<String> broken(double width) {
        return names.stream().map(name -> Ruler.AXIS.broken(name, width)).toList();
    }

    /** Call once the axis is laid out. Shows every label, or every n-th where they would touch. */
    void thin() {
        List<Node> labels = axis.getChildrenUnmodifiable().stream()
                .filter(child -> child instanceof Text text && !text.getText().isBlank())
                .toList();
        int stride = IntStream.rangeClosed(1, labels.size())
                .filter(step -> IntStream.iterate(step, index -> index < labels.size(), index -> index + step)
                        .allMatch(index -> areApart(labels.get(index - step), labels.get(index))))
                .findFirst()
                .orElse(1);
        for (int index = 0; index < labels.size(); index++) {
            labels.get(index).setVisible(index % stride == 0);
        }
    }

    private boolean areApart(Node earlier, Node later) {
        Bounds one = earlier.localToParent(earlier.getLayoutBounds());
        Bounds other = later.localToParent(later.getLayoutBounds());
        if (axis.getSide().isVertical()) {
            return one.getMinY() - other.getMaxY() >= -LEEWAY;
        }
        return other.getMinX() - one.getMaxX() >= (axis.getTickLabelRotation() == 0 ? GAP - 2 : -LEEWAY);
    }
}
