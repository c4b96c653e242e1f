package cotejo.rules.rro;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Production;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.RroAudits;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.BusinessDays;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Scope;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The checks on how RRO was offered and assigned that change no amount. */
public final class RroConduct {
    private static final FindingKind LATE =
            new FindingKind("rro_oferta_tardia", Severity.MEDIUM, RroOffer.TABLE.name());
    private static final FindingKind MULTIPLIER =
            new FindingKind("rro_multiplicador_cambia", Severity.MEDIUM, RroOffer.TABLE.name());
    private static final FindingKind ABOVE_AUDIT =
            new FindingKind("rro_sobre_auditada", Severity.MEDIUM, RroPayment.TABLE.name());
    private static final FindingKind NO_REPORT =
            new FindingKind("rro_sin_informe", Severity.NOTICE, RroPayment.TABLE.name());

    private RroConduct() {}

    /** {@code payments} are those of the production's month. */
    public static List<Finding> check(Market market, Span month, Production production, List<RroPayment> payments) {
        Findings findings = new Findings();
        for (Row offer : market.snapshot().rows(RroOffers.SHEET, Scope.starting(month.first(), month.last()))) {
            offer.find(Common.FROM)
                    .filter(month::contains)
                    .ifPresent(from -> offer.find(Common.SUBMITTED)
                            .filter(time -> !time.isBefore(BusinessDays.weeklyDeadline(from)))
                            .ifPresent(time -> findings.add(LATE.about(offer.get(Units.UNIT), Rule.RRO_OFFER.clause())
                                    .on(from)
                                    .with("time", time)
                                    .with("due", BusinessDays.weeklyDeadline(from))
                                    .at(offer.fact(Common.SUBMITTED)))));
        }
        for (LocalDate day : month.days()) {
            Quantity multiplier = market.settings().figure(Parameter.RRO_MULTIPLIER, day);
            if (!day.equals(month.seasonalYear().first())
                    && multiplier.value()
                            != market.settings()
                                    .figure(Parameter.RRO_MULTIPLIER, day.minusDays(1))
                                    .value()) {
                findings.add(MULTIPLIER
                        .about(Parameter.RRO_MULTIPLIER.captioned(), Rule.RRO_CAP.clause())
                        .on(day)
                        .at(multiplier));
            }
        }
        if (market.snapshot().has(RroAudits.SHEET)) {
            checkAudits(market, production, payments, findings);
        }
        checkReturns(market, payments, findings);
        return findings.list();
    }

    /** NCC-8 A.8.1.1.6: the power of a unit, with its whole upward margin called, stays within the audited one. */
    private static void checkAudits(
            Market market, Production production, List<RroPayment> payments, Findings findings) {
        Rro.byHour(payments)
                .forEach((hour, ofHour) -> ofHour.stream()
                        .collect(groupingBy(each -> each.unit().code(), TreeMap::new, Collectors.toList()))
                        .forEach((unit, held) -> market.snapshot()
                                .find(RroAudits.SHEET, new RowKey(List.of(BusinessDays.weekOf(hour.day()), unit), null))
                                .ifPresent(audit -> {
                                    Figure up = Figure.sum(held, RroPayment::up);
                                    Quantity energy =
                                            production.energy(held.get(0).unit(), hour);
                                    Figure power = energy.isKnown() ? up.plus(energy) : up;
                                    Quantity audited = audit.figure(RroAudits.POWER);
                                    if (power.exceeds(audited)) {
                                        findings.add(ABOVE_AUDIT
                                                .about(unit, Rule.RRO_AUDIT.clause())
                                                .on(hour.day())
                                                .with("hour", hour.hour())
                                                .with("power", power.value())
                                                .with("audited", audited.value())
                                                .at(audited));
                                    }
                                })));
    }

    /** NCC-8 A.8.1.1.7 d: a unit banned for a day reports its corrective action before it serves again. */
    private static void checkReturns(Market market, List<RroPayment> payments, Findings findings) {
        market.snapshot().rows(RroFailures.SHEET).stream()
                .map(Failure::new)
                .filter(Failure::isUnavailability)
                .collect(groupingBy(
                        failure -> List.of(failure.unit(), failure.endOfDay()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(events -> events.size() > 1)
                .forEach(events -> {
                    Failure second = events.get(1);
                    Optional<LocalDateTime> reported = events.stream()
                            .flatMap(event -> event.row().find(RroFailures.CORRECTIVE_REPORT).stream())
                            .filter(time -> time.isAfter(second.start()))
                            .min(Comparator.naturalOrder());
                    payments.stream()
                            .filter(each -> each.state() != PayState.FAILED
                                    && !each.hour().start().isBefore(second.endOfDay())
                                    && List.of(each.unit().code(), each.unit().group())
                                            .contains(second.unit()))
                            .findFirst()
                            .filter(back -> back.hour()
                                    .start()
                                    .isBefore(reported.orElse(second.endOfDay().plusMonths(1))))
                            .ifPresent(back -> findings.add(NO_REPORT
                                    .about(second.unit(), Rule.RRO_RETURN.clause())
                                    .on(back.hour().day())
                                    .with("hour", back.hour().hour())
                                    .with("banned", second.start().toLocalDate())
                                    .at(second.row().fact(Common.START))));
                });
    }
}
