package cotejo.dispatch.source;

import cotejo.dispatch.plan.Slot;
import cotejo.rules.explain.Step;
import java.util.List;

/** A slot, and the inputs that it was made from. */
record Offer(Slot slot, List<Step> evidence) {
    static final Offer ABSENT = new Offer(Slot.ABSENT, List.of());
}
