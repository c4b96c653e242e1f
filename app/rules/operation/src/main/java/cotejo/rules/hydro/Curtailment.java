package cotejo.rules.hydro;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Inflows;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Regions;
import cotejo.rules.inputs.Reservoirs;
import cotejo.rules.inputs.Spills;
import cotejo.rules.inputs.SurplusSharing;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Technology;
import cotejo.rules.realtime.Scene;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** NCC-1 A1.2.8: cuts renewable supply to each region's ceiling and then to the market's, the compulsory part last. */
public final class Curtailment {
    private static final Clause CLAUSE = Rule.SURPLUS_SHARES.clause();
    private static final Term SUPPLY = new Term("column.recurso_mw", Measure.MW);
    private static final Term CEILING = new Term("column.techo_mw", Measure.MW);
    private static final Term DUE = new Term("column.despachable_mw", Measure.MW);
    private static final Term KEPT = new Term("term.shareKept", Measure.RATIO);
    private static final FindingKind UNEVEN =
            new FindingKind("recorte_desproporcionado", Severity.MEDIUM, RenewableHour.Share.TABLE.name());

    private final Scene scene;
    private final GridRegions grid;
    private final Findings findings = new Findings();

    /** One plant on one day. {@code release} is known for one that stores its water. */
    private record Source(Unit unit, Row inflow, Optional<Row> region, Optional<Quantity> release) {}

    /** A part of a plant's supply, at what is left of it. A compulsory part is cut only once all the others are gone. */
    private record Part(Source source, boolean compulsory, Quantity whole, Quantity left) {}

    private Curtailment(Scene scene) {
        this.scene = scene;
        this.grid = new GridRegions(scene);
    }

    /** For the days on which {@code Aportes} gives the supply of some plant that cannot store it. */
    public static Outcome<RenewableHour> compute(Scene scene) {
        Curtailment rule = new Curtailment(scene);
        List<RenewableHour> hours = new ArrayList<>();
        for (LocalDate day : scene.span().days()) {
            List<Source> sources = Days.on(scene.market().snapshot(), Inflows.SHEET, day).stream()
                    .map(row -> rule.source(row, day))
                    .toList();
            if (sources.stream().anyMatch(source -> source.release.isEmpty())) {
                rule.findings.checkInForce(CLAUSE, day);
                MarketHour.of(day).forEach(hour -> hours.add(rule.in(hour, sources)));
            }
        }
        return rule.findings.beside(hours);
    }

    private Source source(Row inflow, LocalDate day) {
        Unit unit = scene.market().fleet().on(inflow.get(Units.UNIT), day);
        boolean stores = unit.is(Technology.HYDRO) && unit.get(Units.REGULATION) != Regulation.RUN_OF_RIVER;
        return new Source(
                unit,
                inflow,
                grid.regionOf(unit, day),
                !stores
                        ? Optional.empty()
                        : Optional.of(scene.dated(Reservoirs.SHEET)
                                .on(day, unit.code())
                                .map(row -> row.figure(Reservoirs.RELEASE))
                                .orElseGet(() -> Figure.of(0).named(Reservoirs.RELEASE.term(), unit.code()))));
    }

    private RenewableHour in(MarketHour hour, List<Source> sources) {
        List<Part> parts =
                sources.stream().flatMap(source -> partsOf(source, hour)).toList();
        Map<Optional<Row>, List<Part>> byRegion =
                parts.stream().collect(groupingBy(part -> part.source.region, LinkedHashMap::new, Collectors.toList()));
        List<Part> withinRegions = new ArrayList<>();
        byRegion.forEach((region, own) -> withinRegions.addAll(region.flatMap(row -> ceilingOf(row, hour))
                .map(ceiling -> cut(own, ceiling))
                .orElse(own)));
        List<Row> regions = scene.dated(Regions.SHEET).all(hour.day());
        List<Quantity> regional =
                regions.stream().flatMap(row -> ceilingOf(row, hour).stream()).toList();
        Figure national = scene.demand(hour).minus(forcedThermal(hour, unit -> true));
        boolean coverAll = regional.size() == regions.size()
                && !Decimals.exceeds(
                        100,
                        regions.stream()
                                .mapToDouble(row -> row.get(Regions.SHARE))
                                .sum());
        Quantity ceiling = (coverAll ? national.min(Figure.sum(regional)) : national)
                .notNegative()
                .as(CEILING, Rule.RENEWABLE_CEILING.clause(), hour);
        List<Part> kept = cut(withinRegions, ceiling);
        Quantity supply = Figure.sum(parts, Part::whole).named(SUPPLY, hour);
        Quantity surplus = supply.minus(Figure.sum(withinRegions, Part::left).min(ceiling))
                .notNegative()
                .as(new Term("column.recorte_mw", Measure.MW), CLAUSE, hour);
        return new RenewableHour(
                hour, supply, ceiling, surplus, surplus.exceeds(1e-6) ? shares(hour, kept) : List.of());
    }

