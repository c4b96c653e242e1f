package cotejo.rules.rro;

import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.util.List;

/** One unit's RRO over the period. */
public record RroUnitTotal(UnitCode unit, Quantity margin, Quantity payment, Completeness completeness) {
    public static final ResultTable<RroUnitTotal> TABLE = ResultTable.<RroUnitTotal>named(
                    "rro_por_unidad", RroAssignments.SHEET, RroOffers.SHEET)
            .key(Field.text("unidad", RroUnitTotal::unit))
            .with(Field.figure("margen_total", Measure.MW_HOURS, RroUnitTotal::margin)
                    .summed())
            .with(Field.figure("pago_usd", Measure.USD, RroUnitTotal::payment).summed())
            .with(Field.choice("estado", RroUnitTotal::completeness))
            .with(Field.support(RroUnitTotal::payment))
            .with(Field.coverage(RroUnitTotal::payment));

    private static final Term MARGIN = new Term("column.margen_total", Measure.MW_HOURS);
    private static final Term PAYMENT = new Term("column.pago_usd", Measure.USD);

    /** The pay of some assignments. Those with no offer are left out, and the total says so. */
    public record Pay(Quantity total, Completeness completeness) {
        public static Pay of(List<RroPayment> payments, Object... about) {
            List<RroPayment> priced =
                    payments.stream().filter(RroPayment::isPriced).toList();
            Derived total = Figure.sum(priced.isEmpty() ? payments : priced, RroPayment::payment)
                    .as(PAYMENT, RroClauses.PAYMENT, about);
            boolean partial = !priced.isEmpty() && priced.size() < payments.size();
            return of(partial ? total.lacking(Message.of("why.lacksUnpriced")) : total);
        }

        /** For the pay of a period, of which the case has these days. */
        public Pay covering(Coverage days) {
            return total instanceof Derived derived ? of(derived.covering(days)) : this;
        }

        private static Pay of(Derived total) {
            return new Pay(total, Completeness.of(total));
        }
    }

    static RroUnitTotal of(UnitCode unit, Span span, Coverage days, List<RroPayment> payments) {
        Pay pay = Pay.of(payments, unit, span).covering(days);
        return new RroUnitTotal(
                unit,
                Figure.sum(payments, RroPayment::margin)
                        .named(MARGIN, unit, span)
                        .covering(days),
                pay.total(),
                pay.completeness());
    }
}
