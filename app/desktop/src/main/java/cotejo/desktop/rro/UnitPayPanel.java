package cotejo.desktop.rro;

import cotejo.desktop.widgets.Shell;
import cotejo.rules.rro.RroUnitTotal;

/** What each unit earns over the period. */
final class UnitPayPanel extends RankingPanel<RroUnitTotal> {
    UnitPayPanel(Shell shell) {
        super(shell, "tab.unitPay", RroUnitTotal.TABLE, "plot.unitPay", "unidad");
    }

    @Override
    String name(RroUnitTotal row) {
        return row.unit().text();
    }

    @Override
    double amount(RroUnitTotal row) {
        return row.payment().value();
    }

    @Override
    protected String mainColumn() {
        return "pago_usd";
    }
}
