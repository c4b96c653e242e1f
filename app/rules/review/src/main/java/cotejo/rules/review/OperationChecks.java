package cotejo.rules.review;

import cotejo.rules.calendar.Deadlines;
import cotejo.rules.calendar.DueItem;
import cotejo.rules.costs.WeeklyCost;
import cotejo.rules.costs.WeeklyCosts;
import cotejo.rules.declarations.DeclarationCheck;
import cotejo.rules.explain.Quantity;
import cotejo.rules.history.RunHistory;
import cotejo.rules.hydro.Curtailment;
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
import cotejo.rules.realtime.RealTime;
import cotejo.rules.realtime.Scene;
import cotejo.rules.realtime.SystemHour;
import cotejo.rules.realtime.Trigger;
import cotejo.rules.regional.ExportCut;
import cotejo.rules.regional.FirmContract;
import cotejo.rules.regional.OfferResult;
import cotejo.rules.regional.RegionalHour;
import cotejo.rules.regional.RegionalMarket;
import cotejo.rules.regional.Spare;
import cotejo.rules.table.Finding;
import cotejo.rules.table.Lazy;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The checks of a period's operation against NCC-1, and their tables. Each runs when it is first needed. */
public final class OperationChecks {
    public static final List<Tables.Entry<?>> TABLES = List.of(
            entry(WeeklyCost.TABLE, checks -> checks.costs.get().rows()),
            entry(DeclarationCheck.TABLE, checks -> checks.declarations.get().rows()),
            entry(SystemHour.TABLE, checks -> checks.realTime.get().hours()),
            entry(Departure.TABLE, checks -> checks.realTime.get().departures()),
            entry(Trigger.TABLE, checks -> checks.realTime.get().triggers()),
            entry(OutOfMerit.TABLE, checks -> checks.realTime.get().outOfMerit()),
            entry(OrderCheck.TABLE, checks -> checks.orders.get().rows()),
            entry(PostDispatch.DAILY, checks -> checks.reports.get()),
            entry(PostDispatch.TOTALS, checks -> PostDispatch.totals(checks.scene.span(), checks.reports.get())),
            entry(DayOutage.TABLE, checks -> checks.outages.get()),
            entry(HydroClass.TABLE, checks -> checks.classes.get().rows()),
            entry(PacketCheck.TABLE, checks -> checks.packets.get().rows()),
            entry(PeakOrder.TABLE, checks -> checks.peaks.get().rows()),
            entry(SoldPower.TABLE, checks -> checks.sold.get().rows()),
            entry(GridEvent.TABLE, checks -> GridEvent.of(checks.scene)),
            entry(RenewableHour.TABLE, checks -> checks.renewables.get().rows()),
            entry(
                    RenewableHour.Share.TABLE,
                    checks -> checks.renewables.get().rows().stream()
                            .flatMap(hour -> hour.shares().stream())
                            .toList()),
            entry(HybridHour.TABLE, checks -> checks.hybrids.get().rows()),
            entry(RegionalHour.TABLE, checks -> checks.regional.get().hours()),
            entry(Spare.TABLE, checks -> checks.regional.get().spare()),
            entry(OfferResult.TABLE, checks -> checks.regional.get().offers()),
            entry(FirmContract.TABLE, checks -> checks.regional.get().contracts()),
            entry(ExportCut.TABLE, checks -> checks.regional.get().cuts()),
            entry(DueItem.TABLE, checks -> Deadlines.of(checks.scene.market(), checks.scene.span())));

    private final Scene scene;
    private final Lazy<Outcome<WeeklyCost>> costs;
    private final Lazy<Outcome<DeclarationCheck>> declarations;
    private final Lazy<RealTime> realTime;
    private final Lazy<Outcome<OrderCheck>> orders;
    private final Lazy<List<DayOutage>> outages;
    private final Lazy<List<PostDispatch>> reports;
    private final Lazy<Outcome<HydroClass>> classes;
    private final Lazy<Outcome<PacketCheck>> packets;
    private final Lazy<Outcome<PeakOrder>> peaks;
    private final Lazy<Outcome<SoldPower>> sold;
    private final Lazy<Outcome<RenewableHour>> renewables;
    private final Lazy<Outcome<HybridHour>> hybrids;
    private final Lazy<RegionalMarket> regional;

    OperationChecks(Review review) {
        RunHistory history = review.firm().tests().history();
        scene = new Scene(
                review.market(), review.span(), history, review::consumption, review::forced, review::fastReserve);
        costs = new Lazy<>(() -> WeeklyCosts.compute(review.market(), review.span()));
        declarations = new Lazy<>(
                () -> DeclarationCheck.compute(review.market(), review.span().seasonalYear()));
        realTime = new Lazy<>(() -> RealTime.compute(scene, review::spinningReserve));
        orders = new Lazy<>(() -> OrderCheck.compute(scene));
        outages = new Lazy<>(() -> DayOutage.of(scene));
        reports = new Lazy<>(() -> PostDispatch.daily(
                scene,
                new PostDispatch.Sources(
                        day -> generation(review, day),
                        review.rro(),
                        review.fastReserve(),
                        review.forced(),
                        realTime.get(),
                        orders.get().rows(),
                        outages.get(),
                        month -> Optional.of(review.servicesOf(month)))));
        classes = new Lazy<>(() -> HydroClass.compute(scene, review.firm()));
        packets = new Lazy<>(() -> PacketCheck.compute(scene));
        peaks = new Lazy<>(() -> PeakOrder.compute(scene));
        sold = new Lazy<>(() -> SoldPower.compute(scene));
        renewables = new Lazy<>(() -> Curtailment.compute(scene));
        hybrids = new Lazy<>(() -> HybridHour.compute(scene, history));
        regional = new Lazy<>(() -> RegionalMarket.compute(scene, review.capacity()::uncontracted));
    }

    List<Finding> findings() {
        return Stream.concat(
                        Stream.of(costs, declarations, orders, classes, packets, peaks, sold, renewables, hybrids)
                                .map(outcome -> outcome.get().findings()),
                        Stream.of(
                                realTime.get().findings(),
                                regional.get().findings(),
                                Deadlines.findings(scene.market(), scene.span())))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Quantity> generation(Review review, LocalDate day) {
        return review.monthly(services -> services.month().equals(YearMonth.from(day))
                ? services.production().totals(day)
                : List.of());
    }

    private static <R> Tables.Entry<R> entry(ResultTable<R> table, Function<OperationChecks, List<R>> rows) {
        return new Tables.Entry<>(table, review -> rows.apply(review.operation()));
    }
}
