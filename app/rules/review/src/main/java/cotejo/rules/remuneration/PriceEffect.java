package cotejo.rules.remuneration;

import static java.util.stream.Collectors.toCollection;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.Basis;
import cotejo.rules.review.Review;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.Service;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** One line of a participant's statement, as it is and as another offer price would have made it. */
public record PriceEffect(
        YearMonth month, Concept concept, Quantity actual, Quantity supposed, Quantity change, OtherPrice price) {
    public static final ResultTable<PriceEffect> TABLE = ResultTable.<PriceEffect>named("remuneracion_simulada")
            .key(Field.label("mes", ValueType.Kind.MONTH, PriceEffect::month))
            .key(Field.choice("concepto", PriceEffect::concept))
            .with(Field.cents("actual_usd", PriceEffect::actual))
            .with(Field.cents("simulado_usd", PriceEffect::supposed))
            .with(Field.cents("cambio_usd", PriceEffect::change))
            .with(Field.text("supuesto", PriceEffect::price));

    public static final Term ACTUAL = new Term("column.actual_usd", Measure.USD);
    public static final Term SUPPOSED = new Term("column.simulado_usd", Measure.USD);
    public static final Term CHANGE = new Term("column.cambio_usd", Measure.USD);

    /** The lines of the offer's service. */
    public static List<PriceEffect> of(Remuneration base, OtherPrice price) {
        Review review = base.review();
        List<StatementLine> before = base.lines();
        List<StatementLine> after = new Remuneration(
                        new Review(price.applyTo(review.snapshot()), review.span()), base.participant())
                .lines();
        return Stream.concat(before.stream(), after.stream())
                .filter(line -> line.concept().service() == price.offer().service())
                .collect(toCollection(() -> new TreeSet<>(
                        Comparator.comparing(StatementLine::month).thenComparing(StatementLine::concept))))
                .stream()
                .map(line -> {
                    Quantity actual = amount(before, line, ACTUAL);
                    // The programme's assignment says nothing of the place that another price would have won.
                    Quantity supposed = price.offer().service() == Service.RRA && line.basis() == Basis.PROGRAMME
                            ? Quantity.missing(
                                    SUPPOSED, List.of(line.concept(), line.month()), Message.of("gap.otherOffers"))
                            : amount(after, line, SUPPOSED);
                    return new PriceEffect(
                            line.month(),
                            line.concept(),
                            actual,
                            supposed,
                            supposed.minus(actual)
                                    .named(CHANGE, line.concept(), line.month())
                                    .because(price.message()),
                            price);
                })
                .toList();
    }

    private static Quantity amount(List<StatementLine> lines, StatementLine like, Term term) {
        return lines.stream()
                .filter(line -> line.month().equals(like.month()) && line.concept() == like.concept())
                .findFirst()
                .map(line -> line.amount().named(term, like.concept(), like.month()))
                .orElseGet(() ->
                        Figure.of(0).named(term, like.concept(), like.month()).because(Message.of("why.noLine")));
    }
}
