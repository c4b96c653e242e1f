package cotejo.rules.verification;

import static java.util.stream.Collectors.toSet;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Step;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ProgrammeColours;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Says how much a programme paints as forced or for export without listing it, since only the list gives a cause to settle by. */
final class UnlistedPaint {
    private static final FindingKind UNLISTED =
            FindingKind.note("forzada_pintada_sin_listar", Severity.NOTICE, ForcedHour.TABLE.name());

    private UnlistedPaint() {}

    static List<Finding> notes(Market market, Span span, List<ForcedHour> forced) {
        Set<List<?>> settled = forced.stream()
                .<List<?>>map(each -> List.of(each.hour(), each.unit().code()))
                .collect(toSet());
        Set<List<?>> unlisted = new HashSet<>();
        SortedSet<UnitCode> plants = new TreeSet<>();
        Step first = null;
        for (Row stretch : Days.within(market.snapshot(), ProgrammeColours.SHEET, span)) {
            Unit unit = market.fleet().on(stretch.get(Units.UNIT), stretch.get(Common.DAY));
            for (MarketHour hour : Common.hoursOf(stretch)) {
                if ((ProgrammeColours.isForced(stretch) || ProgrammeColours.isForExport(stretch))
                        && !settled.contains(List.of(hour, unit.code()))
                        && !settled.contains(List.of(hour, unit.plant()))) {
                    unlisted.add(List.of(hour, unit.code()));
                    plants.add(unit.code());
                    first = first == null ? stretch.fact(ProgrammeColours.LEGEND) : first;
                }
            }
        }
        return first == null
                ? List.of()
                : List.of(UNLISTED.about(ProgrammeColours.SHEET, Rule.OVERCOST.clause())
                        .shownAs(Message.of("table.programa_diario"))
                        .with("count", (long) unlisted.size())
                        .with("units", List.copyOf(plants))
                        .at(first));
    }
}
