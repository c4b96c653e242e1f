package cotejo.rules.testing;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.history.RunHistory;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The hours of what is tested or ordered: by its own meter or, for a plant with none, by those of its units. */
record Meter(RunHistory history, Tested subject) {

    Quantity energy(MarketHour hour) {
        Quantity own = history.own(subject.code()).energy(hour);
        return own.isKnown() || subject.kind().code().equals(subject.code())
                ? own
                : Figure.sum(subject.units(), unit -> history.own(unit.code()).energy(hour))
                        .named(own.term(), subject.code(), hour);
    }

    /** The hours of the metered days that lie wholly between two times, in order. */
    Stream<MarketHour> hours(LocalDateTime from, LocalDateTime until) {
        return !from.isBefore(until)
                ? Stream.empty()
                : Stream.of(subject.code(), subject.kind().code())
                        .distinct()
                        .flatMap(code -> history
                                .own(code)
                                .between(
                                        from.toLocalDate(),
                                        until.equals(LocalDateTime.MAX)
                                                ? LocalDate.MAX
                                                : until.toLocalDate().plusDays(1))
                                .stream())
                        .map(row -> row.get(Common.DAY))
                        .distinct()
                        .sorted()
                        .flatMap(day -> MarketHour.of(day).stream())
                        .filter(hour -> !hour.start().isBefore(from)
                                && !hour.start().plusHours(1).isAfter(until));
    }

    /** A plant with no meter of its own went off line with the last of its units. */
    Step lastOffLine(LocalDateTime time) {
        Step own = history.of(subject.code(), subject.day()).lastOffLine(time);
        List<Step> parts = own.result().isPresent()
                ? List.of()
                : subject.units().stream()
                        .map(unit -> history.of(unit.code(), subject.day()).lastOffLine(time))
                        .toList();
        return parts.stream().allMatch(part -> part.result().isPresent())
                ? parts.stream()
                        .max(Comparator.comparing(
                                part -> (LocalDateTime) part.result().orElseThrow()))
                        .orElse(own)
                : own;
    }

    /** One unit's part of a power of the whole, by its size. */
    Quantity partOf(UnitCode unit, Quantity power) {
        return subject.units().size() == 1
                ? power
                : power.times(subject.market().fleet().on(unit, subject.day()).figure(Units.MAXIMUM_POWER))
                        .over(subject.maximum())
                        .named(power.term(), unit);
    }
}
