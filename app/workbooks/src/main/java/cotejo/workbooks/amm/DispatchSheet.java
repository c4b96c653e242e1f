package cotejo.workbooks.amm;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.ProgrammeFastReserve;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.ProgrammeStates;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.market.Technology;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import cotejo.workbooks.grid.Grid;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sheet PROGRAMA: a column for each plant under its technology, then the system's totals and the fast reserve. */
final class DispatchSheet {
    static final String MAXIMUM_POWER = "POT. MAX.";

    /** The operator's totals are sums of the same cells, so they differ from ours only by rounding. */
    private static final double TOTAL_TOLERANCE_MW = 0.001;

    private static final Map<String, Technology> TECHNOLOGIES = Map.of(
            "hidr",
            Technology.HYDRO,
            "geoterm",
            Technology.GEOTHERMAL,
            "solar",
            Technology.SOLAR,
            "eolic",
            Technology.WIND,
            "vapor",
            Technology.STEAM_TURBINE,
            "degas",
            Technology.GAS_TURBINE,
            "motor",
            Technology.ENGINE,
            "hibrid",
            Technology.HYBRID,
            "gha",
            Technology.HYBRID);

    private final Published published;
    private final Grid grid;
    private final GridPlace maximum;
    private final Periods periods;
    private final GridPlace total;
    private final List<GridPlace> plants;

    DispatchSheet(Grid grid, Published published) throws Refusal {
        this.published = published;
        this.grid = grid;
        this.maximum = GridPlace.require(grid, MAXIMUM_POWER);
        GridPlace from = Periods.headings(grid).stream().findFirst().orElseThrow(() -> GridPlace.lacks(grid, "DE"));
        this.periods = Periods.under(from, published.report());
        GridPlace codes = maximum.down(-1).inColumn(from.column() + 2);
        this.total = codes.rightwards("total"::equals).orElseThrow(() -> GridPlace.lacks(grid, "Total"));
        this.plants = codes.rightwards().stream()
                .filter(spot -> spot.column() < total.column())
                .toList();
    }

    /** {@code totals} takes the day's energies as the programme prints them. */
    void read(Roster roster, PrintedTotals totals) throws Refusal {
        Optional<GridPlace> energy = GridPlace.where(grid, label -> label.startsWith("energia")).stream()
                .filter(spot -> spot.column() == maximum.column() && spot.row() > maximum.row())
                .findFirst();
        energy.ifPresent(label -> {
            totals.put("generacion_mwh", total.inRow(label.row()));
            total.rightwards("local"::equals).ifPresent(demand -> totals.put("demanda_mwh", demand.inRow(label.row())));
        });
        GridPlace minimum = GridPlace.require(grid, "POT. MIN.");
        GridPlace available = GridPlace.require(grid, "POT. DISP.");
        for (GridPlace plant : plants) {
            GridPlace heading = headingOver(plant);
            roster.addColumn(plant, technology(heading), heading.origin(), plant.inRow(maximum.row()));
            Row.Builder limits = published.set(
                    published.row(ProgrammeLimits.SHEET, plant), ProgrammeLimits.MINIMUM, plant.inRow(minimum.row()));
            energy.map(label -> plant.inRow(label.row()))
                    .filter(spot -> spot.cell().isNumeric())
                    .ifPresent(spot -> published.set(limits, ProgrammeLimits.ENERGY, spot));
            published.add(published.set(limits, ProgrammeLimits.AVAILABLE, plant.inRow(available.row())));
            published.add(published
                    .row(ProgrammeGeneration.SHEET, plant)
                    .set(ProgrammeGeneration.POWER, periods.profile(plant, this::plantPower), plant.origin()));
            readStates(plant);
        }
        readMarkings();
        readSystem(SystemSeries.GENERATION, Optional.of(total));
        readSystem(
                SystemSeries.DEMAND,
                Optional.of(total.rightwards("local"::equals).orElseThrow(() -> GridPlace.lacks(grid, "Local"))));
        readSystem(SystemSeries.REGIONAL_EXCHANGE, total.rightwards("seri"::equals));
        readSystem(SystemSeries.MEXICO_EXCHANGE, total.rightwards("mexi"::equals));
        GridPlace machines = total.inRow(available.row());
        readSystem(SystemSeries.RRO_UP, machines.rightwards("subir"::equals));
        readSystem(SystemSeries.RRO_DOWN, machines.rightwards("bajar"::equals));
        total.down(-1)
                .rightwards("reservarapida"::equals)
                .ifPresent(
                        heading -> heading.inRow(available.row()).rightwards().forEach(this::readFastReserve));
    }

    /** A state means that the plant does not generate. An empty cell means so only if the period's total agrees. */
    private double plantPower(GridPlace spot) {
        double power = power(spot);
        if (!Double.isNaN(power)) {
            return power;
        }
        double others = plants.stream()
                .mapToDouble(plant -> power(plant.inRow(spot.row())))
                .filter(Double::isFinite)
                .sum();
        if (Math.abs(others - published.number(total.inRow(spot.row()))) < TOTAL_TOLERANCE_MW) {
            published.report().notice(spot.problem(Message.of("amm.zeroByTotal")));
            return 0;
        }
        return Double.NaN;
    }

    private double power(GridPlace spot) {
        return Published.stateOf(spot).isPresent() ? 0 : published.number(spot);
    }

    void readMarkings() {
        new Markings(grid, published).read(plants, periods);
    }

    private void readStates(GridPlace plant) {
        periods.runs(plant, Published::stateOf)
                .forEach(run -> published.add(published
                        .row(ProgrammeStates.SHEET, plant)
                        .set(
                                Common.START,
                                published.at(run.interval().start()),
                                run.first().origin())
                        .set(
                                Common.END,
                                published.at(run.interval().end()),
                                run.last().origin())
                        .set(ProgrammeStates.STATE, run.value(), run.first().origin())));
    }

    private void readSystem(SystemSeries series, Optional<GridPlace> heading) {
        heading.ifPresent(spot -> published.add(published
                .row(ProgrammeSystem.SHEET)
                .set(ProgrammeSystem.SERIES, series, spot.origin())
                .set(ProgrammeSystem.POWER, periods.profile(spot, published::number), spot.origin())));
    }

    private void readFastReserve(GridPlace unit) {
        published.addDescriptive(
                published
                        .row(ProgrammeFastReserve.SHEET, unit)
                        .set(ProgrammeFastReserve.POWER, periods.profile(unit, this::power), unit.origin()),
                unit);
    }

    private GridPlace headingOver(GridPlace plant) {
        GridPlace heading = plant.down(-1);
        while (heading.cell().isBlank() && heading.column() > 0) {
            heading = heading.right(-1);
        }
        return heading;
    }

    private @Nullable Technology technology(GridPlace heading) {
        List<Technology> named = TECHNOLOGIES.entrySet().stream()
                .filter(entry -> heading.folded().contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
        if (named.size() == 1 || named.contains(Technology.HYBRID)) {
            return named.size() == 1 ? named.get(0) : Technology.HYBRID;
        }
        published.report().notice(heading.problem(Message.of("amm.technology").with("value", heading.text())));
        return null;
    }
}
