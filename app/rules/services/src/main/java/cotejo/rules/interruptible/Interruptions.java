package cotejo.rules.interruptible;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.FailureCost;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.InterruptibleCalls;
import cotejo.rules.inputs.InterruptibleOffers;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Participants;
import cotejo.rules.market.CallPurpose;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** NCC-8 8.2.5.1 to 8.2.5.3: the energy, the pay and the penalty of each hour of a month's calls. */
public final class Interruptions {
    private static final Term ENERGY = new Term("column.interrumpida_mwh", Measure.MWH);
    private static final Term LOAD = new Term("term.meanDemand", Measure.MW);
    private static final Term SHED = new Term("term.loadShed", Measure.MW);
    private static final Term PRICE = new Term("column.precio", Measure.USD_PER_MWH);
    private static final Term SUBSTITUTE_PRICE = new Term("term.substitutePrice", Measure.USD_PER_MWH);
    private static final Term PAYMENT = new Term("column.pago_usd", Measure.USD);
    private static final Term PENALTY = new Term("column.multa_usd", Measure.USD);
    private static final Term CALLED = new Term("term.minutesCalled", Measure.MINUTES);
    private static final String TABLE = Interruption.TABLE.name();
    private static final FindingKind NOT_COMPUTABLE =
            FindingKind.note("interrumpible_no_calculable", Severity.HIGH, TABLE);
    private static final FindingKind NOT_SEEN = new FindingKind("interrumpible_sin_reduccion", Severity.MEDIUM, TABLE);
    private static final FindingKind DEFAULT = new FindingKind("interrumpible_incumplio", Severity.MEDIUM, TABLE);
    private static final FindingKind ABOVE_STEP = new FindingKind("interrumpible_sobre_falla", Severity.HIGH, TABLE);
    private static final FindingKind NO_STEP = FindingKind.note("interrumpible_sin_tope", Severity.NOTICE, TABLE);

    /** A meter that shows less than this share of the energy estimated casts doubt on a call said to be met. */
    private static final double LEAST_SEEN = 0.5;

    private final Market market;
    private final DatedRows offers;
    private final LoadPattern pattern;
    private final Findings findings = new Findings();

    private Interruptions(Market market) {
        this.market = market;
        this.offers = market.dated(InterruptibleOffers.SHEET);
        this.pattern = new LoadPattern(market);
    }

    public static Outcome<Interruption> compute(Market market, Span span) {
        Interruptions rule = new Interruptions(market);
        SortedMap<MarketHour, List<Row>> calls = new TreeMap<>();
        market.snapshot()
                .rows(InterruptibleCalls.SHEET)
                .forEach(call -> Common.hoursOf(call).stream()
                        .filter(hour -> span.contains(hour.day()))
                        .forEach(hour -> calls.computeIfAbsent(hour, absent -> new ArrayList<>())
                                .add(call)));
        List<Interruption> rows = new ArrayList<>();
        calls.forEach((hour, ofHour) -> ofHour.stream()
                .collect(groupingBy(call -> call.get(Participants.PARTICIPANT), TreeMap::new, Collectors.toList()))
                .forEach((user, own) -> rows.addAll(rule.settle(user, hour, own, ofHour))));
        rule.checkUncalled(span, rows);
        return rule.findings.beside(rows);
    }

    /** An offer above the failure step is unlawful whether or not it is called. */
    private void checkUncalled(Span span, List<Interruption> called) {
        Set<List<Object>> judged = called.stream()
                .filter(each -> !each.isRegional())
                .map(each -> List.of(blockOf(each.call()), each.hour().day()))
                .collect(Collectors.toSet());
        for (LocalDate day : span.days()) {
            Quantity step = new FailureCost(market).first(day);
            for (Row offer : offers.all(day)) {
                Quantity offered = offer.figure(InterruptibleOffers.PRICE);
                if (offered.exceeds(step) && !judged.contains(List.of(blockOf(offer), day))) {
                    findings.add(aboveStep(offer.get(Participants.PARTICIPANT), day, offered, step));
                }
            }
        }
    }

    private static Finding aboveStep(ParticipantCode user, LocalDate day, Quantity offered, Quantity step) {
        return ABOVE_STEP
                .about(user, Rule.INTERRUPTIBLE_PAY.clause())
                .on(day)
                .with("price", offered.value())
                .with("cap", step.value())
                .at(offered);
    }

