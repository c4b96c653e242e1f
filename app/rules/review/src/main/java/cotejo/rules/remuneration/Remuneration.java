package cotejo.rules.remuneration;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.fastreserve.RraEntry;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.Owners;
import cotejo.rules.inputs.ParticipantType;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.interruptible.Interruption;
import cotejo.rules.investment.Annuity;
import cotejo.rules.market.Basis;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.reactive.ReactiveDeficit;
import cotejo.rules.regulating.RegulatingBalance;
import cotejo.rules.review.Review;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.rro.RroSubstitution;
import cotejo.rules.rro.TuningHour;
import cotejo.rules.scenario.Correction;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.ParticipantTotal;
import cotejo.rules.settlement.Service;
import cotejo.rules.settlement.Services;
import cotejo.rules.settlement.Settlement;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One participant's statement and the tables behind it, which hold nobody else's figures. */
public final class Remuneration {
    public static final ResultTable<StatementLine> TABLE = new ResultTable<>(
                    "remuneracion",
                    StatementLine.TABLE.key(),
                    StatementLine.TABLE.values(),
                    List.of(Units.SHEET, RroAssignments.SHEET, RroOffers.SHEET))
            .with(Field.text("nota", line -> line.caveat().orElse(null)));

    /** The tables that exist only for one participant. */
    public static final List<ResultTable<?>> TABLES = List.of(
            TABLE, Detail.TABLE, Loss.TABLE, PriceEffect.TABLE, MeterGap.TABLE, CheckedLine.TABLE, WaterfallStep.TABLE);

    private static final Term AMOUNT = new Term("column.monto_usd", Measure.USD);

    private static final Map<Service, Concept> SHARED = Map.of(
            Service.RRO,
            Concept.RRO_CHARGE,
            Service.RRA,
            Concept.RRA_CHARGE,
            Service.REGULATING,
            Concept.REGULATING,
            Service.BLACK_START,
            Concept.BLACK_START_CHARGE,
            Service.FORCED,
            Concept.FORCED_CHARGE,
            Service.INTERRUPTIBLE,
            Concept.INTERRUPTIBLE_CHARGE,
            Service.AGC,
            Concept.AGC_CHARGE);
    private static final Set<ParticipantType> CONSUMERS =
            EnumSet.of(ParticipantType.DISTRIBUTOR, ParticipantType.LARGE_USER, ParticipantType.EXPORTER);

    private final Review review;
    private final ParticipantCode participant;

    public Remuneration(Review review, ParticipantCode participant) {
        this.review = review;
        this.participant = participant;
    }

    /** Everyone who has an amount in the period's months or an offer in the period, or whom the user names as an owner. */
    public static SortedSet<ParticipantCode> participants(Review review) {
        SortedSet<ParticipantCode> all = new TreeSet<>();
        review.settlements().forEach(month -> all.addAll(month.participants()));
        OtherPrice.offers(review).forEach(offer -> all.add(offer.owner()));
        all.addAll(owners(review));
        all.remove(Consumption.REST_OF_MARKET);
        return all;
    }

    /** Those whom {@code Propietarios} or {@code Unidades} names as owners. */
    public static SortedSet<ParticipantCode> owners(Review review) {
        return Stream.concat(
                        Owners.named(review.snapshot()).stream(),
                        review.snapshot().rows(Units.SHEET, Scope.ROSTER).stream()
                                .flatMap(row -> row.find(Units.OWNER).stream()))
                .collect(toCollection(TreeSet::new));
    }

    /** Whom to show first: the company that the user has named, else whoever is paid most for RRO. */
    public static Optional<ParticipantCode> likeliest(Review review) {
        SortedSet<ParticipantCode> named = Owners.named(review.snapshot());
        Set<ParticipantCode> candidates =
                !named.isEmpty() ? named : !owners(review).isEmpty() ? owners(review) : participants(review);
        Map<ParticipantCode, Double> pay = review.rro().payments().stream()
                .collect(groupingBy(
                        each -> each.unit().owner(),
                        Collectors.summingDouble(each -> each.payment().result().orElse(0.0))));
        return candidates.stream().max(Comparator.comparingDouble(each -> pay.getOrDefault(each, 0.0)));
    }

    public ParticipantCode participant() {
        return participant;
    }

    public Review review() {
        return review;
    }

