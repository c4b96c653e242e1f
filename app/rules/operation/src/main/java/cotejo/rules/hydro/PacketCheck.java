package cotejo.rules.hydro;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.HydroPackets;
import cotejo.rules.inputs.RegionalExports;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.UnitCode;
import cotejo.rules.realtime.Departure;
import cotejo.rules.realtime.Scene;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.table.Compliance;
import cotejo.rules.table.Field;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Severity;
import cotejo.rules.testing.Tested;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** NCC-1 A1.2.5 and A1.2.6: how far a reservoir's energy was moved, for a day or for the week that begins on it. */
public record PacketCheck(
        LocalDate day,
        UnitCode unit,
        PacketControl control,
        Quantity base,
        Quantity moved,
        Quantity change,
        Decision verdict) {
    public static final ResultTable<PacketCheck> TABLE = ResultTable.<PacketCheck>named(
                    "hidro_paquetes", HydroPackets.SHEET)
            .key(Field.date("fecha", PacketCheck::day))
            .key(Field.text("unidad", PacketCheck::unit))
            .key(Field.choice("control", PacketControl.class, PacketCheck::control))
            .with(Field.choice("resultado", Compliance.class, PacketCheck::result)
                    .explainedBy(PacketCheck::verdict))
            .with(Field.figure("desvio_pct", Measure.PERCENT, PacketCheck::change))
            .with(Field.figure("base_mwh", Measure.MWH, PacketCheck::base))
            .with(Field.figure("energia_mwh", Measure.MWH, PacketCheck::moved));

    private static final FindingKind MOVED = new FindingKind("paquete_movido", Severity.MEDIUM, TABLE.name());
    private static final FindingKind NOT_CLOSED = new FindingKind("semana_sin_cerrar", Severity.NOTICE, TABLE.name());
    private static final int DAILY_PERCENT = 10;
    private static final int WEEKLY_PERCENT = 5;

    public static Outcome<PacketCheck> compute(Scene scene) {
        Findings findings = new Findings();
        List<PacketCheck> checks = new ArrayList<>();
        for (Row row : scene.rows(HydroPackets.SHEET)) {
            LocalDate day = row.get(Common.DAY);
            UnitCode unit = row.get(Units.UNIT);
            if (!EnumSet.of(Regulation.ANNUAL, Regulation.MONTHLY)
                    .contains(new Tested(scene.market(), unit, day).kind().get(Units.REGULATION))) {
                continue;
            }
            Quantity daily = row.find(HydroPackets.DAILY).isPresent()
                    ? row.figure(HydroPackets.DAILY)
                    : scene.plan(day).energy(unit);
            checks.add(of(day, unit, PacketControl.DAILY, row.figure(RegionalExports.WEEKLY), daily, List.of(row)));
            if (day.getDayOfWeek() == DayOfWeek.SUNDAY) {
                checks.addAll(week(scene, day, unit));
            }
        }
        checks.stream()
                .filter(each -> each.result() == Compliance.NOT_MET)
                .forEach(each -> findings.add((each.control == PacketControl.CLOSING ? NOT_CLOSED : MOVED)
                        .about(each.unit, Rule.PACKET_LIMITS.clause())
                        .on(each.day)
                        .with("control", each.control)
                        .with("share", Numerals.fixed(each.change.value(), 1))
                        .at(each.moved)));
        return findings.beside(checks);
    }

    public Compliance result() {
        return (Compliance) verdict.value();
    }

    private static List<PacketCheck> week(Scene scene, LocalDate sunday, UnitCode unit) {
        List<LocalDate> days = sunday.datesUntil(sunday.plusWeeks(1)).toList();
        Function<LocalDate, Optional<Row>> packet =
                day -> scene.market().snapshot().find(HydroPackets.SHEET, new RowKey(List.of(day, unit), null));
        Function<Column<Double>, Quantity> total = column -> Figure.sum(
                        days,
                        day -> packet.apply(day)
                                .map(row -> row.figure(column))
                                .orElseGet(() -> Common.absent(column.term(), HydroPackets.SHEET, day)))
                .named(column.term(), unit, sunday);
        List<Row> rows =
                days.stream().flatMap(day -> packet.apply(day).stream()).toList();
        Quantity weekly = total.apply(RegionalExports.WEEKLY);
        return List.of(
                of(sunday, unit, PacketControl.WEEKLY, total.apply(HydroPackets.OPTIMAL), weekly, rows),
                of(
                        sunday,
                        unit,
                        PacketControl.CLOSING,
                        weekly,
                        Figure.sum(days, day -> Departure.energyOf(scene, day, unit))
                                .named(Generation.ENERGY.term(), unit, sunday),
                        List.of()));
    }

    /** The generator's consent on one of {@code rows} excuses what was moved on that day, and no other. */
    private static PacketCheck of(
            LocalDate day, UnitCode unit, PacketControl control, Quantity base, Quantity moved, List<Row> rows) {
        Quantity change = moved.minus(base)
                .over(base)
                .times(100)
                .as(new Term("column.desvio_pct", Measure.PERCENT), Rule.PACKET_LIMITS.clause(), unit, day);
        Figure gap = moved.minus(base).magnitude().times(100);
        boolean within = !gap.exceeds(0)
                || (control == PacketControl.DAILY
                        ? base.times(DAILY_PERCENT).exceeds(gap)
                        : !gap.exceeds(base.times(WEEKLY_PERCENT)));
        List<Row> consented =
                rows.stream().filter(row -> row.get(HydroPackets.AGREED)).toList();
        Figure excused = Figure.sum(
                consented,
                row -> row.figure(RegionalExports.WEEKLY)
                        .minus(row.figure(HydroPackets.OPTIMAL))
                        .named(moved.term(), row));
        Optional<Row> agreed = consented.stream()
                .findFirst()
                .filter(row -> control == PacketControl.DAILY
                        || !moved.minus(base)
                                .minus(excused)
                                .magnitude()
                                .times(100)
                                .exceeds(base.times(WEEKLY_PERCENT)));
        Compliance result = !gap.isKnown()
                ? Compliance.UNKNOWN
                : within || agreed.isPresent() ? Compliance.MET : Compliance.NOT_MET;
        Message reason = !gap.isKnown()
                ? change.whyUnknown()
                : Message.of(
                        !within && agreed.isPresent()
                                ? "why.generatorAgreed"
                                : control == PacketControl.DAILY ? "why.underTenPercent" : "why.fivePercent");
        return new PacketCheck(
                day,
                unit,
                control,
                base,
                moved,
                change,
                Rule.PACKET_LIMITS.decides(
                        Term.of("column.resultado"),
                        List.of(unit, day),
                        result,
                        reason,
                        Stream.concat(Stream.of(change), agreed.stream().map(row -> row.fact(HydroPackets.AGREED)))
                                .toArray(Step[]::new)));
    }
}
