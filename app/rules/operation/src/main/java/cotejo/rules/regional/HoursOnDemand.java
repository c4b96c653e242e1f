package cotejo.rules.regional;

import cotejo.rules.sheet.Interval;
import cotejo.rules.table.Lazy;
import java.util.AbstractList;
import java.util.List;

/** Whole days of hours, each worked out when it is first read: a day with no offers raises no finding, so a review need not wait for it. */
final class HoursOnDemand extends AbstractList<RegionalHour> {
    private static final int A_DAY = Interval.HOURS.size();

    private final List<Lazy<List<RegionalHour>>> days;

    HoursOnDemand(List<Lazy<List<RegionalHour>>> days) {
        this.days = List.copyOf(days);
    }

    @Override
    public RegionalHour get(int index) {
        return days.get(index / A_DAY).get().get(index % A_DAY);
    }

    @Override
    public int size() {
        return days.size() * A_DAY;
    }
}
