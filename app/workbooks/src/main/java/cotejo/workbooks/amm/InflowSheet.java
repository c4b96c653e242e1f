package cotejo.workbooks.amm;

import cotejo.rules.inputs.ProgrammeInflows;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.text.Message;
import cotejo.workbooks.grid.Grid;
import java.util.List;
import java.util.stream.IntStream;

/** The sheet Q: a row of hourly river flows for each hydro plant. */
final class InflowSheet {
    private InflowSheet() {}

    static void read(Grid grid, Published published) {
        List<GridPlace> blocks = HourRuns.find(grid, spot -> spot.right(1));
        if (blocks.isEmpty() && !grid.lines().isEmpty()) {
            published.report().notice(grid.problem(Message.of("amm.sheetNotRead")));
        }
        blocks.stream()
                .flatMap(first -> first.right(-1).listBelow().stream())
                .filter(plant -> plant.cell().isText())
                .forEach(plant -> {
                    double[] flows = IntStream.rangeClosed(1, Interval.HOURS.size())
                            .mapToDouble(hour -> published.number(plant.right(hour), ProgrammeInflows.FLOW))
                            .toArray();
                    Profile profile = Profile.of(
                            Interval.HOURS,
                            flows,
                            new Profile.Stride(plant.right(1).origin(), 0, 1));
                    published.addDescriptive(
                            published
                                    .row(ProgrammeInflows.SHEET, plant)
                                    .set(ProgrammeInflows.FLOW, profile, plant.origin()),
                            plant);
                });
    }
}
