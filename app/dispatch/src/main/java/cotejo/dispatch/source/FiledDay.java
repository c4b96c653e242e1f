package cotejo.dispatch.source;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Resource;
import cotejo.dispatch.plan.Setpoint;
import cotejo.dispatch.plan.Slot;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.ProgrammeExchanges;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeMargins;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.market.UnitCode;
import cotejo.rules.operation.ProgrammeDays;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A day as its daily programme gives it. */
record FiledDay(Declarations declared, LocalDate day) {

    DayPlan plan(List<Row> programmed) {
        List<Interval> intervals =
                programmed.get(0).get(ProgrammeGeneration.POWER).intervals();
        Set<UnitCode> columns =
                programmed.stream().map(row -> row.get(Units.UNIT)).collect(toSet());

        SortedMap<UnitCode, PlantDay> plants = new TreeMap<>();
        programmed.forEach(
                row -> plants.put(row.get(Units.UNIT), new FiledPlant(declared, row, intervals, columns).plan()));
        ProgrammeExchanges.scheduled(declared.market.snapshot(), day).stream()
                .collect(groupingBy(row -> new UnitCode(row.get(ProgrammeExchanges.OFFER))))
                .forEach((code, rows) -> imported(declared.market.fleet().on(code, day), rows, intervals)
                        .ifPresent(plan -> plants.putIfAbsent(code, plan)));
        return new DayPlan(
                IntStream.range(0, intervals.size())
                        .mapToObj(index -> period(intervals.get(index), index, plants.values()))
                        .toList(),
                plants,
                true);
    }

    /** Losses are those of the programme, and move from there by each plant's factor. */
    private Period period(Interval interval, int index, Collection<PlantDay> plants) {
        double imported = plants.stream()
                .filter(plant -> plant.resource() == Resource.IMPORT)
                .mapToDouble(plant -> plant.filed().get(index).power())
                .sum();
        double exchanged = Stream.of(SystemSeries.REGIONAL_EXCHANGE, SystemSeries.MEXICO_EXCHANGE)
                .flatMap(name -> ProgrammeDays.series(declared.market.snapshot(), day, name).stream())
                .mapToDouble(row -> Lacking.known(Declarations.mean(row, interval)))
                .sum();
        double referral = plants.stream()
                .mapToDouble(plant -> (plant.offers().get(index).slot().delivery() - 1)
                        * plant.filed().get(index).power())
                .sum();
        Set<UnitCode> provided = plants.stream()
                .flatMap(plant -> plant.filed().get(index).margins().stream())
                .map(Setpoint.Margin::unit)
                .collect(toSet());
        return new Period(
                day,
                interval,
                series(SystemSeries.DEMAND, interval),
                exchanged + imported,
                referral,
                need(SystemSeries.RRO_UP, ProgrammeMargins.UP, interval, provided),
                need(SystemSeries.RRO_DOWN, ProgrammeMargins.DOWN, interval, provided),
                0);
    }

    /** The programme's total, less the margins of units that belong to none of its columns and so cannot be dispatched. */
    private double need(SystemSeries total, Sheet margins, Interval interval, Set<UnitCode> provided) {
        double left = series(total, interval);
        for (Row row : Days.on(declared.market.snapshot(), margins, day)) {
            double margin = Lacking.known(Declarations.mean(row, interval));
            if (margin > 0 && !provided.contains(row.get(Units.UNIT))) {
                declared.assume(Assumed.KEEPS_MARGIN, row.get(Units.UNIT), margin);
                left -= margin;
            }
        }
        return left;
    }

    private double series(SystemSeries name, Interval interval) {
        return Lacking.known(ProgrammeDays.series(declared.market.snapshot(), day, name)
                .map(row -> Declarations.mean(row, interval))
                .orElseThrow(() -> new Lacking(Message.of("text.located")
                        .with("place", name)
                        .with(
                                "cause",
                                Message.of("gap.noRow")
                                        .with("sheet", ProgrammeSystem.SHEET.name())
                                        .with("day", day)))));
    }

    /** Only an offer with a cost can be dispatched; the other trades stay as they are. */
    private Optional<PlantDay> imported(Unit unit, List<Row> rows, List<Interval> intervals) {
        List<Offer> offers = new ArrayList<>();
        List<Setpoint> filed = new ArrayList<>();
        for (Interval interval : intervals) {
            MarketHour hour = new MarketHour(day, interval.start() / 60 + 1);
            Optional<UnitCosts.Priced> cost = new UnitCosts(declared).of(unit, hour);
            List<Quantity> parts =
                    rows.stream().map(row -> Declarations.mean(row, interval)).toList();
            double power = parts.stream().mapToDouble(Quantity::value).sum();
            if (cost.isEmpty() || !(power >= 0)) {
                return Optional.empty();
            }
            Quantity factor = declared.lossFactor(unit, hour, power > 0);
            offers.add(new Offer(
                    Slot.between(0, power, factor.value(), cost.get().curve()),
                    Stream.of(parts, cost.get().evidence(), List.of(factor))
                            .<Step>flatMap(List::stream)
                            .toList()));
            filed.add(Setpoint.at(power, List.of()));
        }
        if (filed.stream().noneMatch(Setpoint::on)) {
            return Optional.empty();
        }
        declared.assume(Assumed.IMPORT_CEILING, unit.code());
        return Optional.of(PlantDay.of(Resource.IMPORT, offers, filed));
    }
}
