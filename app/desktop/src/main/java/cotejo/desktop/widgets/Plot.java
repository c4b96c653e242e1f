package cotejo.desktop.widgets;

import cotejo.rules.explain.Quantity;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.chart.NumberAxis;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.CubicCurveTo;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;

/**
 * A chart of boxes and lines on two numeric axes. JavaFX's own charts cannot draw bars of unequal width, a heat map or
 * a timeline, and every screen needs one of those.
 */
public final class Plot extends VBox {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
    private static final int COLOURS = 12;
    private static final double LONGEST_SIDE_TITLE = 80;

    private final Label title = Controls.paragraph("", "plot-title");
    private final MarkChart chart = new MarkChart();
    private final FlowPane legend = new FlowPane(10, 0);
    private int ranks;

    public Plot(String id) {
        setId(id);
        setAlignment(Pos.TOP_CENTER);
        setPrefWidth(400);
        legend.setAlignment(Pos.CENTER);
        legend.setMinHeight(Region.USE_PREF_SIZE);
        VBox.setVgrow(chart, Priority.ALWAYS);
        getChildren().addAll(title, chart, legend);
        Controls.remeasureOnResize(this);
    }

    @Override
    protected double computeMinHeight(double width) {
        return super.computeMinHeight(getWidth() > 0 ? getWidth() : width);
    }

    /** The style of the n-th of several series. */
    public static String colour(int index) {
        return "colour-" + index % COLOURS;
    }

    /** The style of one of a set of values, the same in every plot. */
    @SuppressWarnings("EnumOrdinal") // Any distinct colours will do.
    public static String colour(Enum<?> value) {
        return colour(value.ordinal());
    }

    /** The title of a plot that has room for only the largest of its subjects. */
    public static Message largest(Message title, int drawn, int all) {
        return drawn < all
                ? Message.of("plot.largest")
                        .with("title", title)
                        .with("count", drawn)
                        .with("all", (double) all)
                : title;
    }

    /** Empties the plot, and gives both axes a range that follows the marks. */
    public void reset(String heading, String xLabel, String yLabel) {
        chart.clear();
        legend.getChildren().clear();
        title.setText(heading);
        chart.getStyleClass().removeAll("diagram");
        chart.setAccessibleText(heading);
        x().setLabel(xLabel);
        y().setLabel(Ruler.AXIS.broken(yLabel, LONGEST_SIDE_TITLE));
        for (NumberAxis axis : List.of(x(), y())) {
            axis.getStyleClass().removeAll(TickLabels.NAMES);
            axis.setAutoRanging(true);
            axis.setMinorTickVisible(false);
            axis.setTickLabelRotation(0);
            format(axis, Numerals::precise);
        }
    }

    public NumberAxis x() {
        return (NumberAxis) chart.getXAxis();
    }

    public NumberAxis y() {
        return (NumberAxis) chart.getYAxis();
    }

    public static void fix(NumberAxis axis, double from, double until, double step, DoubleFunction<String> label) {
        axis.setAutoRanging(false);
        axis.setLowerBound(from);
        axis.setUpperBound(until);
        axis.setTickUnit(step);
        format(axis, label);
    }

    /** For an axis that counts. */
    public static void wholeNumbers(NumberAxis axis) {
        format(axis, value -> value == Math.rint(value) ? Numerals.precise(value) : "");
    }

    /** Puts the n-th name at position n. */
    public void categories(NumberAxis axis, List<String> names) {
        chart.setHorizontalZeroLineVisible(axis == x());
        // A lone bar would otherwise fill the plot.
        double margin = axis == x() && names.size() < 3 ? 1.1 : 0.6;
        fix(axis, -margin, names.size() - 1 + margin, 1, chart.labelsOf(axis).name(names));
        if (axis == x() && axis.getStyleClass().contains(TickLabels.NAMES)) {
            // Names say what they are, and a title would stand among them once they turn upright.
            axis.setLabel("");
        }
    }

    /** For a diagram, whose positions mean nothing. */
    public void withoutAxes(double width, double height) {
        fix(x(), 0, width, width, position -> "");
        fix(y(), 0, height, height, position -> "");
        chart.getStyleClass().add("diagram");
    }

    /** A band of constant height that curves from one point to another; both are on its top edge. */
    public Mark ribbon(Point2D from, Point2D to, double height, String style) {
        javafx.scene.shape.Path band = new javafx.scene.shape.Path();
        return add(band, "box", style, (x, y) -> {
            double start = x.applyAsDouble(from.getX());
            double end = x.applyAsDouble(to.getX());
            double middle = (start + end) / 2;
            double first = y.applyAsDouble(from.getY());
            double last = y.applyAsDouble(to.getY());
            double thick = Math.max(1, y.applyAsDouble(from.getY() - height) - first);
            band.getElements()
                    .setAll(
                            new MoveTo(start, first),
                            new CubicCurveTo(middle, first, middle, last, end, last),
                            new LineTo(end, last + thick),
                            new CubicCurveTo(middle, last + thick, middle, first + thick, start, first + thick),
                            new ClosePath());
        });
    }

    /** Words beside a point: to its right, or to its left. */
    public void label(double atX, double atY, String words, boolean right) {
        Text text = new Text(words);
        add(
                text,
                "caption",
                "caption",
                (x, y) -> putInside(
                        text,
                        x.applyAsDouble(atX)
                                - (right ? 0 : text.getLayoutBounds().getWidth()),
                        y.applyAsDouble(atY) - text.getLayoutBounds().getHeight() / 2));
    }

