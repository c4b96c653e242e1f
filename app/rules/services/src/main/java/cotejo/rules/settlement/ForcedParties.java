package cotejo.rules.settlement;

import static java.util.stream.Collectors.toSet;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.UnitContracts;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.Contracts;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.ForcedGeneration;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ParticipantType;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.SecondaryTolls;
import cotejo.rules.inputs.TradedEnergy;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ForcedCause;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the participants that NCC-5 names for an overcost, and each one's part. An empty list means that the data names nobody. */
final class ForcedParties {
    private static final Term CHARGE = new Term("column.cargo_usd", Measure.USD);
    private static final Term WEIGHT = new Term("term.chargeableDemand", Measure.MWH);

    private final Services services;
    private final Snapshot snapshot;
    private final Fleet fleet;
    private final UnitContracts contracts;
    private final DatedRows tolls;

    ForcedParties(Services services) {
        Market market = services.market();
        this.services = services;
        this.snapshot = market.snapshot();
        this.fleet = market.fleet();
        this.contracts = new UnitContracts(market);
        this.tolls = market.dated(SecondaryTolls.SHEET);
    }

    /** 5.2 and 5.7.1: the owner, unless a contract gives the overcost to its buyer. */
    List<UnitContracts.Part> paid(ForcedHour forced) {
        return contracts.divide(
                forced.unit(),
                forced.hour().day(),
                forced.overcost(),
                contract -> existing(forced.unit(), contract)
                        .or(() -> Optional.of(Rule.OVERCOST_TO_BUYER)
                                .filter(rule -> contract.get(Contracts.BEARS_OVERCOST))));
    }

    List<UnitContracts.Part> responsible(ForcedHour forced, Quantity amount) {
        return forced.responsible()
                .map(name -> named(name, forced.hour().day(), amount, forced.cause() == ForcedCause.SECONDARY_GRID))
                .orElse(List.of());
    }

    /** A participant pays for itself; a unit's charge follows its contracts. */
    List<UnitContracts.Part> named(String responsible, LocalDate day, Quantity amount, boolean forTheGrid) {
        return fleet.named(responsible, day)
                .map(unit ->
                        charged(unit, day, amount, forTheGrid ? Optional.of(Rule.SECONDARY_GRID) : Optional.empty()))
                .orElseGet(() -> List.of(new UnitContracts.Part(new ParticipantCode(responsible), amount)));
    }

    /** 5.4.6. */
    List<UnitContracts.Part> requester(ForcedHour forced) {
        return forced.responsible().isPresent()
                ? responsible(forced, forced.overcost())
                : charged(forced.unit(), forced.hour().day(), forced.overcost(), Optional.empty());
    }

    /** 5.4.5 and 5.4.9: whoever the row names, else the buyers of the unit's contracts by their shares. */
    List<UnitContracts.Part> buyers(ForcedHour forced, Rule rule) {
        return forced.responsible().isPresent()
                ? responsible(forced, forced.overcost())
                : split(
                        forced.overcost(),
                        rule,
                        forced.hour(),
                        contracts.of(forced.unit(), forced.hour().day()),
                        contract -> contract.figure(Contracts.SHARE),
                        (contract, part) -> List.of(new UnitContracts.Part(contract.get(Contracts.BUYER), part)));
    }

    /** 5.4.3: those who pay the toll of the system that the row names, else its {@code responsable}. */
    List<UnitContracts.Part> tollPayers(ForcedHour forced) {
        LocalDate day = forced.hour().day();
        return Optional.ofNullable(forced.declared())
                .flatMap(row -> row.find(ForcedGeneration.SYSTEM))
                .map(system -> split(
                        forced.overcost(),
                        Rule.SECONDARY_GRID,
                        forced.hour(),
                        tolls.allOf(day, system),
                        toll -> toll.figure(SecondaryTolls.TOLL),
                        (toll, part) -> named(toll.get(SecondaryTolls.PAYER), day, part, true)))
                .orElseGet(() -> responsible(forced, forced.overcost()));
    }

