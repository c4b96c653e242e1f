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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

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

    /** The plants behind a line that have no meter in any of its hours. */
    SortedSet<UnitCode> plantsWithNoMeter(Concept concept) {
        Map<UnitCode, Boolean> metered = metered(concept);
        return metered.keySet().stream()
                .filter(plant -> !metered.getOrDefault(plant, false))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private Optional<Message> unmetered(Concept concept) {
        Map<UnitCode, Boolean> metered = metered(concept);
        return Optional.of(Message.of("gap.noMeter").with("plants", plantsWithNoMeter(concept)))
                .filter(gap -> !metered.isEmpty() && !metered.containsValue(true));
    }

    private Map<UnitCode, Boolean> metered(Concept concept) {
        Map<UnitCode, Boolean> metered = new HashMap<>();
        for (Posting posting : concept == Concept.FORCED_CHARGE ? List.<Posting>of() : month.postingsOf(participant)) {
            LocalDate day = posting.occasion().day();
            UnitCode code = posting.occasion().unit();
            if (posting.concept() == concept && day != null && code != null) {
                Unit unit = review.market().fleet().on(code, day);
                metered.merge(unit.plant(), month.services().production().isMeasured(unit, day), Boolean::logicalOr);
            }
        }
        return metered;
    }
}
