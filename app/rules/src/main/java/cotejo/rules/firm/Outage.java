package cotejo.rules.firm;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;

/** One event of {@code Indisponibilidades}. With no end, it has not ended. */
public record Outage(Row row) {
    public static Map<UnitCode, List<Outage>> byUnit(Snapshot snapshot) {
        return snapshot.rows(Outages.SHEET).stream()
                .map(Outage::new)
                .collect(groupingBy(outage -> outage.row.get(Units.UNIT)));
    }

    public OutageType type() {
        return row.get(Outages.TYPE);
    }

    LocalDateTime start() {
        return row.get(Common.START);
    }

    LocalDateTime end() {
        return row.find(Common.END).orElse(LocalDateTime.MAX);
    }

    public boolean covers(LocalDateTime time) {
        return !time.isBefore(start()) && time.isBefore(end());
    }

    Quantity powerLeft() {
        return row.figure(Outages.POWER_LEFT);
    }

    public List<Step> evidence() {
        return List.of(row.fact(Common.START), row.fact(Common.END));
    }
}
