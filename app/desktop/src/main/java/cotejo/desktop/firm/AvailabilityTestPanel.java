package cotejo.desktop.firm;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Measure;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.TestReadings;
import cotejo.rules.sheet.Row;
import cotejo.rules.testing.AvailabilityTest;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** The readings of the chosen availability test, against the thresholds that decide it. */
final class AvailabilityTestPanel extends Panel<AvailabilityTest> {
    private final Plot plot = addPlot("tests-availability");

    AvailabilityTestPanel(Shell shell) {
        super(shell, "tab.availabilityTests", AvailabilityTest.TABLE);
    }

    @Override
    protected List<AvailabilityTest> draw(Results current, List<AvailabilityTest> rows) {
        follow(rows.get(0));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "resultado";
    }

    @Override
    protected void follow(AvailabilityTest test) {
        plot.reset(
                shell.word(Message.joining(List.of(test.subject().code(), test.start(), test.result()))),
                shell.text("plot.hoursOfTest"),
                shell.word(Measure.MW));
        for (Row reading : test.readings()) {
            boolean inHours = reading.get(TestReadings.INTERVAL_END).isAfter(test.from())
                    && test.discarded().isKnown();
            ReadingBars.add(
                    shell,
                    plot,
                    test.start(),
                    reading,
                    test.valid().contains(reading) ? Plot.colour(9) : inHours ? Plot.colour(3) : "idle");
        }
        plot.key(Plot.colour(9), shell.text("plot.validReading"));
        plot.key(Plot.colour(3), shell.text("plot.discardedReading"));
        plot.key("idle", shell.text("plot.uncountedReading"));
        test.declared()
                .result()
                .ifPresent(power -> plot.horizontal(power, "rule-dashed", shell.text("plot.declaredPower")));
        test.inForce()
                .result()
                .ifPresent(power -> plot.horizontal(power * AvailabilityTest.PASS_SHARE, "rule-dotted", "50 %"));
        test.row()
                .find(AvailabilityTests.TRIP)
                .ifPresent(trip -> plot.vertical(
                        ChronoUnit.MINUTES.between(test.start(), trip) / 60.0, "curve", shell.text("column.disparo")));
        test.mean().result().ifPresent(power -> plot.horizontal(power, "rule-main", shell.text("plot.testResult")));
        Plot.fix(
                plot.x(),
                0,
                Math.ceil(ChronoUnit.MINUTES.between(test.start(), test.until()) / 60.0),
                1,
                hours -> Numerals.fixed(hours, 0));
        plot.done();
    }
}
