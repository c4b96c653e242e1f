package cotejo.desktop.services;

import cotejo.desktop.cases.Now;
import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.agc.AgcEvent;
import cotejo.rules.agc.AgcOutcome;
import cotejo.rules.inputs.AgcTelemetry;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.sheet.Edits;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/** The stretches in which a unit strayed from its set-point, each of which can be recorded as a failure. */
final class TrackingPanel extends Panel<AgcEvent> {
    private static final int MOST_POINTS = 600;

    private final Plot plot = addPlot("agc-tracking");
    private final Button record;

    TrackingPanel(Shell shell) {
        super(shell, "tab.tracking", AgcEvent.TABLE);
        record = Controls.button(shell.texts(), "tracking.record", Feather.PLUS, this::recordSelected);
        grid.addTools(record);
    }

    @Override
    protected List<AgcEvent> draw(Results current, List<AgcEvent> rows) {
        record.setDisable(true);
        trace(rows.stream().filter(AgcEvent::isProposed).findFirst().orElse(rows.get(0)));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "resultado";
    }

    @Override
    protected void follow(AgcEvent row) {
        record.setDisable(!row.isProposed());
        trace(row);
        plot.done();
    }

    private void trace(AgcEvent event) {
        List<Row> samples = event.samples();
        LocalDateTime first = samples.get(0).get(AgcTelemetry.TIME);
        ToDoubleFunction<LocalDateTime> seconds =
                time -> (double) java.time.Duration.between(first, time).toSeconds();
        plot.reset(
                shell.word(
                        Message.of("plot.tracking").with("unit", event.unit()).with("from", first)),
                shell.text("axis.seconds"),
                shell.text("axis.trackingError"));
        int step = Math.max(1, samples.size() / MOST_POINTS);
        List<Point2D> points = IntStream.range(0, samples.size())
                .filter(index -> index % step == 0 || index == samples.size() - 1)
                .mapToObj(samples::get)
                .map(sample -> new Point2D(
                        seconds.applyAsDouble(sample.get(AgcTelemetry.TIME)),
                        Math.abs(sample.figure(AgcTelemetry.POWER).value()
                                - sample.figure(AgcTelemetry.SET_POINT).value())))
                .filter(point -> !Double.isNaN(point.getY()))
                .toList();
        if (event.outcome() == AgcOutcome.NO_SIGNAL) {
            points.forEach(point -> plot.dot(point.getX(), point.getY(), Plot.colour(0)));
        } else {
            plot.line(points, "rule-main");
        }
        event.limit().result().ifPresent(limit -> plot.horizontal(limit, "rule-dashed", shell.text("column.luce_mw")));
        plot.vertical(seconds.applyAsDouble(event.start()), "curve", shell.word(event.outcome()));
    }

    private void recordSelected() {
        grid.selected()
                .ifPresent(event -> shell.session()
                        .edit(
                                snapshot ->
                                        new Edits(snapshot, Now.time()).addRow(RroFailures.SHEET, event.asFailure()),
                                () -> shell.say(Message.of("tracking.recorded")),
                                refusal -> shell.say(refusal.problems().get(0).cause())));
    }
}
