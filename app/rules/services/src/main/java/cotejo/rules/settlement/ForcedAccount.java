package cotejo.rules.settlement;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.UnitContracts;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.forced.Forced;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.market.Basis;
import cotejo.rules.market.ForcedCause;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.RroReason;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** NCC-5 5.4, 5.5 and 5.7: who is paid each overcost, and who pays it, by its cause. */
final class ForcedAccount {
    private static final Term COST = new Term("term.sharedCost", Measure.USD);
    private static final Term PART = new Term("term.overcostPart", Measure.USD);
    private static final Term MARGINS = new Term("column.margen_mw", Measure.MW);
    private static final FindingKind NO_PAYER =
            FindingKind.note("forzada_sin_asignar", Severity.HIGH, ForcedHour.TABLE.name());
    private static final FindingKind UNMEASURED =
            FindingKind.note("forzada_productores_sin_medida", Severity.MEDIUM, ForcedHour.TABLE.name());

    private final Services services;
    private final Fleet fleet;
    private final Findings findings;
    private final Ledger ledger;
    private final Sharing sharing;
    private final ForcedParties parties;

    private ForcedAccount(Services services, Findings findings) {
        this.services = services;
        this.fleet = services.market().fleet();
        this.findings = findings;
        this.ledger = new Ledger(Service.FORCED, services.month());
        this.sharing = new Sharing(services, Concept.FORCED_CHARGE);
        this.parties = new ForcedParties(services);
    }

    static Ledger settle(Services services, Findings findings) {
        ForcedAccount account = new ForcedAccount(services, findings);
        Forced forced = services.forced();
        forced.lacking().forEach(account.ledger::lacks);
        Span month = new Span.OneMonth(services.month());
        account.ledger.covers(
                month.days().stream().filter(services::showsForced).count());
        Stream.concat(forced.hours().stream(), forced.undecided().stream())
                .filter(each -> !each.overcost().isKnown())
                .forEach(account::leaveOut);
        forced.hours().stream()
                .filter(each -> each.overcost().exceeds(0))
                .collect(groupingBy(ForcedHour::hour, TreeMap::new, Collectors.toList()))
                .forEach(account::settle);
        account.sharing.post(account.ledger, Rule.FORCED_REMAINDER.clause(), findings);
        return account.ledger;
    }

    private void leaveOut(ForcedHour each) {
        parties.paid(each)
                .forEach(part -> ledger.leaveOut(occasion(Rule.OVERCOST, each)
                        .credit(part.participant(), Concept.FORCED_PAYMENT, part.amount())));
        if (each.cause() == ForcedCause.CONSUMER) {
            parties.responsible(each, each.overcost())
                    .forEach(part -> ledger.leaveOut(occasion(Rule.CONSUMER_BREACH, each)
                            .debit(part.participant(), Concept.OPERATING_REQUIREMENT, part.amount())));
        } else {
            ledger.caveat(Message.of("why.lacksHours"), Concept.FORCED_CHARGE);
        }
    }

    private void settle(MarketHour hour, List<ForcedHour> forced) {
        Map<Rule, List<Quantity>> pooled = new EnumMap<>(Rule.class);
        BiConsumer<Rule, Quantity> pool = (rule, amount) ->
                pooled.computeIfAbsent(rule, absent -> new ArrayList<>()).add(amount);
        for (ForcedHour each : forced) {
            Quantity overcost = each.overcost();
            allot(occasion(Rule.OVERCOST, each), each, Concept.FORCED_PAYMENT, overcost, parties.paid(each));
            switch (each.cause()) {
                case OPERATOR -> pool.accept(Rule.FORCED_BY_OPERATOR, overcost);
                case SECURITY -> pool.accept(Rule.FORCED_FOR_SECURITY, overcost);
                case REMAINDER, WATER_RELEASE -> pool.accept(Rule.FORCED_REMAINDER, overcost);
                case START_STOP -> pool.accept(Rule.START_STOP, overcost);
                case SPOT_IMPORT -> pool.accept(Rule.SPOT_IMPORT, overcost);
                case MAIN_GRID -> pool.accept(Rule.MAIN_GRID, overcost);
                case EXPORT -> pool.accept(Rule.FORCED_FOR_EXPORT, overcost);
                case RESERVE -> chargeReserve(each, amount -> pool.accept(Rule.FORCED_FOR_RESERVE, amount));
                case SECONDARY_GRID -> charge(Rule.SECONDARY_GRID, each, overcost, parties.tollPayers(each));
                case EXISTING_CONTRACT ->
                    charge(Rule.MINIMUM_PURCHASE, each, overcost, parties.buyers(each, Rule.MINIMUM_PURCHASE));
                case FIRM_IMPORT -> charge(Rule.FIRM_IMPORT, each, overcost, parties.buyers(each, Rule.FIRM_IMPORT));
                case OWN_REQUEST -> charge(Rule.OWN_REQUEST, each, overcost, parties.requester(each));
                case CONSUMER ->
                    allot(
                            occasion(Rule.CONSUMER_BREACH, each),
                            each,
                            Concept.OPERATING_REQUIREMENT,
                            overcost,
                            parties.responsible(each, overcost));
            }
        }
        Basis basis = Basis.of(forced.stream().anyMatch(each -> each.basis() == Basis.PROGRAMME));
        pooled.forEach((rule, amounts) -> share(rule, hour, Figure.sum(amounts).as(COST, rule.clause(), hour), basis));
    }

