package cotejo.workbooks.amm;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.ProgrammeMargins;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.workbooks.grid.Grid;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The sheet LDM_RRO: offer prices, and the margins up and down by unit and period. */
final class ReserveSheet {
    private final Grid grid;
    private final Published published;
    private final Roster roster;
    private final List<String> blanks = new ArrayList<>();

    /** One direction's table. */
    private record Block(Periods periods, Map<String, GridPlace> units) {}

    ReserveSheet(Grid grid, Published published, Roster roster) {
        this.grid = grid;
        this.published = published;
        this.roster = roster;
    }

    void read() throws Refusal {
        Block up = block("RESERVA RODANTE OPERATIVA PARA SUBIR");
        Block down = block("RESERVA RODANTE OPERATIVA PARA BAJAR");
        readOffers();
        Map<String, GridPlace> units = new LinkedHashMap<>(up.units());
        down.units().forEach(units::putIfAbsent);
        for (GridPlace unit : units.values()) {
            roster.addMachine(unit);
            double[] upward = margins(up, unit, ProgrammeMargins.UP);
            double[] downward = margins(down, unit, ProgrammeMargins.DOWN);
            for (int hour = 1; hour <= 24; hour++) {
                Row.Builder row = published.row(RroAssignments.SHEET, unit).set(Common.HOUR, hour, unit.origin());
                double total = setMean(row, RroAssignments.UP, up, upward, unit, hour)
                        + setMean(row, RroAssignments.DOWN, down, downward, unit, hour);
                if (total > 0 || Double.isNaN(total)) {
                    published.add(row);
                }
            }
        }
        if (!blanks.isEmpty()) {
            published
                    .report()
                    .notice(grid.problem(Message.of("amm.blankMargins").with("cells", blanks)));
        }
    }

    /** An empty or zero price is no offer. */
    static boolean isOffer(GridPlace price, Published published) {
        return !price.cell().isBlank() && published.number(price, RroOffers.PRICE) != 0;
    }

    /** The list is printed beside both tables. */
    private void readOffers() throws Refusal {
        GridPlace heading = GridPlace.require(grid, "Unidad");
        GridPlace price = heading.requireRightwards("precio");
        for (GridPlace unit : heading.listBelow()) {
            if (unit.folded().equals(heading.folded())) {
                break;
            }
            GridPlace cell = price.inRow(unit.row());
            roster.addMachine(unit);
            if (isOffer(cell, published)) {
                published.add(published.set(published.row(RroOffers.SHEET, unit), RroOffers.PRICE, cell));
            }
        }
    }

    /** A unit's margin in each period, which is also kept as it is, for the dispatch. */
    private double[] margins(Block block, GridPlace unit, Sheet kept) {
        GridPlace heading = block.units().get(unit.text());
        if (heading == null) {
            return new double[0];
        }
        Profile profile = block.periods().profile(heading, this::margin);
        double[] margins =
                IntStream.range(0, profile.size()).mapToDouble(profile::value).toArray();
        if (DoubleStream.of(margins).anyMatch(margin -> margin != 0)) {
            published.add(published.row(kept, unit).set(ProgrammeMargins.POWER, profile, heading.origin()));
        }
        return margins;
    }

    /** An hour's margin is the mean of its periods, weighted by their length. */
    private double setMean(
            Row.Builder row, Column<Double> column, Block block, double[] margins, GridPlace unit, int hour) {
        GridPlace heading = block.units().get(unit.text());
        if (heading == null) {
            row.set(column, 0.0, unit.origin());
            return 0;
        }
        List<GridPlace> cells = new ArrayList<>();
        double mean = 0;
        for (int period = 0; period < block.periods().intervals().size(); period++) {
            int minutes = block.periods().intervals().get(period).minutesWithin(Interval.HOURS.get(hour - 1));
            if (minutes > 0) {
                cells.add(block.periods().at(heading, period));
                mean += margins[period] * (minutes / 60.0);
            }
        }
        row.set(
                column,
                Double.isNaN(mean) ? null : mean,
                Origin.InCell.spanning(
                        cells.get(0).origin(), cells.get(cells.size() - 1).origin()));
        return mean;
    }

    /** The table lists assignments, so an empty cell is none; the rules then check the hour against its total. */
    private double margin(GridPlace spot) {
        if (spot.cell().isBlank()) {
            blanks.add(spot.origin().address());
            return 0;
        }
        return Published.stateOf(spot).isPresent() ? 0 : published.number(spot);
    }

    private Block block(String title) throws Refusal {
        GridPlace top = GridPlace.require(grid, title);
        GridPlace from = Periods.headings(grid).stream()
                .filter(spot -> spot.row() > top.row())
                .findFirst()
                .orElseThrow(() -> GridPlace.lacks(grid, "DE"));
        Map<String, GridPlace> units = new LinkedHashMap<>();
        for (GridPlace unit : from.right(2).rightwards()) {
            if (unit.cell().isText() && !unit.folded().startsWith("total") && units.put(unit.text(), unit) != null) {
                published
                        .report()
                        .refuse(unit.problem(Message.of("read.repeatedColumn").with("column", unit.text())));
            }
        }
        return new Block(Periods.under(from, published.report()), units);
    }
}