    /** A level across each category, broken where it is not computable. */
    public void steps(List<Quantity> levels, String style, String name) {
        List<Point2D> run = new ArrayList<>();
        for (int index = 0; index <= levels.size(); index++) {
            if (index < levels.size() && levels.get(index).isKnown()) {
                run.add(new Point2D(index - 0.5, levels.get(index).value()));
                run.add(new Point2D(index + 0.5, levels.get(index).value()));
            } else if (!run.isEmpty()) {
                line(List.copyOf(run), style);
                run.clear();
            }
        }
        if (levels.stream().anyMatch(Quantity::isKnown)) {
            lineKey(style, name);
        }
    }

    public Mark box(double left, double right, double bottom, double top, String style) {
        Rectangle box = new Rectangle();
        chart.cover(left, bottom);
        chart.cover(right, top);
        return add(box, "box", style, (x, y) -> {
            box.setX(x.applyAsDouble(left));
            box.setWidth(Math.max(1, x.applyAsDouble(right) - box.getX()));
            double height = Math.max(1.5, Math.abs(y.applyAsDouble(top) - y.applyAsDouble(bottom)));
            box.setY(Math.max(y.applyAsDouble(top), y.applyAsDouble(bottom)) - height);
            box.setHeight(height);
        });
    }

    /** Lists names down the side, the first at the top. */
    public void ranking(List<String> names) {
        ranks = names.size();
        categories(
                y(),
                IntStream.range(0, ranks)
                        .mapToObj(index -> names.get(ranks - 1 - index))
                        .toList());
    }

    /** A bar across from the n-th name of a {@link #ranking}. */
    public Mark rankedBar(int rank, double from, double until, String style) {
        return box(Math.min(from, until), Math.max(from, until), ranks - 1.4 - rank, ranks - 0.6 - rank, style);
    }

    /** A bar at a category's position. */
    public Mark bar(int position, double bottom, double top, String style) {
        return box(position - 0.4, position + 0.4, bottom, top, style);
    }

    public Mark line(List<Point2D> points, String style) {
        Polyline line = new Polyline();
        line.setMouseTransparent(true);
        points.forEach(point -> chart.cover(point.getX(), point.getY()));
        return add(
                line,
                "trace",
                style,
                (x, y) -> line.getPoints()
                        .setAll(points.stream()
                                .flatMap(point ->
                                        Stream.of(x.applyAsDouble(point.getX()), y.applyAsDouble(point.getY())))
                                .toList()));
    }

    public Mark dot(double atX, double atY, String style) {
        Circle dot = new Circle(3.5);
        chart.cover(atX, atY);
        return add(dot, "box", style, (x, y) -> {
            dot.setCenterX(x.applyAsDouble(atX));
            dot.setCenterY(y.applyAsDouble(atY));
        });
    }

    /** A value written over a point. */
    public void caption(double atX, double atY, String text) {
        Text caption = new Text(text);
        chart.cover(atX, atY * 1.12);
        add(
                caption,
                "caption",
                "caption",
                (x, y) -> putInside(
                        caption,
                        x.applyAsDouble(atX) - caption.getLayoutBounds().getWidth() / 2,
                        y.applyAsDouble(atY) - 16));
    }

    /** The chart cuts whatever passes its axes. */
    private void putInside(Text text, double left, double top) {
        text.relocate(
                Math.max(
                        0,
                        Math.min(left, x().getWidth() - text.getLayoutBounds().getWidth())),
                Math.max(
                        0,
                        Math.min(top, y().getHeight() - text.getLayoutBounds().getHeight())));
    }

    public void vertical(double atX, String style, String name) {
        chart.cover(atX, Double.NaN);
        rule(
                style,
                name,
                (line, x, y) ->
                        line.getPoints().setAll(x.applyAsDouble(atX), 0.0, x.applyAsDouble(atX), y().getHeight()));
    }

    public void horizontal(double atY, String style, String name) {
        chart.cover(Double.NaN, atY);
        rule(
                style,
                name,
                (line, x, y) ->
                        line.getPoints().setAll(0.0, y.applyAsDouble(atY), x().getWidth(), y.applyAsDouble(atY)));
    }

    public void key(String style, String name) {
        Rectangle swatch = new Rectangle(10, 10);
        swatch.getStyleClass().addAll("box", style);
        key(swatch, name);
    }

    public void highlight(Object subject) {
        chart.marks().forEach(mark -> mark.node().pseudoClassStateChanged(CHOSEN, mark.standsFor(subject)));
    }

    private interface Rule {
        void place(Polyline line, DoubleUnaryOperator x, DoubleUnaryOperator y);
    }

    private void rule(String style, String name, Rule rule) {
        Polyline line = new Polyline();
        line.setMouseTransparent(true);
        add(line, "trace", style, (x, y) -> rule.place(line, x, y));
        lineKey(style, name);
    }

    public void lineKey(String style, String name) {
        Polyline swatch = new Polyline(0, 0, 18, 0);
        swatch.getStyleClass().addAll("trace", style);
        key(swatch, name);
    }

    private void key(Node swatch, String name) {
        Label entry = Controls.label(name, "legend-entry");
        entry.setGraphic(swatch);
        legend.getChildren().add(entry);
    }

    private Mark add(Node node, String kind, String style, Mark.Placement placement) {
        node.getStyleClass().addAll(kind, style);
        Mark mark = new Mark(node, placement);
        chart.add(mark);
        return mark;
    }

    private static void format(NumberAxis axis, DoubleFunction<String> label) {
        axis.setTickLabelFormatter(Controls.converter(number -> label.apply(number.doubleValue())));
    }

    /** Call once the marks are in. */
    public void done() {
        chart.refresh();
        Controls.setShown(legend, !isBlank());
    }

    boolean isBlank() {
        return chart.marks().isEmpty();
    }
}
