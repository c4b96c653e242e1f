package cotejo.rules.rro;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import java.util.List;
import java.util.Optional;

/** What to say of assignments that have no offer. */
final class UnpricedAssignments {
    private static final String TABLE = RroPayment.TABLE.name();
    private static final FindingKind NO_OFFER = new FindingKind("rro_sin_oferta", Severity.HIGH, TABLE);
    private static final FindingKind LIKELY_GROUP = FindingKind.note("rro_grupo_probable", Severity.HIGH, TABLE);

    private final Market market;
    private final Generators generators;
    private final Findings findings;

    UnpricedAssignments(Market market, Generators generators, Findings findings) {
        this.market = market;
        this.generators = generators;
        this.findings = findings;
    }

    /** Units whose likely group has an offer raise no question: the group is proposed instead, once. */
    void check(MarketHour hour, List<RroPayment> ofHour) {
        for (RroPayment each : ofHour) {
            Optional<LikelyGroup> likely = generators.likelyGroupOf(each.unit(), hour.day());
            likely.ifPresent(group -> findings.addIfNew(LIKELY_GROUP
                    .about(group.code(), Rule.RRO_GROUP.clause())
                    .with("group", group)
                    .at(group.first().fact(Units.UNIT))));
            if (!each.isPriced()
                    && likely.flatMap(group -> market.dated(RroOffers.SHEET).on(hour.day(), group.code()))
                            .isEmpty()) {
                findings.add(NO_OFFER.about(
                                each.row().isProgrammed()
                                        ? generators.of(each.unit(), hour.day())
                                        : each.unit().code(),
                                RroClauses.OFFER)
                        .on(hour.day())
                        .with("hour", hour.hour())
                        .at(each.up().exceeds(0) ? each.up() : each.down())
                        .worthIfKnown(MeanPrice.worth(each.margin(), hour, ofHour)));
            }
        }
    }
}
