package cotejo.rules.settlement;

import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Term;
import cotejo.rules.market.Basis;
import cotejo.rules.table.Completeness;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rounds a service's lines to whole cents that sum to exactly zero. */
final class Cents {
    private static final Term AMOUNT = new Term("column.monto_usd", Measure.USD);
    private static final Term FIT = new Term("term.centsFit", Measure.USD);

    private final YearMonth month;
    private final Map<Concept, Set<Message>> caveats;
    private final @Nullable Coverage coverage;

    /** {@code onlyGaps}: nothing is known of the line but that a part is missing, so the statement does not print it. */
    record Line(StatementLine line, boolean onlyGaps) {}

    private record Item(Account account, double exact, Figure rounded) {
        static Item of(Account account) {
            Figure exact = account.exact();
            return new Item(account, exact.value(), exact.roundedToCents());
        }

        long cents() {
            return Math.round(rounded.value() * 100);
        }
    }

    Cents(YearMonth month, Map<Concept, Set<Message>> caveats, @Nullable Coverage coverage) {
        this.coverage = coverage;
        this.month = month;
        this.caveats = caveats;
    }

    /** Direct amounts round half up; shared charges are then fitted to them by largest remainder, unless {@code unassigned} or a line is unknown. */
    List<Line> round(List<Account> accounts, double unassigned) {
        List<Item> items = accounts.stream().map(Item::of).toList();
        long[] extra = new long[items.size()];
        if (!Double.isNaN(unassigned)
                && items.stream().allMatch(item -> item.rounded().isKnown())) {
            // Where nothing falls on consumers, those who are charged directly take the odd cents.
            boolean anyShared = accounts.stream().anyMatch(Account::isShared);
            long surplus = items.stream().mapToLong(Item::cents).sum()
                    + Math.round(Figure.of(unassigned).roundedToCents().value() * 100);
            largestRemainder(items, item -> anyShared ? item.account().isShared() : item.exact() < 0, surplus, extra);
        }
        List<Line> lines = new ArrayList<>();
        for (int index = 0; index < extra.length; index++) {
            line(items.get(index), extra[index]).ifPresent(lines::add);
        }
        return lines;
    }

    /** Spreads {@code surplus} over the fitted items until it vanishes, moving first those that rounding moved most. */
    private static void largestRemainder(List<Item> items, Predicate<Item> fitted, long surplus, long[] extra) {
        int step = -Long.signum(surplus);
        double[] remainders = items.stream()
                .mapToDouble(item -> Decimals.orderKey((item.exact() - item.cents() / 100.0) * step))
                .toArray();
        List<Integer> order = IntStream.range(0, items.size())
                .filter(index -> fitted.test(items.get(index)))
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -remainders[index]))
                .toList();
        for (long given = 0; given < Math.abs(surplus) && !order.isEmpty(); given++) {
            extra[order.get((int) (given % order.size()))] += step;
        }
    }

    private Optional<Line> line(Item item, long extraCents) {
        Account account = item.account();
        Figure cents = extraCents == 0
                ? item.rounded()
                : item.rounded().plus(Figure.of(extraCents / 100.0).named(FIT).because(Message.of("why.centsFit")));
        List<Posting> leftOut = account.leftOut();
        boolean onlyGaps = cents.value() == 0;
        if (onlyGaps && leftOut.isEmpty()) {
            return Optional.empty();
        }
        Derived amount = (onlyGaps ? leftOut.get(0).amount() : cents)
                .as(AMOUNT, account.clause(), account.participant(), account.concept(), month);
        if (!onlyGaps) {
            if (!leftOut.isEmpty()) {
                amount = amount.lacking(Message.of("why.leavesOut")
                        .with("count", leftOut.size())
                        .with("cause", leftOut.get(0).amount().whyUnknown()));
            }
            for (Message caveat : caveats.getOrDefault(account.concept(), Set.of())) {
                amount = amount.lacking(caveat);
            }
            if (coverage != null) {
                amount = amount.covering(coverage);
                if (!coverage.isWhole()) {
                    amount = amount.because(Message.of("why.someDays")
                            .with("days", coverage.days())
                            .with("all", coverage.period()));
                }
            }
        }
        return Optional.of(new Line(
                new StatementLine(
                        month,
                        account.participant(),
                        account.concept(),
                        amount,
                        Completeness.of(amount),
                        Basis.of(amount)),
                onlyGaps));
    }
}
