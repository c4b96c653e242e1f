package cotejo.workbooks.amm;

import cotejo.rules.inputs.WeeklyExchanges;
import cotejo.rules.market.TradeDirection;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Grid;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The weekly sheet ENERGIA: each day's MWh by plant, then by international trade, then the demand. */
record WeeklyEnergy(Grid grid, GridPlace plants, List<GridPlace> days) {
    private static final String TRADES = "transaccionesinternacionales";

    /** Empty, with a notice, if it lacks its heading or the row of dates beside or under that. */
    static Optional<WeeklyEnergy> in(Grid grid, Report report) {
        Optional<WeeklyEnergy> found = GridPlace.labelled(grid, "PLANTA").stream()
                .flatMap(heading -> Stream.of(heading, heading.down(1)))
                .map(heading -> new WeeklyEnergy(grid, heading, WeeklyProgramme.daysFrom(heading)))
                .filter(sheet -> !sheet.days().isEmpty())
                .findFirst();
        if (found.isEmpty()) {
            report.notice(grid.problem(Message.of("amm.sheetNotRead")));
        }
        return found;
    }

    boolean generatesOn(LocalDate date) {
        List<GridPlace> names = labels().takeWhile(label -> !label.folded().startsWith(TRADES) && !isDemand(label))
                .toList();
        return days.stream()
                .filter(day -> day.date().equals(Optional.of(date)))
                .anyMatch(day -> names.isEmpty()
                        || names.stream().anyMatch(name -> day.inRow(name.row()).holdsAmount()));
    }

    /**
     * The figures are what each trade supplies, whatever sign its label shows: an export is negative, and a line that
     * names an offer is an import.
     */
    void readExchanges(WeekDays week, Published published) {
        List<GridPlace> trades = labels().dropWhile(label -> !label.folded().startsWith(TRADES))
                .skip(1)
                .takeWhile(label -> !isDemand(label))
                .filter(label -> !label.folded().startsWith("total"))
                .toList();
        if (trades.isEmpty()) {
            published.report().notice(grid.problem(Message.of("amm.noExchanges")));
        }
        for (GridPlace trade : trades) {
            boolean export = trade.folded().startsWith("exporta");
            for (GridPlace day : week.among(days)) {
                GridPlace cell = day.inRow(trade.row());
                double energy = (export ? -1 : 1) * published.number(cell) + 0.0;
                if (energy < 0) {
                    published
                            .report()
                            .notice(cell.problem(Message.of("amm.exchangeSign").with("trade", trade.text())));
                }
                published.addDescriptive(
                        published
                                .row(WeeklyExchanges.SHEET, day.date().orElseThrow(), day.origin())
                                .set(WeeklyExchanges.TRADE, trade.text(), trade.origin())
                                .set(
                                        WeeklyExchanges.DIRECTION,
                                        export ? TradeDirection.EXPORT : TradeDirection.IMPORT,
                                        trade.origin())
                                .set(WeeklyExchanges.ENERGY, energy >= 0 ? energy : null, cell.origin()),
                        cell);
            }
        }
    }

    private Stream<GridPlace> labels() {
        return grid.lines().stream()
                .filter(line -> line.row() > plants.row())
                .map(line -> plants.inRow(line.row()))
                .filter(label -> label.cell().isText());
    }

    private static boolean isDemand(GridPlace label) {
        return label.folded().startsWith("dem");
    }
}
