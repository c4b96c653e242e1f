package cotejo.rules.rro;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.MarketHour;
import cotejo.rules.text.Message;
import java.util.List;

/** Puts a figure on a margin that has no price of its own. */
final class MeanPrice {
    private static final Term PRICE = new Term("term.hourMeanRroPrice", Measure.USD_PER_MW_HOUR);
    private static final Term PAY = new Term("term.hourPayments", Measure.USD);
    private static final Term MARGIN = new Term("column.margen_mw", Measure.MW);
    private static final Term AT_STAKE = new Term("column.en_juego_usd", Measure.USD);

    private MeanPrice() {}

    /** At the mean price of the hour's paid assignments. */
    static Quantity worth(Figure margin, MarketHour hour, List<RroPayment> ofHour) {
        List<RroPayment> paid =
                ofHour.stream().filter(each -> each.payment().exceeds(0)).toList();
        return margin.times(Figure.sum(paid, RroPayment::payment)
                        .named(PAY, hour)
                        .over(Figure.sum(paid, RroPayment::margin).named(MARGIN, hour))
                        .named(PRICE, hour))
                .named(AT_STAKE, hour)
                .because(Message.of("stake.rro"));
    }
}
