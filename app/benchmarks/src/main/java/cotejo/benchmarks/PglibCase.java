package cotejo.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import cotejo.dispatch.plan.CostCurve;
import cotejo.dispatch.plan.DispatchProblem;
import cotejo.dispatch.plan.Dynamics;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.plan.Resource;
import cotejo.dispatch.plan.Slot;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Interval;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a unit-commitment case of the library pglib-uc as a dispatch problem. */
final class PglibCase {
    private PglibCase() {}

    static DispatchProblem read(Path file) throws IOException {
        JsonObject json = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
        int hours = json.get("time_periods").getAsInt();
        List<Period> periods = IntStream.range(0, hours)
                .mapToObj(hour -> new Period(
                        LocalDate.EPOCH.plusDays(hour / 24),
                        Interval.HOURS.get(hour % 24),
                        at(json, "demand", hour),
                        0,
                        0,
                        0,
                        0,
                        at(json, "reserves", hour)))
                .toList();
        List<Plant> plants = new ArrayList<>();
        json.getAsJsonObject("thermal_generators")
                .asMap()
                .forEach((name, unit) -> plants.add(thermal(name, unit.getAsJsonObject(), hours)));
        // The library curtails each of these on its own, as we do a run of river.
        json.getAsJsonObject("renewable_generators")
                .asMap()
                .forEach((name, unit) -> plants.add(Plant.of(
                        new UnitCode(name),
                        Resource.HYDRO,
                        IntStream.range(0, hours)
                                .mapToObj(hour -> Slot.between(
                                        at(unit, "power_output_minimum", hour),
                                        at(unit, "power_output_maximum", hour),
                                        1,
                                        CostCurve.flat(0)))
                                .toList(),
                        Dynamics.FREE)));
        return new DispatchProblem(periods, plants, List.of());
    }

    private static Plant thermal(String name, JsonObject unit, int hours) {
        double minimum = number(unit, "power_output_minimum");
        double maximum = number(unit, "power_output_maximum");
        List<CostCurve.Point> points = unit.getAsJsonArray("piecewise_production").asList().stream()
                .map(point -> new CostCurve.Point(number(point, "mw"), number(point, "cost")))
                .toList();
        CostCurve cost = CostCurve.through(
                points.size() > 1
                        ? points
                        : List.of(
                                points.get(0),
                                new CostCurve.Point(maximum + 1, points.get(0).cost())));
        boolean on = number(unit, "unit_on_t0") > 0;
        Slot slot = new Slot(
                minimum,
                number(unit, "must_run") * Math.max(minimum, Double.MIN_NORMAL),
                maximum,
                maximum,
                1,
                cost,
                List.of(),
                0);
        return Plant.of(
                new UnitCode(name),
                Resource.THERMAL,
                Collections.nCopies(hours, slot),
                new Dynamics(
                        number(unit, "ramp_up_limit"),
                        number(unit, "ramp_down_limit"),
                        number(unit, "ramp_startup_limit"),
                        number(unit, "ramp_shutdown_limit"),
                        minutes(unit, "time_up_minimum"),
                        minutes(unit, "time_down_minimum"),
                        unit.getAsJsonArray("startup").asList().stream()
                                .map(start -> new Dynamics.StartCost(minutes(start, "lag"), number(start, "cost")))
                                .toList(),
                        new Dynamics.Initial(
                                on ? Math.max(number(unit, "power_output_t0"), Double.MIN_NORMAL) : 0,
                                minutes(unit, on ? "time_up_t0" : "time_down_t0"))));
    }

    private static double number(JsonElement holder, String name) {
        return holder.getAsJsonObject().get(name).getAsDouble();
    }

    private static long minutes(JsonElement holder, String name) {
        return Math.round(60 * number(holder, name));
    }

    private static double at(JsonElement holder, String name, int hour) {
        return holder.getAsJsonObject().getAsJsonArray(name).get(hour).getAsDouble();
    }
}
