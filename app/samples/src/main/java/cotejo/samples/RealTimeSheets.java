package cotejo.samples;

import cotejo.rules.market.Deadline;
import cotejo.rules.market.OrderReply;
import cotejo.rules.market.OrderType;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A month of plans and measurements that agree, but for a few days on which each check of the operation has something to find. */
final class RealTimeSheets {
    static final String HYBRID = "KZY-A";
    static final String REGION = "Norte";

    private final World world;
    private final SampleBook book;
    private final Plant engine;
    private final Plant turbine;

    RealTimeSheets(World world, SampleBook book) {
        this.world = world;
        this.book = book;
        this.engine = Collections.max(
                world.plants(plant -> plant.is(Technology.ENGINE)), Comparator.comparingDouble(Plant::cost));
        this.turbine = world.plants(plant -> plant.is(Technology.GAS_TURBINE)).get(0);
    }

    void write() {
        new EnergySheets(world, book).participants();
        book.table("Parametros", "nombre", "valor").add("mer_cad", 10);
        units();
        costs();
        hours();
        orders();
        submissions();
    }

    private LocalDate day(int number) {
        return world.month().atDay(number);
    }

    private void units() {
        SampleBook.Page page = book.table(
                "Unidades",
                "codigo",
                "participante",
                "tecnologia",
                "regulacion",
                "potencia_maxima_mw",
                "fpne",
                "combustible",
                "energia_firme_mwh",
                "oferta_firme_mw",
                "anios_registro",
                "costo_oym");
        for (Plant plant : world.plants()) {
            page.add(
                    plant.code(),
                    plant.owner(),
                    plant.technology(),
                    plant.is(Technology.HYDRO) ? plant.regulation() : "",
                    plant.power(),
                    plant.lossFactor(),
                    plant.fuel(),
                    Math.floor(plant.power() * 100),
                    plant.is(Technology.SOLAR) || plant.is(Technology.IMPORT) ? 1 : "",
                    plant.is(Technology.WIND) ? 4 : plant.is(Technology.SOLAR) ? 7 : "");
        }
        page.add(HYBRID, world.owners().get(0), Technology.HYBRID, "", 20, "", "", "", 4, "", 2);
        book.table(
                        "Almacenamientos",
                        "unidad",
                        "energia_mwh",
                        "potencia_mw",
                        "eficiencia_pct",
                        "consumo_propio_mw",
                        "autorizada_mw",
                        "costo_oym")
                .add(HYBRID, 40, 10, 88, 0.2, 18, 6);
        book.table("Etapas", "etapa", "desde", "hasta", "demanda_mwh")
                .add("seca", day(1), day(30), Math.floor(world.peak() * 550));
    }

    /** One plant of engines changes its formula in the month, and is then far dearer than the others and than its registered cost. */
    private void costs() {
        SampleBook.Page costs = book.table("CostosVariables", "unidad", "desde", "cvg");
        SampleBook.Page formulas = book.table("FormulasCosto", "unidad", "desde", "formula");
        SampleBook.Page data = book.table("DatosCosto", "unidad", "variable", "desde", "valor");
        LocalDate first = world.sundays().get(0);
        for (Plant plant : world.plants()) {
            costs.add(plant.code(), first, plant.cost());
            if (plant.is(Technology.ENGINE)) {
                formulas.add(plant.code(), "", "consumo * precio_combustible + oym");
                data.add(plant.code(), "consumo", "", 1.5);
                data.add(plant.code(), "precio_combustible", first, 70);
                data.add(plant.code(), "oym", "", Dice.round(plant.cost() - 105, 2));
            }
        }
        formulas.add(engine.code(), world.sundays().get(4), "consumo * precio_combustible * 1.6 + oym");
        SampleBook.Page monthly = book.table("POEMensual", "mes", "poe");
        IntStream.rangeClosed(1, 12)
                .forEach(back -> monthly.add(world.month().minusMonths(back).toString(), 90 + back));
    }

