package cotejo.rules.trend;

import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Band;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Compares each daily programme with that of the day before. The user's own rows are no part of either. */
public final class DailyChanges {
    /** Some days print a figure to three decimals and others print it whole. */
    private static final double ROUNDING = 0.001;

    private DailyChanges() {}

    public static List<DailyChange> in(Market market, Span span) {
        List<DailyChange> changes = new ArrayList<>();
        List<LocalDate> days = span.days().stream()
                .filter(day -> isComparable(market.snapshot(), day))
                .toList();
        for (Datum datum : days.isEmpty() ? List.<Datum>of() : List.of(Datum.values())) {
            Map<LocalDate, Map<UnitCode, Quantity>> declared = declared(market.snapshot(), datum, span);
            for (LocalDate day : days) {
                Map<UnitCode, Quantity> before = declared.getOrDefault(day.minusDays(1), Map.of());
                Map<UnitCode, Quantity> after = declared.getOrDefault(day, Map.of());
                Stream.concat(before.keySet().stream(), after.keySet().stream())
                        .distinct()
                        .map(unit -> new DailyChange(
                                day,
                                market.fleet().on(unit, day),
                                datum,
                                side(before, datum, unit, day.minusDays(1)),
                                side(after, datum, unit, day)))
                        .filter(DailyChanges::differs)
                        .forEach(changes::add);
            }
        }
        changes.sort(Comparator.comparing(DailyChange::day)
                .thenComparing(each -> each.unit().code())
                .thenComparing(DailyChange::datum));
        return List.copyOf(changes);
    }

    /** Whether the case has the programmes of the day and of the one before. */
    public static boolean isComparable(Snapshot snapshot, LocalDate day) {
        return hasProgramme(snapshot, day) && hasProgramme(snapshot, day.minusDays(1));
    }

    /** One unit's datum on each day of the period. */
    public static List<Quantity> series(Snapshot snapshot, Span span, UnitCode unit, Datum datum) {
        Map<LocalDate, Map<UnitCode, Quantity>> declared = declared(snapshot, datum, span);
        return span.days().stream()
                .map(day -> side(declared.getOrDefault(day, Map.of()), datum, unit, day))
                .toList();
    }

    static boolean hasProgramme(Snapshot snapshot, LocalDate day) {
        return !Days.on(snapshot, ProgrammeGeneration.SHEET, day).isEmpty();
    }

    private static boolean differs(DailyChange each) {
        return each.before().isKnown() != each.after().isKnown()
                || each.after().minus(each.before()).magnitude().exceeds(ROUNDING);
    }

    private static Map<LocalDate, Map<UnitCode, Quantity>> declared(Snapshot snapshot, Datum datum, Span span) {
        Map<LocalDate, Map<UnitCode, Quantity>> days = new HashMap<>();
        for (Row row :
                snapshot.rows(datum.sheet(), Scope.ofProgrammes(span.first().minusDays(1), span.last()))) {
            row.programme()
                    .filter(programme ->
                            datum != Datum.COST || row.find(Common.BAND).orElse(Band.MIDDLE) == Band.MIDDLE)
                    .ifPresent(programme -> days.computeIfAbsent(programme.date(), absent -> new HashMap<>())
                            .put(
                                    row.get(datum.sheet() == Units.SHEET ? Units.CODE : Units.UNIT),
                                    row.figure(datum.column())));
        }
        return days;
    }

    private static Quantity side(Map<UnitCode, Quantity> declared, Datum datum, UnitCode unit, LocalDate day) {
        Quantity figure = declared.get(unit);
        return figure != null
                ? figure
                : Quantity.missing(
                        datum.column().term(),
                        List.of(unit, day),
                        Message.of("gap.notDeclared").with("unit", unit).with("day", day));
    }
}
