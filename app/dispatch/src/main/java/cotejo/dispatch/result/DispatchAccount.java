package cotejo.dispatch.result;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;

import cotejo.dispatch.check.Breach;
import cotejo.dispatch.source.Assumption;
import cotejo.dispatch.source.Setup;
import cotejo.rules.audit.StoredDispatch;
import cotejo.rules.explain.Quantity;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A dispatch in a few sentences. */
public record DispatchAccount(Dispatch dispatch) {
    private static final double CENT = 0.01;

    /** Its subject, its outcome, the checker's verdicts, the programme's two excesses and what was assumed. */
    public List<Message> lines(LocalDateTime now) {
        DispatchSummary summary = dispatch.summary();
        Setup setup = dispatch.setup();
        List<Message> lines = new ArrayList<>(List.of(
                Message.of("dispatch.subject").with("period", summary.horizon()),
                Message.of(summary.gap().isKnown() ? "dispatch.outcome" : "dispatch.outcomeWithoutGap")
                        .with("cost", Numerals.fixed(summary.cost().value(), 2))
                        .with(
                                "gap",
                                summary.gap()
                                        .result()
                                        .map(gap -> Numerals.fixed(gap, 3))
                                        .orElse(""))
                        .with("ending", summary.ending()),
                verdict(false)));
        if (setup.filed() != null) {
            lines.add(verdict(true));
        }
        dispatch.comparison().ifPresent(stored -> lines.addAll(excesses(stored, now)));
        setup.assumptions().stream()
                .collect(groupingBy(Assumption::kind, TreeMap::new, mapping(Assumption::subject, Collectors.toList())))
                .forEach((kind, subjects) -> lines.add(Message.of("dispatch.assumed")
                        .with("what", kind)
                        .with(
                                "units",
                                subjects.equals(List.of(""))
                                        ? ""
                                        : Message.of("dispatch.forUnits").with("units", subjects))));
        return lines;
    }

    /** Both figures, and the question if the second raises one. */
    private List<Message> excesses(StoredDispatch stored, LocalDateTime now) {
        DispatchSummary summary = dispatch.summary();
        Message free = Message.of(summary.excess().isBelow(CENT) ? "dispatch.noExcess" : "dispatch.excessEnergyFree")
                .with("cost", Numerals.fixed(stored.filed(), 2))
                .with("excess", Numerals.fixed(summary.excess().value(), 0));
        Quantity excess = summary.heldExcess();
        if (!excess.isKnown()) {
            return List.of(free, Message.of("dispatch.noSameEnergy").with("cause", excess.whyUnknown()));
        }
        double difference = summary.filed().minus(summary.held()).value();
        return List.of(
                free,
                Message.of(difference < -CENT ? "dispatch.cheaperSameEnergy" : "dispatch.excessSameEnergy")
                        .with("excess", Numerals.fixed(Math.abs(difference), 0)),
                StoredDispatch.finding(stored.row(dispatch.setup().snapshot(), now))
                        .map(finding -> Message.of("dispatch.question").with("question", finding.message()))
                        .orElseGet(() -> Message.of("dispatch.noQuestion")
                                .with(
                                        "gap",
                                        Numerals.fixed(
                                                Math.max(1, summary.heldGap().value()), 0))));
    }

    /** What the checker says of one schedule. */
    public Message verdict(boolean ofProgramme) {
        List<Breach> breaches = dispatch.breaches(ofProgramme);
        Message whose = Message.of(ofProgramme ? "dispatch.programme" : "dispatch.optimum");
        return breaches.isEmpty()
                ? Message.of("dispatch.meetsAll").with("schedule", whose)
                : Message.of("dispatch.misses")
                        .with("schedule", whose)
                        .with("count", breaches.size())
                        .with("worst", Collections.max(breaches, Comparator.comparingDouble(Breach::amount)));
    }
}
