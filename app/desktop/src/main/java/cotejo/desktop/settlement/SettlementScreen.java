package cotejo.desktop.settlement;

import cotejo.desktop.widgets.ListPanel;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import cotejo.rules.fastreserve.RraEntry;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.rro.RroOffer;
import cotejo.rules.settlement.ProgrammedPay;
import cotejo.rules.settlement.StatementLine;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** Liquidación. */
public final class SettlementScreen {
    private SettlementScreen() {}

    public static Screen create(Shell shell) {
        Focus focus = new Focus();
        return new TabbedScreen(
                        shell,
                        "screen.settlement",
                        Feather.DOLLAR_SIGN,
                        () -> List.of(
                                new ParticipantsPanel(shell, focus),
                                new ProgrammedPayPanel(shell),
                                new DetailPanel(shell, "tab.drillDown", focus),
                                new FlowsPanel(shell),
                                new BalancePanel(shell),
                                new TrendPanel(shell),
                                new ListPanel<>(shell, "tab.statement", StatementLine.TABLE, "monto_usd")))
                .filledBy(StatementLine.TABLE, ProgrammedPay.TABLE, RroOffer.TABLE, RraEntry.TABLE, ForcedHour.TABLE);
    }
}
