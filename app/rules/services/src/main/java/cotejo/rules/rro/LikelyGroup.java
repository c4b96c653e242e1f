package cotejo.rules.rro;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroGroups;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Units that a programme assigns as one generator would be (NCC-8 A.8.1.2.1 m), though no sheet says that they are a group.
 *
 * @param code the code under which they are offered together or, with none, their plant's
 * @param first the first of their assignments
 */
public record LikelyGroup(UnitCode code, List<UnitCode> units, int hours, Row first) implements Worded {
    /** Two units may well share one or two hours by chance. */
    private static final int LEAST_HOURS = 3;

    /** Of each month that the period touches, so that a day is reviewed as its month is. */
    public static List<LikelyGroup> in(Market market, Span span) {
        Map<UnitCode, LikelyGroup> groups = new LinkedHashMap<>();
        span.months().forEach(month -> in(market, month).forEach(group -> groups.putIfAbsent(group.code(), group)));
        return List.copyOf(groups.values());
    }

    static List<LikelyGroup> in(Market market, YearMonth month) {
        Map<UnitCode, List<Row>> byUnit =
                Days.within(market.snapshot(), RroAssignments.SHEET, new Span.OneMonth(month)).stream()
                        .filter(Row::isProgrammed)
                        .collect(groupingBy(row -> row.get(Units.UNIT), TreeMap::new, Collectors.toList()));
        Map<UnitCode, List<List<Row>>> byPlant = new TreeMap<>();
        byUnit.forEach((code, rows) -> byPlant.computeIfAbsent(
                        unitOf(market, rows.get(0)).plant(), absent -> new ArrayList<>())
                .add(rows));
        List<LikelyGroup> groups = new ArrayList<>();
        byPlant.forEach((plant, units) -> {
            if (units.size() > 1
                    && units.get(0).size() >= LEAST_HOURS
                    && units.stream()
                            .noneMatch(rows -> unitOf(market, rows.get(0)).declares(Units.GROUP))
                    && units.stream()
                                    .map(rows -> conduct(market, rows))
                                    .distinct()
                                    .count()
                            == 1
                    && needsAGroup(market, units.get(0))) {
                groups.add(new LikelyGroup(
                        offeredAs(market, plant, units.get(0), byUnit.keySet()).orElse(plant),
                        units.stream().map(rows -> rows.get(0).get(Units.UNIT)).toList(),
                        units.get(0).size(),
                        units.get(0).get(0)));
            }
        });
        return groups;
    }

    /** The rows of {@code GruposRRO} that make it a group. */
    public Change accept(LocalDateTime now) {
        Origin origin = new Origin.Edited(now.truncatedTo(ChronoUnit.SECONDS));
        return Change.putting(units.stream()
                .map(unit -> Row.of(RroGroups.SHEET)
                        .set(RroGroups.UNIT, unit, origin)
                        .set(RroGroups.GROUP, code, origin)
                        .build())
                .toList());
    }

    public Message accepted() {
        return Message.of("group.accepted").with("units", units).with("group", code);
    }

    @Override
    public Message message() {
        return Message.of("group.likely")
                .with("units", units)
                .with("group", code)
                .with("hours", hours);
    }

    /** One unit priced beside an unpriced twin is a question, not a group, so having an offer is part of the likeness. */
    private static List<List<?>> conduct(Market market, List<Row> rows) {
        return rows.stream()
                .<List<?>>map(row -> List.of(
                        Common.hourOf(row),
                        row.find(RroAssignments.UP),
                        row.find(RroAssignments.DOWN),
                        hasOffer(market, row.get(Units.UNIT), row)))
                .toList();
    }

    /** Units that are lawful one by one are left as they are. */
    private static boolean needsAGroup(Market market, List<Row> rows) {
        return rows.stream()
                .anyMatch(row -> !hasOffer(market, row.get(Units.UNIT), row)
                        || LeastMargin.isTooSmall(row.figure(RroAssignments.UP))
                        || LeastMargin.isTooSmall(row.figure(RroAssignments.DOWN)));
    }

    /** The one code of the plant that offers while its units do not, and is itself assigned nothing. */
    private static Optional<UnitCode> offeredAs(Market market, UnitCode plant, List<Row> rows, Set<UnitCode> assigned) {
        List<UnitCode> codes = market.dated(RroOffers.SHEET).units().stream()
                .filter(code -> !assigned.contains(code)
                        && code.text().matches(Pattern.quote(plant.text()) + "\\d*")
                        && rows.stream()
                                .anyMatch(row ->
                                        !hasOffer(market, row.get(Units.UNIT), row) && hasOffer(market, code, row)))
                .toList();
        return codes.size() == 1 ? Optional.of(codes.get(0)) : Optional.empty();
    }

    private static boolean hasOffer(Market market, UnitCode code, Row assignment) {
        return market.dated(RroOffers.SHEET)
                .on(assignment.get(Common.DAY), code)
                .isPresent();
    }

    private static Unit unitOf(Market market, Row assignment) {
        return market.fleet().on(assignment.get(Units.UNIT), assignment.get(Common.DAY));
    }
}