    /** 5.4.2: every unit but those forced for this cause, by the energy that it delivered. */
    List<UnitContracts.Part> producers(MarketHour hour, Quantity cost, List<ForcedHour> forced) {
        LocalDate day = hour.day();
        Set<UnitCode> exempt = forced.stream().map(each -> each.unit().code()).collect(toSet());
        List<Unit> units = services.production().generators(day, exempt).stream()
                .filter(unit -> !exempt.contains(unit.code())
                        && !exempt.contains(unit.plant())
                        && !services.production().energy(unit, hour).isBelow(0))
                .toList();
        Quantity whole = services.consumption().covers(day)
                ? cost
                : Quantity.missing(CHARGE, List.of(hour), Message.of("gap.othersNeeded"));
        return split(
                whole,
                Rule.MAIN_GRID,
                hour,
                units,
                unit -> services.production().energy(unit, hour),
                (unit, part) -> charged(unit, day, part, Optional.of(Rule.MAIN_GRID)));
    }

    /** 5.7.2: by {@code Exportaciones} or, on a day that it lacks, by the demand of those listed as exporters. */
    List<UnitContracts.Part> exporters(MarketHour hour, Quantity cost) {
        SortedMap<ParticipantCode, Quantity> exported = TradedEnergy.in(snapshot, TradedEnergy.EXPORTS, hour);
        if (Days.on(snapshot, TradedEnergy.EXPORTS, hour.day()).isEmpty()
                && services.consumption().covers(hour.day())) {
            services.consumption().on(hour.day()).stream()
                    .filter(each -> Participants.typeOf(snapshot, each.consumer())
                            .equals(Optional.of(ParticipantType.EXPORTER)))
                    .forEach(each -> exported.put(each.consumer(), each.energy(hour.day(), hour.hour())));
        }
        return split(
                cost,
                Rule.FORCED_FOR_EXPORT,
                hour,
                List.copyOf(exported.entrySet()),
                Map.Entry::getValue,
                (entry, part) -> List.of(new UnitContracts.Part(entry.getKey(), part)));
    }

    /** 5.4.4: less what {@code CompraMinima} gives each consumer or, for one that it lacks, its part of the energy forced for such contracts. */
    Function<Consumption.Series, Quantity> demandBeyondMinimumPurchases(MarketHour hour) {
        Map<ParticipantCode, Quantity> supplied = TradedEnergy.in(snapshot, TradedEnergy.MINIMUM_PURCHASES, hour);
        services.forced().hours().stream()
                .filter(each -> each.cause() == ForcedCause.EXISTING_CONTRACT
                        && each.hour().equals(hour))
                .flatMap(this::bought)
                .collect(Collectors.groupingBy(UnitContracts.Part::participant))
                .forEach((buyer, parts) -> supplied.putIfAbsent(
                        buyer,
                        Figure.sum(parts, UnitContracts.Part::amount).named(TradedEnergy.ENERGY.term(), buyer, hour)));
        return consumer -> {
            Quantity demand = consumer.energy(hour.day(), hour.hour());
            Quantity bought = supplied.get(consumer.consumer());
            return bought == null
                    ? demand
                    : demand.minus(bought)
                            .notNegative()
                            .as(WEIGHT, Rule.START_STOP.clause(), consumer.consumer(), hour);
        };
    }

    private Stream<UnitContracts.Part> bought(ForcedHour forced) {
        LocalDate day = forced.hour().day();
        return forced.responsible()
                .map(name -> Stream.of(new UnitContracts.Part(fleet.answering(name, day), forced.energy())))
                .orElseGet(() -> contracts.of(forced.unit(), day).stream()
                        .map(contract -> new UnitContracts.Part(
                                contract.get(Contracts.BUYER),
                                forced.energy()
                                        .times(contract.figure(Contracts.SHARE))
                                        .over(100)
                                        .named(
                                                TradedEnergy.ENERGY.term(),
                                                forced.unit().code(),
                                                forced.hour()))));
    }