    /** A river, a compulsory release and a plant forced for quality come first. A reservoir offers more only while it spills. */
    private Stream<Part> partsOf(Source source, MarketHour hour) {
        Quantity resource = source.inflow.figure(Inflows.POWER, hour.hour() - 1);
        // An outage of part of the hour leaves the rest of it to give, so the better end of the hour counts.
        Quantity able = Stream.of(0, 59)
                .map(minute -> scene.states()
                        .at(source.unit.code(), hour.start().plusMinutes(minute))
                        .power())
                .max(Comparator.comparingDouble(Quantity::value))
                .orElseThrow();
        Quantity inflow =
                resource.exceeds(able) ? resource.min(able).named(SUPPLY, source.unit.code(), hour) : resource;
        boolean riverFirst = scene.market()
                        .settings()
                        .on(Parameter.SURPLUS_SHARING, hour.day())
                        .value()
                == SurplusSharing.RIVERS_FIRST;
        BiFunction<Boolean, Quantity, Part> part = (compulsory, power) -> new Part(source, compulsory, power, power);
        return source.release
                .map(release -> Stream.concat(
                        Stream.of(part.apply(true, release)),
                        scene.event(Spills.SHEET, source.unit, hour).stream()
                                .map(spill -> part.apply(
                                        false,
                                        inflow.minus(release).notNegative().named(SUPPLY, source.unit.code(), hour)))))
                .orElseGet(() -> Stream.of(part.apply(
                        (riverFirst && source.unit.is(Technology.HYDRO)) || scene.isForced(source.unit, hour),
                        inflow)));
    }

    private Optional<Quantity> ceilingOf(Row region, MarketHour hour) {
        return grid.operable(region, hour)
                .map(operable -> operable.minus(forcedThermal(
                                hour, unit -> grid.regionOf(unit, hour.day()).equals(Optional.of(region))))
                        .notNegative()
                        .as(CEILING, Rule.RENEWABLE_CEILING.clause(), region.get(Regions.NAME), hour));
    }

    private Quantity forcedThermal(MarketHour hour, Predicate<Unit> where) {
        return Figure.sum(
                        scene.forcedIn(hour).stream()
                                .filter(each -> Scene.burnsFuel(each.unit()) && where.test(each.unit()))
                                .toList(),
                        ForcedHour::energy)
                .named(new Term("term.forcedThermal", Measure.MW), hour);
    }

    private static List<Part> cut(List<Part> parts, Quantity ceiling) {
        if (Figure.sum(parts, Part::left).value() <= ceiling.value()) {
            return parts;
        }
        Function<Boolean, Quantity> total = compulsory -> Figure.sum(
                        parts.stream()
                                .filter(part -> part.compulsory == compulsory)
                                .toList(),
                        Part::left)
                .named(new Term(compulsory ? "term.compulsorySupply" : "term.otherSupply", Measure.MW));
        Quantity first = total.apply(true);
        Quantity ofFirst = (ceiling.value() >= first.value() ? Figure.of(1) : ceiling.over(first)).as(KEPT, CLAUSE);
        Quantity ofOthers = (ceiling.value() <= first.value()
                        ? Figure.of(0)
                        : ceiling.minus(first).over(total.apply(false)))
                .as(KEPT, CLAUSE)
                .because(Message.of("why.compulsoryFirst"), ceiling, first);
        return parts.stream()
                .map(part -> new Part(
                        part.source,
                        part.compulsory,
                        part.whole,
                        part.left.times(part.compulsory ? ofFirst : ofOthers).as(DUE, CLAUSE, part.source.unit.code())))
                .toList();
    }

    private List<RenewableHour.Share> shares(MarketHour hour, List<Part> kept) {
        List<RenewableHour.Share> shares = new ArrayList<>();
        kept.stream()
                .collect(groupingBy(part -> part.source.unit.code(), TreeMap::new, Collectors.toList()))
                .forEach((unit, own) -> {
                    RenewableHour.Share share = new RenewableHour.Share(
                            hour,
                            unit,
                            Figure.sum(own, Part::whole).named(SUPPLY, unit, hour),
                            Figure.sum(own, Part::left).as(DUE, CLAUSE, unit, hour),
                            scene.measured(unit, hour));
                    if (share.supply().exceeds(share.due())) {
                        shares.add(share);
                        if (share.due()
                                .times(1)
                                .minus(share.measured())
                                .magnitude()
                                .exceeds(scene.tolerance(hour.day()))) {
                            findings.add(UNEVEN.about(unit, CLAUSE)
                                    .on(hour.day())
                                    .with("hour", hour.hour())
                                    .with("measured", share.measured().value())
                                    .with("due", Numerals.fixed(share.due().value(), 2))
                                    .at(share.measured()));
                        }
                    }
                });
        return shares;
    }
}
