package cotejo.rules.longterm;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.LoadBlocks;
import cotejo.rules.inputs.Reservoirs;
import cotejo.rules.inputs.RiverFlows;
import cotejo.rules.market.Simulated;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** NCC-1 1.2.1 i: what one more MWh in a reservoir saves, in a month and at a share of its useful volume. */
public record WaterValue(YearMonth month, Run.Hydro reservoir, int percent, Quantity value) {
    private static final Term VALUE = new Term("column.valor_agua", Measure.USD_PER_MWH);

    public static final ResultTable<WaterValue> TABLE = ResultTable.<WaterValue>named(
                    "valor_agua", LoadBlocks.SHEET, RiverFlows.SHEET, Reservoirs.SHEET)
            .key(Field.label("mes", ValueType.Kind.MONTH, WaterValue::month))
            .key(Field.text("unidad", each -> each.reservoir().code()))
            .key(Field.integer("volumen_pct", WaterValue::percent))
            .with(Field.figure("valor_agua", Measure.USD_PER_MWH, WaterValue::value));

    public static List<WaterValue> of(LongTerm year) {
        List<WaterValue> points = new ArrayList<>();
        List<YearMonth> months = year.roster().year().months();
        year.simulation()
                .ifPresent(simulation ->
                        months.forEach(month -> simulation.reservoirs().forEach(reservoir -> {
                            double[] curve = simulation.values(
                                    Simulated.WATER_VALUE, reservoir.code().text(), months.indexOf(month) + 1);
                            for (int point = 0; point < curve.length; point++) {
                                int percent = 100 * point / (Simulation.LEVELS - 1);
                                points.add(new WaterValue(
                                        month,
                                        reservoir,
                                        percent,
                                        Figure.of(curve[point])
                                                .as(VALUE, Rule.LONG_TERM.clause(), reservoir.code(), month, percent)
                                                .because(Message.of("why.waterValue"), simulation.account())));
                            }
                        })));
        return points;
    }

    /** Straight between the points of the month's curve. */
    public static Optional<Quantity> at(LongTerm year, UnitCode unit, YearMonth month, Quantity level) {
        List<WaterValue> curve = of(year).stream()
                .filter(point ->
                        point.month.equals(month) && point.reservoir.code().equals(unit))
                .toList();
        if (curve.size() != Simulation.LEVELS || !level.isKnown()) {
            return Optional.empty();
        }
        Run.Hydro reservoir = curve.get(0).reservoir;
        Figure tenths = level.minus(Figure.of(reservoir.least()))
                .times(Simulation.LEVELS - 1)
                .over(Math.max(1e-9, reservoir.most() - reservoir.least()))
                .notNegative()
                .min(Figure.of(Simulation.LEVELS - 1));
        int below = Math.min(Simulation.LEVELS - 2, (int) tenths.value());
        Quantity low = curve.get(below).value;
        return Optional.of(low.plus(curve.get(below + 1).value.minus(low).times(tenths.minus(Figure.of(below))))
                .as(VALUE, Rule.LONG_TERM.clause(), unit, month));
    }
}
