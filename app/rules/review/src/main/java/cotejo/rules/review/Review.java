package cotejo.rules.review;

import cotejo.rules.agc.AgcEvent;
import cotejo.rules.agc.AgcTracking;
import cotejo.rules.capacity.Capacity;
import cotejo.rules.demand.FirmDemand;
import cotejo.rules.demand.FirmDemands;
import cotejo.rules.eligibility.Check;
import cotejo.rules.eligibility.InterruptibleEligibility;
import cotejo.rules.eligibility.RroEligibility;
import cotejo.rules.explain.Coverage;
import cotejo.rules.fastreserve.FastReserve;
import cotejo.rules.fastreserve.RraDay;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.interruptible.Interruption;
import cotejo.rules.longterm.LongTerm;
import cotejo.rules.market.Band;
import cotejo.rules.market.Span;
import cotejo.rules.merit.BandDemand;
import cotejo.rules.merit.EnergyMerit;
import cotejo.rules.merit.MeritEntry;
import cotejo.rules.operation.ProgrammeDay;
import cotejo.rules.operation.ProgrammeDays;
import cotejo.rules.pradis.Fairness;
import cotejo.rules.pradis.Pradis;
import cotejo.rules.pradis.PradisWeek;
import cotejo.rules.reactive.ReactiveDeficit;
import cotejo.rules.regulating.FastReserveFloor;
import cotejo.rules.regulating.RegulatingBalance;
import cotejo.rules.regulating.SpinningReserve;
import cotejo.rules.review.Parts.Part;
import cotejo.rules.rro.Rro;
import cotejo.rules.rro.TuningHour;
import cotejo.rules.settlement.Service;
import cotejo.rules.settlement.Services;
import cotejo.rules.settlement.Settlement;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Finding;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Lazy;
import cotejo.rules.table.Outcome;
import cotejo.rules.testing.MaximumPower;
import cotejo.rules.testing.PowerTest;
import cotejo.rules.verification.PriceCheck;
import cotejo.rules.verification.PriceVerification;
import cotejo.rules.verification.ProgrammeChecks;
import cotejo.rules.verification.RealPrice;
import cotejo.rules.verification.RealPrices;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The results of one snapshot over one period. Each rule runs when it is first needed. */
public final class Review {
    private final Snapshot snapshot;
    private final Span span;
    private final Set<Service> settled;
    private final Lazy<Market> market = new Lazy<>(() -> Market.of(snapshot()));
    private final Parts parts = new Parts(this::market);
    private final Part<Outcome<MeritEntry>> merit = parts.rule(market -> EnergyMerit.compute(market, span()));
    private final Part<Outcome<ProgrammeDay>> programmes =
            parts.rule(market -> ProgrammeDays.compute(market.snapshot(), span()));
    private final Part<FirmYear> firm = parts.open(market -> new FirmYear(market, span().seasonalYear()));
    private final Part<Rro> rro = parts.rule(market -> Rro.compute(market, span()));
    private final Part<Outcome<RraDay>> fastReserve = parts.rule(market -> FastReserve.compute(market, span(), firm()));
    private final Part<Outcome<PradisWeek>> pradis = parts.rule(market -> Pradis.compute(market, span(), firm()));
    private final Part<List<Consumption>> consumption = parts.rule(market -> span().months().stream()
            .map(month -> new Consumption(market.snapshot(), month))
            .toList());
    private final Part<List<Settlement>> settlements = parts.open(this::settle);
    private final Part<Outcome<SpinningReserve>> spinning = parts.open(this::spin);
    private final Part<Outcome<FastReserveFloor>> floor =
            parts.rule(market -> FastReserveFloor.compute(market, span().seasonalYear(), fastReserve()));
    private final Part<Outcome<AgcEvent>> tracking = parts.rule(market -> AgcTracking.compute(market, span()));
    private final Part<Outcome<Check>> rroChecks = parts.rule(market -> RroEligibility.compute(market, rro()));
    private final Part<Outcome<Check>> interruptibleChecks =
            parts.rule(market -> InterruptibleEligibility.compute(market, span()));
    private final Part<Outcome<PriceCheck>> prices = parts.rule(market -> PriceVerification.compute(market, span()));
    private final Part<Outcome<RealPrice>> realPrices = parts.rule(market -> RealPrices.compute(market, span()));
    private final Part<Outcome<PowerTest>> powerTests = parts.rule(market -> MaximumPower.compute(market, span()));
    private final Part<Outcome<FirmDemand>> firmDemands =
            parts.rule(market -> FirmDemands.compute(market, span().seasonalYear()));
    private final Part<Capacity> capacity = parts.open(
            market -> new Capacity(market, span(), firm(), this::firmDemands, this::powerTests, this::forced));
    private final Part<Outcome<Fairness>> fairness = parts.rule(market -> Pradis.audit(market, span(), firm()));
    private final Part<OperationChecks> operation = parts.open(market -> new OperationChecks(this));
    private final Part<List<KeyFigure>> keyFigures = parts.open(market -> KeyFigure.of(this));
    private final Part<List<Finding>> findings = parts.open(market -> gatherFindings());
    private final Map<Class<?>, Lazy<?>> attached = new ConcurrentHashMap<>();

