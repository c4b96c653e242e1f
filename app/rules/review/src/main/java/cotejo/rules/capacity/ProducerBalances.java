package cotejo.rules.capacity;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.CapacityContracts;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Contracts;
import cotejo.rules.inputs.FirmImports;
import cotejo.rules.inputs.Units;
import cotejo.rules.longterm.Roster;
import cotejo.rules.market.CapacityUse;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** NCC-2 2.2.3, 2.2.5 and 2.7.1: each producer's totals, and the contracts that go beyond them. */
final class ProducerBalances {
    private static final Clause CLAUSE = Rule.PRODUCER_BALANCE.clause();
    private static final Term BOUGHT = new Term("column.reserva_comprada_mw", Measure.MW);
    private static final String TABLE = ProducerBalance.TABLE.name();
    private static final FindingKind SHORT = new FindingKind("ofe_faltante", Severity.MEDIUM, TABLE);
    private static final FindingKind STILL_SHORT = new FindingKind("ofe_faltante_vencido", Severity.HIGH, TABLE);
    private static final FindingKind UNBACKED_EXPORT =
            new FindingKind("exportacion_sin_respaldo", Severity.MEDIUM, TABLE);
    private static final FindingKind ROUND_TRIP = new FindingKind("exportacion_al_origen", Severity.MEDIUM, TABLE);
    private static final FindingKind UNBACKED_RESERVE = new FindingKind("reserva_sin_respaldo", Severity.MEDIUM, TABLE);
    private static final int MONTHS_TO_CONTRACT = 6;

    /** Contracts are typed to the kilowatt. */
    private static final double ROUNDING_MW = 0.001;

    private final Roster roster;
    private final Span.SeasonalYear year;
    private final EfficientOffers offers;

    private final List<Row> rows;
    private final boolean wholeMarket;
    private final List<Row> unitRows;

    /** In a case of the {@code wholeMarket}, a seller with no units is known to have none. */
    ProducerBalances(Roster roster, EfficientOffers offers, boolean wholeMarket) {
        this.roster = roster;
        this.year = roster.year();
        this.offers = offers;
        this.wholeMarket = wholeMarket;
        this.unitRows = roster.market().snapshot().rows(Units.SHEET, Scope.UNPROGRAMMED).stream()
                .filter(row -> row.find(Common.FROM).filter(year::contains).isPresent())
                .toList();
        this.rows = roster.market().snapshot().rows(CapacityContracts.SHEET);
    }

    List<ProducerBalance> compute(Findings findings) {
        List<ProducerBalance> balances = new ArrayList<>();
        Stream.of(
                        offers.yearly().stream().map(offer -> offer.unit().owner()),
                        unitRows.stream().map(row -> ownerOf(row.get(Units.CODE), row.get(Common.FROM))),
                        rows.stream().flatMap(ProducerBalances::producersOf))
                .flatMap(producers -> producers)
                .distinct()
                .sorted()
                .forEach(producer -> {
                    List<LocalDate> days = changesOf(producer);
                    LocalDate shortSince = null;
                    for (int index = 0; index < days.size(); index++) {
                        ProducerBalance balance = on(producer, index + 1, days.get(index));
                        balances.add(balance);
                        checkExports(balance, findings);
                        checkReserve(balance, findings);
                        shortSince = !balance.balance().isBelow(-ROUNDING_MW)
                                ? null
                                : shortSince == null ? balance.from() : shortSince;
                        if (shortSince != null) {
                            LocalDate due = shortSince.plusMonths(MONTHS_TO_CONTRACT);
                            boolean late = (index + 1 < days.size()
                                            ? days.get(index + 1)
                                            : year.last().plusDays(1))
                                    .isAfter(due);
                            findings.addIfNew((late ? STILL_SHORT : SHORT)
                                    .about(producer, CLAUSE)
                                    .with(
                                            "power",
                                            Numerals.fixed(-balance.balance().value(), 3))
                                    .with("since", shortSince)
                                    .with("due", due)
                                    .at(balance.sold()));
                        }
                    }
                });
        return balances;
    }

    /** What it buys in reserve also changes with its seller's offer and other sales, but only where those leave it unbacked. */
    private List<LocalDate> changesOf(ParticipantCode producer) {
        Stream<LocalDate> ofSellers = rows.stream()
                .filter(row -> isReserveFor(producer, row))
                .flatMap(row -> ownChangesOf(row.get(CapacityContracts.SELLER)))
                .filter(day -> year.contains(day.minusDays(1))
                        && Double.compare(
                                        bought(producer, day).value(),
                                        bought(producer, day.minusDays(1)).value())
                                != 0);
        return Stream.concat(ownChangesOf(producer), ofSellers)
                .distinct()
                .sorted()
                .toList();
    }