    /** With an ordinary assignment consumers pay it all; otherwise each assignment's part follows its reason. */
    private void chargeReserve(ForcedHour each, Consumer<Quantity> toConsumers) {
        List<RroPayment> held = each.assignments();
        if (each.responsible().isPresent()) {
            charge(Rule.FORCED_FOR_RESERVE, each, each.overcost(), parties.responsible(each, each.overcost()));
        } else if (held.isEmpty() || held.stream().anyMatch(assignment -> assignment.reason() == RroReason.NORMAL)) {
            toConsumers.accept(each.overcost());
        } else {
            Quantity margins = Figure.sum(held, RroPayment::margin)
                    .named(MARGINS, each.unit().code(), each.hour());
            for (RroPayment assignment : held) {
                String responsible = assignment.responsible().orElseThrow();
                Quantity part = (held.size() == 1
                                ? each.overcost()
                                : each.overcost().times(assignment.margin()).over(margins))
                        .as(PART, Rule.FORCED_FOR_RESERVE.clause(), assignment.row());
                if (!part.isKnown()) {
                    charge(
                            Rule.FORCED_FOR_RESERVE,
                            each,
                            each.overcost(),
                            List.of(new UnitContracts.Part(
                                    fleet.answering(responsible, each.hour().day()), part)));
                    return;
                } else if (assignment.reason() != RroReason.SUBSTITUTION
                        || services.substitutions().stream()
                                .anyMatch(charged -> charged.hour().equals(each.hour())
                                        && charged.failed().text().equals(responsible))) {
                    charge(
                            Rule.FORCED_FOR_RESERVE,
                            each,
                            part,
                            parties.named(responsible, each.hour().day(), part, false));
                } else {
                    toConsumers.accept(part);
                }
            }
        }
    }

    private void share(Rule rule, MarketHour hour, Quantity cost, Basis basis) {
        Occasion occasion = Occasion.in(rule.clause(), hour).resting(basis);
        Function<ForcedCause, List<ForcedHour>> causedBy = cause -> services.forced().hours().stream()
                .filter(each -> each.cause() == cause && each.hour().equals(hour))
                .toList();
        Consumer<Function<Consumption.Series, Quantity>> byWeight = weight -> sharing.add(
                hour.day(),
                cost,
                basis,
                () -> Pool.by(hour, occasion, cost, services.payers().on(hour.day()), weight));
        switch (rule) {
            case MAIN_GRID -> {
                List<ForcedHour> exempt = causedBy.apply(ForcedCause.MAIN_GRID);
                allot(occasion, exempt.get(0), Concept.FORCED_CHARGE, cost, parties.producers(hour, cost, exempt));
                checkProducers(hour);
            }
            case FORCED_FOR_EXPORT ->
                allot(
                        occasion,
                        causedBy.apply(ForcedCause.EXPORT).get(0),
                        Concept.FORCED_CHARGE,
                        cost,
                        parties.exporters(hour, cost));
            case START_STOP -> byWeight.accept(parties.demandBeyondMinimumPurchases(hour));
            case SPOT_IMPORT ->
                parties.spotBuyersDemand(hour)
                        .ifPresentOrElse(
                                byWeight,
                                () -> allot(
                                        occasion,
                                        causedBy.apply(ForcedCause.SPOT_IMPORT).get(0),
                                        Concept.FORCED_CHARGE,
                                        cost,
                                        List.of()));
            default -> sharing.byEnergy(hour, rule.clause(), cost, basis);
        }
    }

    private void checkProducers(MarketHour hour) {
        List<UnitCode> unmeasured = services.production().unmeasured();
        if (!unmeasured.isEmpty() && services.consumption().covers(hour.day())) {
            findings.addIfNew(UNMEASURED
                    .about(services.month(), Rule.MAIN_GRID.clause())
                    .with("day", hour.day())
                    .with("units", unmeasured));
            ledger.caveat(Message.of("why.lacksProducers"), Concept.FORCED_CHARGE);
        }
    }

    private void charge(Rule rule, ForcedHour each, Quantity amount, List<UnitContracts.Part> parts) {
        allot(occasion(rule, each).of(null), each, Concept.FORCED_CHARGE, amount, parts);
    }

    /** Posts the parts of an amount or, if any of them cannot be told, none. */
    private void allot(
            Occasion occasion, ForcedHour each, Concept concept, Quantity whole, List<UnitContracts.Part> parts) {
        boolean received = concept == Concept.FORCED_PAYMENT;
        Optional<Quantity> gap = parts.isEmpty()
                ? Optional.of(parties.nobody(each))
                : parts.stream()
                        .map(UnitContracts.Part::amount)
                        .filter(amount -> !amount.isKnown())
                        .findFirst();
        if (gap.isEmpty()) {
            parts.forEach(
                    part -> ledger.post(new Posting(part.participant(), concept, occasion, part.amount(), received)));
            return;
        }
        parts.forEach(part -> ledger.leaveOut(new Posting(part.participant(), concept, occasion, gap.get(), received)));
        ledger.unassigned(received ? whole : whole.negated().named(COST, each.hour()));
        if (parts.isEmpty()) {
            ledger.caveat(Message.of("why.lacksPayer"), concept);
        }
        if (services.consumption().covers(each.hour().day())) {
            findings.add(NO_PAYER.about(each.unit().code(), occasion.clause())
                    .on(each.hour().day())
                    .with("hour", each.hour().hour())
                    .with("cause", gap.get().whyUnknown())
                    .at(gap.get())
                    .worth(whole));
        }
    }

    private static Occasion occasion(Rule rule, ForcedHour each) {
        return Occasion.in(rule.clause(), each.hour()).of(each.unit().code()).resting(each.basis());
    }
}
