package cotejo.rules.remuneration;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.InterruptibleCalls;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.review.Review;
import cotejo.rules.rro.PayState;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.scenario.Correction;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.Services;
import cotejo.rules.settlement.Settlement;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one failure, cap or rejection cost a participant on a day. */
public record Loss(LocalDate day, String subject, LossCause cause, Quantity amount) {
    public static final ResultTable<Loss> TABLE = ResultTable.<Loss>named("remuneracion_perdidas")
            .key(Field.date("fecha", Loss::day))
            .key(Field.text("sujeto", Loss::subject))
            .key(Field.choice("motivo", Loss::cause))
            .with(Field.figure("perdido_usd", Measure.USD, Loss::amount).summed())
            .with(Field.text(
                    "nota",
                    each -> each.amount().isKnown() ? null : each.amount().whyUnknown()));

    public static final Term LOST = new Term("column.perdido_usd", Measure.USD);

    static List<Loss> of(Review review, ParticipantCode participant) {
        List<Loss> parts = new ArrayList<>();
        Fleet fleet = review.market().fleet();
        for (Settlement month : review.settlements()) {
            Services services = month.services();
            for (RroPayment each : services.rro()) {
                if (each.state() != PayState.PAID
                        && fleet.ownerOf(each.unit().code(), each.hour().day()).equals(participant)) {
                    each.forgone()
                            .ifPresent(amount -> parts.add(new Loss(
                                    each.hour().day(),
                                    each.unit().code().text(),
                                    each.state() == PayState.FAILED ? LossCause.RRO_FAILURE : LossCause.RRO_CAP,
                                    amount)));
                }
            }
            unknown(review, month, participant).forEach(parts::add);
            services.substitutions().stream()
                    .filter(each -> each.owner().equals(participant))
                    .forEach(each -> parts.add(new Loss(
                            each.hour().day(), each.failed().text(), LossCause.RRO_SUBSTITUTION, each.charge())));
            services.fastReserve().stream()
                    .flatMap(day -> day.entries().stream())
                    .filter(each -> each.unit().owner().equals(participant))
                    .forEach(each -> {
                        String unit = each.unit().code().text();
                        services.lists()
                                .forgone(each)
                                .ifPresent(amount -> parts.add(new Loss(
                                        each.day(),
                                        unit,
                                        each.rejection() != null ? LossCause.RRA_REJECTION : LossCause.RRA_STATE,
                                        amount)));
                        parts.add(new Loss(each.day(), unit, LossCause.RRA_PENALTY, each.penalty()));
                    });
            services.interruptions().stream()
                    .filter(each ->
                            each.user().equals(participant) && !each.call().get(InterruptibleCalls.COMPLIED))
                    .forEach(each -> parts.add(new Loss(
                            each.hour().day(),
                            participant.text(),
                            LossCause.INTERRUPTION_DEFAULT,
                            each.price()
                                    .times(each.energy())
                                    .plus(each.penalty())
                                    .named(LOST, participant, each.hour()))));
        }
        List<Loss> losses = new ArrayList<>();
        // A rejection that cost nothing is worth knowing too.
        parts.stream()
                .filter(each -> review.span().contains(each.day())
                        && (each.amount().value() != 0 || each.cause() == LossCause.RRA_REJECTION))
                .collect(groupingBy(
                        each -> each,
                        () -> new TreeMap<>(Comparator.comparing(Loss::day)
                                .thenComparing(Loss::subject)
                                .thenComparing(Loss::cause)),
                        Collectors.toList()))
                .forEach((first, alike) -> losses.add(
                        alike.size() == 1
                                ? first
                                : new Loss(
                                        first.day(),
                                        first.subject(),
                                        first.cause(),
                                        Figure.sum(alike, Loss::amount)
                                                .named(LOST, first.subject(), first.cause(), first.day()))));
        return losses;
    }

    /** What the case cannot tell is not a loss of nothing. */
    private static List<Loss> unknown(Review review, Settlement month, ParticipantCode participant) {
        Unknowns unknowns = new Unknowns(review, month, participant);
        return month.services().rro().stream()
                .filter(each -> each.unit().owner().equals(participant)
                        && review.span().contains(each.hour().day()))
                .limit(1)
                .flatMap(first -> Stream.of(Correction.FAILURES, Correction.CAP)
                        .flatMap(correction -> unknowns.lacking(correction, Concept.RRO_PAYMENT).stream()
                                .map(gap -> new Loss(
                                        first.hour().day(),
                                        participant.text(),
                                        correction == Correction.CAP ? LossCause.RRO_CAP : LossCause.RRO_FAILURE,
                                        Quantity.missing(LOST, List.of(participant, month.month()), gap)))))
                .toList();
    }
}
