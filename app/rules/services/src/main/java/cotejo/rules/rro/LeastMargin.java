package cotejo.rules.rro;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.LeastMarginReading;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.ProgrammeMargins;
import cotejo.rules.market.MarketHour;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Sheet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** NCC-8 A.8.1.1.7 b: a generator that regulates holds at least 1 MW. */
final class LeastMargin {
    private static final double LEAST_MW = 1;

    /** Margins are typed to two or three decimals, so three thirds of a megawatt must pass. */
    private static final double ROUNDING_MW = 0.005;

    private LeastMargin() {}

    static boolean isTooSmall(Figure margin) {
        return margin.exceeds(0) && margin.isBelow(LEAST_MW - ROUNDING_MW);
    }

    /** The first margin of one generator's hour that falls short. */
    static Optional<Quantity> shortOf(Market market, MarketHour hour, List<RroPayment> assignments) {
        boolean byMean =
                market.settings().on(Parameter.LEAST_MARGIN, hour.day()).value() == LeastMarginReading.HALF_SUM;
        return (byMean
                        ? Stream.of(together(
                                assignments.stream().map(RroPayment::margin).toList()))
                        : Stream.concat(
                                inOneDirection(market, hour, assignments, RroPayment::up, ProgrammeMargins.UP),
                                inOneDirection(market, hour, assignments, RroPayment::down, ProgrammeMargins.DOWN)))
                .filter(LeastMargin::isTooSmall)
                .findFirst();
    }

    /** A programme is judged by its own periods, since a lawful quarter hour has a mean for the hour under 1 MW. */
    private static Stream<Quantity> inOneDirection(
            Market market,
            MarketHour hour,
            List<RroPayment> assignments,
            Function<RroPayment, Quantity> margin,
            Sheet byPeriod) {
        Quantity mean = together(assignments.stream().map(margin).toList());
        List<Row> rows = assignments.stream()
                .flatMap(each -> each
                        .row()
                        .programme()
                        .flatMap(programme -> market.snapshot()
                                .find(
                                        byPeriod,
                                        new RowKey(
                                                List.of(hour.day(), each.unit().code()), programme)))
                        .stream())
                .toList();
        if (rows.isEmpty()) {
            return Stream.of(mean);
        }
        List<Interval> periods = rows.get(0).get(ProgrammeMargins.POWER).intervals();
        return IntStream.range(0, periods.size())
                .filter(period -> periods.get(period).minutesWithin(Interval.HOURS.get(hour.hour() - 1)) > 0)
                .mapToObj(period -> together(rows.stream()
                        .map(row -> row.figure(ProgrammeMargins.POWER, period))
                        .toList()));
    }

    private static Quantity together(List<Quantity> margins) {
        return margins.size() == 1
                ? margins.get(0)
                : Figure.sum(margins).named(margins.get(0).term());
    }
}
