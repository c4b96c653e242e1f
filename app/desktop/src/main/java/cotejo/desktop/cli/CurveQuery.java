package cotejo.desktop.cli;

import cotejo.rules.explain.Step;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.market.UnitCode;
import cotejo.rules.offering.OfferCurve;
import cotejo.rules.offering.OfferPoint;
import cotejo.rules.offering.Pricing;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.ChoiceList;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A plant's offer curve, as a call names it. */
final class CurveQuery {
    private CurveQuery() {}

    static OfferCurve curve(Review review, String plant, List<Double> prices, Progress progress)
            throws Refusal, WrongCall {
        UnitCode code = new UnitCode(Names.trim(plant));
        List<UnitCode> known = OfferCurve.plants(review);
        if (!known.contains(code)) {
            throw new WrongCall(
                    known.isEmpty()
                            ? OfferPoint.TABLE.whenEmpty()
                            : Message.of("curve.unknownPlant")
                                    .with("name", code)
                                    .with("period", review.span())
                                    .with(
                                            "known",
                                            known.stream().map(UnitCode::text).collect(Collectors.joining(", "))));
        }
        return OfferCurve.of(review, code, prices, progress);
    }

    static List<Double> prices(List<String> typed) throws WrongCall {
        List<Double> prices = new ArrayList<>();
        for (String text : typed) {
            try {
                prices.add(RroOffers.PRICE.parse(text));
            } catch (BadValue e) {
                throw new WrongCall(
                        Message.of("text.located").with("place", text).with("cause", e.reason()));
            }
        }
        return prices;
    }

    static Optional<ResultTable<?>> table(String words) {
        String name = TableTitles.nameOf(words);
        return OfferCurve.TABLES.stream()
                .filter(table -> Names.fold(table.name()).equals(Names.fold(name)))
                .findFirst();
    }

    @SuppressWarnings("unchecked") // The table found has this very declaration.
    static <R> Table<R> filled(OfferCurve curve, ResultTable<R> declaration) {
        return (Table<R>) curve.tables().stream()
                .filter(table -> table.declaration().equals(declaration))
                .findFirst()
                .orElseThrow();
    }

    /** A key begins with the plant and, for a point, ends with its price, which need not be a round one. */
    static <R> Step figure(
            ResultTable<R> table, String column, List<String> key, SourceOptions source, Terminal terminal)
            throws Refusal, WrongCall {
        boolean priced = table.equals(OfferPoint.TABLE)
                && key.size() == table.key().size()
                && new ChoiceList<>(List.of(Pricing.SINGLE)).find(key.get(1)).isPresent();
        List<Double> prices = priced ? prices(key.subList(2, 3)) : List.of();
        FigureQuery<R> query = new FigureQuery<>(table, column, priced ? key.subList(0, 2) : key);
        Review review = source.open(terminal).review();
        return query.find(
                filled(curve(review, key.get(0), prices, terminal.progress()), table)
                        .rows(),
                review.span(),
                terminal.texts());
    }
}
