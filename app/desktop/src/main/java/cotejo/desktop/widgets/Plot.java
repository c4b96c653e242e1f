package cotejo.desktop.widgets;

import cotejo.rules.text.Numerals;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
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
    private static final int LEVEL_LABELS = 9;

    private final Label title = Controls.label("", "plot-title");
    private final MarkChart chart = new MarkChart();
    private final FlowPane legend = new FlowPane(10, 0);

    Plot(String id) {
        setId(id);
        setAlignment(Pos.TOP_CENTER);
        setPrefWidth(400);
        legend.setAlignment(Pos.CENTER);
        legend.setMinHeight(Region.USE_PREF_SIZE);
        VBox.setVgrow(chart, Priority.ALWAYS);
        getChildren().addAll(title, chart, legend);
    }

    /** The style of the n-th of several series. */
    public static String colour(int index) {
        return "colour-" + index % COLOURS;
    }

    /** Empties the plot, and gives both axes a range that follows the marks. */
    public void reset(String heading, String xLabel, String yLabel) {
        chart.clear();
        legend.getChildren().clear();
        title.setText(heading);
        chart.setAccessibleText(heading);
        x().setLabel(xLabel);
        y().setLabel(yLabel);
        for (NumberAxis axis : List.of(x(), y())) {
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

    /** Puts the n-th name at position n. */
    public void categories(NumberAxis axis, List<String> names) {
        // An axis drops a label that comes too near its own ends.
        double margin = Math.max(0.6, names.size() / 45.0);
        chart.setHorizontalZeroLineVisible(axis == x());
        fix(
                axis,
                -margin,
                names.size() - 1 + margin,
                1,
                position -> position == Math.rint(position) && position >= 0 && position < names.size()
                        ? names.get((int) position)
                        : "");
        axis.setTickLabelRotation(
                axis == x() && names.size() > LEVEL_LABELS && names.stream().anyMatch(name -> name.length() > 2)
                        ? -90
                        : 0);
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
                (x, y) -> caption.relocate(
                        x.applyAsDouble(atX) - caption.getLayoutBounds().getWidth() / 2, y.applyAsDouble(atY) - 16));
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
    }
}