    public Review(Snapshot snapshot, Span span) {
        this(snapshot, span, EnumSet.allOf(Service.class));
    }

    /** Its statements hold only the services in {@code settled}, which spares computing the others. */
    public Review(Snapshot snapshot, Span span, Set<Service> settled) {
        this.settled = Set.copyOf(settled);
        this.snapshot = snapshot;
        this.span = span;
    }

    /** The same period of a later snapshot of the case, with the results of the rules that read nothing of what has changed. */
    public Review following(Snapshot later) {
        Review next = new Review(later, span, settled);
        next.parts.takeOver(parts, snapshot.sheetsChangedIn(later));
        return next;
    }

    /** For a caller that will need every rule. A second core takes those that share nothing but the market, while this one settles. */
    public Review hurried() {
        Queue<Part<?>> apart =
                new ConcurrentLinkedQueue<>(List.of(prices, merit, firmDemands, programmes, realPrices, tracking));
        Runnable working = () -> {
            for (Part<?> part = apart.poll(); part != null; part = apart.poll()) {
                part.get();
            }
        };
        CompletableFuture<Void> second = CompletableFuture.runAsync(working);
        try {
            settlements();
            working.run();
        } finally {
            apart.clear();
            // A rule that failed there fails again, with its own cause, when it is asked for.
            second.exceptionally(failure -> null).join();
        }
        return this;
    }

