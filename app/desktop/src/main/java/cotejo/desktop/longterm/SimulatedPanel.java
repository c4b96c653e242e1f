package cotejo.desktop.longterm;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.cases.SimulationAccount;
import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Dialogs;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.longterm.LongTerm;
import cotejo.rules.longterm.Sample;
import cotejo.rules.longterm.Simulation;
import cotejo.rules.longterm.Stage;
import cotejo.rules.review.Review;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import cotejo.workbooks.write.CsvEncoding;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A table of the year's simulation, under the controls that run it. */
class SimulatedPanel<R> extends Panel<R> {
    private static final int WEEKS_IN_A_QUARTER = 13;
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MM/uuuu", Locale.ROOT);

    private final String main;
    private final Label standing = Controls.paragraph("");
    private final Button series;
    private final List<Plot> plots = new ArrayList<>();
    private final List<Node> steppers = new ArrayList<>();
    private @Nullable Results results;

    SimulatedPanel(Shell shell, String key, ResultTable<R> table, String main, String... columns) {
        super(shell, key, table, columns);
        this.main = main;
        Button run = Controls.button(shell.texts(), "simulation.run", Feather.PLAY, this::simulate);
        run.setId(Controls.idOf(key) + "-simulate");
        series = Controls.iconButton(shell.texts(), "simulation.series", Feather.UPLOAD, this::exportSeries);
        standing.setId(Controls.idOf(key) + "-standing");
        HBox bar = Controls.bar(run, standing, series);
        HBox.setHgrow(standing, Priority.ALWAYS);
        HBox.setHgrow(bar, Priority.ALWAYS);
        addSelectors(bar);
    }

    /** Fills the tiles and plots, and returns the rows to list. There is at least one. */
    List<R> show(Results current, List<R> rows) {
        return rows;
    }

    /** It is shown only while there is a simulation. */
    final <T> Stepper<T> stepper(String labelKey) {
        Stepper<T> stepper = new Stepper<>(shell.texts(), labelKey, this::redraw);
        steppers.add(stepper);
        addSelectors(stepper);
        return stepper;
    }

    final Plot plot(String id) {
        Plot plot = addPlot(id);
        plots.add(plot);
        return plot;
    }

    /** Empties a plot, and puts a study's weeks along it. */
    final void overStages(Plot plot, String title, String unit, List<Stage> stages) {
        plot.reset(title, "", unit);

        Plot.fix(
                plot.x(),
                0,
                stages.size() + 1,
                WEEKS_IN_A_QUARTER,
                week -> week < stages.size()
                        ? MONTH.format(stages.get((int) week).first().plusDays(3))
                        : "");
    }

    /** The spread of the series in each week, with their mean. */
    final void fan(Plot plot, List<R> rows, Function<R, Sample> sample, int colour, String... described) {
        List<Point2D> mean = new ArrayList<>();
        for (R row : rows) {
            Sample week = sample.apply(row);
            int at = mean.size();
            plot.box(at, at + 1, week.value(week.exceededIn(0.95)), week.value(week.exceededIn(0.05)), "idle")
                    .faded(0.6)
                    .tip(describing(row, described))
                    .linked(row, selecting(row));
            plot.box(
                            at,
                            at + 1,
                            week.value(week.exceededIn(0.75)),
                            week.value(week.exceededIn(0.25)),
                            Plot.colour(colour))
                    .tip(describing(row, described))
                    .linked(row, selecting(row));
            mean.add(new Point2D(at + 0.5, week.mean().value()));
        }
        plot.line(mean, "rule-main");
        plot.key("idle", shell.text("plot.nineInTen"));
        plot.key(Plot.colour(colour), shell.text("plot.middleHalf"));
        plot.lineKey("rule-main", shell.text("plot.meanOfSeries"));
    }

    @Override
    protected final boolean drawsWithNoRows() {
        Results current = shell.session().results().get();
        return current != null && current.review().longTerm().isPlanned();
    }

    @Override
    protected final List<R> draw(Results current, List<R> rows) {
        results = current;
        LongTerm year = current.review().longTerm();
        standing.setText(shell.word(year.simulation().map(Simulation::message).orElseGet(year::whyNone)));
        series.setDisable(year.simulation().isEmpty());
        plots.forEach(plot -> plot.reset("", "", ""));
        steppers.forEach(stepper -> Controls.setShown(stepper, !rows.isEmpty()));
        return rows.isEmpty() ? rows : show(current, rows);
    }

    @Override
    protected void follow(R row) {
        plots.forEach(plot -> plot.highlight(row));
    }

    @Override
    protected final String mainColumn() {
        return main;
    }

    private void simulate() {
        shell.session().simulate(refusal -> shell.dialogs().tell(Message.of("simulation.refused"), refusal.problems()));
    }

    private void exportSeries() {
        shell.dialogs()
                .tell(
                        Message.of("dialog.csvPurpose"),
                        List.of(),
                        new Dialogs.Option("dialog.csvPlain", () -> exportSeries(CsvEncoding.PLAIN)),
                        new Dialogs.Option("dialog.csvExcel", () -> exportSeries(CsvEncoding.EXCEL)));
    }

    private void exportSeries(CsvEncoding encoding) {
        Review review = requireNonNull(results).review();
        shell.save(
                "simulation.series",
                "series-" + review.span().seasonalYear().year() + ".csv",
                (target, progress) -> SimulationAccount.writeSeries(review, shell.texts(), target, encoding));
    }
}
