package cotejo.rules.longterm;

import cotejo.rules.costs.CostProjection;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.FirmImports;
import cotejo.rules.inputs.Harvests;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.text.Names;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which units a seasonal year's study takes, and as what. */
public record Roster(Market market, Span.SeasonalYear year) {
    /** The day on which it enters operation, if that is within the year and after its first. */
    public Optional<LocalDate> entryOf(Unit unit) {
        return market.fleet().entryOf(unit.code()).filter(day -> day.isAfter(year.first()) && year.contains(day));
    }

    /** NCC-2 2.2.6: the days within the year on which it changes technology or fuel. */
    public List<LocalDate> changesOf(Unit unit) {
        return changesAfter(year.first(), unit);
    }

    private List<LocalDate> changesAfter(LocalDate start, Unit unit) {
        return market.snapshot().rows(Units.SHEET, Scope.UNPROGRAMMED).stream()
                .filter(row -> row.get(Units.CODE).equals(unit.code()))
                .flatMap(row -> row.find(Common.FROM).stream())
                .filter(day -> day.isAfter(start)
                        && !day.isAfter(year.last())
                        && !kindOf(unit, day).equals(kindOf(unit, day.minusDays(1))))
                .sorted()
                .toList();
    }

    /** Those in operation on 1 May. A programme's units are left out, as they may be the user's own by other names. */
    public List<Unit> atStart() {
        return standing(year.first());
    }

    /** With the newcomers, and with each changed unit as it ends the year. */
    public List<Unit> atEnd() {
        return standing(year.last()).stream()
                .map(unit -> changesOf(unit).isEmpty() ? market.fleet().on(unit.code(), year.first()) : unit)
                .toList();
    }

    /** NCC-2 2.2.1 b: the day whose units the yearly calculation takes. */
    public LocalDate filing() {
        return CostProjection.filingFor(year);
    }

    /** NCC-2 2.2.6: the day of the calculation that judges a unit as it stands on a day. It is the filing, unless the unit has since entered or changed. */
    public LocalDate judgedOn(Unit unit, LocalDate day) {
        return eventsOf(unit)
                .filter(event -> !event.isAfter(day))
                .max(Comparator.naturalOrder())
                .orElse(filing());
    }

    /** The units in operation on a day, each with its row of 1 May unless it is then of another technology or fuel. */
    public List<Unit> on(LocalDate day) {
        return standing(day).stream().map(unit -> asOn(unit, day)).toList();
    }

    Unit asOn(Unit unit, LocalDate day) {
        LocalDate judged = judgedOn(unit, day);
        return market.fleet()
                .on(
                        unit.code(),
                        judged.isAfter(year.first()) || !kindOf(unit, judged).equals(kindOf(unit, year.first()))
                                ? judged
                                : year.first());
    }

    /** The days after the filing on which some unit enters or changes. */
    List<LocalDate> recalculations() {
        return standing(year.last()).stream()
                .flatMap(this::eventsOf)
                .distinct()
                .sorted()
                .toList();
    }

    private Stream<LocalDate> eventsOf(Unit unit) {
        return Stream.concat(
                market.fleet().entryOf(unit.code()).filter(filing()::isBefore).stream(),
                changesAfter(filing(), unit).stream());
    }

    boolean changes() {
        return atEnd().stream()
                .anyMatch(unit -> entryOf(unit).isPresent() || !changesOf(unit).isEmpty());
    }

    /** By what is declared alone, since the size of a firm offer may wait on the simulation. */
    public boolean hasFirmOffer(Unit unit) {
        return unit.get(Units.CERTIFIED)
                && whyNotFirm(unit).isEmpty()
                && switch (unit.get(Units.TECHNOLOGY)) {
                    case SOLAR, HYBRID, IMPORT -> unit.figure(Units.FIRM_OFFER).exceeds(0);
                    case WIND, GEOTHERMAL -> unit.figure(Units.FIRM_ENERGY).exceeds(0);
                    case ENGINE, GAS_TURBINE, STEAM_TURBINE, HYDRO -> true;
                };
    }

    /** Whether a factor of its firm offer is zero, whatever the simulation finds. */
    boolean offersNothing(Unit unit, Quantity coefficient) {
        Stream<Quantity> factors = switch (unit.get(Units.TECHNOLOGY)) {
            case SOLAR, HYBRID, IMPORT -> Stream.of(unit.figure(Units.FIRM_OFFER));
            case WIND, GEOTHERMAL, HYDRO ->
                Stream.of(coefficient, unit.figure(Units.MAXIMUM_POWER), unit.figure(Units.FIRM_ENERGY));
            case ENGINE, GAS_TURBINE, STEAM_TURBINE ->
                Stream.of(coefficient, unit.figure(Units.MAXIMUM_POWER), unit.figure(Units.RENEWABLE_POWER));
        };
        return factors.anyMatch(factor -> factor.isKnown() && !factor.exceeds(0));
    }

    /** NCC-2 2.2.4: the terms of an import's contract, unless one spans a whole seasonal year with rights and priority. */
    public List<Step> whyNotFirm(Unit unit) {
        List<Row> contracts = contractsOf(unit);
        LocalDate first = entryOf(unit).orElse(year.first());
        boolean firm = contracts.stream()
                .anyMatch(row -> row.get(FirmImports.RIGHTS)
                        && row.get(FirmImports.PRIORITY)
                        && !row.get(Harvests.FIRST_DAY).isAfter(first)
                        && !row.get(Harvests.LAST_DAY)
                                .isBefore(first.plusYears(1).minusDays(1)));
        return firm
                ? List.of()
                : contracts.stream()
                        .<Step>flatMap(row -> Stream.of(
                                        Harvests.FIRST_DAY, Harvests.LAST_DAY, FirmImports.RIGHTS, FirmImports.PRIORITY)
                                .map(row::fact))
                        .toList();
    }

    public List<Row> contractsOf(Unit unit) {
        return market.snapshot().rows(FirmImports.SHEET).stream()
                .filter(row -> unit.is(Technology.IMPORT) && row.get(Units.UNIT).equals(unit.code()))
                .toList();
    }

    public static boolean isVariable(Unit unit) {
        return unit.is(Technology.WIND) || unit.is(Technology.SOLAR) || unit.is(Technology.HYBRID);
    }

    private List<Unit> standing(LocalDate day) {
        return market.fleet().on(day).stream()
                .filter(unit -> !unit.isProgrammed()
                        && market.fleet()
                                .entryOf(unit.code())
                                .filter(day::isBefore)
                                .isEmpty())
                .toList();
    }

    private List<?> kindOf(Unit unit, LocalDate day) {
        Unit then = market.fleet().on(unit.code(), day);
        return List.of(then.find(Units.TECHNOLOGY), then.find(Units.FUEL).map(Names::fold));
    }
}
