package cotejo.rules.inputs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The consumers' measured energy through one month. A consumer takes part from its first day with data to its last,
 * and an hour missing in between is a gap, never a zero.
 */
public final class Consumption {
    private static final List<Integer> HOURS =
            IntStream.rangeClosed(1, 24).boxed().toList();

    private static final List<Integer> DAYS =
            IntStream.rangeClosed(1, 31).boxed().toList();
    private static final Term DAY_ENERGY = new Term("term.dayEnergy", Measure.MWH);

    private final YearMonth month;
    private final List<Series> series;
    private final List<ParticipantCode> consumers;
    private final double[] totals = new double[31 * 24];
    private final Map<LocalDate, List<Series>> byDay = new ConcurrentHashMap<>();

    /** One consumer's month. */
    public static final class Series {
        private final ParticipantCode consumer;
        private final @Nullable Row[] days = new Row[31];
        private final double[] megawattHours = new double[31 * 24];
        private final double[] dayTotals = new double[31];
        private final LocalDate first;
        private final LocalDate last;

        private final int index;

        private Series(int index, ParticipantCode consumer, List<Row> rows) {
            this.index = index;
            this.consumer = consumer;
            this.first = rows.get(0).get(Common.DAY);
            this.last = rows.get(rows.size() - 1).get(Common.DAY);
            Arrays.fill(megawattHours, Double.NaN);
            Arrays.fill(dayTotals, Double.NaN);
            for (Row row : rows) {
                int day = row.get(Common.DAY).getDayOfMonth() - 1;
                days[day] = row;
                Profile profile = row.get(Demand.ENERGY);
                double total = 0;
                for (int hour = 0; hour < 24; hour++) {
                    megawattHours[day * 24 + hour] = profile.value(hour);
                    total += profile.value(hour);
                }
                dayTotals[day] = total;
            }
        }

        public ParticipantCode consumer() {
            return consumer;
        }

        /** Its place among the month's consumers. */
        public int index() {
            return index;
        }

        public boolean isWholeMonth() {
            return first.getDayOfMonth() == 1 && last.getDayOfMonth() == last.lengthOfMonth();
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
                    : Demand.absent(consumer, new MarketHour(day, hour));
        }

        /** The value of {@link #energy}, which is NaN in a gap. */
        public double megawattHours(LocalDate day, int hour) {
            return megawattHours[(day.getDayOfMonth() - 1) * 24 + hour - 1];
        }

        public Figure energyOf(LocalDate day) {
            return Figure.sumOf(
                    dayTotals[day.getDayOfMonth() - 1], Demand.SHEET::footing, HOURS, hour -> energy(day, hour));
        }

        /** From its first day to its last. */
        public Figure energyOfMonth() {
            return Figure.sumOf(
                    Arrays.stream(dayTotals, first.getDayOfMonth() - 1, last.getDayOfMonth())
                            .reduce(0, Double::sum),
                    Demand.SHEET::footing,
                    DAYS.subList(first.getDayOfMonth() - 1, last.getDayOfMonth()),
                    day -> energyOf(first.withDayOfMonth(day)).named(DAY_ENERGY, consumer, first.withDayOfMonth(day)));
        }

        /** The hours without a value between its first and last day. */
        public List<MarketHour> gaps() {
            List<MarketHour> gaps = new ArrayList<>();
            for (int index = (first.getDayOfMonth() - 1) * 24; index < last.getDayOfMonth() * 24; index++) {
                if (Double.isNaN(megawattHours[index])) {
                    gaps.add(new MarketHour(first.withDayOfMonth(index / 24 + 1), index % 24 + 1));
                }
            }
            return gaps;
        }
    }

    public Consumption(Snapshot snapshot, YearMonth month) {
        this.month = month;
        Span span = new Span.OneMonth(month);
        Map<ParticipantCode, List<Row>> rows = Days.within(snapshot, Demand.SHEET, span).stream()
                .collect(groupingBy(row -> row.get(Participants.PARTICIPANT), HashMap::new, Collectors.toList()));
        this.consumers = rows.keySet().stream().sorted().toList();
        this.series = IntStream.range(0, consumers.size())
                .mapToObj(index ->
                        new Series(index, consumers.get(index), requireNonNull(rows.get(consumers.get(index)))))
                .toList();
        for (Series each : series) {
            for (int hour = (each.first.getDayOfMonth() - 1) * 24; hour < each.last.getDayOfMonth() * 24; hour++) {
                totals[hour] += each.megawattHours[hour];
            }
        }
    }

    public YearMonth month() {
        return month;
    }

    public List<Series> series() {
        return series;
    }

    public List<Series> on(LocalDate day) {
        return byDay.computeIfAbsent(
                day,
                absent -> series.stream().filter(each -> each.takesPartOn(day)).toList());
    }

    /** As {@link Series#megawattHours}, for a loop over every consumer. */
    public static ToDoubleFunction<Series> megawattHoursIn(MarketHour hour) {
        int slot = (hour.day().getDayOfMonth() - 1) * 24 + hour.hour() - 1;
        return series -> series.megawattHours[slot];
    }

    /** A day with demand is taken to hold the whole market; one without, only some participants' own data. */
    public boolean covers(LocalDate day) {
        return !on(day).isEmpty();
    }

    public Optional<Series> of(ParticipantCode consumer) {
        int index = Collections.binarySearch(consumers, consumer);
        return index < 0 ? Optional.empty() : Optional.of(series.get(index));
    }

    public Quantity energy(ParticipantCode consumer, MarketHour hour) {
        return of(consumer)
                .map(each -> each.energy(hour.day(), hour.hour()))
                .orElseGet(() -> Demand.absent(consumer, hour));
    }

    /** The energy of all who take part on the day. */
    public Figure total(LocalDate day, int hour) {
        return Figure.sumOf(
                totals[(day.getDayOfMonth() - 1) * 24 + hour - 1],
                Demand.SHEET::footing,
                on(day),
                each -> each.energy(day, hour));
    }
}
