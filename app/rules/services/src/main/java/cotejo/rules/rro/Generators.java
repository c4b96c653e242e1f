package cotejo.rules.rro;

import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.UnitCode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Who answers for each unit's RRO in the checks: its group, the one that it is likely part of, or itself. */
final class Generators {
    private final Market market;
    private final Map<YearMonth, List<LikelyGroup>> likely = new HashMap<>();

    Generators(Market market) {
        this.market = market;
    }

    UnitCode of(Unit unit, LocalDate day) {
        return likelyGroupOf(unit, day).map(LikelyGroup::code).orElse(unit.group());
    }

    Optional<LikelyGroup> likelyGroupOf(Unit unit, LocalDate day) {
        return likely.computeIfAbsent(YearMonth.from(day), month -> LikelyGroup.in(market, month)).stream()
                .filter(group -> group.units().contains(unit.code()))
                .findFirst();
    }
}
