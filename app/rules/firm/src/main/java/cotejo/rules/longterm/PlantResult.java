package cotejo.rules.longterm;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.NormText;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.HydroPlants;
import cotejo.rules.inputs.LoadBlocks;
import cotejo.rules.inputs.RiverFlows;
import cotejo.rules.market.Simulated;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.util.List;

/** One hydro unit in one stage of a simulation. */
public record PlantResult(UnitCode unit, Stage stage, Simulation simulation) {
    private static final Term LEVEL = new Term("column.nivel_mwh", Measure.MWH);
    private static final double DRY_YEAR = 0.8;

    public static final ResultTable<PlantResult> PRODUCTION = keyed("largo_plazo_hidro")
            .with(Field.figure(
                            "hidro_mwh",
                            Measure.MWH,
                            (PlantResult each) -> each.production().mean())
                    .summed())
            .with(Field.figure(
                    "seca_mwh",
                    Measure.MWH,
                    each -> each.production().exceeded(StageResult.DRY, new Term("column.seca_mwh", Measure.MWH))))
            .with(Field.integer("anio", PlantResult::year));

    public static final ResultTable<PlantResult> RESERVOIRS = keyed("largo_plazo_embalses")
            .with(Field.figure("nivel_mwh", Measure.MWH, each -> each.level().mean()))
            .with(Field.figure("nivel_seco_mwh", Measure.MWH, PlantResult::dryLevel))
            .with(Field.figure(
                            "vertido_mwh",
                            Measure.MWH,
                            (PlantResult each) -> each.spill().mean())
                    .summed())
            .with(Field.figure(
                    "riesgo_vertido_pct",
                    Measure.PERCENT,
                    each -> each.spill().percentAboveZero(new Term("column.riesgo_vertido_pct", Measure.PERCENT))))
            .with(Field.integer("anio", PlantResult::year));

    private static ResultTable<PlantResult> keyed(String name) {
        return ResultTable.<PlantResult>named(name, LoadBlocks.SHEET, RiverFlows.SHEET, HydroPlants.SHEET)
                .key(Field.text("unidad", PlantResult::unit))
                .key(Field.integer("etapa", each -> each.stage().number()))
                .with(Field.date("desde", each -> each.stage().first()));
    }

    /** Through the first year, which is the one that sets firm energy. */
    public static List<PlantResult> ofAll(LongTerm year) {
        return year.simulation()
                .map(simulation -> of(simulation, simulation.hydroUnits(), Stage.IN_A_YEAR))
                .orElse(List.of());
    }

    public static List<PlantResult> ofReservoirs(LongTerm year) {
        return year.simulation()
                .map(simulation -> of(
                        simulation,
                        simulation.reservoirs().stream().map(Run.Hydro::code).toList(),
                        2 * Stage.IN_A_YEAR))
                .orElse(List.of());
    }

    private static List<PlantResult> of(Simulation simulation, List<UnitCode> units, int stages) {
        List<Stage> weeks = Stage.of(simulation.study().year()).subList(0, stages);
        return units.stream()
                .flatMap(unit -> weeks.stream().map(stage -> new PlantResult(unit, stage, simulation)))
                .toList();
    }

    public Sample production() {
        return simulation.production(unit.text(), stage);
    }

    /** As the stage ends. */
    public Sample level() {
        return simulation.sample(Simulated.LEVEL, LEVEL, unit.text(), stage.number());
    }

    /** NCC-1 1.2.6.2. */
    public Quantity dryLevel() {
        Sample inflow = simulation.sample(
                Simulated.INFLOW,
                new Term("term.yearsInflow", Measure.MWH),
                unit.text(),
                stage.isInFirstYear() ? 1 : 2);
        int series = inflow.exceededIn(DRY_YEAR);
        return level().figure(series)
                .as(
                        new Term("column.nivel_seco_mwh", Measure.MWH),
                        NormText.NCC1_2008.clause("1.2.6.2"),
                        unit,
                        stage.number())
                .because(Message.of("why.dryYear"), inflow.figure(series));
    }

    private Sample spill() {
        return simulation.sample(
                Simulated.SPILL, new Term("column.vertido_mwh", Measure.MWH), unit.text(), stage.number());
    }

    private int year() {
        return simulation.study().year().year();
    }
}
