package cotejo.rules.longterm;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.HydroPlants;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.PondReports;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.testing.Tested;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** NCC-1 A1.2.2.5.4 and A1.2.2.5.5: the energy that a daily plant can carry from some hours of a day to others. */
public record DailyPonds(Market market, Span.SeasonalYear year) {
    private static final Term ENERGY = new Term("term.pondEnergy", Measure.MWH);

    /** Empty for a plant of another class, and for one whose volume the case does not give. */
    public Optional<Quantity> energyOf(Unit unit) {
        if (unit.get(Units.REGULATION) != Regulation.DAILY) {
            return Optional.empty();
        }
        return works(unit)
                .flatMap(works -> volume(unit, works.get(Units.UNIT), new HashSet<>())
                        .map(volume -> volume.times(1_000_000)
                                .over(works.figure(HydroPlants.DESIGN_FLOW).times(3600))
                                .times(unit.figure(Units.MAXIMUM_POWER))
                                .as(ENERGY, Rule.POND_REPORT.clause(), unit.code())));
    }

    /** The hm³ behind the works of {@code whose}, with those of a pond under an hour upstream. {@code seen} ends a circle. */
    private Optional<Figure> volume(Unit unit, UnitCode whose, Set<UnitCode> seen) {
        Optional<Row> works = works(unit).filter(row -> seen.add(row.get(Units.UNIT)));
        Optional<Figure> own = report(unit)
                .<Figure>map(row -> row.get(Units.UNIT).equals(whose)
                        ? row.figure(PondReports.VOLUME)
                        : row.figure(PondReports.VOLUME).times(power(whose)).over(power(row.get(Units.UNIT))))
                .or(() -> works.map(row -> row.figure(HydroPlants.VOLUME)).filter(Quantity::isKnown));
        Optional<UnitCode> upstream = works.filter(
                        row -> row.figure(HydroPlants.TRAVEL_HOURS).isBelow(1))
                .flatMap(row -> row.find(HydroPlants.UPSTREAM));
        return upstream.isEmpty()
                ? own
                : volume(new Tested(market, upstream.get(), year.first()).kind(), upstream.get(), seen)
                        .map(above -> own.map(above::plus).orElse(above));
    }

    private Quantity power(UnitCode code) {
        return new Tested(market, code, year.first()).maximum();
    }

    private Optional<Row> works(Unit unit) {
        LocalDate day = unit.find(Common.FROM).filter(year.first()::isBefore).orElse(year.first());
        DatedRows rows = market.dated(HydroPlants.SHEET);
        return rows.on(day, unit.code()).or(() -> rows.on(day, unit.plant()));
    }

    private Optional<Row> report(Unit unit) {
        return Stream.of(unit.code(), unit.plant())
                .flatMap(code ->
                        market
                                .snapshot()
                                .find(PondReports.SHEET, new RowKey(List.of(code, year.year()), null))
                                .stream())
                .findFirst();
    }
}
