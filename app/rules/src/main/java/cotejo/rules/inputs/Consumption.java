package cotejo.rules.inputs;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Quantity;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The consumers' measured energy through one month. A consumer takes part from its first day with data to its last,
 * and an hour missing in between is a gap, never a zero.
 */
public final class Consumption {
    private final YearMonth month;
    private final List<Series> series;

    /** One consumer's month. */
    public static final class Series {
        private final ParticipantCode consumer;
        private final @Nullable Row[] days = new Row[31];
        private final LocalDate first;
        private final LocalDate last;

        private Series(ParticipantCode consumer, List<Row> rows) {
            this.consumer = consumer;
            this.first = rows.get(0).get(Common.DAY);
            this.last = rows.get(rows.size() - 1).get(Common.DAY);
            rows.forEach(row -> days[row.get(Common.DAY).getDayOfMonth() - 1] = row);
        }

        public ParticipantCode consumer() {
            return consumer;
        }

        public LocalDate first() {
            return first;
        }

        public LocalDate last() {
            return last;
        }

        public boolean takesPartOn(LocalDate day) {
            return !day.isBefore(first) && !day.isAfter(last);
        }

        public Quantity energy(LocalDate day, int hour) {
            Row row = days[day.getDayOfMonth() - 1];
            return row != null
                    ? row.figure(Demand.ENERGY, hour - 1)
                    : Quantity.missing(
                            Demand.ENERGY.term(),
                            List.of(consumer, new MarketHour(day, hour)),
                            Message.of("gap.demandDay")
                                    .with("consumer", consumer)
                                    .with("day", day));
        }

        /** The hours without a value between its first and last day. */
        public List<MarketHour> gaps() {
            List<MarketHour> gaps = new ArrayList<>();
            for (LocalDate day = first; !day.isAfter(last); day = day.plusDays(1)) {
                for (int hour = 1; hour <= 24; hour++) {
                    if (!energy(day, hour).isKnown()) {
                        gaps.add(new MarketHour(day, hour));
                    }
                }
            }
            return gaps;
        }
    }

    public Consumption(Snapshot snapshot, YearMonth month) {
        this.month = month;
        Span span = new Span.OneMonth(month);
        Map<ParticipantCode, List<Row>> rows = Days.within(snapshot, Demand.SHEET, span).stream()
                .collect(groupingBy(row -> row.get(Participants.PARTICIPANT), TreeMap::new, Collectors.toList()));
        this.series = rows.entrySet().stream()
                .map(entry -> new Series(entry.getKey(), entry.getValue()))
                .toList();
    }

    public YearMonth month() {
        return month;
    }

    public List<Series> series() {
        return series;
    }

    public List<Series> on(LocalDate day) {
        return series.stream().filter(each -> each.takesPartOn(day)).toList();
    }
}
