package cotejo.desktop.operation;

import cotejo.desktop.trend.TrendPart;
import cotejo.desktop.widgets.ListPanel;
import cotejo.desktop.widgets.NestedScreen;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import cotejo.rules.costs.WeeklyCost;
import cotejo.rules.declarations.DeclarationCheck;
import cotejo.rules.hydro.GridEvent;
import cotejo.rules.hydro.HybridHour;
import cotejo.rules.hydro.HydroClass;
import cotejo.rules.hydro.PacketCheck;
import cotejo.rules.hydro.PeakOrder;
import cotejo.rules.hydro.RenewableHour;
import cotejo.rules.hydro.SoldPower;
import cotejo.rules.realtime.DayOutage;
import cotejo.rules.realtime.Departure;
import cotejo.rules.realtime.OrderCheck;
import cotejo.rules.realtime.OutOfMerit;
import cotejo.rules.realtime.PostDispatch;
import cotejo.rules.realtime.SystemHour;
import cotejo.rules.realtime.Trigger;
import cotejo.rules.regional.ExportCut;
import cotejo.rules.regional.FirmContract;
import cotejo.rules.regional.OfferResult;
import cotejo.rules.regional.RegionalHour;
import cotejo.rules.regional.Spare;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** Operación, and its parts. */
public final class OperationScreens {
    private OperationScreens() {}

    public static Screen operation(Shell shell) {
        return new NestedScreen(
                shell,
                "screen.operation",
                Feather.ACTIVITY,
                List.of(
                        new TabbedScreen(
                                        shell,
                                        "part.realTime",
                                        Feather.CLOCK,
                                        () -> List.of(
                                                new HourlyPanel<>(
                                                        shell,
                                                        "tab.forecast",
                                                        SystemHour.TABLE,
                                                        SystemHour::hour,
                                                        "medida_mw",
                                                        "demanda_mw"),
                                                new ListPanel<>(shell, "tab.departures", Departure.TABLE, "desvio_mwh"),
                                                new ListPanel<>(shell, "tab.triggers", Trigger.TABLE, "detalle"),
                                                new ListPanel<>(
                                                        shell, "tab.outOfMerit", OutOfMerit.TABLE, "sobrecosto_usd"),
                                                new OrdersPanel(shell)))
                                .filledBy(
                                        SystemHour.TABLE,
                                        Departure.TABLE,
                                        Trigger.TABLE,
                                        OutOfMerit.TABLE,
                                        OrderCheck.TABLE),
                        TrendPart.create(shell),
                        new TabbedScreen(
                                        shell,
                                        "part.declared",
                                        Feather.FILE_TEXT,
                                        () -> List.of(
                                                new CostsPanel(shell),
                                                new ListPanel<>(
                                                        shell,
                                                        "tab.declarations",
                                                        DeclarationCheck.TABLE,
                                                        "resultado")))
                                .filledBy(WeeklyCost.TABLE, DeclarationCheck.TABLE),
                        new TabbedScreen(
                                        shell,
                                        "part.hydro",
                                        Feather.DROPLET,
                                        () -> List.of(
                                                new ListPanel<>(
                                                        shell, "tab.hydroClasses", HydroClass.TABLE, "clase_calculada"),
                                                new ListPanel<>(shell, "tab.packets", PacketCheck.TABLE, "resultado"),
                                                new ListPanel<>(shell, "tab.peakOrder", PeakOrder.TABLE, "posicion"),
                                                new ListPanel<>(shell, "tab.powerSold", SoldPower.TABLE, "vendida_mw"),
                                                new ListPanel<>(shell, "tab.restrictions", GridEvent.TABLE, "clase")))
                                .filledBy(
                                        HydroClass.TABLE,
                                        PacketCheck.TABLE,
                                        PeakOrder.TABLE,
                                        SoldPower.TABLE,
                                        GridEvent.TABLE),
                        new TabbedScreen(
                                        shell,
                                        "part.renewables",
                                        Feather.SUN,
                                        () -> List.of(
                                                new HourlyPanel<>(
                                                        shell,
                                                        "tab.ceiling",
                                                        RenewableHour.TABLE,
                                                        RenewableHour::hour,
                                                        "recurso_mw",
                                                        "techo_mw"),
                                                new ListPanel<>(
                                                        shell,
                                                        "tab.curtailment",
                                                        RenewableHour.Share.TABLE,
                                                        "despachable_mw"),
                                                new ListPanel<>(shell, "tab.hybrids", HybridHour.TABLE, "monto_usd")))
                                .filledBy(RenewableHour.TABLE, HybridHour.TABLE),
                        new TabbedScreen(
                                        shell,
                                        "part.postDispatch",
                                        Feather.CLIPBOARD,
                                        () -> List.of(
                                                new ListPanel<>(
                                                        shell, "tab.dailyReport", PostDispatch.DAILY, "demanda_mwh"),
                                                new ListPanel<>(
                                                        shell, "tab.reportTotals", PostDispatch.TOTALS, "demanda_mwh"),
                                                new ListPanel<>(shell, "tab.dayOutages", DayOutage.TABLE, "horas")))
                                .filledBy(PostDispatch.DAILY, DayOutage.TABLE),
                        regional(shell),
                        calendar(shell)));
    }

    public static Screen regional(Shell shell) {
        return new TabbedScreen(
                        shell,
                        "screen.regional",
                        Feather.GLOBE,
                        () -> List.of(
                                new OffersPanel(shell),
                                new HourlyPanel<>(
                                        shell,
                                        "tab.regionalRoom",
                                        RegionalHour.TABLE,
                                        RegionalHour::hour,
                                        "exportable_mw",
                                        "sustituible_mw"),
                                new ListPanel<>(shell, "tab.exportable", Spare.TABLE, "exportable_mw"),
                                new ListPanel<>(shell, "tab.firmContracts", FirmContract.TABLE, "validado"),
                                new ListPanel<>(shell, "tab.exportCuts", ExportCut.TABLE, "proporcional_mw")))
                .filledBy(OfferResult.TABLE, RegionalHour.TABLE, FirmContract.TABLE, ExportCut.TABLE);
    }

    public static Screen calendar(Shell shell) {
        return new TabbedScreen(shell, "screen.calendar", Feather.CALENDAR, () -> List.of(new CalendarPanel(shell)));
    }
}
