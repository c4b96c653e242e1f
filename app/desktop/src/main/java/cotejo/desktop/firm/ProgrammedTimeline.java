package cotejo.desktop.firm;

import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.StepWording;
import cotejo.rules.firm.Availability;
import cotejo.rules.state.Spell;
import cotejo.rules.state.Tally;
import cotejo.rules.text.Message;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A plant's outages through the days that have a programme, over a lane that shows which hours those are. */
final class ProgrammedTimeline {
    private static final List<Tally> LANES = List.of(Tally.COUNTED, Tally.DERATED, Tally.MAINTENANCE, Tally.FORCED);
    private static final int MOST_TICKS = 6;
    private static final double MINUTES_A_DAY = 1440;

    private ProgrammedTimeline() {}

    static void draw(Plot plot, Shell shell, Availability unit, List<Spell> spells) {
        LocalDateTime start = unit.from();
        plot.reset(
                shell.word(Message.of(spells.isEmpty() ? "plot.noProgrammedHours" : "plot.programmedOutages")
                        .with("unit", unit.unit().code())),
                shell.text("column.fecha"),
                "");
        plot.categories(
                plot.y(),
                Stream.concat(
                                Stream.of(shell.text("term.countedHours")),
                                AvailabilityPanel.LANES.stream().map(shell::word))
                        .toList());
        double days = Math.max(1, days(start, unit.until()));
        Plot.fix(
                plot.x(),
                0,
                days,
                Math.ceil(days / MOST_TICKS),
                day -> spells.isEmpty() || day >= days
                        ? ""
                        : shell.word(start.toLocalDate().plusDays((long) day)));
        for (int lane = 0; lane < LANES.size(); lane++) {
            Tally tally = LANES.get(lane);
            for (List<Spell> run : runs(spells, tally)) {
                LocalDateTime from = run.get(0).from();
                LocalDateTime until = run.get(run.size() - 1).until();
                Quantity hours = Figure.sum(run, spell -> spell.hours(tally).orElseThrow())
                        .named(tally.term(), unit.unit().code(), from);
                plot.box(
                                days(start, from),
                                days(start, until),
                                lane - 0.35,
                                lane + 0.35,
                                lane == 0 ? "idle" : Plot.colour(AvailabilityPanel.LANE_COLOURS.get(lane - 1)))
                        .tip(() -> shell.word(from) + " – " + shell.word(until) + "\n"
                                + new StepWording(hours, shell.texts()).value())
                        .linked(hours, () -> shell.explain(hours));
            }
        }
        plot.done();
    }

    /** Spells end at midnight; those that follow one another make one mark. */
    private static List<List<Spell>> runs(List<Spell> spells, Tally tally) {
        List<List<Spell>> runs = new ArrayList<>();
        LocalDateTime end = null;
        for (Spell spell : spells) {
            if (spell.hours(tally).filter(Quantity::isKnown).isPresent()) {
                if (!spell.from().equals(end)) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(spell);
                end = spell.until();
            }
        }
        return runs;
    }

    private static double days(LocalDateTime from, LocalDateTime time) {
        return ChronoUnit.MINUTES.between(from, time) / MINUTES_A_DAY;
    }
}