    /** The latest month that has data or, for a case with no dates at all, the month of {@code today}. */
    public static Span defaultSpan(Snapshot snapshot, LocalDate today) {
        return new Span.OneMonth(Days.latestMonth(snapshot).orElse(YearMonth.from(today)));
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public Span span() {
        return span;
    }

    public Market market() {
        return market.get();
    }

    public List<MeritEntry> merit() {
        return merit.get().rows();
    }

    public List<ProgrammeDay> programmes() {
        return programmes.get().rows();
    }

    public FirmYear firm() {
        return firm.get();
    }

    public Rro rro() {
        return rro.get();
    }

    public List<RraDay> fastReserve() {
        return fastReserve.get().rows();
    }

    public List<PradisWeek> pradis() {
        return pradis.get().rows();
    }

    /** The statements of the months that the period touches; there is no statement of a day. */
    public List<StatementLine> statement() {
        return settlements().stream().flatMap(month -> month.lines().stream()).toList();
    }

    public List<Settlement> settlements() {
        return settlements.get();
    }

    /** Of a month that the period touches. */
    public Settlement settlement(YearMonth month) {
        return settlements().get(span.months().indexOf(month));
    }

    /** Some rows of each month that the period touches. */
    public <R> List<R> monthly(Function<Services, List<R>> rows) {
        return settlements().stream()
                .flatMap(month -> rows.apply(month.services()).stream())
                .toList();
    }

    /** Those of them that fall in the period. */
    public <R> List<R> within(Function<Services, List<R>> rows, Function<R, LocalDate> day) {
        return monthly(rows).stream()
                .filter(row -> span.contains(day.apply(row)))
                .toList();
    }

    public List<ForcedHour> forced() {
        return within(services -> services.forced().hours(), each -> each.hour().day());
    }

    /** The days of the period of which forced generation can be told, whether they had any or not. */
    public Coverage forcedDays() {
        List<Services> months = monthly(List::of);
        return Coverage.of(
                span.days(),
                day -> months.stream()
                        .anyMatch(month -> month.month().equals(YearMonth.from(day)) && month.showsForced(day)));
    }

    public List<TuningHour> tuning() {
        return within(Services::tuning, each -> each.hour().day());
    }

    public List<RegulatingBalance> regulating() {
        return within(Services::regulating, each -> each.hour().day()).stream()
                .flatMap(hour -> hour.balances().stream())
                .toList();
    }

    public List<Interruption> interruptions() {
        return within(Services::interruptions, each -> each.hour().day());
    }

    public List<ReactiveDeficit> reactive() {
        return within(Services::reactive, each -> each.hour().day()).stream()
                .flatMap(hour -> hour.deficits().stream())
                .toList();
    }

    public List<SpinningReserve> spinningReserve() {
        return spinning.get().rows();
    }

    public List<FastReserveFloor> fastReserveFloor() {
        return floor.get().rows();
    }

    public List<AgcEvent> tracking() {
        return tracking.get().rows();
    }

    public List<Check> rroChecks() {
        return rroChecks.get().rows();
    }

    public List<Check> interruptibleChecks() {
        return interruptibleChecks.get().rows();
    }

    public List<KeyFigure> keyFigures() {
        return keyFigures.get();
    }

    /** The gravest first, and among those the ones with most money at stake. */
    public List<Finding> findings() {
        return findings.get();
    }

    public List<PowerTest> powerTests() {
        return powerTests.get().rows();
    }

    public List<FirmDemand> firmDemands() {
        return firmDemands.get().rows();
    }

    public Capacity capacity() {
        return capacity.get();
    }

    OperationChecks operation() {
        return operation.get();
    }

    public LongTerm longTerm() {
        return firm().longTerm();
    }

    /** One audit, or none if the case has no selections of the operator's. */
    public List<Fairness> fairness() {
        return fairness.get().rows();
    }

    public List<PriceCheck> priceChecks() {
        return prices.get().rows();
    }

    /** Of the days that have both a daily programme and a real POE. */
    public List<RealPrice> realPrices() {
        return realPrices.get().rows();
    }

    /** A result that is built on this review, made once and kept with it. */
    public <T> T attached(Class<T> type, Supplier<T> make) {
        return type.cast(
                attached.computeIfAbsent(type, absent -> new Lazy<>(make)).get());
    }

    public Optional<BandDemand> demandIn(LocalDate day, Band band) {
        return BandDemand.of(market(), consumption(YearMonth.from(day)), day, band);
    }

    /** Of any month. One outside the period is computed anew. */
    Services servicesOf(YearMonth month) {
        return span.months().contains(month) ? settlement(month).services() : servicesOf(market(), month);
    }

    /** They are computed only as far as they are asked for. */
    static Services servicesOf(Market market, YearMonth month) {
        Span span = new Span.OneMonth(month);
        return new Services(
                market,
                new Consumption(market.snapshot(), month),
                () -> new FirmYear(market, span.seasonalYear()),
                new Lazy<>(() -> Rro.compute(market, span))::get,
                List::of);
    }

    Consumption consumption(YearMonth month) {
        return consumption.get().stream()
                .filter(each -> each.month().equals(month))
                .findFirst()
                .orElseThrow();
    }

    private Outcome<SpinningReserve> spin(Market watched) {
        List<Outcome<SpinningReserve>> months = monthly(services -> List.of(SpinningReserve.compute(
                watched,
                services.production(),
                services.rro().stream()
                        .filter(each -> span.contains(each.hour().day()))
                        .toList())));
        return new Outcome<>(
                months.stream().flatMap(month -> month.rows().stream()).toList(),
                months.stream().flatMap(month -> month.findings().stream()).toList());
    }

    private List<Settlement> settle(Market watched) {
        Review whole = span instanceof Span.OneDay day
                ? new Review(snapshot, new Span.OneMonth(YearMonth.from(day.day())))
                : this;
        return consumption.get().stream()
                .map(month -> new Settlement(
                        new Services(watched, month, this::firm, whole::rro, whole::fastReserve), settled))
                .toList();
    }

    private List<Finding> gatherFindings() {
        Findings all = new Findings();
        Stream.concat(
                        Stream.of(
                                ParameterUse.findings(this),
                                merit.get().findings(),
                                programmes.get().findings(),
                                prices.get().findings(),
                                realPrices.get().findings(),
                                ProgrammeChecks.check(market(), span, forced()),
                                rro().findings(),
                                fastReserve.get().findings(),
                                firm().findings(),
                                pradis.get().findings(),
                                powerTests.get().findings(),
                                firmDemands.get().findings(),
                                capacity().findings(),
                                fairness.get().findings(),
                                operation().findings(),
                                spinning.get().findings(),
                                floor.get().findings(),
                                tracking.get().findings(),
                                rroChecks.get().findings(),
                                interruptibleChecks.get().findings(),
                                within(
                                        Services::findings,
                                        finding -> Objects.requireNonNullElse(finding.day(), span.first()))),
                        settlements().stream().map(Settlement::findings))
                .flatMap(List::stream)
                .forEach(all::addIfNew);
        return all.list().stream().sorted(Finding.GRAVEST_FIRST).toList();
    }
}
