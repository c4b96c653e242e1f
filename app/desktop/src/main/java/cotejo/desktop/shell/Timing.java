package cotejo.desktop.shell;

import cotejo.desktop.cases.Now;
import cotejo.desktop.session.Results;
import cotejo.desktop.session.Session;
import cotejo.desktop.widgets.Place;
import cotejo.rules.firm.Availability;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Edits;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Numerals;
import cotejo.rules.trend.MarketMonth;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Map;
import javafx.application.Platform;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Does what {@link Probe#TREND} or {@link Probe#EDIT} says. Each line is a step and the seconds until it was drawn. */
final class Timing {
    private static final int EDITS = 12;

    private final MainWindow window;
    private final Deque<Map.Entry<String, Runnable>> steps = new ArrayDeque<>();

    Timing(MainWindow window) {
        this.window = window;
    }

    void start(Path source, boolean editing) {
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> fail(failure));
        steps.add(Map.entry("open", () -> window.open(source)));
        if (editing) {
            edit(RroOffers.SHEET, RroOffers.PRICE);
            edit(VariableCosts.SHEET, VariableCosts.COST);
            // Every rule reads the units.
            edit(Units.SHEET, Units.MAXIMUM_POWER);
        } else {
            steps.add(Map.entry("trend", () -> window.frame().goTo(Place.InTable.of(MarketMonth.TABLE))));
            steps.add(Map.entry("availability", () -> window.frame().goTo(Place.InTable.of(Availability.TABLE))));
        }
        Probe.afterFrames(this::next);
    }

    private void edit(Sheet sheet, Column<Double> column) {
        Session.Editing raising = inputs -> {
            Row row = inputs.rows(sheet).get(0);
            return new Edits(inputs, Now.time()).setCell(row, column, Numerals.plain(row.get(column) + 1));
        };
        steps.add(Map.entry("to" + sheet, () -> window.frame().goTo(new Place.InSheet(sheet))));
        steps.addAll(Collections.nCopies(EDITS, Map.entry(sheet + "/results", () -> {
            long start = System.nanoTime();
            window.session().type(raising, () -> Probe.afterFrames(() -> print(sheet + "/cell", start)), this::fail);
        })));
    }

    private void next() {
        if (steps.isEmpty()) {
            // Or the next run would reopen the case on its last step, and time that as the opening.
            window.frame().openScreen(0);
            window.session().close(() -> System.exit(0));
            return;
        }
        Map.Entry<String, Runnable> step = steps.remove();
        long start = System.nanoTime();
        step.getValue().run();
        whenDrawn(() -> {
            Results results = window.session().results().get();
            if (results == null || results.failure().isPresent()) {
                fail(new IllegalStateException("Nothing was computed"));
            }
            print(step.getKey(), start);
            next();
        });
    }

    private static void print(String step, long start) {
        System.out.println(step + " " + (System.nanoTime() - start) / 1e9);
    }

    /** The frame after the worker's last result is laid out and drawn by the time that the next begins. */
    private void whenDrawn(Runnable then) {
        new javafx.animation.AnimationTimer() {
            private int idle;

            @Override
            public void handle(long now) {
                idle = window.session().worker().stage().get() == null ? idle + 1 : 0;
                if (idle == 2) {
                    stop();
                    Platform.runLater(then);
                }
            }
        }.start();
    }

    private void fail(Throwable failure) {
        System.err.println(ExceptionUtils.getStackTrace(failure));
        System.exit(1);
    }
}