    /** A user cannot shed more than it draws, so its blocks take from its load pattern, the cheapest first. */
    private List<Interruption> settle(ParticipantCode user, MarketHour hour, List<Row> own, List<Row> all) {
        Quantity baseline = pattern.of(user, hour);
        // Over one hour, an energy and a mean power are the same number.
        Figure left = baseline.named(LOAD, user, hour);
        Map<String, Quantity> shed = new HashMap<>();
        List<Interruption> rows = new ArrayList<>();
        for (Row call : own.stream()
                .sorted(Comparator.comparingDouble(
                        each -> offered(each, InterruptibleOffers.PRICE).value()))
                .toList()) {
            String block = call.get(InterruptibleOffers.BLOCK);
            Quantity power = shed.get(block);
            if (power == null) {
                power = offered(call, InterruptibleOffers.POWER)
                        .min(left.notNegative())
                        .named(SHED, user, block, hour);
                shed.put(block, power);
                left = left.minus(power);
            }
            rows.add(settle(call, hour, baseline, power, all));
        }
        checkMeter(user, hour, baseline, rows);
        return rows;
    }

    private Interruption settle(Row call, MarketHour hour, Quantity baseline, Quantity power, List<Row> all) {
        ParticipantCode user = call.get(Participants.PARTICIPANT);
        Object[] about = {user, call.get(InterruptibleOffers.BLOCK), hour};
        Quantity minutes = Figure.of(hour.minutesWithin(call.get(Common.START), call.get(Common.FIRM_END)))
                .named(CALLED, about)
                .because(Message.of("why.minutesCalled"), call.fact(Common.START), call.fact(Common.FIRM_END));
        UnaryOperator<Figure> hoursPart = whole -> whole.times(minutes)
                .over(Duration.between(call.get(Common.START), call.get(Common.FIRM_END))
                                .toSeconds()
                        / 60.0);
        Quantity energy = (call.given(InterruptibleCalls.ESTIMATE).isPresent()
                        ? hoursPart.apply(call.figure(InterruptibleCalls.ESTIMATE))
                        : power.times(minutes).over(60))
                .as(ENERGY, Rule.INTERRUPTED_ENERGY.clause(), about);
        boolean regional = call.get(InterruptibleCalls.PURPOSE) == CallPurpose.REGIONAL;
        Quantity price = regional ? call.figure(InterruptibleCalls.REGIONAL_PRICE) : price(call, hour);
        Clause onDefault = Rule.INTERRUPTIBLE_DEFAULT.clause();
        Quantity payment;
        Quantity penalty;
        if (call.get(InterruptibleCalls.COMPLIED)) {
            payment = price.times(energy).as(PAYMENT, Rule.INTERRUPTIBLE_PAY.clause(), about);
            penalty = Figure.of(0)
                    .as(PENALTY, onDefault, about)
                    .because(Message.of("why.complied"), call.fact(InterruptibleCalls.COMPLIED));
        } else {
            payment = Figure.of(0)
                    .as(PAYMENT, onDefault, about)
                    .because(Message.of("why.didNotShed"), call.fact(InterruptibleCalls.COMPLIED));
            penalty = (regional
                            ? hoursPart.apply(call.figure(
                                    call.given(InterruptibleCalls.COVER_COST).isPresent()
                                            ? InterruptibleCalls.COVER_COST
                                            : InterruptibleCalls.DEVIATIONS))
                            : substitutePrice(call, hour, all)
                                    .minus(price)
                                    .notNegative()
                                    .times(energy))
                    .as(PENALTY, onDefault, about);
            Finding finding = DEFAULT.about(user, onDefault)
                    .on(hour.day())
                    .with("hour", hour.hour())
                    .at(call.fact(InterruptibleCalls.COMPLIED));
            findings.add(penalty.isKnown() ? finding.worth(penalty) : finding);
        }
        Stream.of(payment, penalty)
                .filter(amount -> !amount.isKnown())
                .forEach(amount -> findings.add(NOT_COMPUTABLE
                        .about(user, Rule.INTERRUPTIBLE_PAY.clause())
                        .on(hour.day())
                        .with("hour", hour.hour())
                        .with("cause", amount.whyUnknown())
                        .at(amount)));
        findings.checkInForce(Rule.INTERRUPTIBLE_PAY.clause(), hour.day());
        return new Interruption(hour, call, baseline, energy, price, payment, penalty);
    }

