package cotejo.rules.longterm;

import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.RegionalExports;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * All that the simulation of a seasonal year is given.
 *
 * @param runs the programme's and, unless something is {@code lacking} for them, those of the efficient firm offer
 */
public record Study(Span.SeasonalYear year, Hydrologies hydrologies, Map<RunKind, Run> runs, List<Problem> lacking) {
    static Study of(Roster roster, LoadCurves loads, RunMaker maker, Function<UnitCode, Quantity> coefficient)
            throws Refusal {
        Lacks lacks = new Lacks();
        loads.require(lacks);
        Map<RunKind, Run> runs = new EnumMap<>(RunKind.class);
        Run programme = maker.programme(roster.atStart(), coefficient, lacks);
        runs.put(RunKind.PROGRAMME, programme);
        if (programme.hydro().isEmpty()) {
            lacks.add(Units.SHEET, null, Message.of("gap.noHydro"));
        }
        lacks.refuseIfAny();
        List<Problem> lacking = List.of();
        try {
            runs.putAll(efficientRuns(roster, maker));
        } catch (Refusal refusal) {
            lacking = refusal.problems();
        }
        List<String> basins = runs.values().stream()
                .flatMap(run -> run.hydro().stream())
                .map(Run.Hydro::basin)
                .distinct()
                .sorted()
                .toList();
        Hydrologies hydrologies = new Hydrologies(roster.market(), roster.year(), basins, lacks);
        lacks.refuseIfAny();
        return new Study(roster.year(), hydrologies, runs, lacking);
    }

    private static Map<RunKind, Run> efficientRuns(Roster roster, RunMaker maker) throws Refusal {
        Lacks lacks = new Lacks();
        Exports exports = new Exports(roster.market(), roster.year());
        exports.require(lacks);
        Run first = maker.efficient(
                roster.atStart().stream().filter(roster::hasFirmOffer).toList(), lacks);
        Run late = roster.changes()
                ? maker.efficient(
                        roster.atEnd().stream().filter(roster::hasFirmOffer).toList(), lacks)
                : null;
        lacks.refuseIfAny();
        Map<RunKind, Run> runs = new EnumMap<>(RunKind.class);
        runs.put(RunKind.WEEKLY_EXPORTS, first.exporting(exports.power(RegionalExports.WEEKLY)));
        runs.put(RunKind.DAILY_EXPORTS, first.exporting(exports.power(RegionalExports.DAILY)));
        if (late != null) {
            runs.put(RunKind.LATE_WEEKLY, late.exporting(exports.power(RegionalExports.WEEKLY)));
            runs.put(RunKind.LATE_DAILY, late.exporting(exports.power(RegionalExports.DAILY)));
        }
        return runs;
    }

    /** It rests on the numbers that the model sees, so an edit that bears on none of them leaves a simulation standing. */
    public String hash() {
        Digest digest = new Digest();
        hydrologies.addTo(digest);
        runs.forEach((kind, run) -> {
            digest.add(kind.code());
            run.addTo(digest);
        });
        return digest.finish();
    }
}
