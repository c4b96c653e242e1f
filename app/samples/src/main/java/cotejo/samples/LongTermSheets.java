package cotejo.samples;

import cotejo.rules.longterm.Stage;
import cotejo.rules.market.Band;
import cotejo.rules.market.BusinessDays;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** What the simulation of a seasonal year reads: the fleet, its rivers and fuels, and the demand to come. */
record LongTermSheets(World world, SampleBook book) {
    private static final List<String> BASINS = List.of("Río Claro", "Río Hondo", "Río Largo", "Río Frío");
    private static final int YEARS_ON_RECORD = 24;
    private static final double MEAN_FLOW = 100;

    void write() {
        new EnergySheets(world, book).participants();
        units();
        costs();
        rivers();
        demand();
        operation();
    }

    private Span.SeasonalYear year() {
        return new Span.OneMonth(world.month()).seasonalYear();
    }

    /** In a national fleet, one plant of engines enters in October. */
    private void units() {
        Dice dice = world.dice("unidades");
        SampleBook.Page page = book.table(
                "Unidades",
                "codigo",
                "nombre",
                "participante",
                "tecnologia",
                "regulacion",
                "potencia_maxima_mw",
                "fpne",
                "energia_firme_mwh",
                "oferta_firme_mw",
                "combustible",
                "costo_oym",
                "desde");
        for (Plant plant : world.plants()) {
            page.add(
                    plant.code(),
                    plant.name(),
                    plant.owner(),
                    plant.technology(),
                    plant.is(Technology.HYDRO) ? plant.regulation() : "",
                    plant.power(),
                    plant.lossFactor(),
                    plant.is(Technology.GEOTHERMAL) || plant.is(Technology.WIND)
                            ? Dice.round(
                                    plant.power()
                                            * 720
                                            * (plant.is(Technology.WIND) ? dice.between(0.1, 0.2, 2) : 0.95),
                                    1)
                            : "",
                    plant.is(Technology.SOLAR)
                            ? Dice.round(plant.power() * 0.02, 3)
                            : plant.is(Technology.IMPORT) ? plant.power() : "",
                    plant.fuel(),
                    plant.is(Technology.HYDRO) ? (plant.regulation() == Regulation.ANNUAL ? 4.5 : plant.cost()) : "",
                    plant.equals(newcomer()) && world.plants().size() > 100 ? LocalDate.of(year().year(), 10, 1) : "");
        }
    }

    private Plant newcomer() {
        return Collections.min(
                world.plants(plant -> plant.is(Technology.ENGINE)), Comparator.comparingDouble(Plant::cost));
    }

    /** Coal plants declare a formula and their fuel's price; the others, their cost. */
    private void costs() {
        Dice dice = world.dice("combustibles");
        YearMonth first = YearMonth.of(year().year() - 1, 1);
        SampleBook.Page indices = book.table("IndicesCombustible", "combustible", "mes", "indice");
        for (String fuel : List.of("carbón", "búnker", "diésel")) {
            double price = 100;
            for (int ahead = 0; ahead < 40; ahead++) {
                price = Dice.round(price * dice.between(0.985, 1.02, 3), 2);
                indices.add(fuel, first.plusMonths(ahead).toString(), price);
            }
        }
        SampleBook.Page costs = book.table("CostosVariables", "unidad", "desde", "cvg");
        SampleBook.Page formulas = book.table("FormulasCosto", "unidad", "formula");
        SampleBook.Page data = book.table("DatosCosto", "unidad", "variable", "desde", "valor");
        for (Plant plant : world.plants(
                each -> !each.is(Technology.HYDRO) && !each.is(Technology.SOLAR) && !each.is(Technology.WIND))) {
            boolean coal = plant.fuel().equals("carbón");
            if (coal) {
                formulas.add(plant.code(), "consumo * precio_combustible * 1.08 + oym");
                data.add(plant.code(), "consumo", "", 0.45);
                data.add(plant.code(), "oym", "", 9);
            }
            for (int month = 0; month < 12; month++) {
                double cost = plant.cost() * dice.between(0.96, 1.04, 3);
                if (coal) {
                    data.add(
                            plant.code(),
                            "precio_combustible",
                            first.plusMonths(month).atDay(1),
                            Dice.round((cost - 9) / 0.486, 2));
                } else {
                    costs.add(plant.code(), first.plusMonths(month).atDay(1), Dice.round(cost, 2));
                }
            }
        }
    }

