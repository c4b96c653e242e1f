package cotejo.rules.remuneration;

import cotejo.rules.energy.Prices;
import cotejo.rules.energy.Production;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/** One hour of a participant's meter against the programme. The difference is valued at the unit's nodal price. */
public record MeterGap(MarketHour hour, UnitCode unit, Quantity programmed, Quantity metered, Quantity price) {
    public static final ResultTable<MeterGap> TABLE = ResultTable.<MeterGap>named(
                    "remuneracion_medidor", Generation.SHEET)
            .byHour(MeterGap::hour)
            .key(Field.text("unidad", MeterGap::unit))
            .with(Field.figure("desvio_mwh", Measure.MWH, MeterGap::difference).summed())
            .with(Field.figure("programada_mwh", Measure.MWH, MeterGap::programmed)
                    .summed())
            .with(Field.figure("medida_mwh", Measure.MWH, MeterGap::metered).summed())
            .with(Field.figure("precio_nodal", Measure.USD_PER_MWH, MeterGap::price))
            .with(Field.figure("valor_desvio_usd", Measure.USD, MeterGap::worth).summed());
    public static final Term DIFFERENCE = new Term("column.desvio_mwh", Measure.MWH);
    public static final Term WORTH = new Term("column.valor_desvio_usd", Measure.USD);

    static List<MeterGap> of(Review review, ParticipantCode participant) {
        Prices prices = new Prices(review.market());
        List<MeterGap> gaps = new ArrayList<>();
        for (LocalDate day : review.span().days()) {
            Production production =
                    review.settlement(YearMonth.from(day)).services().production();
            List<Unit> units = production.isEmpty()
                            || ProgrammeSystem.series(review.snapshot(), day, SystemSeries.GENERATION)
                                    .isEmpty()
                    ? List.of()
                    : production.meters(day).stream()
                            .filter(unit -> unit.owner().equals(participant))
                            .toList();
            MarketHour.of(day)
                    .forEach(hour -> units.forEach(unit -> gaps.add(new MeterGap(
                            hour,
                            unit.code(),
                            production.programmed(unit, hour),
                            production.energy(unit, hour),
                            prices.nodal(unit, hour)))));
        }
        return gaps;
    }

    public Quantity difference() {
        return metered.minus(programmed).named(DIFFERENCE, unit, hour);
    }

    public Quantity worth() {
        return difference().times(price).named(WORTH, unit, hour).because(Message.of("why.energyWorth"));
    }
}
