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
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.FirmImports;
import cotejo.rules.longterm.Roster;
import cotejo.rules.market.CapacityUse;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Names;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** NCC-2 2.2.3, 2.2.5 and 2.7.1: each producer's totals, and the contracts that go beyond them. */
final class ProducerBalances {
    private static final Clause CLAUSE = Rule.PRODUCER_BALANCE.clause();
    private static final String TABLE = ProducerBalance.TABLE.name();
    private static final FindingKind SHORT = new FindingKind("ofe_faltante", Severity.MEDIUM, TABLE);
    private static final FindingKind STILL_SHORT = new FindingKind("ofe_faltante_vencido", Severity.HIGH, TABLE);
    private static final FindingKind UNBACKED_EXPORT =
            new FindingKind("exportacion_sin_respaldo", Severity.MEDIUM, TABLE);
    private static final FindingKind ROUND_TRIP = new FindingKind("exportacion_al_origen", Severity.MEDIUM, TABLE);
    private static final int MONTHS_TO_CONTRACT = 6;

    /** Contracts are typed to the kilowatt. */
    private static final double ROUNDING_MW = 0.001;

    private final Roster roster;
    private final Span.SeasonalYear year;
    private final EfficientOffers offers;
    private final DatedRows contracts;
    private final List<Row> rows;
    private final Map<LocalDate, List<EfficientOffer>> byDay = new HashMap<>();

    ProducerBalances(Roster roster, EfficientOffers offers) {
        this.roster = roster;
        this.year = roster.year();
        this.offers = offers;
        this.contracts = roster.market().dated(CapacityContracts.SHEET);
        this.rows = roster.market().snapshot().rows(CapacityContracts.SHEET);
    }

    List<ProducerBalance> compute(Findings findings) {
        List<ProducerBalance> balances = new ArrayList<>();
        Stream.concat(
                        offers.yearly().stream().map(offer -> offer.unit().owner()),
                        rows.stream().flatMap(ProducerBalances::producersOf))
                .distinct()
                .sorted()
                .forEach(producer -> {
                    List<LocalDate> days = changesOf(producer);
                    LocalDate shortSince = null;
                    for (int index = 0; index < days.size(); index++) {
                        ProducerBalance balance = on(producer, index + 1, days.get(index));
                        balances.add(balance);
                        checkExports(balance, findings);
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

    private List<LocalDate> changesOf(ParticipantCode producer) {
        return Stream.of(
                        Stream.of(year.first()),
                        offers.dated().stream()
                                .filter(each -> each.ground() != DatedGround.HARVEST
                                        && each.offer().unit().owner().equals(producer))
                                .map(DatedOffer::from),
                        rows.stream()
                                .filter(row -> producersOf(row).anyMatch(producer::equals))
                                .flatMap(row -> Stream.concat(
                                        row.find(Common.FROM).stream(),
                                        row.find(Common.UNTIL).map(last -> last.plusDays(1)).stream())))
                .flatMap(days -> days)
                .filter(year::contains)
                .distinct()
                .sorted()
                .toList();
    }

    private ProducerBalance on(ParticipantCode producer, int number, LocalDate day) {
        Quantity own = withExisting(producer, day, EfficientOffer::efficient, EfficientOffer.EFFICIENT, CLAUSE);
        Quantity reserveSold = power(sales(producer, day, CapacityUse.RESERVE), "column.reserva_vendida_mw", producer);
        Quantity reserveBought = power(
                contracts.all(day).stream()
                        .filter(row -> row.get(CapacityContracts.USE) == CapacityUse.RESERVE
                                && row.get(Contracts.BUYER).equals(producer))
                        .toList(),
                "column.reserva_comprada_mw",
                producer);
        Quantity total = own.minus(reserveSold)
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

    /** NCC-2 2.7.1: never less than what its existing contracts have both tested and committed. */
    private Quantity withExisting(
            ParticipantCode producer,
            LocalDate day,
            Function<EfficientOffer, Quantity> part,
            Term term,
            Clause clause) {
        Quantity sum = Figure.sum(unitsOf(producer, day), part).as(term, clause, producer, day);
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
        Figure backing = Figure.sum(unitsOf(producer, balance.from()), EfficientOffer::otherUses)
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

    private List<EfficientOffer> unitsOf(ParticipantCode producer, LocalDate day) {
        return byDay.computeIfAbsent(day, offers::on).stream()
                .filter(offer -> offer.unit().owner().equals(producer))
                .toList();
    }

    private List<Row> sales(ParticipantCode producer, LocalDate day, CapacityUse use) {
        return contracts.allOf(day, producer).stream()
                .filter(row -> row.get(CapacityContracts.USE) == use)
                .toList();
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
