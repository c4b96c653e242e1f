package cotejo.rules.settlement;

import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Term;
import cotejo.rules.market.Basis;
import cotejo.rules.table.Completeness;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rounds a service's lines to whole cents that sum to exactly zero. */
final class Cents {
    private static final Term AMOUNT = new Term("column.monto_usd", Measure.USD);
    private static final Term FIT = new Term("term.centsFit", Measure.USD);

    private final YearMonth month;
    private final Basis basis;

    Cents(YearMonth month, Basis basis) {
        this.month = month;
        this.basis = basis;
    }

    /** Direct amounts round half up; shared charges are then fitted to them by largest remainder. */
    List<StatementLine> balance(List<Ledger.Item> direct, List<Ledger.Item> shared) {
        List<Ledger.Item> all = Stream.concat(direct.stream(), shared.stream())
                .filter(item -> item.exact().value() != 0)
                .toList();
        List<Ledger.Item> fitted = List.of();
        if (all.stream().allMatch(item -> item.exact().isKnown())) {
            fitted = shared.stream().filter(item -> item.exact().value() != 0).toList();
            if (fitted.isEmpty()) {
                // Nothing falls on consumers, so those who are charged directly take the odd cents.
                fitted =
                        direct.stream().filter(item -> item.exact().value() < 0).toList();
            }
        }
        long[] extra =
                largestRemainder(fitted, all.stream().mapToLong(Cents::rounded).sum());
        IdentityHashMap<Ledger.Item, Long> adjustments = new IdentityHashMap<>();
        for (int index = 0; index < extra.length; index++) {
            adjustments.put(fitted.get(index), extra[index]);
        }
        return all.stream()
                .map(item -> line(item, adjustments.getOrDefault(item, 0L)))
                .filter(line -> line.amount().value() != 0)
                .toList();
    }

    /** The cents to add to each rounded item so that {@code surplus} vanishes, moving first those that rounding moved most. */
    private static long[] largestRemainder(List<Ledger.Item> items, long surplus) {
        long[] extra = new long[items.size()];
        int step = -Long.signum(surplus);
        double[] remainders = items.stream()
                .mapToDouble(item -> Decimals.orderKey((item.exact().value() - rounded(item) / 100.0) * step))
                .toArray();
        List<Integer> order = IntStream.range(0, items.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -remainders[index]))
                .toList();
        for (long given = 0; given < Math.abs(surplus) && !items.isEmpty(); given++) {
            extra[order.get((int) (given % items.size()))] += step;
        }
        return extra;
    }

    private static long rounded(Ledger.Item item) {
        return Math.round(item.exact().roundedToCents().value() * 100);
    }

    private StatementLine line(Ledger.Item item, long extraCents) {
        Figure cents = item.exact().roundedToCents();
        if (extraCents != 0) {
            cents = cents.plus(Figure.of(extraCents / 100.0).named(FIT).because(Message.of("why.centsFit")));
        }
        Derived amount = cents.as(AMOUNT, item.clause(), item.participant(), item.concept(), month);
        if (item.incomplete()) {
            amount = amount.because(Message.of("why.lacksUnpriced"));
        }
        return new StatementLine(
                month, item.participant(), item.concept(), amount, Completeness.of(amount, item.incomplete()), basis);
    }
}
