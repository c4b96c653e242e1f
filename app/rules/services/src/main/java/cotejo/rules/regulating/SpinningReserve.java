package cotejo.rules.regulating;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Production;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.Settings;
import cotejo.rules.market.MarketHour;
import cotejo.rules.rro.PayState;
import cotejo.rules.rro.Rro;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.table.Field;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Severity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** NCC-8 8.2.3: an hour's regulating reserve and upward RRO, and their sum. */
public record SpinningReserve(
        MarketHour hour,
        Quantity generation,
        Quantity regulating,
        Quantity up,
        Quantity down,
        Quantity total,
        Quantity need) {
    public static final ResultTable<SpinningReserve> TABLE = ResultTable.<SpinningReserve>named(
                    "reserva_rodante", RroAssignments.SHEET, Generation.SHEET)
            .key(Field.date("fecha", each -> each.hour().day()))
            .key(Field.integer("hora", each -> each.hour().hour()))
            .with(Field.figure("generacion_mw", Measure.MW, SpinningReserve::generation))
            .with(Field.figure("rrr_mw", Measure.MW, SpinningReserve::regulating))
            .with(Field.figure("subir_mw", Measure.MW, SpinningReserve::up))
            .with(Field.figure("bajar_mw", Measure.MW, SpinningReserve::down))
            .with(Field.figure("rodante_mw", Measure.MW, SpinningReserve::total))
            .with(Field.figure("rro_necesaria_mw", Measure.MW, SpinningReserve::need));

    private static final Term REGULATING = new Term("column.rrr_mw", Measure.MW);
    private static final Term TOTAL = new Term("column.rodante_mw", Measure.MW);
    private static final Term NEED = new Term("column.rro_necesaria_mw", Measure.MW);
    private static final FindingKind BELOW_NEED = new FindingKind("rro_insuficiente", Severity.MEDIUM, TABLE.name());

    /** A substitute takes the place of a failed unit, so the margins of failed units do not count. */
    public static List<SpinningReserve> on(
            LocalDate day, Market market, Production production, List<RroPayment> payments) {
        Map<MarketHour, List<RroPayment>> byHour = Rro.byHour(payments);
        List<Quantity> generation = production.totals(day);
        return MarketHour.of(day).stream()
                .map(hour -> {
                    List<RroPayment> held = byHour.getOrDefault(hour, List.of()).stream()
                            .filter(each -> each.state() != PayState.FAILED)
                            .toList();
                    BiFunction<Term, Function<RroPayment, Quantity>, Quantity> sum =
                            (term, margin) -> payments.isEmpty()
                                    ? Common.absent(term, RroAssignments.SHEET, day)
                                    : Figure.sum(held, margin).named(term, hour);
                    return of(
                            hour,
                            market.settings(),
                            generation.get(hour.hour() - 1),
                            sum.apply(RroAssignments.UP.term(), RroPayment::up),
                            sum.apply(RroAssignments.DOWN.term(), RroPayment::down));
                })
                .toList();
    }

    public static SpinningReserve of(
            MarketHour hour, Settings settings, Quantity generation, Quantity up, Quantity down) {
        Clause clause = Rule.SPINNING_RESERVE.clause();
        Quantity regulating = settings.figure(Parameter.REGULATING_PERCENT, hour.day())
                .over(100)
                .times(generation)
                .as(REGULATING, clause, hour);
        Quantity need = settings.figure(Parameter.RRO_NEED_PERCENT, hour.day())
                .over(100)
                .times(generation)
                .as(NEED, clause, hour);
        return new SpinningReserve(
                hour, generation, regulating, up, down, regulating.plus(up).as(TOTAL, clause, hour), need);
    }

    /** The days of a month that have RRO assignments. */
    public static Outcome<SpinningReserve> compute(Market market, Production production, List<RroPayment> payments) {
        Findings findings = new Findings();
        List<SpinningReserve> hours = new ArrayList<>();
        if (!production.isEmpty()) {
            payments.stream()
                    .collect(groupingBy(each -> each.hour().day(), TreeMap::new, Collectors.toList()))
                    .forEach((day, ofDay) -> hours.addAll(on(day, market, production, ofDay)));
        }
        for (SpinningReserve each : hours) {
            Stream.of(each.up(), each.down())
                    .filter(each.need()::exceeds)
                    .findFirst()
                    .ifPresent(held -> findings.add(BELOW_NEED
                            .about(RroAssignments.SHEET, Rule.SPINNING_RESERVE.clause())
                            .on(each.hour().day())
                            .with("hour", each.hour().hour())
                            .with("direction", held.term())
                            .with("held", held.value())
                            .with("need", each.need().value())
                            .at(held)));
        }
        return findings.beside(hours);
    }
}
