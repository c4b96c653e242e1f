package cotejo.rules.longterm;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.HydroPlants;
import cotejo.rules.inputs.LoadBlocks;
import cotejo.rules.inputs.RiverFlows;
import cotejo.rules.market.Band;
import cotejo.rules.market.Simulated;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.util.List;

/** The whole market in one stage of a simulation. */
public record StageResult(Stage stage, LoadCurves loads, Simulation simulation) {
    /** The share of the series in which a dry year's figure is exceeded. */
    public static final double DRY = 0.95;

    private static final Term REQUIREMENT = new Term("column.requerimiento_termico_mwh", Measure.MWH);

    public static final ResultTable<StageResult> TABLE = declare();

    private static ResultTable<StageResult> declare() {
        ResultTable<StageResult> table = ResultTable.<StageResult>named(
                        "largo_plazo", LoadBlocks.SHEET, RiverFlows.SHEET, HydroPlants.SHEET)
                .key(Field.integer("etapa", each -> each.stage().number()))
                .with(Field.date("desde", each -> each.stage().first()))
                .with(Field.figure("demanda_mwh", Measure.MWH, StageResult::demand)
                        .summed())
                .with(Field.figure(
                                "hidro_mwh",
                                Measure.MWH,
                                (StageResult each) -> each.hydro().mean())
                        .summed())
                .with(Field.figure("requerimiento_termico_mwh", Measure.MWH, StageResult::requirement)
                        .summed())
                .with(Field.figure(
                                "falla_mwh",
                                Measure.MWH,
                                (StageResult each) -> each.unserved().mean())
                        .summed())
                .with(Field.figure(
                        "precio_medio",
                        Measure.USD_PER_MWH,
                        each -> each.price().mean()));
        for (Band band : Band.values()) {
            table = table.with(Field.figure(
                    priceColumn(band),
                    Measure.USD_PER_MWH,
                    each -> each.price(band).mean()));
        }
        return table.with(
                Field.integer("anio", each -> each.simulation().study().year().year()));
    }

    public static List<StageResult> of(LongTerm year) {
        return year.simulation().stream()
                .flatMap(simulation -> Stage.of(simulation.study().year()).stream()
                        .map(stage -> new StageResult(stage, year.loads(), simulation)))
                .toList();
    }

    public Quantity demand() {
        return loads.energy(stage);
    }

    public Sample hydro() {
        return simulation.production(Simulation.SYSTEM, stage);
    }

    public Quantity requirement() {
        return demand().minus(hydro().mean()).as(REQUIREMENT, Rule.FIRM_ENERGY.clause(), stage.number());
    }

    /** Brought to seven days, so that a year's last stage is not the critical one merely for being longer. */
    public Quantity weeklyRequirement() {
        return stage.days() == 7
                ? requirement()
                : requirement()
                        .times(7)
                        .over(stage.days())
                        .as(REQUIREMENT, Rule.FIRM_ENERGY.clause(), stage.number())
                        .because(Message.of("why.sevenDays"));
    }

    public Sample unserved() {
        return simulation.sample(
                Simulated.UNSERVED, new Term("column.falla_mwh", Measure.MWH), Simulation.SYSTEM, stage.number());
    }

    /** Each block weighted by its energy. */
    public Sample price() {
        return simulation.sample(
                Simulated.PRICE,
                new Term("column.precio_medio", Measure.USD_PER_MWH),
                Simulation.SYSTEM,
                stage.number());
    }

    public Sample price(Band band) {
        return simulation.sample(
                Simulated.PRICE, TABLE.field(priceColumn(band)).orElseThrow().term(), band.code(), stage.number());
    }

    public static String priceColumn(Band band) {
        return "precio_" + band.code();
    }
}
