package cotejo.rules.remuneration;

import cotejo.rules.energy.Prices;
import cotejo.rules.inputs.RraStates;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.rro.Rro;
import cotejo.rules.scenario.Correction;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.Posting;
import cotejo.rules.settlement.Service;
import cotejo.rules.settlement.Settlement;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** What a case lacks to tell how a correction would change one participant's pay. */
record Unknowns(Review review, Settlement month, ParticipantCode participant) {

    static boolean bearsOn(Correction correction, Concept concept) {
        Service service = concept.service();
        return switch (correction) {
            case METER, REAL_PRICE -> service == Service.FORCED || service == Service.REGULATING;
            case OWN_OFFERS, CAP -> service == Service.RRO;
            case FAILURES -> service == Service.RRO || service == Service.RRA;
        };
    }

    Optional<Message> lacking(Correction correction, Concept concept) {
        if (!bearsOn(correction, concept)) {
            return Optional.empty();
        }
        Snapshot snapshot = review.snapshot();
        return switch (correction) {
            case OWN_OFFERS -> Optional.empty();
            case METER -> unmetered(concept);
            case REAL_PRICE ->
                Optional.of(Message.of("gap.noRealPrice"))
                        .filter(gap -> Prices.realDays(snapshot, new Span.OneMonth(month.month()))
                                .isEmpty());
            case CAP ->
                Optional.of(Message.of("gap.noCap"))
                        .filter(gap -> !Rro.cap(review.market(), month.month().atDay(1))
                                .isKnown());
            case FAILURES -> {
                Sheet sheet = concept.service() == Service.RRO ? RroFailures.SHEET : RraStates.SHEET;
                yield Optional.of(Message.of("gap.noFailures")).filter(gap -> !snapshot.has(sheet));
            }
        };
    }

    /** Which plants behind a line have no meter, and which lack it on some of its days. */
    List<Message> meterGaps(Concept concept) {
        SortedSet<UnitCode> none = new TreeSet<>();
        SortedSet<UnitCode> some = new TreeSet<>();
        metered(concept).forEach((plant, days) -> {
            if (days.contains(false)) {
                (hasAnyMeter(plant) ? some : none).add(plant);
            }
        });
        List<Message> gaps = new ArrayList<>();
        if (!none.isEmpty()) {
            gaps.add(Message.of("gap.noMeter").with("plants", none));
        }
        if (!some.isEmpty()) {
            gaps.add(Message.of("gap.partMeter").with("plants", some));
        }
        return gaps;
    }

    private boolean hasAnyMeter(UnitCode plant) {
        return new Span.OneMonth(month.month())
                .days().stream()
                        .anyMatch(day -> month.services().production().meters(day).stream()
                                .anyMatch(unit -> unit.plant().equals(plant)));
    }

    private Optional<Message> unmetered(Concept concept) {
        return metered(concept).values().stream().anyMatch(days -> days.contains(true))
                ? Optional.empty()
                : meterGaps(concept).stream().findFirst();
    }

    private Map<UnitCode, Set<Boolean>> metered(Concept concept) {
        Map<UnitCode, Set<Boolean>> metered = new HashMap<>();
        for (Posting posting : concept == Concept.FORCED_CHARGE ? List.<Posting>of() : month.postingsOf(participant)) {
            LocalDate day = posting.occasion().day();
            UnitCode code = posting.occasion().unit();
            if (posting.concept() == concept && day != null && code != null) {
                Unit unit = review.market().fleet().on(code, day);
                metered.computeIfAbsent(unit.plant(), plant -> new HashSet<>())
                        .add(month.services().production().isMeasured(unit, day));
            }
        }
        return metered;
    }
}
