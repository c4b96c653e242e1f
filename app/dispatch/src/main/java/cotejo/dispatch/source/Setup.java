package cotejo.dispatch.source;

import cotejo.dispatch.plan.DispatchProblem;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.plan.Schedule;
import cotejo.dispatch.plan.Setpoint;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.Regions;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem as a case gives it.
 *
 * @param filed the operator's schedule, if every day has a daily programme
 * @param evidence the inputs behind each plant's slot in each period
 */
public record Setup(
        Snapshot snapshot,
        Horizon horizon,
        DispatchProblem problem,
        @Nullable Schedule filed,
        List<Assumption> assumptions,
        List<List<List<Step>>> evidence) {
    public static Setup of(Snapshot snapshot, Horizon horizon) throws Refusal {
        try {
            return read(new Declarations(snapshot), horizon);
        } catch (Lacking e) {
            throw new Refusal(
                    Message.of("dispatch.lacking").with("period", horizon).with("cause", e.reason()));
        }
    }

    /** The days that have a daily programme or a demand. */
    public static List<LocalDate> daysIn(Snapshot snapshot, Span span) {
        return span.days().stream()
                .filter(day -> Stream.of(ProgrammeSystem.SHEET, Demand.SHEET)
                        .anyMatch(sheet -> !Days.on(snapshot, sheet, day).isEmpty()))
                .toList();
    }

    private static Setup read(Declarations declared, Horizon horizon) {
        List<DayPlan> days =
                horizon.days().stream().map(day -> plan(declared, day)).toList();
        List<Plant> plants = new ArrayList<>();
        List<List<Setpoint>> filed = new ArrayList<>();
        List<List<List<Step>>> evidence = new ArrayList<>();
        for (UnitCode code : days.stream()
                .flatMap(day -> day.plants().keySet().stream())
                .distinct()
                .sorted()
                .toList()) {
            List<Offer> offers = through(days, code, PlantDay::offers, Offer.ABSENT);
            plants.add(new PlantMaker(declared, horizon, days, code)
                    .plant(offers.stream().map(Offer::slot).toList()));
            filed.add(through(days, code, PlantDay::filed, Setpoint.OFF));
            evidence.add(offers.stream().map(Offer::evidence).toList());
        }
        List<DispatchProblem.Region> regions = declared.rows(Regions.SHEET).all(horizon.first()).stream()
                .map(row -> new DispatchProblem.Region(
                        row.get(Regions.NAME),
                        row.get(Regions.SHARE) / 100,
                        row.find(Regions.EXPORT_LIMIT).orElse(Double.POSITIVE_INFINITY),
                        row.find(Regions.IMPORT_LIMIT).orElse(Double.POSITIVE_INFINITY)))
                .toList();
        List<Plant> inTurn = new RiverTurns(declared, horizon.first(), plants).given();
        return new Setup(
                declared.market.snapshot(),
                horizon,
                new DispatchProblem(
                        days.stream().flatMap(day -> day.periods().stream()).toList(), inTurn, regions),
                days.stream().allMatch(DayPlan::isFiled) ? new Schedule(filed) : null,
                declared.assumptions(),
                evidence);
    }

    private static DayPlan plan(Declarations declared, LocalDate day) {
        List<Row> programmed = Days.preferringOwn(declared.market.snapshot(), ProgrammeGeneration.SHEET, day);
        DayPlan plan = programmed.isEmpty()
                ? new DeclaredDay(declared, day).plan()
                : new FiledDay(declared, day).plan(programmed);
        new Shedding(declared, plan).add();
        return plan;
    }

    private static <T> List<T> through(List<DayPlan> days, UnitCode code, Function<PlantDay, List<T>> part, T absent) {
        return days.stream()
                .flatMap(day -> Optional.ofNullable(day.plants().get(code))
                        .map(part)
                        .orElse(Collections.nCopies(day.periods().size(), absent))
                        .stream())
                .toList();
    }
}
