package cotejo.rules.offering;

import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.UnitCode;
import cotejo.rules.rro.RroOffer;
import java.time.LocalDate;
import java.util.List;

/** A unit or a generating group with an RRO offer on one day. */
record Offerer(RroOffer offer, UnitCode plant, Quantity range) {
    UnitCode code() {
        return offer.unit();
    }

    /** Units that are grouped across plants have no other name than their group's. */
    static UnitCode plantOf(Fleet fleet, UnitCode code, LocalDate day) {
        UnitCode generator = fleet.on(code, day).group();
        List<UnitCode> plants = fleet.membersOf(generator, day).stream()
                .map(Unit::plant)
                .distinct()
                .toList();
        return plants.isEmpty() ? fleet.on(code, day).plant() : plants.size() == 1 ? plants.get(0) : generator;
    }
}
