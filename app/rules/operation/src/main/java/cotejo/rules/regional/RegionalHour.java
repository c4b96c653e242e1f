package cotejo.rules.regional;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.PreDispatch;
import cotejo.rules.inputs.RegionalOffers;
import cotejo.rules.market.Basis;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Technology;
import cotejo.rules.realtime.Scene;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What an hour's pre-dispatch leaves for the regional market.
 *
 * @param marginal the referred cost of the last unit dispatched
 * @param floor the least price of an injection offer
 * @param basis whether a published programme stands in for the pre-dispatch
 */
public record RegionalHour(
        MarketHour hour,
        List<Spare> spare,
        Quantity exportable,
        Quantity replaceable,
        Quantity marginal,
        Quantity floor,
        Basis basis) {
    private static final Term MARGINAL = new Term("column.costo_marginal", Measure.USD_PER_MWH);
    private static final Term FLOOR = new Term("column.precio_minimo", Measure.USD_PER_MWH);

    /** Powers are programmed to the hundredth. */
    private static final double ROUNDING_MW = 0.01;

    public static final ResultTable<RegionalHour> TABLE = ResultTable.<RegionalHour>named(
                    "mer_horario", PreDispatch.SHEET, RegionalOffers.SHEET)
            .byHour(RegionalHour::hour)
            .with(Field.figure("exportable_mw", Measure.MW, RegionalHour::exportable))
            .with(Field.figure("precio_minimo", Measure.USD_PER_MWH, RegionalHour::floor))
            .with(Field.figure("sustituible_mw", Measure.MW, RegionalHour::replaceable))
            .with(Field.figure("costo_marginal", Measure.USD_PER_MWH, RegionalHour::marginal))
            .with(Field.choice("base", RegionalHour::basis));

    /** By the case's own pre-dispatch. */
    public RegionalHour(
            MarketHour hour,
            List<Spare> spare,
            Quantity exportable,
            Quantity replaceable,
            Quantity marginal,
            Quantity floor) {
        this(hour, spare, exportable, replaceable, marginal, floor, Basis.OWN);
    }

    static RegionalHour of(Scene scene, MarketHour hour, List<PlannedUnit> units, Basis basis) {
        Term exportable = new Term("column.exportable_mw", Measure.MW);
        Term replaceable = new Term("column.sustituible_mw", Measure.MW);
        if (units.isEmpty()) {
            Function<Term, Quantity> none = term -> Common.absent(term, PreDispatch.SHEET, hour.day());
            return new RegionalHour(
                    hour,
                    List.of(),
                    none.apply(exportable),
                    none.apply(replaceable),
                    none.apply(MARGINAL),
                    none.apply(FLOOR));
        }
        List<Spare> spare = units.stream()
                .filter(each -> !each.unit().is(Technology.IMPORT))
                .map(each -> each.spare(hour))
                .filter(each -> !each.power().isBelow(ROUNDING_MW))
                .toList();
        record Priced(PlannedUnit unit, Quantity cost) {}
        List<Priced> merit = units.stream()
                .filter(each -> each.setsPrice(hour))
                .map(each -> new Priced(each, scene.referredCost(each.unit(), hour)))
                .filter(each -> each.cost.isKnown())
                .sorted(Comparator.comparingDouble(each -> Decimals.orderKey(each.cost.value())))
                .toList();
        int last = IntStream.range(0, merit.size())
                .filter(index -> merit.get(index).unit.dispatched(hour).exceeds(0))
                .max()
                .orElse(-1);
        Optional<Priced> next = merit.stream()
                .skip(Math.max(0, last))
                .filter(each -> !each.unit.spare(hour).power().isBelow(ROUNDING_MW))
                .findFirst();
        Derived total = Figure.sum(
                        spare.stream().filter(each -> each.withheld() == null).toList(),
                        Spare::exportable,
                        Spare::exportableMegawatts)
                .as(exportable, Rule.EXPORTABLE.clause(), hour);
        return new RegionalHour(
                hour,
                spare,
                basis == Basis.PROGRAMME ? total.because(Message.of("why.exportableByProgramme")) : total,
                Figure.sum(units.stream()
                                .flatMap(each -> each.replaceable(hour).stream())
                                .toList())
                        .as(replaceable, Rule.WITHDRAWAL_OFFERS.clause(), hour),
                last < 0
                        ? Quantity.missing(MARGINAL, List.of(hour), Message.of("gap.noMarginalUnit"))
                        : merit.get(last)
                                .cost
                                .as(MARGINAL, Rule.WITHDRAWAL_OFFERS.clause(), hour)
                                .because(
                                        Message.of("why.lastDispatched"),
                                        merit.get(last).unit.dispatched(hour)),
                next.<Quantity>map(each -> each.cost
                                .as(FLOOR, Rule.INJECTION_OFFERS.clause(), hour)
                                .because(
                                        Message.of("why.nextInMerit"),
                                        each.unit.spare(hour).power()))
                        .orElseGet(() -> Quantity.missing(FLOOR, List.of(hour), Message.of("gap.noMarginalUnit"))),
                basis);
    }
}