    private void hours() {
        SampleBook.Page prices = book.table("POE", "fecha", EnergySheets.HOURS);
        SampleBook.Page planned = book.table("Predespacho", "fecha", "unidad", EnergySheets.HOURS);
        SampleBook.Page measured = book.table("Generacion", "fecha", "unidad", EnergySheets.HOURS);
        SampleBook.Page demand = book.table("Demanda", "fecha", "participante", EnergySheets.HOURS);
        SampleBook.Page forecast = book.table("PronosticoSistema", "fecha", "hora", "demanda_mw");
        for (LocalDate day : world.days()) {
            List<Dispatch> hours = EnergySheets.HOURS.stream()
                    .map(hour -> Dispatch.of(world, day, hour))
                    .toList();
            Function<IntToDoubleFunction, List<Double>> across = value -> EnergySheets.HOURS.stream()
                    .map(hour -> Dice.round(value.applyAsDouble(hour), 2))
                    .toList();
            prices.add(day, hours.stream().map(Dispatch::price).toList());
            for (Plant plant : world.plants()) {
                planned.add(
                        day,
                        plant.code(),
                        across.apply(hour -> hours.get(hour - 1).of(plant)));
                measured.add(
                        day,
                        plant.code(),
                        across.apply(hour -> plant.equals(turbine) && day.equals(day(11)) && hour >= 3 && hour <= 7
                                ? 10
                                : hours.get(hour - 1).of(plant)));
            }
            measured.add(
                    day,
                    HYBRID,
                    across.apply(hour -> hour == 2 && (day.equals(day(5)) || day.equals(day(20)))
                            ? -6
                            : hour == 13 && day.equals(day(7)) ? 19.5 : hour >= 8 && hour <= 20 ? 11 : -0.1));
            world.consumers()
                    .forEach((code, share) -> demand.add(
                            day,
                            code,
                            across.apply(hour -> world.demand(day, hour)
                                    * share
                                    * (hour >= 18 && (day.equals(day(12)) || day.equals(day(18))) ? 1.07 : 1))));
            EnergySheets.HOURS.forEach(hour -> forecast.add(
                    day,
                    hour,
                    Dice.round(
                            world.demand(day, hour)
                                    * world.consumers().values().stream()
                                            .mapToDouble(share -> share)
                                            .sum()
                                    * (1 + 0.02 * StrictMath.sin(hour + day.getDayOfMonth())),
                            1)));
        }
        SampleBook.Page redispatches = book.table("Redespachos", "inicio", "regional", "solicitado", "causa");
        redispatches.add(day(12).atTime(18, 30), "no", "", "Demanda sobre la prevista");
        redispatches.add(day(14).atTime(13, 0), "si", day(14).atTime(11, 30), "Disparo de una línea");
        book.table("Racionamientos", "fecha", "hora", "mwh", "causa").add(day(18), 20, 12, "Falta de generación");
        book.table("Exportaciones", "fecha", "hora", "participante", "mwh")
                .add(day(18), 20, world.owners().get(0), 8);
    }

    /** The turbine is told to give 15 MW on the 11th and gives 10 for five hours. */
    private void orders() {
        Dice dice = world.dice("ordenes");
        SampleBook.Page page = book.table(
                "OrdenesDespacho",
                "unidad",
                "emitida",
                "tipo",
                "requerida",
                "cumplida",
                "mw",
                "respuesta",
                "operador_amm",
                "operador_central");
        List<Plant> engines = world.plants(plant -> plant.is(Technology.ENGINE));
        for (LocalDate day : world.days()) {
            LocalDateTime due = day.atTime(17, 30);
            String unit = engines.get(day.getDayOfMonth() % engines.size()).code();
            boolean silent = day.equals(day(6));
            page.add(
                    unit,
                    due.minusMinutes(40),
                    OrderType.SYNCHRONISE,
                    due,
                    silent ? "" : due.plusMinutes(dice.between(-4, 6)),
                    "",
                    silent ? OrderReply.NONE : "",
                    "Turno A",
                    "Sala de control");
            page.add(
                    unit,
                    due.plusHours(4),
                    OrderType.DISCONNECT,
                    due.plusMinutes(270),
                    due.plusMinutes(270L + dice.between(-3, 5)),
                    "",
                    "",
                    "Turno B",
                    day.equals(day(9)) ? "" : "Sala de control");
        }
        page.add(
                turbine.code(),
                day(11).atTime(1, 45),
                OrderType.POWER,
                day(11).atTime(2, 0),
                day(11).atTime(2, 1),
                15,
                "",
                "Turno C",
                "Sala de control");
    }

    private void submissions() {
        SampleBook.Page page = book.table("Presentaciones", "plazo", "referencia", "participante", "presentada");
        for (LocalDate sunday : world.sundays()) {
            page.add(
                    Deadline.WEEKLY_DATA,
                    sunday,
                    world.owners().get(0),
                    sunday.minusDays(4).atTime(sunday.equals(world.sundays().get(3)) ? 16 : 11, 20));
            page.add(Deadline.WEEKLY_PROGRAMME, sunday, "", sunday.minusDays(2).atTime(14, 40));
        }
        page.add(
                Deadline.YEARLY_DATA,
                day(1),
                world.owners().get(1),
                LocalDate.of(new Span.OneMonth(world.month()).seasonalYear().year(), 1, 17)
                        .atTime(9, 0));
        page.add(Deadline.HYBRID_EXPLANATION, day(5), world.owners().get(0), day(10).atTime(15, 0));
    }
}
