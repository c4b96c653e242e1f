package cotejo.rules.rro;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Step;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.Setting;
import cotejo.rules.inputs.Settings;
import cotejo.rules.inputs.ShortFailureReading;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** NCC-8 A.8.1.1.7 d: the hours for which failures cost a unit its pay. */
final class UnpaidHours {
    private final Fleet fleet;
    private final Map<UnitCode, List<Failure>> failures;
    private final Map<UnitCode, List<Loss>> losses = new HashMap<>();

    /** A stretch of unpaid hours, and why. */
    record Loss(LocalDateTime from, LocalDateTime until, Message reason, List<Step> evidence) {}

    UnpaidHours(Market market) {
        this.fleet = market.fleet();
        this.failures = market.snapshot().rows(RroFailures.SHEET).stream()
                .map(Failure::new)
                .collect(groupingBy(Failure::unit));
        failures.forEach((unit, events) -> losses.put(unit, lossesOf(events, market.settings())));
    }

    Optional<Loss> of(Unit unit, MarketHour hour) {
        return find(
                unit,
                hour,
                losses,
                loss -> !hour.start().isBefore(loss.from()) && hour.start().isBefore(loss.until()));
    }

    Optional<Failure> chargeable(Unit unit, MarketHour hour) {
        return find(unit, hour, failures, failure -> failure.isChargeableIn(hour));
    }

    /** The failure of a group or a plant is that of all its units, and the failure of all its units is its own. */
    private <T> Optional<T> find(Unit unit, MarketHour hour, Map<UnitCode, List<T>> byCode, Predicate<T> holds) {
        Function<Unit, Optional<T>> own = each -> Stream.of(each.code(), each.group(), each.plant())
                .flatMap(code -> byCode.getOrDefault(code, List.of()).stream())
                .filter(holds)
                .findFirst();
        return byCode.isEmpty()
                ? Optional.empty()
                : own.apply(unit).or(() -> {
                    List<Optional<T>> members = fleet.membersOf(unit.code(), hour.day()).stream()
                            .map(own)
                            .toList();
                    return members.isEmpty() || members.contains(Optional.empty()) ? Optional.empty() : members.get(0);
                });
    }

    /** {@code events} are one unit's, in order of start. */
    private static List<Loss> lossesOf(List<Failure> events, Settings settings) {
        List<Loss> losses = new ArrayList<>();
        Map<LocalDate, Failure> firstOfDay = new HashMap<>();
        Map<LocalDateTime, Failure> firstOfHour = new HashMap<>();
        for (Failure event : events) {
            LocalDate day = event.start().toLocalDate();
            LocalDateTime from = event.roundedStart();
            Setting<ShortFailureReading> reading = settings.on(Parameter.SHORT_FAILURE, day);
            if (event.isUnavailability()) {
                losses.add(new Loss(from, event.roundedEnd(), Message.of("why.unavailability"), event.evidence()));
                event.row()
                        .find(RroFailures.REDISPATCH)
                        .ifPresent(back -> losses.add(new Loss(
                                event.roundedEnd(),
                                back.truncatedTo(ChronoUnit.HOURS),
                                Message.of("why.awaitsRedispatch"),
                                List.of(event.row().fact(RroFailures.REDISPATCH)))));
                Failure earlier = firstOfDay.putIfAbsent(day, event);
                if (earlier != null) {
                    losses.add(new Loss(
                            from,
                            event.endOfDay(),
                            Message.of("why.secondUnavailability"),
                            both(earlier.evidence(), event.evidence())));
                }
            } else if (reading.value() == ShortFailureReading.LOSES_HOURS) {
                LocalDateTime until = event.roundedEnd().equals(from) ? from.plusHours(1) : event.roundedEnd();
                losses.add(new Loss(
                        from, until, Message.of("why.shortFailure"), both(event.evidence(), List.of(reading.fact()))));
            }
            Failure sameHour = firstOfHour.putIfAbsent(from, event);
            if (sameHour != null) {
                losses.add(new Loss(
                        from,
                        from.plusHours(1),
                        Message.of("why.twoEventsInHour"),
                        both(sameHour.evidence(), event.evidence())));
            }
        }
        return losses;
    }

    private static List<Step> both(List<Step> first, List<Step> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
