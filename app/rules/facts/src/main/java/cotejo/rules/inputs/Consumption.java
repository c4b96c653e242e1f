package cotejo.rules.inputs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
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
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The consumers' measured energy through one month. A consumer takes part from its first day with data to its last,
 * and an hour missing in between is a gap, never a zero.
 */
public final class Consumption {
    /** Stands for the consumers whose demand the case lacks, so that charges still sum to what is paid. */
    public static final ParticipantCode REST_OF_MARKET = new ParticipantCode("(Resto del mercado)");

    private static final Term LOADED = new Term("term.loadedDemand", Measure.MWH);
    private static final List<Integer> HOURS =
            IntStream.rangeClosed(1, 24).boxed().toList();

    private static final List<Integer> DAYS =
            IntStream.rangeClosed(1, 31).boxed().toList();
    private static final Term DAY_ENERGY = new Term("term.dayEnergy", Measure.MWH);

    private final YearMonth month;
    private final List<Series> series;
    private final List<ParticipantCode> consumers;
    private final SystemDemand system;
    private final double[] totals = new double[31 * 24];
    private final Map<LocalDate, List<Series>> byDay = new ConcurrentHashMap<>();

    /** One consumer's month. */
    public static final class Series {
        private final ParticipantCode consumer;
        private final Function<MarketHour, Quantity> energy;
        private final Footing footing;
        private final double[] megawattHours = new double[31 * 24];
        private final double[] dayTotals = new double[31];
        private final LocalDate first;
        private final LocalDate last;

        private final int index;

        private Series(
                int index,
                ParticipantCode consumer,
                LocalDate first,
                LocalDate last,
                Footing footing,
                Function<MarketHour, Quantity> energy) {
            this.index = index;
            this.consumer = consumer;
            this.first = first;
            this.last = last;
            this.footing = footing;
            this.energy = energy;
            Arrays.fill(megawattHours, Double.NaN);
            Arrays.fill(dayTotals, Double.NaN);
        }

        private static Series metered(int index, ParticipantCode consumer, List<Row> rows) {
            @Nullable Row[] days = new Row[31];
            Series series = new Series(
                    index,
                    consumer,
                    rows.get(0).get(Common.DAY),
                    rows.get(rows.size() - 1).get(Common.DAY),
                    Demand.SHEET.footing(),
                    hour -> {
                        Row row = days[hour.day().getDayOfMonth() - 1];
                        return row != null ? row.figure(Demand.ENERGY, hour.hour() - 1) : Demand.absent(consumer, hour);
                    });
            for (Row row : rows) {
                days[row.get(Common.DAY).getDayOfMonth() - 1] = row;
                series.fill(row.get(Common.DAY), row.get(Demand.ENERGY)::value);
            }
            return series;
        }

        private void fill(LocalDate date, IntToDoubleFunction byPeriod) {
            int day = date.getDayOfMonth() - 1;
            double total = 0;
            for (int hour = 0; hour < 24; hour++) {
                megawattHours[day * 24 + hour] = byPeriod.applyAsDouble(hour);
                total += megawattHours[day * 24 + hour];
            }
            dayTotals[day] = total;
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
            return energy.apply(new MarketHour(day, hour));
        }

        /** The value of {@link #energy}, which is NaN in a gap. */
        public double megawattHours(LocalDate day, int hour) {
            return megawattHours[(day.getDayOfMonth() - 1) * 24 + hour - 1];
        }

        public Figure energyOf(LocalDate day) {
            return Figure.sumOf(dayTotals[day.getDayOfMonth() - 1], () -> footing, HOURS, hour -> energy(day, hour));
        }

        /** From its first day to its last. */
        public Figure energyOfMonth() {
            return Figure.sumOf(
                    Arrays.stream(dayTotals, first.getDayOfMonth() - 1, last.getDayOfMonth())
                            .reduce(0, Double::sum),
                    () -> footing,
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
                        Series.metered(index, consumers.get(index), requireNonNull(rows.get(consumers.get(index)))))
                .toList();
        series.forEach(this::addToTotals);
        this.system = new SystemDemand(snapshot, span, day -> !on(day).isEmpty(), this::knownEnergy);
    }

    private Consumption(Consumption loaded, Series rest) {
        this.month = loaded.month;
        this.system = loaded.system;
        this.consumers = loaded.consumers;
        this.series = Stream.concat(loaded.series.stream(), Stream.of(rest)).toList();
        series.forEach(this::addToTotals);
    }

    private void addToTotals(Series each) {
        for (int hour = (each.first.getDayOfMonth() - 1) * 24; hour < each.last.getDayOfMonth() * 24; hour++) {
            totals[hour] += each.megawattHours[hour];
        }
    }

    private double knownEnergy(MarketHour hour) {
        return on(hour.day()).stream()
                .mapToDouble(megawattHoursIn(hour))
                .filter(Double::isFinite)
                .sum();
    }

    /** Those who share the month's charges: these consumers and, where they fall short of the system, the {@link #REST_OF_MARKET}. */
    public Consumption payers() {
        if (system.isMatchedInEveryHour()) {
            return this;
        }
        List<LocalDate> days = new Span.OneMonth(month)
                .days().stream().filter(day -> !isWholeMarket() || covers(day)).toList();
        Series rest = new Series(
                series.size(),
                REST_OF_MARKET,
                days.get(0),
                days.get(days.size() - 1),
                Footing.PROGRAMMED.and(Demand.SHEET.footing()),
                this::restOfMarket);
        rest.first
                .datesUntil(rest.last.plusDays(1))
                .forEach(day -> rest.fill(
                        day,
                        period -> restOfMarket(new MarketHour(day, period + 1)).value()));
        return new Consumption(this, rest);
    }

    private Quantity restOfMarket(MarketHour hour) {
        Term term = Demand.ENERGY.term();
        return system.isMatchedIn(hour, !on(hour.day()).isEmpty())
                ? Figure.of(0).named(term, REST_OF_MARKET, hour).because(Message.of("why.noRestOfMarket"))
                : system.in(hour)
                        .minus(total(hour.day(), hour.hour()).named(LOADED, hour))
                        .named(term, REST_OF_MARKET, hour)
                        .because(Message.of("why.restOfMarket"));
    }

    /** Whether there is demand, and it is not known to be only a part of the system's. */
    public boolean isWholeMarket() {
        return !series.isEmpty() && system.isMatched();
    }

    /** Whether the operator's figure for the system is at hand, to tell if the day's demand is all of it. */
    public boolean isChecked(LocalDate day) {
        return system.isPublished(day);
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

    /** A day with the market's demand is taken to hold the whole market; any other, only some participants' own data. */
    public boolean covers(LocalDate day) {
        return isWholeMarket() && !on(day).isEmpty();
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
                () -> series.size() > consumers.size() ? series.get(consumers.size()).footing : Demand.SHEET.footing(),
                on(day),
                each -> each.energy(day, hour));
    }
}
