package cotejo.rules.settlement;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A service's month: what was received and paid under it, and the proof that they cancel. */
public record ServiceTotal(
        YearMonth month,
        Service service,
        Quantity received,
        Quantity paid,
        Quantity balance,
        Quantity unassigned,
        Quantity toDate,
        Completeness completeness,
        @Nullable Message caveat) {
    public static final ResultTable<ServiceTotal> TABLE = ResultTable.<ServiceTotal>named(
                    "liquidacion_servicios", StatementLine.TABLE.needs().toArray(Sheet[]::new))
            .key(Field.label("mes", ValueType.Kind.MONTH, ServiceTotal::month))
            .key(Field.choice("servicio", Service.class, ServiceTotal::service))
            .with(Field.cents("recibido_usd", ServiceTotal::received))
            .with(Field.cents("pagado_usd", ServiceTotal::paid))
            .with(Field.cents("saldo_usd", ServiceTotal::balance))
            .with(Field.figure("sin_asignar_usd", Measure.USD, ServiceTotal::unassigned))
            .with(Field.figure("acumulado_usd", Measure.USD, ServiceTotal::toDate))
            .with(Field.choice("estado", ServiceTotal::completeness))
            .with(Field.text("nota", ServiceTotal::caveat))
            .with(Field.support(ServiceTotal::received))
            .with(Field.coverage(ServiceTotal::received));

    public static final Term RECEIVED = new Term("column.recibido_usd", Measure.USD);
    public static final Term PAID = new Term("column.pagado_usd", Measure.USD);
    public static final Term BALANCE = new Term("column.saldo_usd", Measure.USD);
    private static final Term UNASSIGNED = new Term("column.sin_asignar_usd", Measure.USD);
    private static final Term TO_DATE = new Term("column.acumulado_usd", Measure.USD);

    /** The months must be in order. */
    public static List<ServiceTotal> of(List<Settlement> months) {
        List<ServiceTotal> totals = new ArrayList<>();
        Map<Service, List<Quantity>> soFar = new EnumMap<>(Service.class);
        for (Settlement settlement : months) {
            Map<Service, List<StatementLine>> lines = settlement.lines().stream()
                    .collect(groupingBy(line -> line.concept().service()));
            settlement
                    .applicable()
                    .forEach(service -> totals.add(of(
                            settlement,
                            service,
                            lines.getOrDefault(service, List.of()),
                            soFar.computeIfAbsent(service, absent -> new ArrayList<>()))));
        }
        return totals;
    }

    /** Whether its lines sum to exactly zero. */
    public boolean isBalanced() {
        return balance.value() == 0;
    }

    private static ServiceTotal of(
            Settlement settlement, Service service, List<StatementLine> lines, List<Quantity> soFar) {
        YearMonth month = settlement.month();
        Message reason = settlement.whyUnsettled(service).orElse(null);
        if (reason != null) {
            Function<Term, Quantity> none = term -> Quantity.missing(term, List.of(service, month), reason);
            return new ServiceTotal(
                    month,
                    service,
                    none.apply(RECEIVED),
                    none.apply(PAID),
                    none.apply(BALANCE),
                    none.apply(UNASSIGNED),
                    none.apply(TO_DATE),
                    Completeness.NOT_COMPUTABLE,
                    reason);
        }
        Clause clause = Rule.STATEMENT.clause();
        Map<Boolean, List<StatementLine>> bySign = lines.stream()
                .collect(Collectors.partitioningBy(line -> line.amount().value() > 0));
        Quantity received = Figure.sum(requireNonNull(bySign.get(true)), StatementLine::amount)
                .roundedToCents()
                .as(RECEIVED, clause, service, month);
        Quantity paid = Figure.sum(requireNonNull(bySign.get(false)), StatementLine::amount)
                .roundedToCents()
                .as(PAID, clause, service, month);
        Quantity balance = received.plus(paid).as(BALANCE, clause, service, month);
        Quantity unassigned = Figure.sum(settlement.unassigned(service)).named(UNASSIGNED, service, month);
        soFar.add(received);
        Optional<Message> caveat = lines.stream()
                .filter(line -> line.completeness() != Completeness.COMPLETE)
                .findFirst()
                .flatMap(StatementLine::caveat)
                .or(() -> settlement.participants().stream()
                        .flatMap(each -> settlement.linesOf(each).stream())
                        .filter(line -> line.concept().service() == service
                                && !line.amount().isKnown())
                        .findFirst()
                        .flatMap(StatementLine::caveat))
                .or(() -> Optional.of(Message.of("why.lacksPayer")).filter(note -> unassigned.value() != 0));
        return new ServiceTotal(
                month,
                service,
                received,
                paid,
                balance,
                unassigned,
                Figure.sum(List.copyOf(soFar)).named(TO_DATE, service, month),
                Completeness.of(balance, caveat.isPresent()),
                caveat.orElse(null));
    }
}
