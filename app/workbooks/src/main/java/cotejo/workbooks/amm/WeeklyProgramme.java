package cotejo.workbooks.amm;

import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.PartLoads;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The operator's weekly programme, or a redispatch of it. Its demand sheet gives the week. */
final class WeeklyProgramme {
    private final Published published;
    private final Roster roster;

    private final WeekDays week;

    private WeeklyProgramme(Published published, WeekDays week) {
        this.week = week;
        this.published = published;
        this.roster = new Roster(published);
    }

    static Optional<Programme> read(Book book, Report report) throws Refusal {
        Grid demand = book.sheetNamed("CVG").isEmpty()
                ? null
                : new ProgrammeBook(book, "").optional("DEM").orElse(null);
        GridPlace ends = demand == null
                ? null
                : GridPlace.labelled(demand, "HORA (Final)").stream()
                        .findFirst()
                        .orElse(null);
        if (demand == null || ends == null) {
            return Optional.empty();
        }
        List<GridPlace> days = daysFrom(ends);
        if (days.isEmpty()) {
            throw new Refusal(List.of(ends.problem(Message.of("amm.noDate"))));
        }
        ProgrammeBook sheets = new ProgrammeBook(book, demand.source().file());
        Periods periods = Periods.endingUnder(ends);
        Optional<WeeklyEnergy> energy = sheets.optional("ENERGIA").flatMap(grid -> WeeklyEnergy.in(grid, report));
        WeekDays week = new WeekDays(days, periods, energy);
        week.tell(report);
        Published published =
                new Published(week.publication(), week.given().get(0).origin(), report);
        new WeeklyProgramme(published, week).read(sheets, periods);
        energy.ifPresent(sheet -> sheet.readExchanges(week, published));
        return Optional.of(published.programme());
    }

    private void read(ProgrammeBook sheets, Periods periods) throws Refusal {
        readDemand(periods);
        GridPlace costs = GridPlace.require(sheets.required("CVG"), "Nemo");
        GridPlace powers = GridPlace.require(sheets.required("PD"), "Nemo");
        Map<String, List<String>> plants = unitsByPlant(costs, powers);
        readDated(costs, "costovariable", VariableCosts.SHEET, VariableCosts.COST, plants);
        readDated(powers, "potenciadisponible", AvailablePower.SHEET, AvailablePower.POWER, Map.of());
        readOffers(sheets.required("RRO"));
        WeeklyFastReserve.read(sheets.required("RRa"), week, published);
        Optional<Grid> partLoads = sheets.optional("Cargas parciales");
        if (partLoads.isPresent()) {
            readPartLoads(partLoads.get());
        }
        sheets.optional("Mantenimientos").ifPresent(grid -> new MaintenanceList(published, roster).read(grid));
        roster.finish();
    }

    /** A code with a cost and no power is the plant of the codes that extend it with a number, and have power and no cost. */
    private static Map<String, List<String>> unitsByPlant(GridPlace costs, GridPlace powers) {
        Set<String> costed = costs.listBelow().stream().map(GridPlace::text).collect(Collectors.toSet());
        List<String> powered =
                powers.listBelow().stream().map(GridPlace::text).distinct().toList();
        Map<String, List<String>> plants = powered.stream()
                .filter(unit -> !costed.contains(unit))
                .collect(Collectors.groupingBy(Roster::plantOf, HashMap::new, Collectors.toList()));
        plants.keySet().removeIf(plant -> !costed.contains(plant) || powered.contains(plant));
        return plants;
    }

    /** The dates in a row, from a cell to the right. */
    static List<GridPlace> daysFrom(GridPlace first) {
        return first.rightwards().stream()
                .filter(spot -> spot.date().isPresent())
                .toList();
    }

    private void readDemand(Periods periods) {
        week.given()
                .forEach(day -> published.add(published
                        .row(ProgrammeSystem.SHEET, day.date().orElseThrow(), day.origin())
                        .set(ProgrammeSystem.SERIES, SystemSeries.DEMAND, day.origin())
                        .set(ProgrammeSystem.POWER, periods.profile(day, published::number), day.origin())));
    }

    /** A list by unit whose rows each give their first and last day. The value of one of the {@code plants} is also each of its units'. */
    private void readDated(
            GridPlace heading, String label, Sheet sheet, Column<Double> column, Map<String, List<String>> plants)
            throws Refusal {
        GridPlace value = heading.requireRightwards(label);
        for (GridPlace unit : heading.listBelow()) {
            List<String> codes = new ArrayList<>(plants.getOrDefault(unit.text(), List.of()));
            if (codes.isEmpty()) {
                roster.addNamed(unit, unit.right(1));
            } else {
                roster.addPlant(unit);
            }
            codes.add(unit.text());
            for (Supplier<Row.Builder> dated : dated(sheet, heading, unit.row())) {
                codes.forEach(code -> published.add(published.set(
                        dated.get().set(Units.UNIT, new UnitCode(code), unit.origin()),
                        column,
                        value.inRow(unit.row()))));
            }
        }
    }

    private void readOffers(Grid grid) throws Refusal {
        GridPlace heading = GridPlace.require(grid, "Unidad");
        List<GridPlace> days = daysFrom(heading.down(-1));
        if (days.isEmpty()) {
            throw new Refusal(List.of(heading.problem(Message.of("amm.noDate"))));
        }
        for (GridPlace unit : heading.listBelow()) {
            roster.addMachine(unit);
            for (GridPlace day : week.among(days)) {
                GridPlace price = day.inRow(unit.row());
                if (ReserveSheet.isOffer(price, published)) {
                    Row.Builder row = published
                            .row(RroOffers.SHEET, day.date().orElseThrow(), day.origin())
                            .set(Units.UNIT, new UnitCode(unit.text()), unit.origin());
                    published.add(published.set(row, RroOffers.PRICE, price));
                }
            }
        }
    }

    /** A unit's ranges lie along its row, each with its cost underneath. */
    private void readPartLoads(Grid grid) throws Refusal {
        GridPlace heading = GridPlace.require(grid, "CENTRAL O UNIDAD");
        int datesBegin = heading.requireRightwards("fechainicio").column();
        for (Line line : grid.lines()) {
            GridPlace unit = heading.inRow(line.row());
            List<GridPlace> steps = unit.right(1).rightwards().stream()
                    .filter(step -> step.column() < datesBegin)
                    .toList();
            if (line.row() > heading.row() && unit.cell().isText() && !steps.isEmpty()) {
                for (Supplier<Row.Builder> dated : dated(PartLoads.SHEET, heading, line.row())) {
                    steps.forEach(step -> PartLoadBlocks.add(dated, unit, step, step.down(1), published));
                }
            }
        }
    }

    private List<Supplier<Row.Builder>> dated(Sheet sheet, GridPlace heading, int row) throws Refusal {
        GridPlace from = heading.requireRightwards("fechainicio").inRow(row);
        GridPlace until = heading.requireRightwards("fechafin").inRow(row);
        return week.within(dateIn(from), dateIn(until)).stream()
                .<Supplier<Row.Builder>>map(days -> () -> published
                        .row(sheet)
                        .set(Common.FROM, days.first(), from.origin())
                        .set(Common.UNTIL, days.last(), until.origin()))
                .toList();
    }

    private static LocalDate dateIn(GridPlace spot) throws Refusal {
        return spot.date()
                .orElseThrow(() ->
                        new Refusal(List.of(spot.problem(Message.of("bad.date").with("value", spot.text())))));
    }
}
