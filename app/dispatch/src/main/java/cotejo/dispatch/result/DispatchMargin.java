package cotejo.dispatch.result;

import cotejo.dispatch.plan.Setpoint;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One unit's RRO in one hour, at least cost and as programmed. Its first columns are those of {@code AsignacionRRO}. */
public record DispatchMargin(
        MarketHour hour,
        UnitCode unit,
        Quantity up,
        Quantity down,
        Quantity pay,
        Quantity filedUp,
        Quantity filedDown,
        Quantity filedPay) {
    public static final ResultTable<DispatchMargin> TABLE = ResultTable.<DispatchMargin>named("despacho_rro")
            .key(Field.date("fecha", each -> each.hour().day()))
            .key(Field.integer("hora", each -> each.hour().hour()))
            .key(Field.text("unidad", DispatchMargin::unit))
            .with(Field.figure("subir_mw", Measure.MW, DispatchMargin::up))
            .with(Field.figure("bajar_mw", Measure.MW, DispatchMargin::down))
            .with(Field.figure("pago_usd", Measure.USD, DispatchMargin::pay).summed())
            .with(Field.figure("subir_programa_mw", Measure.MW, DispatchMargin::filedUp))
            .with(Field.figure("bajar_programa_mw", Measure.MW, DispatchMargin::filedDown))
            .with(Field.figure("pago_programa_usd", Measure.USD, DispatchMargin::filedPay)
                    .summed());

    static List<DispatchMargin> of(Solved solved) {
        List<DispatchMargin> rows = new ArrayList<>();
        solved.minutesByHour()
                .forEach((hour, minutes) -> IntStream.range(0, solved.plants().size())
                        .forEach(plant -> minutes.keySet().stream()
                                .flatMap(period -> Stream.of(solved.ours(), solved.filed())
                                        .flatMap(side -> side.at(plant, period).margins().stream()))
                                .map(Setpoint.Margin::unit)
                                .distinct()
                                .sorted()
                                .forEach(unit -> {
                                    BiFunction<Costing, Boolean, Quantity> margin = (side, up) -> Solved.mean(
                                            minutes, period -> side.margin(plant, period, unit, up), unit, hour);
                                    Function<Costing, Quantity> pay = side ->
                                            solved.part(minutes, period -> side.rro(plant, period, unit), unit, hour);
                                    rows.add(new DispatchMargin(
                                            hour,
                                            unit,
                                            margin.apply(solved.ours(), true),
                                            margin.apply(solved.ours(), false),
                                            pay.apply(solved.ours()),
                                            margin.apply(solved.filed(), true),
                                            margin.apply(solved.filed(), false),
                                            pay.apply(solved.filed())));
                                })));
        return rows;
    }

    Row asAssignment() {
        Origin origin = new Origin.Supposed();
        return Row.of(RroAssignments.SHEET)
                .set(Common.DAY, hour.day(), origin)
                .set(Common.HOUR, hour.hour(), origin)
                .set(Units.UNIT, unit, origin)
                .set(RroAssignments.UP, up.value(), origin)
                .set(RroAssignments.DOWN, down.value(), origin)
                .build();
    }
}
