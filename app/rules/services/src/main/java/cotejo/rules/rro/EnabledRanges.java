package cotejo.rules.rro;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.RroEnablings;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The range in which a unit or a generating group is enabled to regulate (NCC-8 A.8.1.1.4 k). */
public final class EnabledRanges {
    private EnabledRanges() {}

    /** The tested range, else the declared one; for a group with neither, the sum of its units'. */
    public static Quantity of(Market market, UnitCode generator, LocalDate day) {
        Optional<Row> tested = market.snapshot().has(RroEnablings.SHEET)
                ? market.dated(RroEnablings.SHEET)
                        .on(day, generator)
                        .filter(row -> row.given(RroEnablings.RANGE).isPresent())
                : Optional.empty();
        if (tested.isPresent()) {
            return tested.get().figure(RroEnablings.RANGE);
        }
        Unit whole = market.fleet().on(generator, day);
        List<Unit> members = Stream.concat(Stream.of(whole), market.fleet().membersOf(generator, day).stream())
                .filter(unit -> unit.find(Units.GROUP).equals(Optional.of(generator)))
                .toList();
        return members.isEmpty() || (whole.declares(Units.RRO_RANGE) && !whole.declares(Units.GROUP))
                ? whole.figure(Units.RRO_RANGE)
                : Figure.sum(members, unit -> unit.figure(Units.RRO_RANGE)).named(Units.RRO_RANGE.term(), generator);
    }
}