    private Quantity price(Row call, MarketHour hour) {
        ParticipantCode user = call.get(Participants.PARTICIPANT);
        Clause clause = Rule.INTERRUPTIBLE_PAY.clause();
        Quantity offered = offered(call, InterruptibleOffers.PRICE);
        Quantity step = new FailureCost(market).first(hour.day());
        if (!step.isKnown()) {
            findings.addIfNew(NO_STEP.about(Parameter.FIRST_FAILURE_STEP.captioned(), clause));
        } else if (offered.exceeds(step)) {
            findings.add(aboveStep(user, hour.day(), offered, step));
        }
        return capped(offered, hour).as(PRICE, clause, user, call.get(InterruptibleOffers.BLOCK), hour);
    }

    private Figure capped(Quantity price, MarketHour hour) {
        Quantity step = new FailureCost(market).first(hour.day());
        return step.isKnown() ? price.min(step) : price;
    }

    /** The dearest block called from the substitute that the row names; else the cheapest left uncalled; else the failure step. */
    private Quantity substitutePrice(Row call, MarketHour hour, List<Row> all) {
        ParticipantCode user = call.get(Participants.PARTICIPANT);
        Optional<ParticipantCode> named = call.find(InterruptibleCalls.SUBSTITUTE);
        Comparator<Quantity> byPrice = Comparator.comparingDouble(Quantity::value);
        Optional<Quantity> price = named.isPresent()
                ? all.stream()
                        .filter(other -> other.get(Participants.PARTICIPANT).equals(named.get())
                                && other.get(InterruptibleCalls.COMPLIED))
                        .map(other -> offered(other, InterruptibleOffers.PRICE))
                        .max(byPrice)
                        .or(() -> Optional.of(Quantity.missing(
                                SUBSTITUTE_PRICE,
                                List.of(named.get(), hour),
                                Message.of("gap.substituteNotCalled")
                                        .with("consumer", named.get())
                                        .with("hour", hour),
                                call.origin(InterruptibleCalls.SUBSTITUTE).orElse(null))))
                : offers.all(hour.day()).stream()
                        .filter(offer -> !offer.get(Participants.PARTICIPANT).equals(user)
                                && all.stream()
                                        .noneMatch(other -> blockOf(other).equals(blockOf(offer))))
                        .map(offer -> offer.figure(InterruptibleOffers.PRICE))
                        .min(byPrice);
        return price.map(each -> capped(each, hour))
                .orElseGet(() -> new FailureCost(market).first(hour.day()))
                .named(SUBSTITUTE_PRICE, user, hour);
    }

    private void checkMeter(ParticipantCode user, MarketHour hour, Quantity baseline, List<Interruption> rows) {
        List<Interruption> met = rows.stream()
                .filter(each -> each.call().get(InterruptibleCalls.COMPLIED))
                .toList();
        Quantity measured = pattern.measured(user, hour);
        Figure claimed = Figure.sum(met, Interruption::energy);
        Figure seen = baseline.minus(measured).notNegative();
        if (claimed.times(LEAST_SEEN).exceeds(seen)) {
            Finding finding = NOT_SEEN.about(user, Rule.INTERRUPTED_ENERGY.clause())
                    .on(hour.day())
                    .with("hour", hour.hour())
                    .with("seen", seen.value())
                    .with("claimed", claimed.value())
                    .at(measured);
            findings.add(finding.worth(
                    Total.of(met, Interruption::payment, PAYMENT, user, hour).figure()));
        }
    }

    private Quantity offered(Row call, Column<Double> column) {
        LocalDate day = call.get(Common.START).toLocalDate();
        return offers.on(day, blockOf(call).toArray())
                .map(offer -> offer.figure(column))
                .orElseGet(() -> Quantity.missing(
                        column.term(),
                        List.of(call),
                        Message.of("gap.blockOffer")
                                .with("consumer", call.get(Participants.PARTICIPANT))
                                .with("block", call.get(InterruptibleOffers.BLOCK))
                                .with("day", day),
                        call.origin(InterruptibleOffers.BLOCK).orElse(null)));
    }

    private static List<Object> blockOf(Row row) {
        return List.of(row.get(Participants.PARTICIPANT), row.get(InterruptibleOffers.BLOCK));
    }
}
