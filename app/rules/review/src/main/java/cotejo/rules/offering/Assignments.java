package cotejo.rules.offering;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.RroReason;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.rro.EnabledRanges;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The ordinary RRO assignments from which a curve starts, and the ranges that they show. */
final class Assignments {
    private final Market market;
    private final Map<YearMonth, Map<UnitCode, Quantity>> widest = new HashMap<>();

    Assignments(Market market) {
        this.market = market;
    }

    /** A programme's come first, since a generator's own rows say nothing of its rivals. */
    List<Row> on(LocalDate day) {
        List<Row> rows = Days.on(market.snapshot(), RroAssignments.SHEET, day);
        boolean programmed = rows.stream().anyMatch(Row::isProgrammed);
        return rows.stream()
                .filter(row -> row.isProgrammed() == programmed
                        && row.get(RroAssignments.REASON) == RroReason.NORMAL
                        && total(List.of(row)).value() != 0)
                .toList();
    }

    static Figure up(List<Row> rows) {
        return Figure.sum(rows, row -> row.figure(RroAssignments.UP));
    }

    static Figure down(List<Row> rows) {
        return Figure.sum(rows, row -> row.figure(RroAssignments.DOWN));
    }

    static Figure total(List<Row> rows) {
        return up(rows).plus(down(rows));
    }

    /** As enabled or declared; else the widest that it is assigned in the month; else the widest of another unit of its plant. */
    Quantity range(UnitCode generator, UnitCode plant, LocalDate day) {
        Quantity declared = EnabledRanges.of(market, generator, day);
        if (declared.isKnown()) {
            return declared;
        }
        Map<UnitCode, Quantity> seen = widest.computeIfAbsent(YearMonth.from(day), this::widestIn);
        return Optional.ofNullable(seen.get(generator))
                .or(() -> market.fleet().membersOf(plant, day).stream()
                        .flatMap(unit -> Stream.ofNullable(seen.get(unit.code())))
                        .max(Comparator.comparingDouble(Quantity::value)))
                .<Quantity>map(used ->
                        used.named(Units.RRO_RANGE.term(), generator).because(Message.of("curve.whyRange"), declared))
                .orElse(declared);
    }

    private Map<UnitCode, Quantity> widestIn(YearMonth month) {
        Map<UnitCode, Quantity> found = new HashMap<>();
        for (LocalDate day : new Span.OneMonth(month).days()) {
            Days.byHour(on(day)).forEach((hour, rows) -> {
                Map<UnitCode, List<Row>> byGenerator = new HashMap<>();
                for (Row row : rows) {
                    Unit unit = market.fleet().on(row.get(Units.UNIT), day);
                    Stream.of(unit.code(), unit.group())
                            .distinct()
                            .forEach(code -> byGenerator
                                    .computeIfAbsent(code, absent -> new ArrayList<>())
                                    .add(row));
                }
                byGenerator.forEach((code, own) -> {
                    Quantity used = total(own).named(Units.RRO_RANGE.term(), code, hour);
                    if (used.isKnown()) {
                        found.merge(code, used, (one, other) -> other.exceeds(one) ? other : one);
                    }
                });
            });
        }
        return found;
    }
}
