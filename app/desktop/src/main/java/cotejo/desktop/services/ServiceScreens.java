package cotejo.desktop.services;

import cotejo.desktop.widgets.ListPanel;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import cotejo.rules.agc.AgcEvent;
import cotejo.rules.eligibility.Check;
import cotejo.rules.fastreserve.RraCall;
import cotejo.rules.interruptible.Interruption;
import cotejo.rules.investment.Annuity;
import cotejo.rules.reactive.ReactiveDeficit;
import cotejo.rules.regulating.FastReserveFloor;
import cotejo.rules.regulating.RegulatingBalance;
import cotejo.rules.regulating.SpinningReserve;
import cotejo.rules.rro.TuningHour;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** The screens of the services and checks that the statement rests on. */
public final class ServiceScreens {
    private ServiceScreens() {}

    /** Control de reservas. */
    public static Screen control(Shell shell) {
        return new TabbedScreen(
                        shell,
                        "screen.control",
                        Feather.SLIDERS,
                        () -> List.of(
                                new SpinningPanel(shell), new TrackingPanel(shell),
                                new ListPanel<>(shell, "tab.rroChecks", Check.RRO, "resultado"),
                                        new ListPanel<>(shell, "tab.tuning", TuningHour.TABLE, "cargo_usd"),
                                new ListPanel<>(shell, "tab.calls", RraCall.TABLE, "resultado"),
                                        new ListPanel<>(shell, "tab.floor", FastReserveFloor.TABLE, "minimo_kw")))
                .filledBy(
                        SpinningReserve.TABLE,
                        AgcEvent.TABLE,
                        Check.RRO,
                        TuningHour.TABLE,
                        RraCall.TABLE,
                        FastReserveFloor.TABLE);
    }

    /** Otros servicios. */
    public static Screen others(Shell shell) {
        return new TabbedScreen(
                        shell,
                        "screen.services",
                        Feather.LAYERS,
                        () -> List.of(
                                new RegulatingPanel(shell),
                                        new ListPanel<>(shell, "tab.blackStart", Annuity.BLACK_START, "pago_usd"),
                                new ListPanel<>(
                                                shell,
                                                "tab.interruptions",
                                                Interruption.TABLE,
                                                "pago_usd",
                                                List.of(
                                                        "fecha",
                                                        "hora",
                                                        "participante",
                                                        "cumplio",
                                                        "interrumpida_mwh",
                                                        "precio",
                                                        "pago_usd",
                                                        "multa_usd",
                                                        "patron_mwh",
                                                        "bloque",
                                                        "destino")),
                                        new ListPanel<>(
                                                shell, "tab.interruptibleChecks", Check.INTERRUPTIBLE, "resultado"),
                                new ListPanel<>(shell, "tab.reactive", ReactiveDeficit.TABLE, "cargo_usd"),
                                        new ListPanel<>(shell, "tab.agcInvestment", Annuity.AGC, "pago_usd")))
                .filledBy(
                        RegulatingBalance.TABLE,
                        Annuity.BLACK_START,
                        Interruption.TABLE,
                        Check.INTERRUPTIBLE,
                        ReactiveDeficit.TABLE,
                        Annuity.AGC);
    }
}