    private void rivers() {
        Dice dice = world.dice("caudales");
        SampleBook.Page flows = book.table("Caudales", "cuenca", "anio", "numero_semana", "caudal");
        double[] spell = new double[BASINS.size()];
        for (int past = year().year() - YEARS_ON_RECORD - 1; past < year().year() - 1; past++) {
            double wetness = dice.between(0.68, 1.25, 3);
            for (int week = 1; week <= 52; week++) {
                LocalDate day = LocalDate.of(past, 5, 4).plusWeeks(week - 1L);
                double usual =
                        (World.water(YearMonth.from(day.minusDays(10))) + World.water(YearMonth.from(day.plusDays(10))))
                                / 2;
                double shared = dice.between(-0.2, 0.2, 3);
                for (int basin = 0; basin < BASINS.size(); basin++) {
                    spell[basin] = 0.75 * spell[basin] + shared + dice.between(-0.1, 0.1, 3);
                    flows.add(
                            BASINS.get(basin),
                            past,
                            week,
                            Dice.round(MEAN_FLOW * usual * wetness * StrictMath.exp(spell[basin] * (0.3 + usual)), 2));
                }
            }
        }
        SampleBook.Page works = book.table("CentralesHidro", "unidad", "cuenca", "factor_cuenca", "caudal_diseno");
        SampleBook.Page reservoirs =
                book.table("Embalses", "unidad", "minimo_mwh", "maximo_mwh", "erogacion_minima_mw");
        SampleBook.Page states = book.table("EstadoInicial", "fecha", "unidad", "nivel_mwh");
        for (Plant plant : world.plants(each -> each.is(Technology.HYDRO))) {
            double share = Dice.round(Math.min(1, 0.02 + plant.power() / 300), 2);
            works.add(
                    plant.code(),
                    BASINS.get(dice.between(0, BASINS.size() - 1)),
                    share,
                    Dice.round(share * MEAN_FLOW * dice.between(0.9, 1.1, 2) * (plant.stores() ? 1.1 : 0.9), 2));
            if (plant.regulation() == Regulation.ANNUAL) {
                double full = Math.floor(plant.power() * 1_200);
                reservoirs.add(plant.code(), Math.floor(0.1 * full), full, Math.floor(plant.power() * 0.05));
                states.add(year().first(), plant.code(), Math.floor(0.35 * full));
            }
        }
    }

    private void demand() {
        Dice dice = world.dice("bloques");
        SampleBook.Page blocks =
                book.table("BloquesDemanda", "anio", "numero_semana", "bloque", "horas", "mw", "banda");
        for (Stage stage : Stage.of(year()).subList(0, Stage.IN_A_YEAR)) {
            double peak = world.peak() * (0.96 + 0.04 * StrictMath.cos((stage.number() - 48) * Math.PI / 26));
            long days = ChronoUnit.DAYS.between(stage.first(), stage.last()) + 1;
            List<Long> hours = List.of(1L, 4 * days - 1, 7 * days, 5 * days, 8 * days);
            double[] load = {1, 0.92, 0.87, 0.79, 0.61};
            for (int block = 0; block < load.length; block++) {
                blocks.add(
                        year().year(),
                        stage.number(),
                        block + 1,
                        hours.get(block),
                        Dice.round(peak * load[block], 1),
                        block < 2 ? Band.PEAK : block < 4 ? Band.MIDDLE : Band.VALLEY);
            }
        }
        SampleBook.Page exports = book.table("ExportacionesMER", "semana", "semanal_mwh", "diaria_mwh");
        BusinessDays.weekOf(LocalDate.of(year().year() - 3, 1, 7))
                .datesUntil(LocalDate.of(year().year(), 1, 1), Period.ofWeeks(1))
                .forEach(week -> {
                    double energy = world.peak() * 168 * dice.between(0.03, 0.08, 3);
                    exports.add(week, Math.floor(energy), Math.floor(energy * dice.between(0.8, 1.4, 2)));
                });
        SampleBook.Page failure = book.table("EscalonesFalla", "escalon", "demanda_pct", "precio");
        failure.add(1, 2, 600);
        failure.add(2, 98, 1_200);
    }

    private void operation() {
        Dice dice = world.dice("mantenimiento");
        SampleBook.Page profiles = book.table("PerfilRenovable", "unidad", "banda", "factor_planta_pct");
        SampleBook.Page maintenance = book.table(
                "MantenimientoMayor", "unidad", "desde", "dias", "causa", "inicio_mas_temprano", "inicio_mas_tardio");
        SampleBook.Page harvests = book.table("Zafras", "unidad", "desde", "hasta", "potencia_mw");
        for (Plant plant : world.plants()) {
            if (plant.is(Technology.SOLAR)) {
                profiles.add(plant.code(), "", 0);
                profiles.add(plant.code(), Band.MIDDLE, 52);
            } else if (plant.is(Technology.WIND)) {
                profiles.add(plant.code(), "", dice.between(30, 44));
            } else if (plant.code().endsWith("B")) {
                harvests.add(
                        plant.code(),
                        LocalDate.of(year().year(), 11, 15),
                        year().last(),
                        Dice.round(plant.power() * 0.85, 3));
            } else if (plant.power() > 30 && !plant.is(Technology.IMPORT)) {
                LocalDate start = year().first().plusDays(dice.between(10, 330));
                maintenance.add(
                        plant.code(),
                        start,
                        dice.between(7, 24),
                        "Revisión anual",
                        start.minusDays(7),
                        start.plusDays(7));
            }
        }
    }
}
