package cotejo.rules.capacity;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Quantity;
import cotejo.rules.firm.FirmOffer;
import cotejo.rules.history.RunHistory;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.longterm.Roster;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import java.util.List;
import java.util.stream.IntStream;

/** NCC-2 2.1.2: sets the power that a unit guarantees on renewable fuel against its record of the seasonal year before. */
final class RenewableFuel {
    private static final FindingKind NEVER_SHOWN =
            new FindingKind("renovable_sin_respaldo", Severity.MEDIUM, FirmOffer.TABLE.name());

    private RenewableFuel() {}

    /** A month that it spent stopped may have been the dispatch's doing, so only a whole year that never reached the power counts. */
    static void check(Roster roster, RunHistory history, Findings findings) {
        Span before = roster.year().shifted(-1);
        for (Unit unit : roster.atStart().stream()
                .filter(each -> each.declares(Units.RENEWABLE_POWER))
                .toList()) {
            List<Row> days = history.own(unit.code())
                    .between(before.first(), roster.year().first());
            double highest = days.stream()
                    .map(day -> day.get(Generation.ENERGY))
                    .flatMapToDouble(hours -> IntStream.range(0, hours.size()).mapToDouble(hours::value))
                    .max()
                    .orElse(Double.NaN);
            Quantity declared = unit.figure(Units.RENEWABLE_POWER);
            if (days.size() == before.days().size() && declared.exceeds(highest)) {
                findings.add(NEVER_SHOWN
                        .about(unit.code(), Rule.RENEWABLE_FUEL.clause())
                        .with("declared", declared.value())
                        .with("highest", highest)
                        .with("year", before)
                        .at(declared));
            }
        }
    }
}
