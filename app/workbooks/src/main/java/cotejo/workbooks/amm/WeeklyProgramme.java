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
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The operator's weekly programme. Its demand sheet gives the week. */
final class WeeklyProgramme {
    private final Published published;
    private final Roster roster;

    private WeeklyProgramme(Published published) {
        this.published = published;
        this.roster = new Roster(published);
    }

    static Optional<Programme> read(Book book, Report report) throws Refusal {
        Grid demand = book.sheetNamed("CVG").isEmpty()
                ? null
                : new ProgrammeBook(book, "").optional("DEM").orElse(null);
        Spot ends = demand == null
                ? null
                : Spot.labelled(demand, "HORA (Final)").stream().findFirst().orElse(null);
        if (demand == null || ends == null) {
            return Optional.empty();
        }
        List<Spot> days = daysFrom(ends);
        if (days.isEmpty()) {
            throw new Refusal(List.of(ends.problem(Message.of("amm.noDate"))));
        }
        Published published = new Published(
                new Publication(Publication.Kind.WEEKLY, days.get(0).date().orElseThrow()),
                days.get(0).origin(),
                report);
        WeeklyProgramme week = new WeeklyProgramme(published);
        ProgrammeBook sheets = new ProgrammeBook(book, demand.source().file());
        week.readDemand(Periods.endingUnder(ends), days);
        week.readDated(sheets.required("CVG"), "costovariable", VariableCosts.SHEET, VariableCosts.COST);
        week.readDated(sheets.required("PD"), "potenciadisponible", AvailablePower.SHEET, AvailablePower.POWER);
        week.readOffers(sheets.required("RRO"));
        WeeklyFastReserve.read(sheets.required("RRa"), published);
        Optional<Grid> partLoads = sheets.optional("Cargas parciales");
        if (partLoads.isPresent()) {
            week.readPartLoads(partLoads.get());
        }
        sheets.optional("Mantenimientos").ifPresent(grid -> new MaintenanceList(published, week.roster).read(grid));
        week.roster.finish();
        return Optional.of(published.programme());
    }

    /** The dates in a row, from a cell to the right. */
    static List<Spot> daysFrom(Spot first) {
        return first.rightwards().stream()
                .filter(spot -> spot.date().isPresent())
                .toList();
    }

    private void readDemand(Periods periods, List<Spot> days) {
        days.forEach(day -> published.add(published
                .row(ProgrammeSystem.SHEET, day.date().orElseThrow(), day.origin())
                .set(ProgrammeSystem.SERIES, SystemSeries.DEMAND, day.origin())
                .set(ProgrammeSystem.POWER, periods.profile(day, published::number), day.origin())));
    }

    /** A list by unit whose rows each give their first and last day. */
    private void readDated(Grid grid, String label, Sheet sheet, Column<Double> column) throws Refusal {
        Spot heading = Spot.require(grid, "Nemo");
        Spot value = heading.requireRightwards(label);
        for (Spot unit : heading.listBelow()) {
            roster.addNamed(unit, unit.right(1));
            Row.Builder row =
                    dated(sheet, heading, unit.row()).get().set(Units.UNIT, new UnitCode(unit.text()), unit.origin());
            published.add(published.set(row, column, value.inRow(unit.row())));
        }
    }

    private void readOffers(Grid grid) throws Refusal {
        Spot heading = Spot.require(grid, "Unidad");
        List<Spot> days = daysFrom(heading.down(-1));
        if (days.isEmpty()) {
            throw new Refusal(List.of(heading.problem(Message.of("amm.noDate"))));
        }
        for (Spot unit : heading.listBelow()) {
            roster.addMachine(unit);
            for (Spot day : days) {
                Spot price = day.inRow(unit.row());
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
        Spot heading = Spot.require(grid, "CENTRAL O UNIDAD");
        int datesBegin = heading.requireRightwards("fechainicio").column();
        for (Line line : grid.lines()) {
            Spot unit = heading.inRow(line.row());
            List<Spot> steps = unit.right(1).rightwards().stream()
                    .filter(step -> step.column() < datesBegin)
                    .toList();
            if (line.row() > heading.row() && unit.cell().isText() && !steps.isEmpty()) {
                Supplier<Row.Builder> dated = dated(PartLoads.SHEET, heading, line.row());
                steps.forEach(step -> PartLoadBlocks.add(dated, unit, step, step.down(1), published));
            }
        }
    }

    private Supplier<Row.Builder> dated(Sheet sheet, Spot heading, int row) throws Refusal {
        Spot from = heading.requireRightwards("fechainicio").inRow(row);
        Spot until = heading.requireRightwards("fechafin").inRow(row);
        LocalDate first = dateIn(from);
        LocalDate last = dateIn(until);
        return () ->
                published.row(sheet).set(Common.FROM, first, from.origin()).set(Common.UNTIL, last, until.origin());
    }

    private static LocalDate dateIn(Spot spot) throws Refusal {
        return spot.date()
                .orElseThrow(() ->
                        new Refusal(List.of(spot.problem(Message.of("bad.date").with("value", spot.text())))));
    }
}