    private Stream<LocalDate> ownChangesOf(ParticipantCode producer) {
        return Stream.of(
                        Stream.of(year.first()),
                        offers.dated().stream()
                                .filter(each -> each.ground() != DatedGround.HARVEST
                                        && ownerOf(each.offer().unit().code(), each.from())
                                                .equals(producer))
                                .map(DatedOffer::from),
                        unitRows.stream()
                                .filter(row -> changesHands(row, producer))
                                .map(row -> row.get(Common.FROM)),
                        rows.stream()
                                .filter(row -> producersOf(row).anyMatch(producer::equals))
                                .flatMap(row -> Stream.concat(
                                        row.find(Common.FROM).stream(),
                                        row.find(Common.UNTIL).map(last -> last.plusDays(1)).stream())))
                .flatMap(days -> days)
                .filter(year::contains);
    }

    private boolean changesHands(Row unit, ParticipantCode producer) {
        LocalDate day = unit.get(Common.FROM);
        return ownerOf(unit.get(Units.CODE), day).equals(producer)
                != ownerOf(unit.get(Units.CODE), day.minusDays(1)).equals(producer);
    }

    private ParticipantCode ownerOf(UnitCode unit, LocalDate day) {
        return roster.market().fleet().on(unit, day).owner();
    }

    private ProducerBalance on(ParticipantCode producer, int number, LocalDate day) {
        Quantity own = own(producer, day);
        Quantity reserveSold = reserveSold(producer, day);
        Quantity reserveBought = bought(producer, day);
        Quantity total = own.minus(reserveSold)
                .notNegative()
                .plus(reserveBought)
                .as(new Term("column.eficiente_total_mw", Measure.MW), CLAUSE, producer, day);
        Quantity sold = power(sales(producer, day, CapacityUse.FIRM_DEMAND), "column.contratada_mw", producer);
        return new ProducerBalance(
                producer,
                number,
                day,
                withExisting(
                        producer,
                        day,
                        EfficientOffer::firm,
                        new Term("column.oferta_firme_mw", Measure.MW),
                        Rule.FIRM_OFFER.clause()),
                own,
                reserveSold,
                reserveBought,
                total,
                sold,
                total.minus(sold).as(new Term("column.saldo_mw", Measure.MW), CLAUSE, producer, day));
    }

    private Quantity own(ParticipantCode producer, LocalDate day) {
        return withExisting(producer, day, EfficientOffer::efficient, EfficientOffer.EFFICIENT, CLAUSE);
    }

    private Quantity reserveSold(ParticipantCode producer, LocalDate day) {
        return power(sales(producer, day, CapacityUse.RESERVE), "column.reserva_vendida_mw", producer);
    }

    private Quantity bought(ParticipantCode producer, LocalDate day) {
        return Figure.sum(inForce(day)
                        .filter(row -> isReserveFor(producer, row))
                        .map(row -> backed(row, day))
                        .toList())
                .named(BOUGHT, producer);
    }

    /** What is bought is efficient firm offer, so a seller that has less than it sold gives each buyer its share of that. */
    private Quantity backed(Row contract, LocalDate day) {
        ParticipantCode seller = contract.get(CapacityContracts.SELLER);
        Quantity power = contract.figure(CapacityContracts.POWER);
        if (isStranger(seller)) {
            return power.named(BOUGHT, contract)
                    .because(Message.of("why.sellerNotInCase").with("seller", seller));
        }
        Quantity own = own(seller, day);
        Quantity sold = reserveSold(seller, day);
        return !power.exceeds(0) || (own.isKnown() && !sold.exceeds(own))
                ? power
                : power.times(own)
                        .over(sold)
                        .as(BOUGHT, CLAUSE, contract)
                        .because(Message.of("why.reserveUnbacked").with("seller", seller));
    }

    private boolean isStranger(ParticipantCode seller) {
        return !wholeMarket
                && ownChangesOf(seller).allMatch(day -> offers.of(seller, day).isEmpty());
    }

    private void checkReserve(ProducerBalance balance, Findings findings) {
        if (balance.reserveSold().exceeds(balance.own().value() + ROUNDING_MW) && !isStranger(balance.producer())) {
            findings.addIfNew(UNBACKED_RESERVE
                    .about(balance.producer(), CLAUSE)
                    .with("power", balance.reserveSold().value())
                    .with("backing", Numerals.fixed(balance.own().value(), 3))
                    .with("since", balance.from())
                    .at(balance.reserveSold()));
        }
    }

