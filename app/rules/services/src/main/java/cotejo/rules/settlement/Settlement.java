package cotejo.rules.settlement;

import static java.util.Objects.requireNonNull;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Demand;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Captioned;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** NCC-8 8.6: a month's statement of every service. A service whose inputs are absent has no lines. */
public final class Settlement {
    private static final Clause CLAUSE = Rule.STATEMENT.clause();
    private static final String TABLE = StatementLine.TABLE.name();
    private static final FindingKind NO_RRO = FindingKind.note("rro_sin_liquidar", Severity.NOTICE, TABLE);
    private static final FindingKind NO_RRA = FindingKind.note("rra_sin_liquidar", Severity.NOTICE, TABLE);
    private static final FindingKind UNSETTLED = FindingKind.note("servicio_sin_liquidar", Severity.NOTICE, TABLE);

    private final Services services;
    private final Map<Service, Ledger> ledgers = new EnumMap<>(Service.class);
    private final SortedMap<ParticipantCode, List<Cents.Line>> rounded = new TreeMap<>();
    private final List<StatementLine> lines;
    private final Findings findings = new Findings();

    Settlement(Services services) {
        this(services, EnumSet.allOf(Service.class));
    }

    public Settlement(Services services, Set<Service> wanted) {
        this.services = services;
        if (!services.isIdle()) {
            DemandChecks.check(services, findings);
            Stream.of(Service.values()).filter(wanted::contains).forEach(this::settle);
        }
        lines = rounded.values().stream()
                .flatMap(List::stream)
                .filter(each -> !each.onlyGaps())
                .map(Cents.Line::line)
                .filter(line -> lacking(line.concept().service()).isEmpty())
                .toList();
    }

    public Services services() {
        return services;
    }

    public YearMonth month() {
        return services.month();
    }

    /** By participant and concept. */
    public List<StatementLine> lines() {
        return lines;
    }

    public List<Finding> findings() {
        return findings.list();
    }

    /** The services that apply to the month, settled or not. */
    public Set<Service> applicable() {
        return Collections.unmodifiableSet(ledgers.keySet());
    }

    /** The sheets for want of which a service has no lines. */
    public List<Sheet> lacking(Service service) {
        Ledger ledger = ledgers.get(service);
        return ledger == null ? List.of() : ledger.lacking();
    }

    /** The days of the month for which a service has data, if it is settled by the day. */
    public Optional<Coverage> coverage(Service service) {
        return Optional.ofNullable(ledgers.get(service)).flatMap(Ledger::coverage);
    }

    /** Nothing if the service's lines are all there, so that a participant without one has no amount under it. */
    public Optional<Message> whyUnsettled(Service service) {
        List<Sheet> sheets = hasDemand() || !lacking(service).isEmpty() ? lacking(service) : List.of(Demand.SHEET);
        return sheets.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of("gap.sheets")
                        .with("sheets", sheets.stream().map(Sheet::name).toList()));
    }

    /** Everyone with an amount, whether it is computable or not. */
    public Set<ParticipantCode> participants() {
        return Collections.unmodifiableSet(rounded.keySet());
    }

    /** A participant's lines in the statement, and beside them what can be said of it in the services that are not settled. */
    public List<StatementLine> linesOf(ParticipantCode participant) {
        return rounded.getOrDefault(participant, List.of()).stream()
                .map(Cents.Line::line)
                .toList();
    }

    /** The exact amounts behind {@link #linesOf}. */
    public List<Posting> postingsOf(ParticipantCode participant) {
        return ledgers.values().stream()
                .flatMap(ledger -> ledger.postingsOf(participant).stream())
                .toList();
    }

    public boolean isConsumer(ParticipantCode participant) {
        return services.consumption().of(participant).isPresent();
    }

    /** Whether the case holds the market's demand, and so is taken to hold all of the market. */
    public boolean isWholeMarket() {
        return services.consumption().isWholeMarket();
    }

    /** Whether any consumer's demand is loaded, without which nobody is charged. */
    public boolean hasDemand() {
        return !services.consumption().series().isEmpty();
    }

    /** What the consumers' shares rest on, unless it is a demand known to be the market's. */
    public Optional<Message> basisOfShares() {
        return DemandChecks.basis(services.consumption());
    }

    List<Quantity> unassigned(Service service) {
        return requireNonNull(ledgers.get(service)).unassigned();
    }

    private void settle(Service service) {
        Findings own = new Findings();
        Ledger ledger = switch (service) {
            case RRO -> RroAccount.settle(services, own);
            case RRA -> RraAccount.settle(services, own);
            case REGULATING -> RegulatingAccount.settle(services, own);
            case BLACK_START -> InvestmentAccount.blackStart(services, own);
            case FORCED -> ForcedAccount.settle(services, own);
            case INTERRUPTIBLE -> InterruptibleAccount.settle(services, own);
            case REACTIVE -> ReactiveAccount.settle(services, own);
            case AGC -> InvestmentAccount.agc(services, own);
        };
        // Interruptions, reactive deficits and AGC investments are events: with none, there is nothing to report.
        if (ledger.isEmpty()
                && EnumSet.of(Service.INTERRUPTIBLE, Service.REACTIVE, Service.AGC)
                        .contains(ledger.service())) {
            return;
        }
        if (!hasDemand()) {
            ledger.lacks(Demand.SHEET);
        }
        ledgers.put(ledger.service(), ledger);
        ledger.lines()
                .forEach(each -> rounded.computeIfAbsent(each.line().participant(), absent -> new ArrayList<>())
                        .add(each));
        if (ledger.lacking().isEmpty()) {
            own.list().forEach(findings::addIfNew);
        } else {
            findings.add(unsettled(ledger.service())
                    .with("sheets", ledger.lacking().stream().map(Sheet::name).toList()));
        }
    }

    private Finding unsettled(Service service) {
        return switch (service) {
            case RRO -> NO_RRO.about(month(), CLAUSE);
            case RRA -> NO_RRA.about(month(), CLAUSE);
            default ->
                UNSETTLED
                        .about(Captioned.of(service), CLAUSE)
                        .on(month().atDay(1))
                        .with("service", service);
        };
    }
}
