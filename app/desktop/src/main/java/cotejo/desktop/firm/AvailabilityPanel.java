package cotejo.desktop.firm;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.StepWording;
import cotejo.rules.firm.Availability;
import cotejo.rules.firm.Stretch;
import cotejo.rules.market.OutageType;
import cotejo.rules.text.Message;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import javafx.scene.control.Label;

/** The selected unit's outages through the two years that give its coefficient, or through the days that have a programme. */
final class AvailabilityPanel extends Panel<Availability> {
    static final List<OutageType> LANES = List.of(OutageType.DERATING, OutageType.MAINTENANCE, OutageType.FORCED);
    static final List<Integer> LANE_COLOURS = List.of(6, 0, 3);
    private static final int MONTHS = 24;
    private static final List<String> COLUMNS =
            List.of("unidad", "hd", "hmp", "hif", "hed", "coefdisp", "coefdisp_vigente");
    private static final List<String> INDICATIVE_COLUMNS =
            List.of("unidad", "dias", "hd", "hmp", "hif", "hed", "coefdisp", "horas_sin_causa", "base");

    private final Plot timeline = addPlot("outage-timeline");
    private final Label caveat = Controls.paragraph("", "figure-caveat");

    AvailabilityPanel(Shell shell) {
        super(shell, "tab.availability", Availability.TABLE, COLUMNS.toArray(String[]::new));
        caveat.setId("availability-caveat");
        addBelowSelectors(caveat);
    }

    @Override
    protected List<Availability> draw(Results current, List<Availability> rows) {
        boolean indicative = rows.stream().anyMatch(row -> row.indicative() != null);
        showColumns(indicative ? INDICATIVE_COLUMNS : COLUMNS);
        // Programmes name many codes of which they say nothing.
        List<Availability> listed = indicative
                ? rows.stream()
                        .sorted(Comparator.comparing(row -> !row.computed().isKnown()))
                        .toList()
                : rows;
        follow(listed.get(0));
        return listed;
    }

    @Override
    protected String mainColumn() {
        return "coefdisp";
    }

    @Override
    protected void follow(Availability unit) {
        tiles.clear();
        Availability.Indicative indicative = unit.indicative();
        Controls.setShown(caveat, indicative != null);
        tiles.add(unit.computed());
        tiles.add(Message.of("tile.forced"), unit.forced());
        tiles.add(Message.of("tile.maintenance"), unit.maintenance());
        tiles.add(Message.of("tile.derated"), unit.derated());

        if (indicative != null) {
            caveat.setText(shell.word(indicative.note()));
            tiles.add(
                    Message.of("tile.programmedDays"),
                    Integer.toString(indicative.days()),
                    "",
                    shell.text("tile.indicative"),
                    () -> shell.explain(unit.computed()));
            ProgrammedTimeline.draw(timeline, shell, unit, indicative.spells());
            return;
        }
        LocalDateTime from = unit.from();
        timeline.reset(
                shell.word(Message.of(unit.stretches().isEmpty() ? "plot.noOutages" : "plot.outages")
                        .with("unit", unit.unit().code())),
                shell.text("column.fecha"),
                "");
        timeline.categories(timeline.y(), LANES.stream().map(shell::word).toList());
        Plot.fix(
                timeline.x(),
                0,
                MONTHS,
                3,
                months -> months >= MONTHS
                        ? ""
                        : shell.word(from.plusMonths((long) months).toLocalDate()));
        for (Stretch stretch : unit.stretches()) {
            int lane = LANES.indexOf(stretch.outage().type());
            timeline.box(
                            months(from, stretch.from()),
                            months(from, stretch.until()),
                            lane - 0.35,
                            lane + 0.35,
                            Plot.colour(LANE_COLOURS.get(lane)))
                    .tip(() -> shell.word(stretch.from()) + " – " + shell.word(stretch.until()) + "\n"
                            + new StepWording(stretch.hours(), shell.texts()).value())
                    .linked(stretch, () -> shell.explain(stretch.hours()));
        }
        timeline.done();
    }

    private static double months(LocalDateTime from, LocalDateTime time) {
        long whole = ChronoUnit.MONTHS.between(from, time);
        LocalDateTime start = from.plusMonths(whole);
        return whole
                + (double) ChronoUnit.MINUTES.between(start, time)
                        / ChronoUnit.MINUTES.between(start, start.plusMonths(1));
    }
}
