package cotejo.dispatch.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.dispatch.plan.CostCurve;
import cotejo.dispatch.plan.DispatchProblem;
import cotejo.dispatch.plan.Dynamics;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.plan.Resource;
import cotejo.dispatch.plan.RroBid;
import cotejo.dispatch.plan.Schedule;
import cotejo.dispatch.plan.Setpoint;
import cotejo.dispatch.plan.Slot;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Term;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Interval;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
    private static final UnitCode CODE = new UnitCode("A");
    private static final Slot SLOT = new Slot(
            10,
            0,
            50,
            52,
            1,
            CostCurve.flat(7),
            List.of(new RroBid(CODE, Figure.of(30).named(Term.of("column.precio")), 8)),
            20);
    private static final Plant PLAIN = Plant.of(CODE, Resource.THERMAL, Collections.nCopies(3, SLOT), Dynamics.FREE);

    /** Demand is whatever the plant gives, so that only the plant can be at fault. */
    private static DispatchProblem problem(Plant plant, List<Setpoint> run) {
        return new DispatchProblem(
                IntStream.range(0, 3)
                        .mapToObj(hour -> new Period(
                                LocalDate.EPOCH,
                                Interval.HOURS.get(hour),
                                run.get(hour).power(),
                                0,
                                0,
                                0,
                                0,
                                0))
                        .toList(),
                List.of(plant),
                List.of());
    }

    private static List<Setpoint> run(double... powers) {
        return DoubleStream.of(powers)
                .mapToObj(power -> Setpoint.at(power, List.of()))
                .toList();
    }

    private static String breaches(DispatchProblem problem, List<Setpoint> run) {
        return Checker.check(problem, new Schedule(List.of(run)), Checker.EXACT).stream()
                .map(breach -> breach.constraint() + "@"
                        + breach.period().hour().hour() + "=" + Numerals.plain(breach.amount()))
                .collect(joining(" "));
    }

    private static String breaches(Plant plant, double... powers) {
        return breaches(problem(plant, run(powers)), run(powers));
    }

    @ParameterizedTest
    @CsvSource({
        "50, A, 2, 6, ''",
        "51, A, 0, 0, ABOVE_LIMIT@1=1",
        "50, A, 3, 0, ABOVE_LIMIT@1=1",
        "12, A, 0, 3, BELOW_MINIMUM@1=1",
        "30, A, 5, 4, ABOVE_RANGE@1=1",
        "30, A, 0.75, 1, SMALL_MARGIN@1=0.25",
        "30, Z, 2, 2, NO_OFFER@1=4"
    })
    void powerAndMarginsKeepToTheirLimits(double power, String unit, double up, double down, String expected) {
        List<Setpoint> run = List.of(
                Setpoint.at(power, List.of(new Setpoint.Margin(new UnitCode(unit), up, down))),
                Setpoint.OFF,
                Setpoint.OFF);

        assertThat(breaches(problem(PLAIN, run), run)).isEqualTo(expected);
    }

    @Test
    void rampsAndMinimumTimesCountFromTheInitialState() {
        Plant slow = Plant.of(
                CODE,
                Resource.THERMAL,
                PLAIN.slots(),
                new Dynamics(15, 15, 20, 20, 180, 120, List.of(), new Dynamics.Initial(20, 60)));

        assertThat(breaches(slow, 35, 20, 0)).isEmpty();
        assertThat(breaches(slow, 36, 21, 0)).isEqualTo("RAMP@1=1 RAMP@3=1");
        assertThat(breaches(slow, 20, 0, 10)).isEqualTo("TIME_UP@2=1 TIME_DOWN@3=1");
    }

    @Test
    void energyKeepsToPacketsReservoirsAndStorage() {
        assertThat(breaches(
                        new Plant(
                                CODE,
                                Resource.HYDRO,
                                PLAIN.slots(),
                                Dynamics.FREE,
                                List.of(new Plant.Packet(0, 2, 0, 50)),
                                null,
                                null,
                                ""),
                        30,
                        21,
                        50))
                .isEqualTo("PACKET@2=1");
        assertThat(breaches(
                        new Plant(
                                CODE,
                                Resource.HYDRO,
                                PLAIN.slots(),
                                Dynamics.FREE,
                                List.of(),
                                new Plant.Reservoir(5, 40, 30, 5, 0, 1),
                                null,
                                ""),
                        0,
                        50,
                        26))
                .isEqualTo("RESERVOIR@3=1");
        assertThat(breaches(
                        new Plant(
                                CODE,
                                Resource.HYBRID,
                                PLAIN.slots(),
                                Dynamics.FREE,
                                List.of(),
                                null,
                                new Plant.Storage(50, 10, 0.5, 0),
                                ""),
                        0,
                        26,
                        20))
                .isEqualTo("STORAGE@2=1");
    }

    @Test
    void theSystemKeepsItsBalanceReserveAndRegions() {
        Period needs = new Period(LocalDate.EPOCH, Interval.HOURS.get(0), 20, 3, -1, 2, 1, 0);
        DispatchProblem problem = new DispatchProblem(
                List.of(needs), List.of(PLAIN), List.of(new DispatchProblem.Region("N", 0.5, 0, 6)));

        assertThat(breaches(problem, run(20))).isEqualTo("UNMET_DEMAND@1=2 RRO_UP@1=2 RRO_DOWN@1=1 TRANSMISSION@1=4");
    }

    @Test
    void aScheduleIsPricedByItsEnergyMarginsAndStarts() {
        Plant plant = Plant.of(
                CODE,
                Resource.THERMAL,
                PLAIN.slots(),
                new Dynamics(
                        99,
                        99,
                        99,
                        99,
                        0,
                        0,
                        List.of(new Dynamics.StartCost(0, 40), new Dynamics.StartCost(120, 100)),
                        new Dynamics.Initial(0, 120)));
        List<Setpoint> run = List.of(
                Setpoint.at(20, List.of(new Setpoint.Margin(CODE, 3, 1))), Setpoint.OFF, Setpoint.at(10, List.of()));

        assertThat(Cost.totalOf(problem(plant, run), new Schedule(List.of(run))))
                .isEqualTo(100 + 140 + 60 + 40 + 70);
    }
}
