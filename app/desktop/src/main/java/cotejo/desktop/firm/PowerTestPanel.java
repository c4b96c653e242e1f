package cotejo.desktop.firm;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Measure;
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
        test.readings()
                .forEach(reading ->
                        ReadingBars.add(shell, plot, test.start(), reading, test.isValid() ? Plot.colour(9) : "idle"));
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
