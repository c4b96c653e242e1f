package cotejo.rules.interruptible;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.InterruptibleCalls;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.Setting;
import cotejo.rules.inputs.WorkingDays;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.text.Message;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** NCC-8 8.2.5.1: what a large user would have drawn in an hour had it not been called. */
final class LoadPattern {
    private static final Term USUAL = new Term("term.usualDemand", Measure.MWH);
    private static final Term PATTERN = new Term("column.patron_mwh", Measure.MWH);
    private static final Term ADJUSTMENT = new Term("term.patternAdjustment", Measure.RATIO);

    /** Older days belong to another season. */
    private static final int DAYS_BACK = 70;

    private final Market market;
    private final WorkingDays calendar;
    private final Map<ParticipantCode, Set<MarketHour>> called = new HashMap<>();

    LoadPattern(Market market) {
        this.market = market;
        this.calendar = new WorkingDays(market.snapshot());
        market.snapshot()
                .rows(InterruptibleCalls.SHEET)
                .forEach(call -> called.computeIfAbsent(call.get(Participants.PARTICIPANT), absent -> new HashSet<>())
                        .addAll(Common.hoursOf(call)));
    }

    /** Its usual demand, scaled by how it stood against that in the last hour before it was called. */
    Quantity of(ParticipantCode user, MarketHour hour) {
        MarketHour before = Stream.iterate(hour, each -> each.plus(-1))
                .filter(each -> !wasCalled(user, each))
                .findFirst()
                .orElseThrow();
        Figure ratio = measured(user, before).over(usual(user, before));
        Clause clause = Rule.INTERRUPTED_ENERGY.clause();
        if (!ratio.isKnown()) {
            return usual(user, hour).as(PATTERN, clause, user, hour).because(Message.of("why.patternUnadjusted"));
        }
        Figure most = market.settings()
                .figure(Parameter.BASELINE_ADJUSTMENT, hour.day())
                .over(100);
        Quantity adjustment =
                ratio.max(Figure.of(1).minus(most)).min(Figure.of(1).plus(most)).named(ADJUSTMENT, user, before);
        return usual(user, hour).times(adjustment).as(PATTERN, clause, user, hour);
    }

    Quantity measured(ParticipantCode user, MarketHour hour) {
        return market.snapshot()
                .find(Demand.SHEET, new RowKey(List.of(hour.day(), user), null))
                .map(row -> row.figure(Demand.ENERGY, hour.hour() - 1))
                .orElseGet(() -> Demand.absent(user, hour));
    }

    private Quantity usual(ParticipantCode user, MarketHour hour) {
        Setting<Integer> wanted = market.settings().on(Parameter.BASELINE_DAYS, hour.day());
        List<Quantity> like = IntStream.rangeClosed(1, DAYS_BACK)
                .mapToObj(back -> new MarketHour(hour.day().minusDays(back), hour.hour()))
                .filter(each -> kindOf(each.day()) == kindOf(hour.day()) && !wasCalled(user, each))
                .map(each -> measured(user, each))
                .filter(Quantity::isKnown)
                .limit(wanted.value())
                .toList();
        return like.size() < wanted.value()
                ? Quantity.missing(
                        USUAL,
                        List.of(user, hour),
                        Message.of("gap.loadHistory")
                                .with("consumer", user)
                                .with("found", like.size())
                                .with("wanted", wanted.value())
                                .with("day", hour.day()))
                : Figure.sum(like)
                        .over(like.size())
                        .named(USUAL, user, hour)
                        .because(Message.of("why.likeDays"), wanted.fact());
    }

    private boolean wasCalled(ParticipantCode user, MarketHour hour) {
        return called.getOrDefault(user, Set.of()).contains(hour);
    }

    /** Working days are all alike, Saturdays are their own kind, and a holiday is like a Sunday. */
    private DayOfWeek kindOf(LocalDate day) {
        return calendar.includes(day)
                ? DayOfWeek.MONDAY
                : calendar.holiday(day).isPresent() ? DayOfWeek.SUNDAY : day.getDayOfWeek();
    }
}
