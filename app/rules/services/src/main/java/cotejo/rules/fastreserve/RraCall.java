package cotejo.rules.fastreserve;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.RraCalls;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.RraStates;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.RraState;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Compliance;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** NCC-8 A.8.3.10: one call on a fast-reserve unit, and whether it met its offer. */
public record RraCall(Row row, Unit unit, Quantity offered, Compliance result, Decision verdict) {
    public static final ResultTable<RraCall> TABLE = ResultTable.<RraCall>named(
                    "rra_convocatorias", RraCalls.SHEET, RraOffers.SHEET)
            .key(Field.text("unidad", each -> each.unit().code()))
            .key(Field.label(
                    "inicio", ValueType.Kind.DATE_TIME, each -> each.row().get(Common.START)))
            .with(Field.label(
                    "fin", ValueType.Kind.DATE_TIME, each -> each.row().get(Common.FIRM_END)))
            .with(Field.figure("ofertada_kw", Measure.KW, RraCall::offered))
            .with(Field.figure("alcanzada_kw", Measure.KW, each -> each.row().figure(RraCalls.REACHED)))
            .with(Field.choice("resultado", Compliance.class, RraCall::result).explainedBy(RraCall::verdict))
            .with(Field.text("detalle", (RraCall each) -> each.verdict().reason())
                    .explainedBy(RraCall::verdict));

    private static final Term RESULT = Term.of("column.resultado");

    /** The calls that touch a span. */
    public static List<RraCall> within(Market market, Span span) {
        DatedRows offers = market.dated(RraOffers.SHEET);
        return market.snapshot().rows(RraCalls.SHEET).stream()
                .filter(row -> !row.get(Common.START).toLocalDate().isAfter(span.last())
                        && !row.get(Common.FIRM_END).isBefore(span.first().atStartOfDay()))
                .map(row -> judge(market, row, offers.on(row.get(Common.START).toLocalDate(), row.get(Units.UNIT))))
                .toList();
    }

    public LocalDate day() {
        return row.get(Common.START).toLocalDate();
    }

    public List<MarketHour> hours() {
        return Common.hoursOf(row);
    }

    /** The row of {@code EstadoRRa} that a default amounts to. */
    Row asState() {
        Origin cell = verdict.operands()
                .get(0)
                .source()
                .or(() -> row.origin(Common.START))
                .orElse(null);
        return Row.of(RraStates.SHEET)
                .set(Common.DAY, day(), cell)
                .set(Units.UNIT, unit.code(), cell)
                .set(RraStates.STATE, RraState.DEFAULTED, cell)
                .build();
    }

    private static RraCall judge(Market market, Row row, Optional<Row> offer) {
        LocalDate day = row.get(Common.START).toLocalDate();
        Unit unit = market.fleet().on(row.get(Units.UNIT), day);
        Function<Column<Double>, Quantity> declared = column -> offer.map(each -> each.figure(column))
                .orElseGet(() -> Common.absent(column.term(), RraOffers.SHEET, day));
        Quantity offered = declared.apply(RraOffers.POWER);
        Quantity allowed = declared.apply(RraOffers.MINUTES);
        Quantity reached = row.figure(RraCalls.REACHED);
        Quantity taken = row.figure(RraCalls.MINUTES);
        Quantity requested = row.figure(RraCalls.REQUESTED);
        // A unit that was asked for less than its offer is not faulted for giving what it was asked.
        Quantity due = offered.exceeds(requested) ? requested : offered;
        Optional<Quantity> unknown = Stream.of(reached, due, taken, allowed)
                .filter(each -> !each.isKnown())
                .findFirst();
        Compliance result = Compliance.NOT_MET;
        Message reason;
        List<Step> evidence;
        if (!row.get(RraCalls.STARTED)) {
            reason = Message.of("why.failedStart");
            evidence = List.of(row.fact(RraCalls.STARTED));
        } else if (due.exceeds(reached)) {
            reason =
                    Message.of("why.fellShort").with("reached", reached.value()).with("due", due.value());
            evidence = List.of(reached, due);
        } else if (taken.exceeds(allowed)) {
            reason = Message.of("why.tookTooLong").with("taken", taken.value()).with("allowed", allowed.value());
            evidence = List.of(taken, allowed);
        } else {
            result = unknown.isPresent() ? Compliance.UNKNOWN : Compliance.MET;
            reason = unknown.map(Quantity::whyUnknown).orElseGet(() -> Message.of("why.callMet"));
            evidence = List.of(reached, due, taken, allowed);
        }
        Clause clause =
                RraText.on(day, market.settings(), Parameter.RRA_2021_TEXT_FROM).clause("A.8.3.10");
        return new RraCall(
                row, unit, offered, result, new Decision(RESULT, List.of(row), result, clause, reason, evidence));
    }
}
