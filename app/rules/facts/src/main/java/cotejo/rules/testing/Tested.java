package cotejo.rules.testing;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.history.DeclaredPower;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.HydroPlants;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.OperatingLimits;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** What a test is made on: a unit, or the units of a plant that share a meter (NCC-2 2.3.3). */
public record Tested(Market market, UnitCode code, LocalDate day) {
    private static final Term LIMIT = new Term("term.startLimit", Measure.HOURS);
    private static final Term START = new Term("column.horas_arranque", Measure.HOURS);
    private static final Term NOTICE = new Term("column.horas_aviso", Measure.HOURS);
    private static final Term LENGTH = new Term("column.horas_exigidas", Measure.HOURS);
    private static final Term DECLARED = new Term("column.declarada_mw", Measure.MW);

    public List<Unit> units() {
        Unit own = market.fleet().on(code, day);
        List<Unit> members = market.fleet().membersOf(code, day);
        return own.isListed() || members.isEmpty() ? List.of(own) : members;
    }

    /** Units that are tested together are alike, so the first speaks for all. */
    public Unit kind() {
        return units().get(0);
    }

    public boolean isRunOfRiver() {
        return kind().is(Technology.HYDRO) && kind().get(Units.REGULATION) == Regulation.RUN_OF_RIVER;
    }

    public Quantity maximum() {
        return units().size() == 1
                ? kind().figure(Units.MAXIMUM_POWER)
                : Figure.sum(units(), unit -> unit.figure(Units.MAXIMUM_POWER)).named(Units.MAXIMUM_POWER.term(), code);
    }

    public Quantity available() {
        DeclaredPower declared = new DeclaredPower(market);
        return Figure.sum(units(), unit -> declared.on(unit, day)).named(DECLARED, code, day);
    }

    Quantity designFlow() {
        return row(HydroPlants.SHEET)
                .map(row -> row.figure(HydroPlants.DESIGN_FLOW))
                .orElseGet(() -> Common.absent(HydroPlants.DESIGN_FLOW.term(), HydroPlants.SHEET, day));
    }

    /** NCC-2 2.4.5. */
    Quantity startLimit() {
        int hours = switch (kind().find(Units.TECHNOLOGY).orElse(Technology.IMPORT)) {
            case ENGINE, GAS_TURBINE, HYDRO -> 1;
            case GEOTHERMAL -> 6;
            case STEAM_TURBINE -> 24;
            case WIND, SOLAR, HYBRID, IMPORT -> 0;
        };
        return hours == 0
                ? Quantity.missing(LIMIT, List.of(code), Message.of("gap.notForTechnology"))
                : Figure.of(hours)
                        .as(LIMIT, Rule.TEST_NOTICE.clause(), code)
                        .because(Message.of("why.byTechnology"), kind().fact(Units.TECHNOLOGY));
    }

    /** Whether the norm sets an availability test for its technology. */
    public boolean isTestable() {
        return startLimit().isKnown();
    }

    /** As declared, else the most that its technology is allowed. */
    public Quantity declaredStart() {
        return row(OperatingLimits.SHEET)
                .map(row -> row.figure(OperatingLimits.START_HOURS))
                .filter(Quantity::isKnown)
                .orElseGet(this::startLimit);
    }

    boolean hasAcceptedReport() {
        return row(OperatingLimits.SHEET)
                .filter(row -> row.get(OperatingLimits.START_ACCEPTED))
                .isPresent();
    }

    /** NCC-2 2.4.6: from the notice to the first reading. */
    public Quantity notice() {
        Quantity start = (hasAcceptedReport()
                        ? declaredStart()
                        : declaredStart().min(startLimit()))
                .as(START, Rule.TEST_NOTICE.clause(), code);
        return Figure.of(1).plus(start).as(NOTICE, Rule.TEST_NOTICE.clause(), code);
    }

    /** NCC-2 2.4.4. */
    public Quantity length() {
        return Figure.of(isRunOfRiver() ? 1 : 4)
                .as(LENGTH, Rule.TEST_NOTICE.clause(), code)
                .because(Message.of("why.testLength"), kind().fact(Units.TECHNOLOGY), kind().fact(Units.REGULATION));
    }

    public static Duration duration(Figure hours) {
        return Duration.ofSeconds(Math.round(hours.value() * 3600));
    }

    private Optional<Row> row(Sheet sheet) {
        DatedRows rows = market.dated(sheet);
        return rows.on(day, code).or(() -> rows.on(day, kind().code())).or(() -> rows.on(day, kind().plant()));
    }
}
