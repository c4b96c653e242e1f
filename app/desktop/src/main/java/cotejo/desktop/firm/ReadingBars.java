package cotejo.desktop.firm;

import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.TestReadings;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Draws a test's quarter-hour readings as power. */
final class ReadingBars {
    private ReadingBars() {}

    static void add(Shell shell, Plot plot, LocalDateTime start, Row reading, String style) {
        LocalDateTime time = reading.get(TestReadings.INTERVAL_END);
        double end = ChronoUnit.MINUTES.between(start, time) / 60.0;
        Quantity energy = reading.figure(TestReadings.ACTIVE);
        double power = energy.value() * 4 / 1000;
        plot.box(end - 0.245, end - 0.005, Math.min(0, power), Math.max(0, power), style)
                .tip(() -> shell.word(
                        Message.joining(List.of(time, Numerals.fixed(power, 3) + " " + shell.word(Measure.MW)))))
                .linked(reading, () -> shell.explain(energy));
    }
}
