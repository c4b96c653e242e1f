package cotejo.rules.settlement;

import cotejo.rules.energy.Prices;
import cotejo.rules.energy.Production;
import cotejo.rules.fastreserve.RraCall;
import cotejo.rules.fastreserve.RraConduct;
import cotejo.rules.fastreserve.RraDay;
import cotejo.rules.fastreserve.RraLists;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.forced.Forced;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.Market;
import cotejo.rules.interruptible.Interruption;
import cotejo.rules.interruptible.Interruptions;
import cotejo.rules.investment.Annuities;
import cotejo.rules.investment.Annuity;
import cotejo.rules.market.Span;
import cotejo.rules.reactive.ReactiveHour;
import cotejo.rules.regulating.RegulatingHour;
import cotejo.rules.rro.Rro;
import cotejo.rules.rro.RroConduct;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.rro.RroSubstitution;
import cotejo.rules.rro.Tuning;
import cotejo.rules.rro.TuningHour;
import cotejo.rules.table.Finding;
import cotejo.rules.table.Lazy;
import cotejo.rules.table.Outcome;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What every service came to in one month, before it is charged to anyone. */
public final class Services {
    private final Market market;
    private final Consumption consumption;
    private final Lazy<Consumption> payers;
    private final Production production;
    private final Lazy<List<RroPayment>> rro;
    private final Lazy<List<RroSubstitution>> substitutions;
    private final Lazy<Outcome<TuningHour>> tuning;
    private final Lazy<RraLists> lists;
    private final Lazy<List<RraDay>> fastReserve;
    private final List<RraCall> calls;
    private final Lazy<Forced> forced;
    private final Lazy<Outcome<RegulatingHour>> regulating;
    private final Lazy<List<Annuity>> blackStart;
    private final Lazy<List<Annuity>> agc;
    private final Lazy<Outcome<Interruption>> interruptions;
    private final Lazy<Outcome<ReactiveHour>> reactive;

    /** Each service is computed when it is first needed. {@code reserve} and {@code listed} must cover the consumption's whole month, and may cover more. */
    public Services(
            Market market,
            Consumption consumption,
            Supplier<FirmYear> firm,
            Supplier<Rro> reserve,
            Supplier<List<RraDay>> listed) {
        Span month = new Span.OneMonth(consumption.month());
        this.market = market;
        this.consumption = consumption;
        payers = new Lazy<>(consumption::payers);
        production = new Production(market, consumption.month());
        calls = RraCall.within(market, month);
        rro = new Lazy<>(() -> reserve.get().payments().stream()
                .filter(each -> month.contains(each.hour().day()))
                .toList());
        substitutions = new Lazy<>(() -> reserve.get().substitutions().stream()
                .filter(each -> month.contains(each.hour().day()))
                .toList());
        tuning = new Lazy<>(() -> Tuning.compute(market, month, reserve.get()));
        boolean alone = !consumption.isWholeMarket();
        lists = new Lazy<>(() -> new RraLists(market, month, firm.get(), alone));
        fastReserve = new Lazy<>(() -> listed.get().stream()
                .filter(each -> month.contains(each.day()))
                .map(each -> alone ? lists().on(each.day()).orElse(each) : each)
                .toList());
        forced = new Lazy<>(() -> Forced.compute(market, consumption, production, rro(), calls));
        regulating = new Lazy<>(() -> RegulatingHour.compute(market, consumption, production));
        interruptions = new Lazy<>(() -> Interruptions.compute(market, month));
        reactive = new Lazy<>(() -> ReactiveHour.compute(market, consumption));
        // An investment has no day of its own, and would otherwise be paid in every month of the calendar.
        Annuities annuities = new Annuities(market, consumption.month());
        blackStart = new Lazy<>(() -> isIdle() ? List.of() : annuities.blackStart());
        agc = new Lazy<>(() -> isIdle() ? List.of() : annuities.agc());
    }

    /** Whether the case says nothing of the month. */
    boolean isIdle() {
        return consumption.series().isEmpty()
                && production.isEmpty()
                && rro.get().isEmpty()
                && fastReserve.get().isEmpty()
                && forced.get().hours().isEmpty()
                && regulating.get().rows().isEmpty()
                && interruptions.get().rows().isEmpty()
                && reactive.get().rows().isEmpty();
    }

    Market market() {
        return market;
    }

    Consumption consumption() {
        return consumption;
    }

    /** With the rest of the market, where the case has only some consumers. */
    Consumption payers() {
        return payers.get();
    }

    public YearMonth month() {
        return consumption.month();
    }

    public Production production() {
        return production;
    }

    public List<RroPayment> rro() {
        return rro.get();
    }

    public List<RroSubstitution> substitutions() {
        return substitutions.get();
    }

    public List<TuningHour> tuning() {
        return tuning.get().rows();
    }

    public RraLists lists() {
        return lists.get();
    }

    /** Where the case lacks the rest of the market, as the programmes assign it. */
    public List<RraDay> fastReserve() {
        return fastReserve.get();
    }

    public Forced forced() {
        return forced.get();
    }

    /** Whether a day has the generation and the prices that would show its forced generation. */
    public boolean showsForced(LocalDate day) {
        return production.covers(day) && Prices.covers(market, day);
    }

    public List<RegulatingHour> regulating() {
        return regulating.get().rows();
    }

    public List<Annuity> blackStart() {
        return blackStart.get();
    }

    public List<Annuity> agc() {
        return agc.get();
    }

    public List<Interruption> interruptions() {
        return interruptions.get().rows();
    }

    public List<ReactiveHour> reactive() {
        return reactive.get().rows();
    }

    public List<Finding> findings() {
        return Stream.of(
                        tuning.get().findings(),
                        forced.get().findings(),
                        regulating.get().findings(),
                        interruptions.get().findings(),
                        reactive.get().findings(),
                        production.findings(),
                        RroConduct.check(market, new Span.OneMonth(month()), production, rro.get()),
                        RraConduct.check(market, production, fastReserve.get(), calls))
                .flatMap(List::stream)
                .toList();
    }
}