    /** 5.4.9: the whole demand of whoever bought in the spot market in the hour; nothing if no consumer did. */
    Optional<Function<Consumption.Series, Quantity>> spotBuyersDemand(MarketHour hour) {
        SortedMap<ParticipantCode, Quantity> bought = TradedEnergy.in(snapshot, TradedEnergy.SPOT_PURCHASES, hour);
        bought.entrySet()
                .removeIf(entry -> entry.getValue().value() == 0
                        || services.consumption().of(entry.getKey()).isEmpty());
        return bought.isEmpty()
                ? Optional.empty()
                : Optional.of(consumer -> {
                    Quantity purchase = bought.get(consumer.consumer());
                    return purchase == null
                            ? Figure.of(0)
                                    .named(WEIGHT, consumer.consumer(), hour)
                                    .because(Message.of("why.noSpotPurchase"))
                            : !purchase.isKnown()
                                    ? purchase
                                    : consumer.energy(hour.day(), hour.hour())
                                            .as(WEIGHT, Rule.SPOT_IMPORT.clause(), consumer.consumer(), hour)
                                            .because(Message.of("why.spotPurchase"), purchase);
                });
    }

    /** What the data lacks when it names nobody. */
    Quantity nobody(ForcedHour forced) {
        List<Sheet> sheets = switch (forced.cause()) {
            case MAIN_GRID -> List.of(Generation.SHEET);
            case EXPORT -> List.of(TradedEnergy.EXPORTS);
            case SPOT_IMPORT -> List.of(TradedEnergy.SPOT_PURCHASES);
            case SECONDARY_GRID -> List.of(ForcedGeneration.SHEET, SecondaryTolls.SHEET);
            case EXISTING_CONTRACT, FIRM_IMPORT -> List.of(ForcedGeneration.SHEET, Contracts.SHEET);
            default -> List.of(ForcedGeneration.SHEET);
        };
        return Quantity.missing(
                CHARGE,
                List.of(forced.unit().code(), forced.hour()),
                Message.of("gap.payer")
                        .with("cause", forced.cause())
                        .with("sheets", sheets.stream().map(Sheet::name).toList()),
                forced.grounds().source().orElse(null));
    }

    /** A grid's charge passes to a buyer that takes delivery at the plant's node. */
    private List<UnitContracts.Part> charged(Unit unit, LocalDate day, Quantity amount, Optional<Rule> grid) {
        return contracts.divide(
                unit,
                day,
                amount,
                contract ->
                        existing(unit, contract).or(() -> grid.filter(rule -> contract.get(Contracts.AT_PLANT_NODE))));
    }

    /** 5.7.1: an existing contract with a distributor that has power tests. */
    private Optional<Rule> existing(Unit unit, Row contract) {
        return Optional.of(Rule.EXISTING_CONTRACT)
                .filter(rule -> unit.get(Units.EXISTING_CONTRACT)
                        && contract.get(Contracts.POWER_TESTS)
                        && Participants.typeOf(snapshot, contract.get(Contracts.BUYER))
                                        .orElse(ParticipantType.DISTRIBUTOR)
                                == ParticipantType.DISTRIBUTOR);
    }

    private static <T> List<UnitContracts.Part> split(
            Quantity cost,
            Rule rule,
            MarketHour hour,
            List<T> items,
            Function<T, Quantity> weight,
            BiFunction<T, Quantity, List<UnitContracts.Part>> payers) {
        List<Quantity> weights = items.stream().map(weight).toList();
        Figure sum = Figure.sum(weights);
        if (sum.value() == 0) {
            return List.of();
        }
        Quantity total =
                sum.named(new Term("term.allPayers", weights.get(0).term().measure()), hour);
        return IntStream.range(0, items.size())
                .boxed()
                .flatMap(index -> payers
                        .apply(
                                items.get(index),
                                cost.times(weights.get(index))
                                        .over(total)
                                        .as(
                                                CHARGE,
                                                rule.clause(),
                                                weights.get(index).about().toArray()))
                        .stream())
                .toList();
    }
}
