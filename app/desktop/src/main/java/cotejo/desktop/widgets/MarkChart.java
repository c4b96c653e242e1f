package cotejo.desktop.widgets;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.chart.Axis;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;

/** Two numeric axes and the marks placed on them. It has no series. */
final class MarkChart extends XYChart<Number, Number> {
    private static final double LEAST_PLOT_HEIGHT = 70;
    private static final double MARGINS = 10;

    private final List<Mark> marks = new ArrayList<>();
    private final TickLabels xLabels = new TickLabels((NumberAxis) getXAxis());
    private final TickLabels yLabels = new TickLabels((NumberAxis) getYAxis());
    private double bottom;
    private boolean labelsDue;
    private DoubleSummaryStatistics xExtent = new DoubleSummaryStatistics();
    private DoubleSummaryStatistics yExtent = new DoubleSummaryStatistics();

    MarkChart() {
        super(new NumberAxis(), new NumberAxis());
        setData(FXCollections.observableArrayList());
        setAnimated(false);
        setLegendVisible(false);
        setVerticalGridLinesVisible(false);
        setVerticalZeroLineVisible(false);
        setAlternativeRowFillVisible(false);
        setMinWidth(200);
        // An axis hides labels whenever it is laid out, so ours are put back after that.
        Stream.of(getXAxis(), getYAxis())
                .forEach(axis -> axis.needsLayoutProperty().addListener((property, old, due) -> labelsDue = true));
        Runnable labelling = this::showLabels;
        sceneProperty().addListener((property, left, joined) -> {
            if (left != null) {
                left.removePostLayoutPulseListener(labelling);
            }
            if (joined != null) {
                joined.addPostLayoutPulseListener(labelling);
            }
        });
    }

    private void showLabels() {
        if (labelsDue) {
            labelsDue = false;
            xLabels.thin();
            yLabels.thin();
        }
    }

    TickLabels labelsOf(Axis<Number> axis) {
        return axis.equals(getXAxis()) ? xLabels : yLabels;
    }

    /** Room for the marks, or for every name down the side, above whatever the bottom axis takes. */
    @Override
    protected double computeMinHeight(double width) {
        double title = Ruler.AXIS.width(Objects.toString(getYAxis().getLabel(), "")) + 2;
        return Math.max(Math.max(LEAST_PLOT_HEIGHT, title), yLabels.leastLength()) + bottom + MARGINS;
    }

    List<Mark> marks() {
        return marks;
    }

    void clear() {
        marks.clear();
        getPlotChildren().clear();
        xExtent = new DoubleSummaryStatistics();
        yExtent = new DoubleSummaryStatistics();
    }

    void add(Mark mark) {
        marks.add(mark);
        getPlotChildren().add(mark.node());
    }

    /** Widens the automatic ranges to hold a point; NaN leaves that axis alone. */
    void cover(double x, double y) {
        DoubleStream.of(x).filter(Double::isFinite).forEach(xExtent);
        DoubleStream.of(y).filter(Double::isFinite).forEach(yExtent);
    }

    void refresh() {
        // Bare axes would pass for data; the title says why there is none.
        Controls.setShown(this, !marks.isEmpty());
        updateAxisRange();
        getXAxis().requestAxisLayout();
        getYAxis().requestAxisLayout();
        requestChartLayout();
    }

    @Override
    protected void updateAxisRange() {
        follow(getXAxis(), xExtent);
        follow(getYAxis(), yExtent);
    }

    private static void follow(Axis<Number> axis, DoubleSummaryStatistics extent) {
        if (axis.isAutoRanging()) {
            axis.invalidateRange(extent.getCount() == 0 ? List.of(0, 1) : List.of(extent.getMin(), extent.getMax()));
        }
    }

    @Override
    protected void layoutPlotChildren() {
        if (xLabels.arrange() || bottom != getXAxis().getHeight()) {
            bottom = getXAxis().getHeight();
            // Later, since a request made during layout is lost.
            Platform.runLater(() -> {
                requestChartLayout();
                requestLayout();
            });
        }
        labelsDue = true;
        marks.forEach(mark -> mark.placement().place(getXAxis()::getDisplayPosition, getYAxis()::getDisplayPosition));
    }

    @Override
    protected void dataItemAdded(Series<Number, Number> series, int index, Data<Number, Number> item) {}

    @Override
    protected void dataItemRemoved(Data<Number, Number> item, Series<Number, Number> series) {}

    @Override
    protected void dataItemChanged(Data<Number, Number> item) {}

    @Override
    protected void seriesAdded(Series<Number, Number> series, int index) {}

    @Override
    protected void seriesRemoved(Series<Number, Number> series) {}
}
