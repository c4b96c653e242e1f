package cotejo.rules.history;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that takes power from one unit for a time, whichever sheet tells of it.
 *
 * @param named the code that its source names, which may be the unit's plant
 * @param until {@link LocalDateTime#MAX} while it has not ended
 * @param powerLeft nothing unless it is a derating
 * @param row the row of outages that gave it, if one did
 * @param gap why it may have begun before {@code from}, if it may
 */
public record UnitEvent(
        UnitCode unit,
        UnitCode named,
        Kind kind,
        OutageType type,
        LocalDateTime from,
        LocalDateTime until,
        @Nullable Quantity powerLeft,
        List<Step> evidence,
        @Nullable Row row,
        @Nullable Message gap) {

    /** What takes all the power comes first: forced, maintenance, external. Then the lowest power, and before it one that is unknown. */
    public static final Comparator<UnitEvent> PRECEDENCE = Comparator.comparing((UnitEvent event) -> !event.isWhole())
            .thenComparing(event -> event.isWhole() && event.kind.givesWay)
            .thenComparing(event -> event.isWhole() && event.kind.givesWay ? event.kind : Kind.OUTAGE)
            .thenComparing(UnitEvent::type)
            .thenComparingDouble(event -> event.power().result().orElse(-1.0))
            .thenComparing(UnitEvent::kind)
            .thenComparing(UnitEvent::from);

    /** Where it comes from. */
    public enum Kind {
        OUTAGE(false),
        /** A consequence of a test or of a dispatch order. */
        IMPUTED(false),
        MAJOR_MAINTENANCE(false),
        PROGRAMME_LIST(true),
        PROGRAMME_STATE(true),
        DECLARATION(true);

        /** A plan or a bare 0 MW says less of the cause than any record of the same time. */
        private final boolean givesWay;

        Kind(boolean givesWay) {
            this.givesWay = givesWay;
        }
    }

    public static UnitEvent whole(
            UnitCode unit, Kind kind, OutageType type, LocalDateTime from, LocalDateTime until, List<Step> evidence) {
        return new UnitEvent(unit, unit, kind, type, from, until, null, evidence, null, null);
    }

    public static UnitEvent leaving(
            Quantity power, UnitCode unit, Kind kind, LocalDateTime from, LocalDateTime until, List<Step> evidence) {
        return new UnitEvent(unit, unit, kind, OutageType.DERATING, from, until, power, evidence, null, null);
    }

    public static UnitEvent of(Row outage) {
        UnitCode unit = outage.get(Units.UNIT);
        OutageType type = outage.get(Outages.TYPE);
        return new UnitEvent(
                unit,
                unit,
                Kind.OUTAGE,
                type,
                outage.get(Common.START),
                outage.find(Common.END).orElse(LocalDateTime.MAX),
                type == OutageType.DERATING ? outage.figure(Outages.POWER_LEFT) : null,
                List.of(outage.fact(Common.START), outage.fact(Common.END)),
                outage,
                null);
    }

    public boolean isWhole() {
        return powerLeft == null;
    }

    /** What it leaves. */
    public Quantity power() {
        return powerLeft != null
                ? powerLeft
                : Figure.of(0).named(AvailablePower.POWER.term(), unit).because(type.message(), evidence);
    }

    public boolean covers(LocalDateTime time) {
        return !time.isBefore(from) && time.isBefore(until);
    }

    public boolean touches(LocalDateTime start, LocalDateTime end) {
        return from.isBefore(end) && until.isAfter(start) && from.isBefore(until);
    }

    /** Whether it is an outage that a programme foresaw. */
    public boolean isProgrammed() {
        return row != null && row.isProgrammed();
    }

    /** As a row of outages of its own unit would state it. */
    public Row asRow() {
        if (row != null && unit.equals(named)) {
            return row;
        }
        Origin origin = evidence.stream()
                .flatMap(step -> step.source().stream())
                .findFirst()
                .orElseGet(() -> new Origin.ByDefault(type.message(), true));
        return (row != null ? row.toBuilder() : Row.of(Outages.SHEET))
                .set(Units.UNIT, unit, origin)
                .set(Outages.TYPE, type, origin)
                .set(Common.START, from, origin)
                .set(Common.END, until.equals(LocalDateTime.MAX) ? null : until, origin)
                .set(
                        Outages.POWER_LEFT,
                        powerLeft == null ? null : powerLeft.result().orElse(null),
                        origin)
                .build();
    }

    /** A part of it: for one unit of the plant that it names, or for less time. */
    public UnitEvent part(UnitCode member, LocalDateTime start, LocalDateTime end, @Nullable Quantity power) {
        return new UnitEvent(member, named, kind, type, start, end, power, evidence, row, gap);
    }
}
