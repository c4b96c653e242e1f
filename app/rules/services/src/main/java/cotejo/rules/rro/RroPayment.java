package cotejo.rules.rro;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Basis;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.RroReason;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.util.Optional;

/** One RRO assignment and what it earns. */
public record RroPayment(
        Row row, MarketHour hour, Unit unit, Quantity margin, Quantity price, Quantity payment, PayState state) {
    public static final ResultTable<RroPayment> TABLE = ResultTable.<RroPayment>named(
                    "rro_horario", RroAssignments.SHEET, RroOffers.SHEET)
            .key(Field.date("fecha", each -> each.hour().day()))
            .key(Field.integer("hora", each -> each.hour().hour()))
            .key(Field.text("unidad", each -> each.unit().code()))
            .key(Field.choice("motivo", RroPayment::reason))
            .key(Field.text("responsable", each -> each.responsible().orElse(null)))
            .with(Field.figure("margen_mw", Measure.MW, RroPayment::margin))
            .with(Field.figure("precio", Measure.USD_PER_MW_HOUR, RroPayment::price))
            .with(Field.figure("pago_usd", Measure.USD, RroPayment::payment).summed())
            .with(Field.choice("estado", PayState.class, RroPayment::state).explainedBy(RroPayment::payment))
            .with(Field.figure("subir_mw", Measure.MW, RroPayment::up))
            .with(Field.figure("bajar_mw", Measure.MW, RroPayment::down))
            .with(Field.text("participante", each -> each.unit().owner()))
            .with(Field.choice("base", each -> Basis.of(each.payment().isKnown() ? each.payment() : each.margin())))
            .with(Field.support(RroPayment::payment));

    private static final Term EXCESS = new Term("term.aboveCap", Measure.USD);
    private static final Term FORGONE = new Term("term.forgone", Measure.USD);

    public RroReason reason() {
        return row.get(RroAssignments.REASON);
    }

    public Optional<String> responsible() {
        return row.find(Units.RESPONSIBLE);
    }

    public Quantity up() {
        return row.figure(RroAssignments.UP);
    }

    public Quantity down() {
        return row.figure(RroAssignments.DOWN);
    }

    /** With no offer there is no price: totals leave the assignment out, and say that they do. */
    public boolean isPriced() {
        return state != PayState.NO_OFFER;
    }

    /** What a failure or the cap took from it. */
    public Optional<Quantity> forgone() {
        return switch (state) {
            case FAILED ->
                Optional.of(price.times(margin)
                        .as(FORGONE, RroClauses.PAYMENT, unit.code(), hour)
                        .because(payment.notes().get(0), payment.operands()));
            // The capped price is the lesser of the offer and the cap, in that order.
            case CAPPED ->
                Optional.of(((Quantity) price.operands().get(0))
                        .minus(price)
                        .times(margin)
                        .as(EXCESS, RroClauses.CAP, unit.code(), hour));
            case PAID, NO_OFFER -> Optional.empty();
        };
    }
}
