package cotejo.desktop.operation;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.realtime.OrderCheck;
import cotejo.rules.table.Compliance;
import cotejo.rules.text.Message;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;

/** How early or late each order of the period was met. */
final class OrdersPanel extends Panel<OrderCheck> {
    private static final int MOST_DOTS = 1_500;

    private final Plot plot = addPlot("operation-orders");

    OrdersPanel(Shell shell) {
        super(shell, "tab.orders", OrderCheck.TABLE);
    }

    @Override
    protected List<OrderCheck> draw(Results current, List<OrderCheck> rows) {
        for (Compliance result : List.of(Compliance.MET, Compliance.NOT_MET, Compliance.UNKNOWN)) {
            addCountTile(result, rows, row -> row.result() == result, mainColumn());
        }
        LocalDateTime start = current.review().span().first().atStartOfDay();
        List<OrderCheck> timed = rows.stream()
                .filter(row -> row.delay().isKnown())
                .sorted(Comparator.comparingDouble(row -> -Math.abs(row.delay().value())))
                .toList();
        plot.reset(
                shell.word(
                        Plot.largest(Message.of("plot.orderDelays"), Math.min(MOST_DOTS, timed.size()), timed.size())),
                shell.text("axis.dayOfPeriod"),
                heading("desvio_minutos"));
        Plot.wholeNumbers(plot.x());
        timed.stream()
                .limit(MOST_DOTS)
                .forEach(row -> plot.dot(
                                1 + ChronoUnit.MINUTES.between(start, row.issued()) / 1440.0,
                                row.delay().value(),
                                Plot.colour(row.result() == Compliance.MET ? 2 : 3))
                        .tip(describing(row, "unidad", "emitida", "desvio_minutos"))
                        .linked(row, selecting(row)));
        plot.key(Plot.colour(2), shell.word(Compliance.MET));
        plot.key(Plot.colour(3), shell.word(Compliance.NOT_MET));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "resultado";
    }

    @Override
    protected void follow(OrderCheck row) {
        plot.highlight(row);
    }
}