    /** NCC-2 2.7.1: never less than what its existing contracts have both tested and committed. */
    private Quantity withExisting(
            ParticipantCode producer,
            LocalDate day,
            Function<EfficientOffer, Quantity> part,
            Term term,
            Clause clause) {
        Quantity sum = Figure.sum(offers.of(producer, day), part).as(term, clause, producer, day);
        List<Row> existing = sales(producer, day, CapacityUse.FIRM_DEMAND).stream()
                .filter(row -> row.find(CapacityContracts.TESTED).isPresent())
                .toList();
        return existing.isEmpty()
                ? sum
                : sum.max(Figure.sum(
                                existing,
                                row -> row.figure(CapacityContracts.TESTED)
                                        .min(row.figure(CapacityContracts.POWER))
                                        .named(CapacityContracts.POWER.term(), row)))
                        .as(term, Rule.EXISTING_FIRM_OFFER.clause(), producer, day);
    }

    private void checkExports(ProducerBalance balance, Findings findings) {
        ParticipantCode producer = balance.producer();
        List<Row> exports = sales(producer, balance.from(), CapacityUse.SHORT_EXPORT);
        Quantity exported = power(exports, "column.contratada_mw", producer);
        Figure backing = Figure.sum(offers.of(producer, balance.from()), EfficientOffer::otherUses)
                .plus(balance.balance().notNegative());
        if (exported.exceeds(backing.value() + ROUNDING_MW)) {
            findings.addIfNew(UNBACKED_EXPORT
                    .about(producer, Rule.OTHER_USES.clause())
                    .with("power", exported.value())
                    .with("backing", Numerals.fixed(backing.value(), 3))
                    .with("since", balance.from())
                    .at(exported));
        }
        for (Row export : exports) {
            Optional<String> destination = export.find(FirmImports.COUNTRY).map(Names::fold);
            export.find(CapacityContracts.UNIT)
                    .filter(unit -> destination.isPresent()
                            && roster.contractsOf(roster.market().fleet().on(unit, balance.from())).stream()
                                    .anyMatch(row -> row.find(FirmImports.COUNTRY)
                                            .map(Names::fold)
                                            .equals(destination)))
                    .ifPresent(unit -> findings.addIfNew(ROUND_TRIP
                            .about(producer, Rule.OTHER_USES.clause())
                            .with("unit", unit)
                            .with("country", export.get(FirmImports.COUNTRY))
                            .at(export.fact(FirmImports.COUNTRY))));
        }
    }

    private List<Row> sales(ParticipantCode producer, LocalDate day, CapacityUse use) {
        return inForce(day)
                .filter(row ->
                        row.get(CapacityContracts.SELLER).equals(producer) && row.get(CapacityContracts.USE) == use)
                .toList();
    }

    /** A contract with a last day stands beside any other. One with none lasts until the next such between the same parties. */
    private Stream<Row> inForce(LocalDate day) {
        List<Row> begun =
                rows.stream().filter(row -> !startOf(row).isAfter(day)).toList();
        Map<List<?>, Row> open = new HashMap<>();
        begun.stream()
                .filter(row -> row.find(Common.UNTIL).isEmpty())
                .sorted(Comparator.comparing(ProducerBalances::startOf))
                .forEach(row -> open.put(partiesOf(row), row));
        return begun.stream()
                .filter(row -> row.find(Common.UNTIL)
                        .map(last -> !last.isBefore(day))
                        .orElseGet(() -> row.equals(open.get(partiesOf(row)))));
    }

    private static LocalDate startOf(Row contract) {
        return contract.find(Common.FROM).orElse(LocalDate.MIN);
    }

    private static List<?> partiesOf(Row contract) {
        return List.of(
                contract.get(CapacityContracts.SELLER),
                contract.get(Contracts.BUYER),
                contract.get(CapacityContracts.USE));
    }

    private static boolean isReserveFor(ParticipantCode buyer, Row contract) {
        return contract.get(CapacityContracts.USE) == CapacityUse.RESERVE
                && contract.get(Contracts.BUYER).equals(buyer);
    }

    private static Stream<ParticipantCode> producersOf(Row contract) {
        return contract.get(CapacityContracts.USE) == CapacityUse.RESERVE
                ? Stream.of(contract.get(CapacityContracts.SELLER), contract.get(Contracts.BUYER))
                : Stream.of(contract.get(CapacityContracts.SELLER));
    }

    private static Quantity power(List<Row> contracts, String key, ParticipantCode producer) {
        return Figure.sum(contracts, row -> row.figure(CapacityContracts.POWER))
                .named(new Term(key, Measure.MW), producer);
    }
}
