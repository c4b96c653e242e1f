package cotejo.rules.realtime;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.firm.Stretch;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.state.StateStretch;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** NCC-1 1.7.1 h: the part of an outage that falls in one day. */
public record DayOutage(LocalDate day, Row outage, Quantity hours) {
    public static final ResultTable<DayOutage> TABLE = ResultTable.<DayOutage>named(
                    "posdespacho_salidas", Outages.SHEET, Generation.SHEET)
            .key(Field.date("fecha", DayOutage::day))
            .key(Field.text("unidad", each -> each.outage().get(Units.UNIT)))
            .key(Field.label(
                    "inicio", ValueType.Kind.DATE_TIME, each -> each.outage().get(Common.START)))
            .key(Field.choice("tipo", OutageType.class, each -> each.outage().get(Outages.TYPE)))
            .with(Field.figure("horas", Measure.HOURS, DayOutage::hours).summed())
            .with(Field.figure(
                    "potencia_disponible_mw", Measure.MW, each -> each.outage().figure(Outages.POWER_LEFT)));

    /** Outages that overlap count once, and a plant's is one of each of its units. */
    public static List<DayOutage> of(Scene scene) {
        List<DayOutage> found = new ArrayList<>();
        Fleet fleet = scene.market().fleet();
        for (LocalDate day : scene.span().days()) {
            for (UnitCode unit : scene.isMeasured(day) ? scene.states().unitsWithOutages() : Set.<UnitCode>of()) {
                if (fleet.on(unit, day).isListed() || fleet.membersOf(unit, day).isEmpty()) {
                    found.addAll(of(scene, unit, day));
                }
            }
        }
        return found;
    }

    private static List<DayOutage> of(Scene scene, UnitCode unit, LocalDate day) {
        Map<List<?>, List<Stretch>> byKey = new LinkedHashMap<>();
        for (StateStretch stretch :
                scene.states().outages(unit, day.atStartOfDay(), day.plusDays(1).atStartOfDay())) {
            UnitEvent event = stretch.event();
            // A plant that is listed as a unit has a row of its own.
            if (event.named().equals(unit)
                    || !scene.market().fleet().on(event.named(), day).isListed()) {
                byKey.computeIfAbsent(List.of(event.from(), event.type()), absent -> new ArrayList<>())
                        .add(Stretch.of(stretch));
            }
        }
        return byKey.values().stream()
                .map(parts -> {
                    Stretch first = parts.get(0);
                    return new DayOutage(
                            day,
                            first.outage().row(),
                            parts.size() == 1
                                    ? first.hours()
                                    : Figure.sum(parts, Stretch::hours)
                                            .named(new Term("column.horas", Measure.HOURS), unit, day));
                })
                .toList();
    }
}
