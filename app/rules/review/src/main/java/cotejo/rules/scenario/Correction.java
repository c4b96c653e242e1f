package cotejo.rules.scenario;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.RraStates;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Snapshot;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What stands between a programme's pay and the real one, in the order in which a waterfall adds them. */
public enum Correction {
    OWN_OFFERS,
    METER,
    REAL_PRICE,
    CAP,
    FAILURES;

    private static final String NO_CAP = "1000000";

    /** The inputs as they would be without it; the same snapshot if the case has none. Only what a programme can stand in for is dropped. */
    public Snapshot undo(Snapshot snapshot, Span span) {
        Predicate<Row> programmed = row -> span.contains(row.get(Common.DAY))
                && ProgrammeSystem.series(snapshot, row.get(Common.DAY), SystemSeries.GENERATION)
                        .isPresent();
        return switch (this) {
            case OWN_OFFERS -> withoutOwnOffers(Overrides.withoutOwn(snapshot, RroAssignments.SHEET, programmed));
            case METER -> Overrides.withoutOwn(snapshot, Generation.SHEET, programmed);
            case REAL_PRICE -> Overrides.withoutOwn(snapshot, SpotPrices.SHEET, programmed);
            case CAP -> Overrides.parameter(snapshot, Parameter.RRO_MULTIPLIER, NO_CAP);
            case FAILURES ->
                Overrides.withoutOwn(
                        Overrides.withoutOwn(snapshot, RroFailures.SHEET, row -> true), RraStates.SHEET, row -> true);
        };
    }

    private static Snapshot withoutOwnOffers(Snapshot snapshot) {
        if (snapshot.rows(RroOffers.SHEET, Scope.UNPROGRAMMED).isEmpty()) {
            return snapshot;
        }
        Set<UnitCode> published = snapshot.rows(RroOffers.SHEET).stream()
                .filter(Row::isProgrammed)
                .map(row -> row.get(Units.UNIT))
                .collect(Collectors.toSet());
        return Overrides.withoutOwn(snapshot, RroOffers.SHEET, row -> published.contains(row.get(Units.UNIT)));
    }
}
