package cotejo.desktop.summary;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TechnologyColours;
import cotejo.rules.explain.Measure;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.market.Technology;
import cotejo.rules.operation.ProgrammeDay;
import cotejo.rules.operation.ProgrammeDays;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;

/** The totals of each daily programme, and the selected day's generation by technology against its demand. */
final class ProgrammePanel extends Panel<ProgrammeDay> {
    private final Plot plot = addPlot("programme-plot");
    private Market market = Market.of(Snapshot.EMPTY);

    ProgrammePanel(Shell shell) {
        super(shell, "tab.programme", ProgrammeDay.TABLE);
    }

    @Override
    protected List<ProgrammeDay> draw(Results current, List<ProgrammeDay> rows) {
        market = current.review().market();
        follow(rows.get(0));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "generacion_mwh";
    }

    @Override
    protected void follow(ProgrammeDay programme) {
        LocalDate day = programme.day();
        plot.reset(
                shell.word(Message.of("plot.programme").with("day", day)),
                shell.text("axis.timeOfDay"),
                shell.word(Measure.MW));
        Plot.fix(plot.x(), 0, 24, 2, hour -> (int) hour + ":00");
        List<Row> plants = Days.on(market.snapshot(), ProgrammeGeneration.SHEET, day);
        List<Interval> periods = plants.get(0).get(ProgrammeGeneration.POWER).intervals();
        double[] stacked = new double[periods.size()];
        for (Technology technology : TechnologyColours.BASE_LOAD_FIRST) {
            List<Profile> profiles = plants.stream()
                    .filter(row -> market.fleet().on(row.get(Units.UNIT), day).is(technology))
                    .map(row -> row.get(ProgrammeGeneration.POWER))
                    .toList();
            for (int period = 0; period < periods.size(); period++) {
                int index = period;
                double power = profiles.stream()
                        .filter(profile -> profile.has(index))
                        .mapToDouble(profile -> profile.value(index))
                        .sum();
                if (power > 0) {
                    plot.box(
                                    periods.get(period).start() / 60.0,
                                    periods.get(period).end() / 60.0,
                                    stacked[period],
                                    stacked[period] + power,
                                    TechnologyColours.of(technology))
                            .tip(() -> shell.word(Message.joining(
                                    List.of(technology, periods.get(index), Numerals.fixed(power, 1) + " MW"))));
                    stacked[period] += power;
                }
            }
            if (!profiles.isEmpty()) {
                plot.key(TechnologyColours.of(technology), shell.word(technology));
            }
        }
        ProgrammeDays.series(market.snapshot(), day, SystemSeries.DEMAND)
                .ifPresent(row -> drawDemand(row.get(ProgrammeSystem.POWER)));
        plot.done();
    }

    private void drawDemand(Profile demand) {
        plot.line(
                IntStream.range(0, demand.size())
                        .filter(demand::has)
                        .boxed()
                        .flatMap(period -> Stream.of(
                                        demand.intervals().get(period).start(),
                                        demand.intervals().get(period).end())
                                .map(minute -> new Point2D(minute / 60.0, demand.value(period))))
                        .toList(),
                "rule-main");
        plot.lineKey("rule-main", shell.text("plot.demandWithExchanges"));
    }
}
