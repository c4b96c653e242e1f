package cotejo.rules.longterm;

import cotejo.rules.costs.CostProjection;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.EnergyPackets;
import cotejo.rules.inputs.HydroPlants;
import cotejo.rules.inputs.InitialStates;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Reservoirs;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.testing.Tested;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;

/** The hydro plants of a run, from what the case says of their rivers and reservoirs. */
record HydroMaker(Market market, Span.SeasonalYear year, CostProjection costs, MissingInputs lacks, boolean earlier) {
    Run.Hydro of(Unit unit) {
        LocalDate day = unit.find(Common.FROM).filter(year.first()::isBefore).orElse(year.first());
        Optional<Row> works = row(HydroPlants.SHEET, unit, day);
        if (works.flatMap(row -> row.find(HydroPlants.BASIN)).isEmpty()) {
            lacks.add(
                    unit.code(),
                    works.flatMap(row -> row.origin(HydroPlants.BASIN)).orElse(null),
                    Message.of("gap.basin").with("unit", unit.code()));
        }
        String basin = works.flatMap(row -> row.find(HydroPlants.BASIN)).orElse("");
        double power = unit.get(Units.MAXIMUM_POWER);
        double perFlow = works.map(row -> row.get(HydroPlants.BASIN_SHARE) * power / row.get(HydroPlants.DESIGN_FLOW))
                .orElse(0.0);
        return switch (unit.get(Units.REGULATION)) {
            case RUN_OF_RIVER -> new Run.Hydro(unit.code(), basin, perFlow, Run.Holding.NONE, 0, 0, 0, 0, 0);
            case DAILY, WEEKLY -> weekly(unit, basin, perFlow);
            case MONTHLY -> earlier ? reservoir(unit, day, basin, perFlow) : weekly(unit, basin, perFlow);
            case ANNUAL -> reservoir(unit, day, basin, perFlow);
        };
    }

    /** NCC-1 A1.2.3.2.2 and A1.2.4.3.4: every regulated plant but an annual one places each week's energy in that week. */
    private Run.Hydro weekly(Unit unit, String basin, double perFlow) {
        double pond = new DailyPonds(market, year)
                .energyOf(unit)
                .filter(energy -> !earlier)
                .flatMap(Quantity::result)
                .orElse(Double.POSITIVE_INFINITY);
        return new Run.Hydro(unit.code(), basin, perFlow, Run.Holding.WEEK, upkeep(unit), 0, 0, 0, 0, pond);
    }

    private Run.Hydro reservoir(Unit unit, LocalDate day, String basin, double perFlow) {
        Optional<Row> limits = row(Reservoirs.SHEET, unit, day);
        Optional<Row> state = Days.on(market.snapshot(), InitialStates.SHEET, day).stream()
                .filter(row -> limits.filter(own -> own.get(Units.UNIT).equals(row.get(Units.UNIT)))
                        .isPresent())
                .findFirst();
        if (state.isEmpty()) {
            lacks.add(
                    unit.code(),
                    null,
                    Message.of("gap.reservoir").with("unit", unit.code()).with("day", day));
            return new Run.Hydro(unit.code(), basin, perFlow, Run.Holding.NONE, 0, 0, 0, 0, 0);
        }
        Row row = limits.orElseThrow();
        Quantity level = state.get().figure(InitialStates.LEVEL);
        if (level.exceeds(row.get(EnergyPackets.MOST)) || level.isBelow(row.get(EnergyPackets.LEAST))) {
            lacks.add(
                    unit.code(),
                    level.source().orElse(null),
                    Message.of("gap.levelOutside").with("unit", unit.code()));
        }
        // A plant's reservoir is split among its units by maximum power.
        double share = row.get(Units.UNIT).equals(unit.code())
                ? 1
                : unit.get(Units.MAXIMUM_POWER)
                        / new Tested(market, unit.plant(), day).maximum().value();
        return new Run.Hydro(
                unit.code(),
                basin,
                perFlow,
                Run.Holding.SEASON,
                upkeep(unit),
                share * row.get(EnergyPackets.LEAST),
                share * row.get(EnergyPackets.MOST),
                share * lacks.known(unit.code(), level),
                share * row.get(Reservoirs.RELEASE));
    }

    /** NCC-1 1.3.4.1 g: the CVG of any hydro but an annual reservoir is its upkeep. */
    private double upkeep(Unit unit) {
        return lacks.known(
                unit.code(),
                unit.declares(Units.UPKEEP) || unit.get(Units.REGULATION) == Regulation.ANNUAL
                        ? unit.figure(Units.UPKEEP)
                        : costs.forEfficientOffer(unit, YearMonth.from(year.first())));
    }

    private Optional<Row> row(Sheet sheet, Unit unit, LocalDate day) {
        DatedRows rows = market.dated(sheet);
        return rows.on(day, unit.code()).or(() -> rows.on(day, unit.plant()));
    }
}
