package cotejo.desktop.firm;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.TestReadings;
import cotejo.rules.sheet.Row;
import cotejo.rules.testing.PowerTest;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.List;

/** The readings of the chosen test, against its length, its result and the declared power. */
final class PowerTestPanel extends Panel<PowerTest> {
    private final Plot plot = addPlot("tests-readings");

    PowerTestPanel(Shell shell) {
        super(shell, "tab.maximumPower", PowerTest.TABLE);
    }

    @Override
    protected List<PowerTest> draw(Results current, List<PowerTest> rows) {
        follow(rows.get(0));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "potencia_mw";
    }

    @Override
    protected void follow(PowerTest test) {
        plot.reset(
                shell.word(Message.joining(List.of(test.unit().code(), test.start()))),
                shell.text("plot.hoursOfTest"),
                shell.word(Measure.MW));
        for (Row reading : test.readings()) {
            double end = java.time.Duration.between(test.start(), reading.get(TestReadings.INTERVAL_END))
                            .toMinutes()
                    / 60.0;
            Quantity energy = reading.figure(TestReadings.ACTIVE);
            double power = energy.value() * 4 / 1000;
            plot.box(end - 0.25, end, Math.min(0, power), Math.max(0, power), test.isValid() ? Plot.colour(9) : "idle")
                    .tip(() -> shell.word(Message.joining(List.of(
                            reading.get(TestReadings.INTERVAL_END),
                            Numerals.fixed(power, 3) + " " + shell.word(Measure.MW)))))
                    .linked(reading, () -> shell.explain(energy));
        }
        plot.vertical(test.required().value() * PowerTest.LEAST_SHARE, "rule-dotted", shell.text("plot.leastOfTest"));
        test.declared()
                .result()
                .ifPresent(power -> plot.horizontal(power, "rule-dashed", shell.text("plot.declaredPower")));
        test.power().result().ifPresent(power -> plot.horizontal(power, "rule-main", shell.text("plot.testResult")));
        Plot.fix(
                plot.x(),
                0,
                test.required().value(),
                test.required().value() > 6 ? 2 : 1,
                hours -> Numerals.fixed(hours, 0));
        plot.done();
    }
}