    /** With an empty line, and the reason, for each service that it sells or is charged for and that cannot be computed. */
    public List<StatementLine> lines() {
        List<StatementLine> lines = new ArrayList<>();
        for (Settlement month : review.settlements()) {
            Map<Concept, StatementLine> byConcept = new EnumMap<>(Concept.class);
            month.linesOf(participant).forEach(line -> byConcept.put(line.concept(), line));
            boolean produces = review.market().fleet().on(month.month().atEndOfMonth()).stream()
                    .anyMatch(unit -> unit.owner().equals(participant));
            boolean consumes = month.isConsumer(participant)
                    || Participants.typeOf(review.snapshot(), participant)
                            .filter(CONSUMERS::contains)
                            .isPresent();
            for (Service service : month.applicable()) {
                List<Sheet> lacking = month.lacking(service);
                List<Sheet> own =
                        lacking.stream().filter(sheet -> sheet != Demand.SHEET).toList();
                if (!own.isEmpty()) {
                    sold(service, month)
                            .ifPresent(concept ->
                                    byConcept.computeIfAbsent(concept, key -> unknown(month, concept, absent(own))));
                }
                if (consumes && !lacking.isEmpty() && SHARED.containsKey(service)) {
                    byConcept.computeIfAbsent(SHARED.get(service), concept -> unknown(month, concept, absent(lacking)));
                }
            }
            if (produces && !month.isWholeMarket() && !month.applicable().isEmpty()) {
                // Producers share the overcost of the main system, which other participants' units may have caused.
                Message reason = Message.of("gap.othersNeeded");
                byConcept.computeIfPresent(Concept.FORCED_CHARGE, (concept, known) -> known.lacking(reason));
            }
            byConcept.values().forEach(line -> lines.add(annotated(line, month)));
        }
        return lines;
    }

    /** The concept under which it would be paid for a service that it offers. */
    private Optional<Concept> sold(Service service, Settlement month) {
        Services services = month.services();
        boolean regulates = review.rro().offers().stream()
                        .anyMatch(offer -> owner(offer.unit(), offer.day()).equals(participant))
                || services.rro().stream().anyMatch(each -> each.unit().owner().equals(participant));
        boolean standsBy = services.fastReserve().stream()
                .flatMap(day -> day.entries().stream())
                .anyMatch(each -> each.unit().owner().equals(participant));
        return Optional.ofNullable(
                switch (service) {
                    case RRO -> regulates ? Concept.RRO_PAYMENT : null;
                    case RRA -> standsBy ? Concept.RRA_PAYMENT : null;
                    case FORCED -> regulates || standsBy ? Concept.FORCED_PAYMENT : null;
                    default -> null;
                });
    }

    /** With what it rests on, and each check that could not be made, among its notes. */
    private StatementLine annotated(StatementLine line, Settlement month) {
        if (!(line.amount() instanceof Derived amount) || !amount.isKnown()) {
            return line;
        }
        Concept concept = line.concept();
        Unknowns unknowns = new Unknowns(review, month, participant);
        List<Message> notes = new ArrayList<>();
        if (concept.isEarned()) {
            if (concept == Concept.RRO_PAYMENT && line.basis() == Basis.PROGRAMME) {
                notes.add(Message.of("why.programmedMargins"));
            }
            if (concept == Concept.FORCED_PAYMENT && line.basis() == Basis.PROGRAMME) {
                notes.add(Message.of("why.programmedForcedHours"));
                notes.addAll(unknowns.meterGaps(concept));
            }
            Stream.of(Correction.REAL_PRICE, Correction.CAP, Correction.FAILURES)
                    .forEach(each -> unknowns.lacking(each, concept).ifPresent(notes::add));
        } else if (SHARED.containsValue(concept) && month.isConsumer(participant)) {
            month.basisOfShares().ifPresent(notes::add);
        }
        if (notes.isEmpty() && line.basis() == Basis.PROGRAMME) {
            notes.add(Message.of("why.restsOnProgramme"));
        }
        return notes.isEmpty()
                ? line
                : new StatementLine(
                        line.month(),
                        participant,
                        concept,
                        amount.because(Message.sentences(notes)),
                        line.completeness(),
                        line.basis());
    }

    public Total total() {
        return ParticipantTotal.total(lines(), participant, review.span());
    }

