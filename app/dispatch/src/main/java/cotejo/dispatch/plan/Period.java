package cotejo.dispatch.plan;

import cotejo.rules.market.MarketHour;
import cotejo.rules.sheet.Interval;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.util.List;

/**
 * One step of the dispatch, and what the system needs in it, in MW.
 *
 * @param exports what leaves the country and is not dispatched, net of such imports
 * @param referral what brings demand and exports to the node to which the loss factors refer
 * @param spinning upward reserve that any running unit gives free of charge
 */
public record Period(
        LocalDate day,
        Interval interval,
        double demand,
        double exports,
        double referral,
        double rroUp,
        double rroDown,
        double spinning)
        implements Worded {
    public double hours() {
        return interval.minutes() / 60.0;
    }

    /** In minutes from a fixed origin. */
    public long start() {
        return day.toEpochDay() * Interval.MINUTES_PER_DAY + interval.start();
    }

    /** What the plants must deliver, each weighted by its loss factor. */
    public double load() {
        return demand + exports + referral;
    }

    public MarketHour hour() {
        return new MarketHour(day, interval.start() / 60 + 1);
    }

    @Override
    public Message message() {
        return Message.joining(List.of(day, interval));
    }
}
