package cotejo.rules.history;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.inputs.DispatchOrders;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.OrderReply;
import cotejo.rules.market.OrderType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The dispatch orders, by unit and in the order of their times. */
public final class Orders {
    private final SortedMap<UnitCode, List<Row>> byUnit;

    public Orders(Snapshot snapshot) {
        this.byUnit = snapshot.rows(DispatchOrders.SHEET).stream()
                .sorted(Comparator.comparing(Orders::due))
                .collect(groupingBy(row -> row.get(Units.UNIT), TreeMap::new, Collectors.toList()));
    }

    public Set<UnitCode> units() {
        return byUnit.keySet();
    }

    public List<Row> of(UnitCode unit) {
        return byUnit.getOrDefault(unit, List.of());
    }

    /** An order with no time of its own is for the moment at which it is given. */
    public static LocalDateTime due(Row order) {
        return order.find(DispatchOrders.DUE).orElse(order.get(DispatchOrders.ISSUED));
    }

    public static boolean isAccepted(Row order) {
        return order.get(DispatchOrders.REPLY) == OrderReply.ACCEPTED;
    }

    public static boolean isStart(Row order) {
        return order.get(DispatchOrders.TYPE) == OrderType.SYNCHRONISE;
    }
}
