package cotejo.desktop.settlement;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.explain.Quantity;
import cotejo.rules.settlement.ServiceTotal;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.List;

/** The proof that what is received under each service is what is paid. */
final class BalancePanel extends Panel<ServiceTotal> {
    private final Plot plot = addPlot("settlement-balance");
    private final Stepper<YearMonth> month;

    BalancePanel(Shell shell) {
        super(
                shell,
                "tab.balance",
                ServiceTotal.TABLE,
                "servicio",
                "recibido_usd",
                "pagado_usd",
                "saldo_usd",
                "sin_asignar_usd",
                "estado",
                "nota");
        month = new Stepper<>(shell.texts(), "control.month", this::redraw);
        addSelectors(month);
    }

    @Override
    protected List<ServiceTotal> draw(Results current, List<ServiceTotal> rows) {
        month.offer(rows.stream().map(ServiceTotal::month).distinct().toList());
        List<ServiceTotal> totals =
                rows.stream().filter(each -> each.month().equals(month.value())).toList();
        boolean lacksAPart = totals.stream().anyMatch(each -> each.completeness() != Completeness.COMPLETE);
        tiles.add(Total.of(totals, ServiceTotal::received, ServiceTotal.RECEIVED, month.value())
                .lacking(lacksAPart));
        tiles.add(Total.of(totals, ServiceTotal::paid, ServiceTotal.PAID, month.value())
                .lacking(lacksAPart));
        tiles.add(Total.of(totals, ServiceTotal::balance, ServiceTotal.BALANCE, month.value()));
        tiles.add(
                Message.of("tile.balanced"),
                shell.word(Message.of("tile.outOf")
                        .with(
                                "count",
                                totals.stream().filter(ServiceTotal::isBalanced).count())
                        .with("all", totals.size())),
                "",
                "",
                () -> selecting(totals.stream()
                                .filter(each -> !each.isBalanced())
                                .findFirst()
                                .orElse(totals.get(0)))
                        .run());

        plot.reset(shell.text("plot.balance"), shell.text("axis.paidReceived"), "");
        plot.ranking(totals.stream().map(each -> shell.word(each.service())).toList());
        for (int index = 0; index < totals.size(); index++) {
            ServiceTotal row = totals.get(index);
            int rank = index;
            for (Quantity side : List.of(row.paid(), row.received())) {
                side.result()
                        .ifPresent(amount -> plot.rankedBar(rank, 0, amount, Plot.colour(row.service()))
                                .faded(amount < 0 ? 0.55 : 1)
                                .tip(describing(row, "servicio", "recibido_usd", "pagado_usd", "saldo_usd"))
                                .linked(row.service(), selecting(row)));
            }
        }
        return totals;
    }

    @Override
    protected String mainColumn() {
        return "saldo_usd";
    }

    @Override
    protected void follow(ServiceTotal row) {
        plot.highlight(row.service());
    }
}
