package cotejo.rules.rro;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.RroReason;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** NCC-8 8.2.2.1: two hours into a failure, its owner pays what the substitutes cost above its own offer. */
final class RroSubstitutions {
    private static final Term PAY = new Term("term.substitutesPay", Measure.USD);
    private static final Term MARGIN = new Term("term.substitutesMargin", Measure.MW);
    private static final Term CHARGE = new Term("term.substitutionCharge", Measure.USD);
    private static final FindingKind NO_FAILURE =
            FindingKind.note("rro_sustitucion_sin_falla", Severity.MEDIUM, RroPayment.TABLE.name());
    private static final FindingKind NOT_COMPUTABLE =
            FindingKind.note("rro_sustitucion_sin_precio", Severity.HIGH, RroSubstitution.TABLE.name());

    private final Fleet fleet;
    private final RroPrices prices;
    private final UnpaidHours unpaid;
    private final Findings findings;

    RroSubstitutions(Fleet fleet, RroPrices prices, UnpaidHours unpaid, Findings findings) {
        this.fleet = fleet;
        this.prices = prices;
        this.unpaid = unpaid;
        this.findings = findings;
    }

    List<RroSubstitution> charge(MarketHour hour, List<RroPayment> payments) {
        Map<UnitCode, List<RroPayment>> byFailedUnit = payments.stream()
                .filter(payment -> payment.reason() == RroReason.SUBSTITUTION)
                .collect(groupingBy(
                        payment -> new UnitCode(payment.responsible().orElseThrow()),
                        TreeMap::new,
                        Collectors.toList()));
        List<RroSubstitution> charges = new ArrayList<>();
        byFailedUnit.forEach((code, substitutes) -> {
            Unit failed = fleet.on(code, hour.day());
            if (unpaid.of(failed, hour).isEmpty()) {
                findings.add(NO_FAILURE
                        .about(code, RroClauses.SUBSTITUTION)
                        .on(hour.day())
                        .with("hour", hour.hour())
                        .at(substitutes.get(0).row().fact(Units.RESPONSIBLE)));
            }
            unpaid.chargeable(failed, hour)
                    .ifPresent(failure -> charges.add(charge(hour, failed, failure, substitutes)));
        });
        return charges;
    }

    private RroSubstitution charge(MarketHour hour, Unit failed, Failure failure, List<RroPayment> substitutes) {
        List<RroPayment> paid = substitutes.stream()
                .filter(each -> each.isPriced() && each.state() != PayState.FAILED)
                .toList();
        Quantity pay = Figure.sum(paid, RroPayment::payment).named(PAY, failed.code(), hour);
        Quantity margin = Figure.sum(paid, RroPayment::margin).named(MARGIN, failed.code(), hour);
        Quantity ownPrice = prices.of(failed, hour.day())
                .<Quantity>map(RroOffer::price)
                .orElseGet(() -> RroPayments.noOffer(failed.code(), hour.day()));
        Quantity charge = Figure.of(0)
                .max(paid.isEmpty() ? pay : pay.minus(ownPrice.times(margin)))
                .as(CHARGE, RroClauses.SUBSTITUTION, failed.code(), hour)
                .because(Message.of("why.chargeableWindow"), failure.evidence());
        if (!charge.isKnown()) {
            findings.add(NOT_COMPUTABLE
                    .about(failed.code(), RroClauses.SUBSTITUTION)
                    .on(hour.day())
                    .with("cause", charge.whyUnknown())
                    .at(failure.evidence().get(0)));
        }
        return new RroSubstitution(hour, failed.code(), fleet.ownerOf(failed.code(), hour.day()), margin, charge);
    }
}
