package cotejo.desktop.widgets;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import javafx.scene.chart.Axis;
import javafx.scene.chart.NumberAxis;

/** Fits an axis's labels. JavaFX drops those near a blank one or near the ends, and lets others touch. */
final class TickLabels {
    /** The style of an axis on which every label matters, unlike those of a scale. */
    static final String NAMES = "names";

    private static final double GAP = 6;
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
        return axis.getStyleClass().contains(NAMES) ? (axis.getUpperBound() - axis.getLowerBound()) * leastPitch() : 0;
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
        List<Axis.TickMark<Number>> ticks = axis.getTickMarks().stream()
                .filter(tick -> !labelOf(tick).isBlank())
                .toList();
        double[] lengths =
                ticks.stream().mapToDouble(tick -> length(labelOf(tick))).toArray();
        int stride = IntStream.rangeClosed(1, ticks.size())
                .filter(step -> IntStream.iterate(step, index -> index < ticks.size(), index -> index + step)
                        .allMatch(index -> Math.abs(ticks.get(index).getPosition()
                                        - ticks.get(index - step).getPosition())
                                >= (lengths[index] + lengths[index - step]) / 2))
                .findFirst()
                .orElse(1);
        for (int index = 0; index < ticks.size(); index++) {
            ticks.get(index).setTextVisible(index % stride == 0);
        }
    }

    private String labelOf(Axis.TickMark<Number> tick) {
        return axis.getTickLabelFormatter() == null
                ? ""
                : axis.getTickLabelFormatter().toString(tick.getValue());
    }

    private double length(String label) {
        return axis.getSide().isHorizontal() && axis.getTickLabelRotation() == 0
                ? Ruler.AXIS.width(label) + GAP - 1
                : (double) label.lines().count() * (leastPitch() - 1);
    }

    /** A line's box is taller than its letters. */
    private static double leastPitch() {
        return Ruler.AXIS.lineHeight() - 0.5;
    }
}
