package cotejo.rules.testing;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.DispatchOrders;
import cotejo.rules.inputs.Outages;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Time that the norm counts against a unit, whatever its owner declared.
 *
 * @param until nothing while no test or order has ended it
 * @param powerLeft nothing for a forced outage
 * @param gap why it may have begun before {@code from}, if it may
 * @param knownFrom when it came to light, which is after {@code from} if the norm dates it back
 */
public record Imputed(
        UnitCode unit,
        ImputedCause cause,
        LocalDateTime from,
        @Nullable LocalDateTime until,
        @Nullable Quantity powerLeft,
        Step grounds,
        @Nullable Message gap,
        LocalDateTime knownFrom) {
    public static final ResultTable<Imputed> TABLE = ResultTable.<Imputed>named(
                    "indisponibilidad_imputada", AvailabilityTests.SHEET, DispatchOrders.SHEET)
            .key(Field.text("unidad", Imputed::unit))
            .key(Field.label("inicio", ValueType.Kind.DATE_TIME, Imputed::from))
            .key(Field.choice("causa", ImputedCause.class, Imputed::cause))
            .with(Field.label("fin", ValueType.Kind.DATE_TIME, Imputed::until).explainedBy(Imputed::grounds))
            .with(Field.choice("tipo", OutageType.class, Imputed::type).explainedBy(Imputed::grounds))
            .with(Field.figure("potencia_disponible_mw", Measure.MW, Imputed::available));

    public Imputed(
            UnitCode unit,
            ImputedCause cause,
            LocalDateTime from,
            @Nullable LocalDateTime until,
            @Nullable Quantity powerLeft,
            Step grounds,
            @Nullable Message gap) {
        this(unit, cause, from, until, powerLeft, grounds, gap, from);
    }

    static Decision grounds(
            UnitCode unit, ImputedCause cause, Rule rule, Message reason, List<? extends Step> evidence) {
        return new Decision(Term.of("column.causa"), List.of(unit), cause, rule.clause(), reason, evidence);
    }

    public OutageType type() {
        return powerLeft == null ? OutageType.FORCED : OutageType.DERATING;
    }

    /** As an event that begins at {@link #from} or at {@link #knownFrom}. Only the former can be in doubt. */
    public UnitEvent since(LocalDateTime start) {
        return new UnitEvent(
                unit,
                unit,
                UnitEvent.Kind.IMPUTED,
                type(),
                start,
                until == null ? LocalDateTime.MAX : until,
                powerLeft,
                List.of(grounds),
                null,
                start.isAfter(from) ? null : gap);
    }

    boolean holdsAt(LocalDateTime time) {
        return !time.isBefore(from) && (until == null || time.isBefore(until));
    }

    private Quantity available() {
        return powerLeft != null
                ? powerLeft
                : Figure.of(0).named(Outages.POWER_LEFT.term(), unit).because(cause.message(), grounds);
    }
}
