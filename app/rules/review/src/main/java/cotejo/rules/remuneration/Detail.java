package cotejo.rules.remuneration;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.review.Review;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.Occasion;
import cotejo.rules.settlement.Posting;
import cotejo.rules.settlement.Settlement;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Total;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a participant receives (positive) or pays under a concept in one hour, day or month, before rounding. */
public record Detail(YearMonth month, Concept concept, Occasion occasion, Quantity amount) {
    public static final ResultTable<Detail> TABLE = ResultTable.<Detail>named("remuneracion_detalle")
            .key(Field.label("mes", ValueType.Kind.MONTH, Detail::month))
            .key(Field.choice("concepto", Detail::concept))
            .key(Field.date("fecha", each -> each.occasion().day()))
            .key(Field.integer("hora", each -> each.occasion().hour()))
            .key(Field.text("unidad", each -> each.occasion().unit()))
            .with(Field.figure("monto_usd", Measure.USD, Detail::amount).summed())
            .with(Field.choice("base", each -> each.occasion().basis()))
            .with(Field.support(Detail::amount));

    private static final Term AMOUNT = new Term("column.monto_usd", Measure.USD);
    static final Comparator<Posting> ORDER = Comparator.comparing(Posting::concept)
            .thenComparing(each -> each.occasion().day(), RowKey::compare)
            .thenComparing(each -> each.occasion().hour(), RowKey::compare)
            .thenComparing(each -> each.occasion().unit(), RowKey::compare);

    /** Of the whole months that the period touches, so that they add up to the statement. */
    static List<Detail> of(Review review, ParticipantCode participant) {
        List<Detail> details = new ArrayList<>();
        for (Settlement month : review.settlements()) {
            month.postingsOf(participant).stream()
                    .collect(groupingBy(posting -> posting, () -> new TreeMap<>(ORDER), Collectors.toList()))
                    .forEach((first, alike) -> details.add(new Detail(
                            month.month(),
                            first.concept(),
                            first.occasion(),
                            alike.size() == 1
                                    ? first.signed()
                                    : Total.of(alike, Posting::signed, AMOUNT, participant, first.concept())
                                            .figure())));
        }
        return details;
    }
}
