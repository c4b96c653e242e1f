package cotejo.dispatch.result;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.dispatch.solver.ChildSolver;
import cotejo.dispatch.solver.Goal;
import cotejo.dispatch.solver.Solver;
import cotejo.dispatch.source.Horizon;
import cotejo.dispatch.source.Setup;
import cotejo.rules.TestCase;
import cotejo.rules.inputs.Inflows;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.util.function.IntToDoubleFunction;

/** A case of one day with a demand, to which tests add units. All share one solver. */
final class Grid {
    static final LocalDate DAY = TestCase.DAY;

    private static Solver solver;

    final TestCase market = new TestCase();

    /** With no regulating reserve, so that a unit can give all its power. */
    Grid(IntToDoubleFunction demand) {
        market.demand(DAY, "D", demand).parameter("rrr_porcentaje", "0");
    }

    static synchronized Solver solver() throws Refusal {
        if (solver == null) {
            solver = new ChildSolver();
        }
        return solver;
    }

    Grid unit(String code, String technology, double power, double cost) {
        return with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", code + "|" + technology + "|" + power)
                .with(VariableCosts.SHEET, "unidad|cvg", code + "|" + cost);
    }

    Grid with(Sheet sheet, String... lines) {
        market.with(sheet, lines);
        return this;
    }

    Grid inflow(String code, IntToDoubleFunction byHour) {
        market.hourly(Inflows.SHEET, DAY, code, byHour);
        return this;
    }

    Dispatch solve() throws Refusal {
        return solve(Horizon.day(DAY));
    }

    Dispatch solve(Horizon horizon) throws Refusal {
        return Dispatch.of(Setup.of(market.snapshot(), horizon), new Goal(0, 60), solver(), Progress.SILENT);
    }

    /** Its cost, once the checker has passed it. */
    double cost() throws Refusal {
        Dispatch dispatch = solve();
        assertThat(dispatch.breaches(false)).isEmpty();
        assertThat(dispatch.summary().gap().value()).isLessThan(1e-4);
        return Math.rint(dispatch.summary().cost().value() * 1000) / 1000;
    }

    /** The powers of one hour, as "unit=MW". */
    static String powers(Dispatch dispatch, int hour) {
        return dispatch.rows(DispatchLine.TABLE).stream()
                .filter(line ->
                        line.period().hour().hour() == hour && line.setpoint().power() > 0)
                .map(line -> line.plant().code() + "="
                        + Numerals.plain(line.setpoint().power()))
                .collect(joining(" "));
    }
}