    public List<Detail> details() {
        return Detail.of(review, participant);
    }

    public List<Loss> losses() {
        return Loss.of(review, participant);
    }

    public List<MeterGap> meter() {
        return MeterGap.of(review, participant);
    }

    /** What its meters add to its lines, against the programmed energy. */
    public Total meterEffect() {
        return Total.of(
                lines().stream()
                        .filter(line -> line.amount().isKnown() && Unknowns.bearsOn(Correction.METER, line.concept()))
                        .toList(),
                line -> PayStages.of(review).lastEffect(line, Correction.METER),
                new Term("term.meterEffect", Measure.USD),
                participant,
                review.span());
    }

    /** Its lines, and those that only the operator has for it. */
    public List<CheckedLine> checked() {
        return CheckedLine.of(this);
    }

    public List<WaterfallStep> waterfall() {
        return checked().stream()
                .flatMap(line -> WaterfallStep.of(review, line).stream())
                .toList();
    }

    private boolean hasFiledLines() {
        return review.snapshot().rows(FiledStatement.SHEET).stream()
                .anyMatch(row -> row.get(Participants.PARTICIPANT).equals(participant));
    }

    /** Its own tables, then its rows of the market's. */
    public List<Table<?>> tables(Optional<OtherPrice> supposed) {
        return tables(supposed, table -> true);
    }

    /** Those that are costly to make are left empty unless they are {@code wanted}. */
    public List<Table<?>> tables(Optional<OtherPrice> supposed, Predicate<ResultTable<?>> wanted) {
        return List.of(
                new Table<>(TABLE, lines()),
                new Table<>(Detail.TABLE, details()),
                new Table<>(Loss.TABLE, losses()),
                new Table<>(
                        PriceEffect.TABLE,
                        supposed.map(price -> PriceEffect.of(this, price)).orElse(List.of())),
                new Table<>(MeterGap.TABLE, meter()),
                new Table<>(
                        CheckedLine.TABLE, wanted.test(CheckedLine.TABLE) && hasFiledLines() ? checked() : List.of()),
                new Table<>(
                        WaterfallStep.TABLE,
                        wanted.test(WaterfallStep.TABLE) && hasFiledLines() ? waterfall() : List.of()),
                own(
                        RroPayment.TABLE,
                        review.rro().payments(),
                        each -> owner(each.unit().code(), each.hour().day())),
                own(RroSubstitution.TABLE, review.rro().substitutions(), RroSubstitution::owner),
                own(TuningHour.TABLE, review.tuning(), TuningHour::tester),
                own(
                        RraEntry.TABLE,
                        review.within(
                                services -> services.fastReserve().stream()
                                        .flatMap(day -> day.entries().stream())
                                        .toList(),
                                RraEntry::day),
                        each -> each.unit().owner()),
                own(
                        ForcedHour.TABLE,
                        review.forced(),
                        each -> owner(each.unit().code(), each.hour().day())),
                own(
                        RegulatingBalance.TABLE,
                        review.regulating(),
                        each -> owner(each.unit().code(), each.hour().day())),
                own(Annuity.BLACK_START, review.monthly(Services::blackStart), Annuity::owner),
                own(Annuity.AGC, review.monthly(Services::agc), Annuity::owner),
                own(Interruption.TABLE, review.interruptions(), Interruption::user),
                own(ReactiveDeficit.TABLE, review.reactive(), ReactiveDeficit::participant));
    }

    private ParticipantCode owner(UnitCode unit, LocalDate day) {
        return review.market().fleet().ownerOf(unit, day);
    }

    private <R> Table<R> own(ResultTable<R> table, List<R> rows, Function<R, ParticipantCode> whose) {
        return new Table<>(
                table,
                rows.stream()
                        .filter(row -> whose.apply(row).equals(participant))
                        .toList());
    }

    private StatementLine unknown(Settlement month, Concept concept, Message reason) {
        return new StatementLine(
                month.month(),
                participant,
                concept,
                Quantity.missing(AMOUNT, List.of(participant, concept, month.month()), reason),
                Completeness.NOT_COMPUTABLE,
                Basis.OWN);
    }

    private static Message absent(List<Sheet> sheets) {
        return Message.of("gap.sheets")
                .with("sheets", sheets.stream().map(Sheet::name).toList());
    }
}
