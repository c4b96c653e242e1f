package cotejo.dispatch.source;

import cotejo.dispatch.plan.Period;
import cotejo.rules.market.UnitCode;
import java.util.List;
import java.util.SortedMap;

/** One day's periods and plants. */
record DayPlan(List<Period> periods, SortedMap<UnitCode, PlantDay> plants, boolean isFiled) {}
