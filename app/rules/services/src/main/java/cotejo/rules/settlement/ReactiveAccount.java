package cotejo.rules.settlement;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.ReactivePower;
import cotejo.rules.reactive.ReactiveDeficit;
import cotejo.rules.reactive.ReactiveHour;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;

/** NCC-8 8.4.1.3: those with a reactive deficit compensate those who made it up. */
final class ReactiveAccount {
    private static final FindingKind NO_DEFICIT =
            new FindingKind("reactiva_sin_deficit", Severity.HIGH, ReactiveDeficit.TABLE.name());

    private ReactiveAccount() {}

    static Ledger settle(Services services, Findings findings) {
        Ledger ledger = new Ledger(Service.REACTIVE, services.month());
        for (ReactiveHour each : services.reactive()) {
            Occasion occasion = Occasion.in(Rule.REACTIVE_CHARGE.clause(), each.hour());
            each.compensations()
                    .forEach(row -> ledger.postOrLeaveOut(occasion.credit(
                            row.get(Participants.PARTICIPANT),
                            Concept.REACTIVE_PAYMENT,
                            row.figure(ReactivePower.COST))));
            each.deficits()
                    .forEach(deficit -> ledger.postOrLeaveOut(occasion.of(deficit.unit())
                            .debit(deficit.participant(), Concept.REACTIVE_CHARGE, deficit.charge())));
            if (each.cost().value() != 0
                    && each.deficits().stream()
                            .noneMatch(deficit -> deficit.charge().isKnown())) {
                ledger.unassigned(Figure.sum(each.compensations().stream()
                                .map(row -> row.figure(ReactivePower.COST))
                                .filter(Quantity::isKnown)
                                .toList())
                        .negated()
                        .named(each.cost().term(), each.hour()));
                if (each.deficits().isEmpty()) {
                    findings.add(NO_DEFICIT
                            .about(ReactivePower.COSTS, occasion.clause())
                            .on(each.hour().day())
                            .with("hour", each.hour().hour())
                            .at(each.cost())
                            .worth(each.cost()));
                }
            }
        }
        return ledger;
    }
}
