package cotejo.rules.pradis;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.PradisDraws;
import cotejo.rules.market.Band;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.testing.Tested;
import cotejo.rules.text.Message;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;

/** NCC-2 2.4.3 to 2.4.6: the order that a draw gives. {@code start} and {@code notice} hold times. */
public record TestOrder(
        LocalDate week,
        int number,
        UnitCode unit,
        Step start,
        Step notice,
        Quantity lead,
        Quantity length,
        Quantity power) {
    public static final ResultTable<TestOrder> TABLE = ResultTable.<TestOrder>named(
                    "pradis_ordenes", PradisCriteria.SHEET, PradisDraws.SHEET)
            .key(Field.date("semana", TestOrder::week))
            .key(Field.integer("sorteo", TestOrder::number))
            .with(Field.text("unidad", TestOrder::unit))
            .with(Field.label(
                            "aviso",
                            ValueType.Kind.DATE_TIME,
                            (TestOrder each) -> each.notice().result().orElse(null))
                    .explainedBy(TestOrder::notice))
            .with(Field.label(
                            "inicio",
                            ValueType.Kind.DATE_TIME,
                            (TestOrder each) -> each.start().result().orElse(null))
                    .explainedBy(TestOrder::start))
            .with(Field.figure("horas_aviso", Measure.HOURS, TestOrder::lead))
            .with(Field.figure("horas_exigidas", Measure.HOURS, TestOrder::length))
            .with(Field.figure("declarada_mw", Measure.MW, TestOrder::power));

    private static final int WEEKDAYS = 5;

    /** The day comes from the draw's own hash, so that it is as hard to foresee; the peak band is when a test forces least. */
    static TestOrder of(Market market, LocalDate week, Draw draw) {
        LocalDate day = week.plusDays(1L
                + new BigInteger(draw.digest(), 16)
                        .mod(BigInteger.valueOf(WEEKDAYS))
                        .intValue());
        Tested subject = new Tested(market, draw.unit(), day);
        LocalDateTime start = new MarketHour(
                        day,
                        market.bands().hours(day, Band.PEAK).stream()
                                .findFirst()
                                .orElse(1))
                .start();
        List<?> about = List.of(draw.unit(), week);
        Clause clause = Rule.TEST_NOTICE.clause();
        Step begins = new Decision(
                Common.START.term(),
                about,
                start,
                clause,
                Message.of("why.proposedStart").with("digest", draw.digest()),
                List.of());
        Quantity lead = subject.notice();
        Term term = AvailabilityTests.NOTICE.term();
        return new TestOrder(
                week,
                draw.number(),
                draw.unit(),
                begins,
                lead.isKnown()
                        ? new Decision(
                                term,
                                about,
                                start.minus(Tested.duration(lead)),
                                clause,
                                Message.of("why.noticeTime"),
                                List.of(begins, lead))
                        : Quantity.missing(term, about, lead.whyUnknown()),
                lead,
                subject.length(),
                subject.available());
    }
}
