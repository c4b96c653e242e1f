package cotejo.desktop.firm;

import cotejo.desktop.widgets.ListPanel;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import cotejo.rules.capacity.DatedOffer;
import cotejo.rules.capacity.ProducerBalance;
import cotejo.rules.firm.FirmOffer;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** Oferta firme. */
public final class FirmScreen {
    private FirmScreen() {}

    public static Screen create(Shell shell) {
        return new TabbedScreen(
                        shell,
                        "screen.firm",
                        Feather.SHIELD,
                        () -> List.of(
                                new FirmOfferPanel(shell),
                                new AvailabilityPanel(shell),
                                new NationalBalancePanel(shell),
                                new ListPanel<>(shell, "tab.producers", ProducerBalance.TABLE, "saldo_mw"),
                                new ListPanel<>(shell, "tab.datedOffers", DatedOffer.TABLE, "oferta_firme_mw")))
                .filledBy(FirmOffer.TABLE);
    }
}
