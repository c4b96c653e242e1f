package cotejo.rules.settlement;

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
import cotejo.rules.table.Outcome;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;

/** What every service came to in one month, before it is charged to anyone. */
public final class Services {
    private final Market market;
    private final Consumption consumption;
    private final Production production;
    private final List<RroPayment> rro;
    private final List<RroSubstitution> substitutions;
    private final Outcome<TuningHour> tuning;
    private final RraLists lists;
    private final List<RraDay> fastReserve;
    private final List<RraCall> calls;
    private final Forced forced;
    private final Outcome<RegulatingHour> regulating;
    private final List<Annuity> blackStart;
    private final List<Annuity> agc;
    private final Outcome<Interruption> interruptions;
    private final Outcome<ReactiveHour> reactive;

    /** {@code reserve} and {@code listed} must cover the consumption's whole month, and may cover more. */
    public Services(Market market, Consumption consumption, FirmYear firm, Rro reserve, List<RraDay> listed) {
        Span month = new Span.OneMonth(consumption.month());
        this.market = market;
        this.consumption = consumption;
        production = new Production(market, consumption.month());
        rro = reserve.payments().stream()
                .filter(each -> month.contains(each.hour().day()))
                .toList();
        substitutions = reserve.substitutions().stream()
                .filter(each -> month.contains(each.hour().day()))
                .toList();
        tuning = Tuning.compute(market, month, reserve);
        boolean alone = consumption.series().isEmpty();
        lists = new RraLists(market, month, firm, alone);
        fastReserve = listed.stream()
                .filter(each -> month.contains(each.day()))
                .map(each -> alone ? lists.on(each.day()).orElse(each) : each)
                .toList();
        calls = RraCall.within(market, month);
        forced = Forced.compute(market, consumption, production, rro, calls);
        regulating = RegulatingHour.compute(market, consumption, production);
        Annuities annuities = new Annuities(market, consumption.month());
        interruptions = Interruptions.compute(market, month);
        reactive = ReactiveHour.compute(market, consumption);
        // An investment has no day of its own, and would otherwise be paid in every month of the calendar.
        blackStart = isIdle() ? List.of() : annuities.blackStart();
        agc = isIdle() ? List.of() : annuities.agc();
    }

    /** Whether the case says nothing of the month. */
    boolean isIdle() {
        return consumption.series().isEmpty()
                && production.isEmpty()
                && rro.isEmpty()
                && fastReserve.isEmpty()
                && forced.hours().isEmpty()
                && regulating.rows().isEmpty()
                && interruptions.rows().isEmpty()
                && reactive.rows().isEmpty();
    }

    Market market() {
        return market;
    }

    Consumption consumption() {
        return consumption;
    }

    public YearMonth month() {
        return consumption.month();
    }

    public Production production() {
        return production;
    }

    public List<RroPayment> rro() {
        return rro;
    }

    public List<RroSubstitution> substitutions() {
        return substitutions;
    }

    public List<TuningHour> tuning() {
        return tuning.rows();
    }

    public RraLists lists() {
        return lists;
    }

    /** Where the case lacks the rest of the market, as the programmes assign it. */
    public List<RraDay> fastReserve() {
        return fastReserve;
    }

    public Forced forced() {
        return forced;
    }

    public List<RegulatingHour> regulating() {
        return regulating.rows();
    }

    public List<Annuity> blackStart() {
        return blackStart;
    }

    public List<Annuity> agc() {
        return agc;
    }

    public List<Interruption> interruptions() {
        return interruptions.rows();
    }

    public List<ReactiveHour> reactive() {
        return reactive.rows();
    }

    public List<Finding> findings() {
        return Stream.of(
                        tuning.findings(),
                        forced.findings(),
                        regulating.findings(),
                        interruptions.findings(),
                        reactive.findings(),
                        production.findings(),
                        RroConduct.check(market, new Span.OneMonth(month()), production, rro),
                        RraConduct.check(market, production, fastReserve, calls))
                .flatMap(List::stream)
                .toList();
    }
}
