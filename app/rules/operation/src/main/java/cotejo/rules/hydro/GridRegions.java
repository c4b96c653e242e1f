package cotejo.rules.hydro;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.GridRestrictions;
import cotejo.rules.inputs.OperatingLimits;
import cotejo.rules.inputs.Regions;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.MarketHour;
import cotejo.rules.realtime.Scene;
import cotejo.rules.sheet.Row;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** The regions of a case: which a unit is in, and how much each can take and send out. */
record GridRegions(Scene scene) {
    Optional<Row> regionOf(Unit unit, LocalDate day) {
        return scene.row(OperatingLimits.SHEET, unit, day)
                .flatMap(row -> row.find(OperatingLimits.REGION))
                .flatMap(name -> scene.dated(Regions.SHEET).on(day, name));
    }

    /** NCC-1 A1.2.7: its demand and what its links can carry, under the tightest restriction of the hour. Nothing for one with no limit. */
    Optional<Quantity> operable(Row region, MarketHour hour) {
        return Stream.concat(
                        Stream.of(region.figure(Regions.EXPORT_LIMIT)).filter(Quantity::isKnown),
                        scene.market().snapshot().rows(GridRestrictions.SHEET).stream()
                                .filter(row -> row.get(GridRestrictions.REGION).equals(region.get(Regions.NAME))
                                        && Scene.touches(row, hour))
                                .map(row -> row.figure(GridRestrictions.LIMIT)))
                .min(Comparator.comparingDouble(Quantity::value))
                .map(limit -> scene.demand(hour)
                        .times(region.figure(Regions.SHARE))
                        .over(100)
                        .plus(limit)
                        .as(
                                new Term("term.operable", Measure.MW),
                                Rule.POWER_SOLD.clause(),
                                region.get(Regions.NAME),
                                hour));
    }
}
