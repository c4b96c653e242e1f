package cotejo.rules.trend;

import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Recalled;
import cotejo.rules.explain.Term;
import cotejo.rules.forced.ForcedTotal;
import cotejo.rules.inputs.Market;
import cotejo.rules.market.ForcedCause;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.settlement.Services;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Total;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A month before the period under review. Its figures are remembered, and its rows and explanations let go. */
final class PastMonth {
    private static final String PAY = "pay";

    private final Snapshot snapshot;
    private final YearMonth month;
    private final Function<Market, Services> services;
    private final Deque<MonthFigures> explained;
    private Reference<MonthFigures> whole = new WeakReference<>(null);

    /** {@code explained} holds on to the few months that were last worked out, for all the months of one trend. */
    PastMonth(Snapshot snapshot, YearMonth month, Function<Market, Services> services, Deque<MonthFigures> explained) {
        this.snapshot = snapshot;
        this.month = month;
        this.services = services;
        this.explained = explained;
    }

    MonthFigures figures() {
        List<String[]> lines = snapshot.remembered("trend " + month, inputs -> write(compute(inputs)))
                .lines()
                .map(line -> line.split(" ", -1))
                .toList();
        SortedMap<ParticipantCode, Quantity> pays = new TreeMap<>();
        List<MonthlyOvercost> overcosts = new ArrayList<>();
        for (String[] words : lines.subList(1, lines.size())) {
            String name = URLDecoder.decode(words[1], StandardCharsets.UTF_8);
            if (words[0].equals(PAY)) {
                ParticipantCode owner = new ParticipantCode(name);
                pays.put(
                        owner,
                        recall(
                                MonthFigures.payOf(List.of(), owner, month, new Coverage(0, 1))
                                        .term(),
                                words[2],
                                all -> Objects.requireNonNull(all.pays().get(owner))));
            } else {
                int index = overcosts.size();
                overcosts.add(new MonthlyOvercost(
                        month,
                        ForcedCause.valueOf(words[0]),
                        Payer.valueOf(words[3]),
                        name,
                        Total.of(recall(
                                ForcedTotal.OVERCOST,
                                words[2],
                                all -> all.overcosts().get(index).overcost().figure()))));
            }
        }
        String[] head = lines.get(0);
        return new MonthFigures(
                month,
                Integer.parseInt(head[0]),
                new Coverage(Integer.parseInt(head[1]), Integer.parseInt(head[2])),
                recall(MonthFigures.SPOT, head[3], MonthFigures::meanSpotPrice),
                recall(MonthFigures.PAY, head[4], MonthFigures::rroPay),
                recall(MonthFigures.PRICE, head[5], MonthFigures::rroPrice),
                recall(ForcedTotal.OVERCOST, head[6], MonthFigures::overcost),
                pays,
                overcosts);
    }

    private static String write(MonthFigures figures) {
        StringJoiner lines = new StringJoiner("\n");
        lines.add(words(
                figures.days(),
                figures.rroDays().days(),
                figures.rroDays().period(),
                figures.meanSpotPrice(),
                figures.rroPay(),
                figures.rroPrice(),
                figures.overcost()));
        figures.pays().forEach((owner, pay) -> lines.add(words(PAY, owner, pay)));
        figures.overcosts()
                .forEach(each -> lines.add(words(
                        each.cause().name(),
                        each.chargedTo(),
                        each.overcost().figure(),
                        each.payer().name())));
        return lines.toString();
    }

    private static String words(Object... values) {
        return Stream.of(values)
                .map(value -> value instanceof Quantity figure
                        ? Recalled.keep(figure)
                        : URLEncoder.encode(value.toString(), StandardCharsets.UTF_8))
                .collect(Collectors.joining(" "));
    }

    private Quantity recall(Term term, String kept, Function<MonthFigures, Quantity> part) {
        return new Recalled(term, kept, () -> part.apply(whole()));
    }

    private MonthFigures whole() {
        synchronized (explained) {
            MonthFigures figures = whole.get();
            if (figures == null) {
                figures = compute(snapshot.unread());
                whole = new WeakReference<>(figures);
                explained.addLast(figures);
                // A share is explained with that of the month before.
                if (explained.size() > 2) {
                    explained.removeFirst();
                }
            }
            return figures;
        }
    }

    private MonthFigures compute(Snapshot inputs) {
        Market market = Market.of(inputs);
        return MonthFigures.of(market, services.apply(market));
    }
}
