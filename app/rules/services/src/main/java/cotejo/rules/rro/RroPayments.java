package cotejo.rules.rro;

import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** NCC-8 A.8.1.1.7 d: each hour's pay is the price times the mean of the margins up and down. */
final class RroPayments {
    private static final Term MARGIN = new Term("column.margen_mw", Measure.MW);
    private static final Term PAYMENT = new Term("column.pago_usd", Measure.USD);

    private static final String TABLE = RroPayment.TABLE.name();

    private static final FindingKind NO_MARGIN = FindingKind.note("rro_sin_margen", Severity.HIGH, TABLE);
    private static final FindingKind ABOVE_CAP =
            new FindingKind("rro_sobre_tope", Severity.HIGH, RroOffer.TABLE.name());
    private static final FindingKind NO_CAP = FindingKind.note("rro_sin_tope", Severity.MEDIUM, RroOffer.TABLE.name());
    private static final FindingKind UNPAID = FindingKind.note("rro_falla", Severity.NOTICE, TABLE);

    private final Fleet fleet;
    private final RroPrices prices;
    private final UnpaidHours unpaid;
    private final Findings findings;

    RroPayments(Fleet fleet, RroPrices prices, UnpaidHours unpaid, Findings findings) {
        this.fleet = fleet;
        this.prices = prices;
        this.unpaid = unpaid;
        this.findings = findings;
    }

    /** Nothing for an assignment whose margin is zero. */
    Optional<RroPayment> pay(Row row) {
        MarketHour hour = new MarketHour(row.get(Common.DAY), row.get(Common.HOUR));
        Unit unit = fleet.on(row.get(Units.UNIT), hour.day());
        Derived margin = row.figure(RroAssignments.UP)
                .plus(row.figure(RroAssignments.DOWN))
                .over(2)
                .as(MARGIN, RroClauses.PAYMENT, unit.code(), hour);
        if (margin.value() == 0) {
            return Optional.empty();
        }
        if (row.isProgrammed()) {
            margin = margin.because(Message.of("why.programmed"));
        }
        if (!margin.isKnown()) {
            findings.add(NO_MARGIN
                    .about(unit.code(), RroClauses.PAYMENT)
                    .on(hour.day())
                    .with("cause", margin.whyUnknown())
                    .at(margin));
        }
        findings.checkInForce(RroClauses.PAYMENT, hour.day());
        Optional<RroOffer> offer = prices.of(unit, hour.day());
        return Optional.of(
                offer.isPresent() ? priced(row, hour, unit, margin, offer.get()) : unpriced(row, hour, unit, margin));
    }

    private RroPayment priced(Row row, MarketHour hour, Unit unit, Quantity margin, RroOffer offer) {
        if (!offer.cap().isKnown()) {
            findings.addIfNew(NO_CAP.about(YearMonth.from(hour.day()), RroClauses.CAP)
                    .with("cause", offer.cap().whyUnknown()));
        }
        Optional<UnpaidHours.Loss> loss = unpaid.of(unit, hour);
        RroPayment payment = loss.isPresent()
                ? new RroPayment(
                        row,
                        hour,
                        unit,
                        margin,
                        offer.price(),
                        Figure.of(0)
                                .as(PAYMENT, RroClauses.PAYMENT, unit.code(), hour)
                                .because(loss.get().reason(), loss.get().evidence()),
                        PayState.FAILED)
                : new RroPayment(
                        row,
                        hour,
                        unit,
                        margin,
                        offer.price(),
                        offer.price().times(margin).as(PAYMENT, RroClauses.PAYMENT, unit.code(), hour),
                        offer.isAboveCap() ? PayState.CAPPED : PayState.PAID);
        if (offer.isAboveCap()) {
            Finding finding = ABOVE_CAP
                    .about(offer.unit(), RroClauses.CAP)
                    .on(hour.day())
                    .with("price", offer.offered().value())
                    .with("cap", offer.cap().value())
                    .at(offer.offered());
            findings.add(
                    loss.isPresent() ? finding : finding.worth(payment.forgone().orElseThrow()));
        }
        loss.ifPresent(cause -> findings.add(UNPAID.about(unit.code(), RroClauses.PAYMENT)
                .on(hour.day())
                .with("hour", hour.hour())
                .with("cause", cause.reason())
                .at(cause.evidence().get(0))
                .worth(payment.forgone().orElseThrow())));
        return payment;
    }

    private RroPayment unpriced(Row row, MarketHour hour, Unit unit, Quantity margin) {
        Quantity price = noOffer(unit.code(), hour.day());

        return new RroPayment(
                row,
                hour,
                unit,
                margin,
                price,
                price.times(margin).as(PAYMENT, RroClauses.PAYMENT, unit.code(), hour),
                PayState.NO_OFFER);
    }

    static Quantity noOffer(UnitCode unit, LocalDate day) {
        return Quantity.missing(
                RroPrices.PRICE,
                List.of(unit, day),
                Message.of("gap.rroOffer").with("unit", unit).with("day", day));
    }
}
