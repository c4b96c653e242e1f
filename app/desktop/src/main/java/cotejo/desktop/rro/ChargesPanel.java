package cotejo.desktop.rro;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.StatementLine;
import java.util.List;

/** What each consumer is charged for RRO in the statement. */
final class ChargesPanel extends RankingPanel<StatementLine> {
    ChargesPanel(Shell shell) {
        super(shell, "tab.charges", StatementLine.TABLE, "plot.charges", "participante");
    }

    @Override
    protected boolean holds(String table) {
        return false;
    }

    @Override
    protected List<StatementLine> rowsOf(Results current) {
        return super.rowsOf(current).stream()
                .filter(line -> line.concept() == Concept.RRO_CHARGE)
                .toList();
    }

    @Override
    String name(StatementLine row) {
        return row.participant().text();
    }

    @Override
    double amount(StatementLine row) {
        return -row.amount().value();
    }

    @Override
    protected String mainColumn() {
        return "monto_usd";
    }
}
