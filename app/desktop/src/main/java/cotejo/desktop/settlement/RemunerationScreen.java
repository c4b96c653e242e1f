package cotejo.desktop.settlement;

import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import cotejo.rules.firm.FirmOffer;
import cotejo.rules.rro.RroOffer;
import cotejo.rules.settlement.StatementLine;
import java.util.List;
import java.util.stream.Stream;
import org.kordamp.ikonli.feather.Feather;

/** Mi remuneración: five steps from naming its plants to a claim, and then the detail. */
public final class RemunerationScreen {
    private RemunerationScreen() {}

    public static Screen create(Shell shell) {
        Focus focus = new Focus();
        List<ParticipantPanel<?>> exporting = List.of(new LossesPanel(shell, focus), new OtherPricePanel(shell, focus));
        exporting.forEach(ParticipantPanel::offerExports);
        List<Panel<?>> first = List.of(
                new PlantsPanel(shell, focus),
                new MeterPanel(shell, focus),
                new OwnStatementPanel(shell, focus),
                new WaterfallPanel(shell, focus),
                new ClaimPanel(shell, focus),
                new DetailPanel(shell, "tab.ownDetail", focus));
        return new TabbedScreen(
                        shell,
                        "screen.remuneration",
                        Feather.USER,
                        Stream.<Panel<?>>concat(first.stream(), exporting.stream())
                                .toList())
                .filledBy(FirmOffer.TABLE, StatementLine.TABLE, RroOffer.TABLE);
    }
}
