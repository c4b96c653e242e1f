package cotejo.rules.realtime;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Fact;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.NormText;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.history.Orders;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.inputs.DispatchOrders;
import cotejo.rules.inputs.OperatingLimits;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.OrderType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.state.UnitState;
import cotejo.rules.table.Compliance;
import cotejo.rules.table.Field;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** NCC-1 1.6.4 and annex 1.1: one dispatch order, and whether it was answered and met as it must be. */
public record OrderCheck(Row row, Quantity delay, Quantity tolerance, Decision verdict) {
    private static final Term DELAY = new Term("column.desvio_minutos", Measure.MINUTES);

    public static final ResultTable<OrderCheck> TABLE = ResultTable.<OrderCheck>named(
                    "ordenes_despacho", DispatchOrders.SHEET)
            .key(Field.text("unidad", OrderCheck::unit))
            .key(Field.label("emitida", ValueType.Kind.DATE_TIME, OrderCheck::issued))
            .with(Field.choice("tipo", each -> each.row().get(DispatchOrders.TYPE)))
            .with(Field.choice("resultado", Compliance.class, OrderCheck::result)
                    .explainedBy(OrderCheck::verdict))
            .with(Field.figure("desvio_minutos", Measure.MINUTES, OrderCheck::delay))
            .with(Field.figure("tolerancia_minutos", Measure.MINUTES, OrderCheck::tolerance))
            .with(Field.text("detalle", (OrderCheck each) -> each.verdict().reason())
                    .explainedBy(OrderCheck::verdict));

    private static final FindingKind NOT_MET = new FindingKind("orden_incumplida", Severity.MEDIUM, TABLE.name());
    private static final FindingKind INCOMPLETE = new FindingKind("orden_incompleta", Severity.NOTICE, TABLE.name());

    public static Outcome<OrderCheck> compute(Scene scene) {
        Findings findings = new Findings();
        List<OrderCheck> checks = scene.market().snapshot().rows(DispatchOrders.SHEET).stream()
                .filter(row ->
                        scene.span().contains(row.get(DispatchOrders.ISSUED).toLocalDate()))
                .map(row -> of(scene, row))
                .toList();
        for (OrderCheck each : checks) {
            LocalDate day = each.issued().toLocalDate();
            findings.checkInForce(Rule.ORDERS.clause(), day);
            if (each.result() == Compliance.NOT_MET) {
                findings.add(NOT_MET.about(each.unit(), Rule.ORDERS.clause())
                        .on(day)
                        .with("time", each.issued())
                        .with("cause", each.verdict.reason())
                        .at(each.verdict));
            }
            Stream.<Column<?>>of(DispatchOrders.DISPATCHER, DispatchOrders.RECEIVER, DispatchOrders.POWER)
                    .filter(column -> each.row.find(column).isEmpty()
                            && (column != DispatchOrders.POWER || each.row.get(DispatchOrders.TYPE) == OrderType.POWER))
                    .findFirst()
                    .ifPresent(column -> findings.add(INCOMPLETE
                            .about(DispatchOrders.SHEET, NormText.NCC1_2026.clause("A1.1.1"))
                            .on(day)
                            .with("column", column.captioned())
                            .with("unit", each.unit())
                            .at(each.row.fact(DispatchOrders.ISSUED))));
        }
        return findings.beside(checks);
    }

    public UnitCode unit() {
        return row.get(Units.UNIT);
    }

    public LocalDateTime issued() {
        return row.get(DispatchOrders.ISSUED);
    }

    public Compliance result() {
        return (Compliance) verdict.value();
    }

    private static OrderCheck of(Scene scene, Row row) {
        Quantity tolerance = Figure.of(row.get(DispatchOrders.TYPE) == OrderType.POWER ? 2 : 5)
                .as(new Term("column.tolerancia_minutos", Measure.MINUTES), Rule.ORDERS.clause(), row)
                .because(row.get(DispatchOrders.TYPE).message(), row.fact(DispatchOrders.TYPE));
        Quantity delay = row.find(DispatchOrders.DUE).isEmpty()
                        || row.find(DispatchOrders.MET).isEmpty()
                ? Quantity.missing(DELAY, List.of(row), Message.of("gap.orderTimes"))
                : Figure.of((double) Duration.between(row.get(DispatchOrders.DUE), row.get(DispatchOrders.MET))
                                .toSeconds())
                        .over(60)
                        .named(DELAY, row)
                        .because(
                                Message.of("why.metLessDue"),
                                row.fact(DispatchOrders.MET),
                                row.fact(DispatchOrders.DUE));
        return new OrderCheck(row, delay, tolerance, verdict(scene, row, delay, tolerance));
    }

    private static Decision verdict(Scene scene, Row row, Quantity delay, Quantity tolerance) {
        LocalDate day = row.get(DispatchOrders.ISSUED).toLocalDate();
        Unit unit = scene.market().fleet().on(row.get(Units.UNIT), day);
        Fact reply = row.fact(DispatchOrders.REPLY);
        Quantity ordered = row.figure(DispatchOrders.POWER);
        UnitState state = scene.states().at(unit.code(), row.get(DispatchOrders.ISSUED));
        // An outage imputed for an earlier breach is a penalty, and no ground for refusing the next order.
        boolean penalised =
                state.isOut() && state.cause() != null && state.cause().kind() == UnitEvent.Kind.IMPUTED;
        Quantity available = penalised ? state.offered() : state.power();
        Quantity reached = row.figure(DispatchOrders.REACHED);
        Optional<Quantity> minimum = scene.row(OperatingLimits.SHEET, unit, day)
                .map(limits -> limits.figure(ProgrammeLimits.MINIMUM))
                .filter(least -> Orders.isStart(row) && least.exceeds(reached));
        return switch (row.get(DispatchOrders.REPLY)) {
            case NONE -> decide(row, Compliance.NOT_MET, "why.noReply", reply);
            case REFUSED -> decide(row, Compliance.NOT_MET, "why.badRefusal", reply);
            case UNSAFE -> decide(row, Compliance.MET, "why.goodRefusal", reply);
            case ABOVE_CAPACITY ->
                ordered.exceeds(available)
                        ? decide(row, Compliance.MET, "why.goodRefusal", ordered, available)
                        : decide(
                                row,
                                ordered.isKnown() && available.isKnown() ? Compliance.NOT_MET : Compliance.UNKNOWN,
                                "why.badRefusal",
                                ordered,
                                available);
            case ACCEPTED ->
                minimum.map(least -> decide(row, Compliance.NOT_MET, "why.underMinimum", reached, least))
                        .or(() -> Optional.of(row)
                                .filter(order -> order.get(DispatchOrders.TYPE) == OrderType.POWER
                                        && reached.minus(ordered).magnitude().exceeds(scene.tolerance(day)))
                                .map(order -> decide(row, Compliance.NOT_MET, "why.levelNotReached", reached, ordered)))
                        .orElseGet(() -> !delay.isKnown()
                                ? decide(row, Compliance.UNKNOWN, "gap.orderTimes", delay)
                                : delay.magnitude().exceeds(tolerance)
                                        ? decide(row, Compliance.NOT_MET, "why.outsideTolerance", delay, tolerance)
                                        : decide(row, Compliance.MET, "why.withinTolerance", delay, tolerance));
        };
    }

    private static Decision decide(Row row, Compliance result, String reason, Step... evidence) {
        return Rule.ORDERS.decides(Term.of("column.resultado"), List.of(row), result, Message.of(reason), evidence);
    }
}
