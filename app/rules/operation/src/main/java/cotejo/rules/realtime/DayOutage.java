package cotejo.rules.realtime;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.firm.Outage;
import cotejo.rules.firm.Stretch;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;

/** NCC-1 1.7.1 h: the part of an outage that falls in one day. */
public record DayOutage(LocalDate day, Row outage, Quantity hours) {
    public static final ResultTable<DayOutage> TABLE = ResultTable.<DayOutage>named(
                    "posdespacho_salidas", Outages.SHEET, Generation.SHEET)
            .key(Field.date("fecha", DayOutage::day))
            .key(Field.text("unidad", each -> each.outage().get(Units.UNIT)))
            .key(Field.label(
                    "inicio", ValueType.Kind.DATE_TIME, each -> each.outage().get(Common.START)))
            .key(Field.choice("tipo", each -> each.outage().get(Outages.TYPE)))
            .with(Field.figure("horas", Measure.HOURS, DayOutage::hours).summed())
            .with(Field.figure(
                    "potencia_disponible_mw", Measure.MW, each -> each.outage().figure(Outages.POWER_LEFT)));

    public static List<DayOutage> of(Scene scene) {
        List<DayOutage> found = new ArrayList<>();
        for (Outage outage : new TreeMap<>(scene.outages())
                .values().stream().flatMap(List::stream).toList()) {
            Row row = outage.row();
            LocalDateTime from = Collections.max(
                    List.of(row.get(Common.START), scene.span().first().atStartOfDay()));
            LocalDateTime until = Collections.min(List.of(
                    row.find(Common.END).orElse(LocalDateTime.MAX),
                    scene.span().last().plusDays(1).atStartOfDay()));
            for (LocalDateTime start = from;
                    start.isBefore(until);
                    start = start.toLocalDate().plusDays(1).atStartOfDay()) {
                if (scene.isMeasured(start.toLocalDate())) {
                    found.add(new DayOutage(
                            start.toLocalDate(),
                            row,
                            new Stretch(
                                            outage,
                                            start,
                                            Collections.min(List.of(
                                                    until,
                                                    start.toLocalDate()
                                                            .plusDays(1)
                                                            .atStartOfDay())))
                                    .hours()));
                }
            }
        }
        found.sort(Comparator.comparing(DayOutage::day));
        return found;
    }
}
