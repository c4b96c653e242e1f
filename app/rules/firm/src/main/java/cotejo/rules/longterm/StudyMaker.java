package cotejo.rules.longterm;

import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.RegionalExports;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Chooses the runs of a study, and the units of each. */
final class StudyMaker {
    private final Roster roster;
    private final RunMaker maker;
    private final Function<UnitCode, Quantity> coefficient;
    private final boolean earlier;
    private final Map<RunKind, Run> runs = new EnumMap<>(RunKind.class);
    private final Map<LocalDate, Map<RunKind, Run>> interim = new TreeMap<>();

    StudyMaker(Roster roster, RunMaker maker, Function<UnitCode, Quantity> coefficient, boolean earlier) {
        this.roster = roster;
        this.maker = maker;
        this.coefficient = coefficient;
        this.earlier = earlier;
    }

    Study make(LoadCurves loads) throws Refusal {
        MissingInputs lacks = new MissingInputs();
        loads.require(lacks);
        Run programme = maker.programme(roster.atStart(), coefficient, lacks);
        runs.put(RunKind.PROGRAMME, programme);
        if (programme.hydro().isEmpty()) {
            lacks.add(Units.SHEET, null, Message.of("gap.noHydro"));
        }
        lacks.refuseIfAny();

        List<Problem> lacking = List.of();
        try {
            addLateProgramme(programme);
            addEfficientRuns();
        } catch (Refusal refusal) {
            lacking = refusal.problems();
        }
        List<String> basins = Stream.concat(Stream.of(runs), interim.values().stream())
                .flatMap(each -> each.values().stream())
                .flatMap(run -> run.hydro().stream())
                .map(Run.Hydro::basin)
                .distinct()
                .sorted()
                .toList();
        Hydrologies hydrologies = new Hydrologies(roster.market(), roster.year(), basins, lacks);
        lacks.refuseIfAny();
        return new Study(roster.year(), hydrologies, runs, lacking, interim, earlier);
    }

    /** A new hydro plant's firm energy is found on the same terms as the others', in a run that moves none of theirs. */
    private void addLateProgramme(Run programme) throws Refusal {
        List<Unit> units = roster.on(roster.year().last());
        if (!earlier
                && units.stream().filter(unit -> unit.is(Technology.HYDRO)).count()
                        > programme.hydro().size()) {
            MissingInputs lacks = new MissingInputs();
            Run late = maker.programme(units, coefficient, lacks);
            lacks.refuseIfAny();
            runs.put(RunKind.LATE_PROGRAMME, late);
        }
    }

    private void addEfficientRuns() throws Refusal {
        MissingInputs lacks = new MissingInputs();
        Exports exports = new Exports(roster.market(), roster.year());
        exports.require(lacks);
        Run first = efficient(earlier ? roster.atStart() : roster.on(roster.filing()), lacks);
        NavigableMap<LocalDate, Run> later = new TreeMap<>();
        if (!earlier) {
            roster.recalculations().forEach(day -> later.put(day, efficient(roster.on(day), lacks)));
        } else if (roster.changes()) {
            later.put(roster.year().last(), efficient(roster.atEnd(), lacks));
        }
        lacks.refuseIfAny();

        List<Double> weekly = exports.power(RegionalExports.WEEKLY);
        List<Double> daily = exports.power(RegionalExports.DAILY);
        runs.put(RunKind.WEEKLY_EXPORTS, first.exporting(weekly));
        runs.put(RunKind.DAILY_EXPORTS, first.exporting(daily));
        later.forEach((day, run) -> {
            Map<RunKind, Run> pair = day.equals(later.lastKey())
                    ? runs
                    : interim.computeIfAbsent(day, absent -> new EnumMap<>(RunKind.class));
            pair.put(RunKind.LATE_WEEKLY, run.exporting(weekly));
            pair.put(RunKind.LATE_DAILY, run.exporting(daily));
        });
    }

    /** NCC-2 2.2.1 a leaves out the units with no firm offer. */
    private Run efficient(List<Unit> units, MissingInputs lacks) {
        return maker.efficient(
                units.stream()
                        .filter(roster::hasFirmOffer)
                        .filter(unit -> earlier || !roster.offersNothing(unit, coefficient.apply(unit.code())))
                        .toList(),
                lacks);
    }
}
