package cotejo.samples;

import cotejo.rules.market.OutageType;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;

/** Two years of outages, the hydrological series of the seasonal year, and the PRADIS criteria. */
record FirmSheets(World world, SampleBook book) {
    static final List<String> CRITERIA = List.of(
            "semana",
            "unidad",
            "horas_no_operadas",
            "arranques_fallidos",
            "horas_desde_convocatoria",
            "salidas_forzadas");

    private static final int SERIES = 24;

    void write() {
        Span.SeasonalYear year = Span.SeasonalYear.containing(world.month().atDay(1));
        outages(year);
        hydrology(year);
        pradis();
    }

    void outages(Span.SeasonalYear year) {
        Dice dice = world.dice("indisponibilidades");
        SampleBook.Page page =
                book.table("Indisponibilidades", "unidad", "inicio", "fin", "tipo", "potencia_disponible_mw");
        LocalDateTime opening = LocalDate.of(year.year() - 2, 1, 1).atStartOfDay();
        for (Plant plant : world.plants(each -> !each.is(Technology.IMPORT))) {
            for (LocalDateTime start = opening.plusHours(dice.between(0, 3000));
                    start.getYear() < year.year();
                    start = start.plusDays(dice.between(40, 190))) {
                OutageType type = List.of(OutageType.values()).get(dice.between(0, 2));
                page.add(
                        plant.code(),
                        start,
                        start.plusMinutes(dice.between(600, 30_000)),
                        type,
                        type == OutageType.DERATING ? Dice.round(plant.power() * dice.between(0.3, 0.8, 2), 2) : "");
            }
        }
        LocalDateTime sunday = world.sundays().get(2).atStartOfDay();
        page.add(tested().get(1).code(), sunday.minusDays(2), sunday.plusDays(9), OutageType.MAINTENANCE);
        page.add(tested().get(2).code(), sunday.minusDays(8), sunday.minusDays(5), OutageType.FORCED);
    }

    private void hydrology(Span.SeasonalYear year) {
        Dice dice = world.dice("hidrologia");
        SampleBook.Page stages = book.table("Etapas", "etapa", "desde", "hasta", "demanda_mwh");
        SampleBook.Page production = book.table("ProduccionHidro", "serie", "etapa", "unidad", "mwh");
        year.months()
                .forEach(month -> stages.add(
                        "E" + month,
                        month.atDay(1),
                        month.atEndOfMonth(),
                        Math.floor(world.peak() * 0.77 * 24 * month.lengthOfMonth())));
        for (int series = 1; series <= SERIES; series++) {
            double wetness = dice.between(0.62, 1.2, 3);
            for (YearMonth month : year.months()) {
                for (Plant plant : world.plants(each -> each.is(Technology.HYDRO))) {
                    double share = Math.min(
                            0.97,
                            World.water(month)
                                    * wetness
                                    * dice.between(0.93, 1.07, 3)
                                    * (plant.regulation() == Regulation.ANNUAL ? 1.7 : 1));
                    production.add(
                            series,
                            "E" + month,
                            plant.code(),
                            Dice.round(plant.power() * 24 * month.lengthOfMonth() * share, 1));
                }
            }
        }
    }

    /** The last week has no seed, so that there is a draw left to make. */
    private void pradis() {
        Dice dice = world.dice("pradis");
        SampleBook.Page criteria = book.table("CriteriosPRADIS", CRITERIA, "excluida");
        SampleBook.Page draws = book.table("SorteosPRADIS", "semana", "semilla");
        List<LocalDate> sundays = world.sundays();
        for (LocalDate sunday : sundays) {
            for (Plant plant : tested()) {
                double idleness = Math.min(0.98, plant.cost() / 260);
                criteria.add(
                        sunday,
                        plant.code(),
                        Math.floor(8760 * idleness * dice.between(0.85, 1, 2)),
                        dice.chance(0.3) ? dice.between(1, 3) : 0,
                        Math.floor(2000 * idleness * dice.between(0.1, 1, 2)),
                        dice.between(0, 9),
                        dice.chance(0.03) ? "si" : "");
            }
        }
        sundays.subList(0, sundays.size() - 1)
                .forEach(sunday -> draws.add(sunday, "ejemplo-" + dice.between(100_000, 999_999)));
    }

    private List<Plant> tested() {
        return world.plants(plant -> plant.stores()
                || plant.is(Technology.ENGINE)
                || plant.is(Technology.GAS_TURBINE)
                || plant.code().endsWith("C"));
    }
}
