package cotejo.rules.capacity;

import cotejo.rules.demand.FirmDemand;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DeclaredDemand;
import cotejo.rules.inputs.LoadBlocks;
import cotejo.rules.inputs.ProjectedPeak;
import cotejo.rules.longterm.Roster;
import cotejo.rules.market.Span;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** All efficient firm offer against all firm demand, from a day on which either changes. */
public record NationalBalance(
        int number, LocalDate from, List<EfficientOffer> offers, Quantity offer, Quantity demand, Quantity margin) {
    private static final Term DEMAND = new Term("column.demanda_firme_mw", Measure.MW);
    private static final Term MARGIN = new Term("column.saldo_mw", Measure.MW);

    public static final ResultTable<NationalBalance> TABLE = ResultTable.<NationalBalance>named(
                    "balance_firme", LoadBlocks.SHEET, ProjectedPeak.SHEET, DeclaredDemand.SHEET)
            .key(Field.integer("periodo", NationalBalance::number).labelled(Message.of("column.numero_periodo")))
            .with(Field.date("desde", NationalBalance::from))
            .with(Field.figure("oferta_firme_eficiente_mw", Measure.MW, NationalBalance::offer))
            .with(Field.figure("demanda_firme_mw", Measure.MW, NationalBalance::demand))
            .with(Field.figure("saldo_mw", Measure.MW, NationalBalance::margin))
            .with(Field.integer(
                    "anio", each -> Span.SeasonalYear.containing(each.from()).year()));

    static List<NationalBalance> of(Roster roster, EfficientOffers offers, List<FirmDemand> demands) {
        Span.SeasonalYear year = roster.year();
        Function<FirmDemand, LocalDate> entry =
                demand -> DeclaredDemand.entryOf(roster.market().snapshot(), demand.participant(), year)
                        .orElse(year.first());
        List<LocalDate> days = Stream.of(
                        Stream.of(year.first()),
                        offers.dated().stream()
                                .filter(each -> each.ground() != DatedGround.HARVEST)
                                .map(DatedOffer::from),
                        demands.stream().map(entry))
                .flatMap(each -> each)
                .filter(year::contains)
                .distinct()
                .sorted()
                .toList();
        return days.stream()
                .map(day -> {
                    List<EfficientOffer> inForce = offers.on(day);
                    Quantity offer =
                            Figure.sum(inForce, EfficientOffer::efficient).named(EfficientOffer.EFFICIENT, day);
                    Quantity demand = demands.isEmpty()
                            ? Common.absent(DEMAND, DeclaredDemand.SHEET, day)
                            : Figure.sum(
                                            demands.stream()
                                                    .filter(each ->
                                                            !entry.apply(each).isAfter(day))
                                                    .toList(),
                                            FirmDemand::firm)
                                    .over(1000)
                                    .named(DEMAND, day);
                    return new NationalBalance(
                            days.indexOf(day) + 1,
                            day,
                            inForce,
                            offer,
                            demand,
                            offer.minus(demand).named(MARGIN, day));
                })
                .toList();
    }
}
