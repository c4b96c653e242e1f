package cotejo.samples;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.market.Technology;
import cotejo.rules.sheet.Interval;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.IndexedColors;

/** One fictitious day in the layout of the operator's daily programme, with its quirks of notation. */
final class ProgrammeSheets {
    private static final List<Interval> PERIODS = Interval.HOURS.stream()
            .flatMap(hour -> hour.start() >= 18 * 60 && hour.start() < 21 * 60
                    ? IntStream.range(0, 4)
                            .mapToObj(quarter ->
                                    new Interval(hour.start() + 15 * quarter, hour.start() + 15 * quarter + 15))
                    : Stream.of(hour))
            .toList();
    private static final Map<Technology, String> HEADINGS = Map.of(
            Technology.HYDRO,
            "TURBINAS HIDRAULICAS",
            Technology.GEOTHERMAL,
            "GEOTERMICO",
            Technology.SOLAR,
            "SOLAR",
            Technology.WIND,
            "EOLICO",
            Technology.STEAM_TURBINE,
            "TURBINAS DE VAPOR",
            Technology.GAS_TURBINE,
            "TURBINAS DE GAS",
            Technology.ENGINE,
            "MOTORES RECIPROCANTES");
    private static final IndexedColors FORCED = IndexedColors.LIGHT_YELLOW;
    private static final IndexedColors REGULATING = IndexedColors.LIGHT_TURQUOISE;
    private static final List<String> BANDS = List.of("MÍNIMA", "MEDIA", "MÁXIMA");

    private final World world;
    private final SampleBook book;
    private final LocalDate day;
    private final ReservePlan reserve;
    private final List<Dispatch> hours;

    ProgrammeSheets(World world, SampleBook book, LocalDate day) {
        this(world, book, day, 0);
    }

    /** {@code forcedPower} is the least that the coal plant gives in its forced hours. */
    ProgrammeSheets(World world, SampleBook book, LocalDate day, double forcedPower) {
        this.world = world;
        this.book = book;
        this.day = day;
        this.reserve = new ReservePlan(world);
        this.hours = EnergySheets.HOURS.stream()
                .map(hour -> hour >= 9 && hour <= 17
                        ? outOfMerit(Dispatch.of(world, day, hour))
                        : isForced(hour)
                                ? keptOn(Dispatch.of(world, day, hour), forcedPower)
                                : Dispatch.of(world, day, hour))
                .toList();
    }

    /** With {@code everyPrice} false, the third cheapest provider's price is left blank, as happens in real programmes. */
    void write(boolean everyPrice) {
        dispatch();
        margins(everyPrice);
        merit();
        prices();
    }

    /** Two dear engines take power from the largest steam plant, for the least-cost dispatch to find. */
    private Dispatch outOfMerit(Dispatch planned) {
        Map<Plant, Double> output = new HashMap<>(planned.output());
        Plant backedOff = Collections.max(
                world.plants(plant -> plant.is(Technology.STEAM_TURBINE)), Comparator.comparingDouble(planned::of));
        world
                .plants(plant -> plant.is(Technology.ENGINE)
                        && planned.of(plant) == 0
                        && !world.fastReserve().contains(plant))
                .stream()
                .sorted(Comparator.comparingDouble(plant -> -plant.cost()))
                .limit(2)
                .forEach(engine -> {
                    double power = Math.floor(engine.power() * 0.9);
                    output.put(engine, power);
                    output.merge(backedOff, -power, (before, change) -> Dice.round(before + change, 2));
                });
        return new Dispatch(output, planned.marginal());
    }

    private static boolean isForced(int hour) {
        return hour <= 4 || hour == 24;
    }

    private Dispatch keptOn(Dispatch planned, double power) {
        double lacking = power - planned.of(coal());
        if (lacking <= 0) {
            return planned;
        }
        Map<Plant, Double> output = new HashMap<>(planned.output());
        Plant backedOff = Collections.max(
                world.plants(plant -> plant.is(Technology.STEAM_TURBINE)), Comparator.comparingDouble(planned::of));
        output.put(coal(), power);
        output.put(backedOff, Dice.round(planned.of(backedOff) - lacking, 2));
        return new Dispatch(output, planned.marginal());
    }

    Dispatch planned(int hour) {
        return hours.get(hour - 1);
    }

    private void dispatch() {
        List<Plant> plants = world.plants(plant -> !plant.is(Technology.IMPORT));
        List<Plant> standingBy = world.fastReserve();
        SampleBook.Page page = book.page("PROGRAMA");
        page.add(SampleBook.FICTITIOUS);
        page.add("", "", "PROGRAMA DE DESPACHO");
        page.add("", "", day);
        page.add();
        page.add(
                "",
                "",
                IntStream.range(0, plants.size())
                        .mapToObj(index -> index > 0
                                        && plants.get(index - 1)
                                                .is(plants.get(index).technology())
                                ? ""
                                : HEADINGS.get(plants.get(index).technology()))
                        .toList(),
                "GENERA",
                "INTERCAMBIOS",
                "DEM",
                "RESERVA",
                "",
                "RESERVA RAPIDA");
        page.add("", "", each(plants, Plant::code), "Total", "MEX-I", "Local");
        page.add("POT. MAX.", "", each(plants, Plant::power));
        page.add("POT. MIN.", "", each(plants, plant -> 0));
        page.add(
                "POT. DISP.",
                "",
                each(plants, Plant::power),
                "",
                "",
                "",
                "SUBIR",
                "BAJAR",
                each(standingBy, Plant::code));
        page.add("DE", "A");
        for (Interval period : PERIODS) {
            int hour = period.start() / 60 + 1;
            Dispatch dispatch = hours.get(hour - 1);
            double generated =
                    Dice.round(plants.stream().mapToDouble(dispatch::of).sum(), 2);
            double imported = Dice.round(
                    world.plants(plant -> plant.is(Technology.IMPORT)).stream()
                            .mapToDouble(dispatch::of)
                            .sum(),
                    2);
            List<ReservePlan.Margin> margins = reserve.margins(day, hour);
            page.add(
                    times(period),
                    each(
                            plants,
                            plant -> standingBy.contains(plant)
                                    ? "RRa"
                                    : dispatch.of(plant) > 0 ? power(plant, hour) : "OD"),
                    generated,
                    -imported,
                    Dice.round(generated + imported, 2),
                    Dice.round(
                            margins.stream().mapToDouble(ReservePlan.Margin::up).sum(), 2),
                    Dice.round(
                            margins.stream()
                                    .mapToDouble(ReservePlan.Margin::down)
                                    .sum(),
                            2),
                    each(standingBy, plant -> Dice.round(plant.power() * 0.6, 1)));
        }
        page.add();
        page.add("", "", "CÓDIGO DE COLORES");
        page.add("", "", new SampleBook.Painted(" ", FORCED), "GENERACIÓN FORZADA");
        page.add("", "", new SampleBook.Painted(" ", REGULATING), "RRO");
    }

    /** Painted in the hours that the list of forced generation gives, and where it regulates above the price. */
    private Object power(Plant plant, int hour) {
        Dispatch dispatch = hours.get(hour - 1);
        if (plant.equals(coal()) && isForced(hour)) {
            return new SampleBook.Painted(dispatch.of(plant), FORCED);
        }
        return plant.referredCost() > dispatch.marginal().referredCost()
                        && reserve.margins(day, hour).stream()
                                .anyMatch(margin -> margin.plant().equals(plant))
                ? new SampleBook.Painted(dispatch.of(plant), REGULATING)
                : dispatch.of(plant);
    }

    private void margins(boolean everyPrice) {
        SampleBook.Page page = book.page("LDM_RRO");
        page.add("", day);
        List<Plant> providers = reserve.providers();
        Plant unpriced = everyPrice ? null : reserve.margins(day, 20).get(2).plant();
        for (boolean up : List.of(true, false)) {
            page.add();
            page.add("", "", "", "", "", "RESERVA RODANTE OPERATIVA PARA " + (up ? "SUBIR" : "BAJAR"));
            page.add(
                    "Unidad",
                    "Precio US$",
                    "",
                    "DE",
                    "A",
                    providers.stream()
                            .flatMap(plant -> Stream.of(
                                    plant.code() + "1", "TOTAL " + plant.code().substring(0, 3)))
                            .toList());
            for (int index = 0; index < PERIODS.size(); index++) {
                Plant listed = index < providers.size() ? providers.get(index) : null;
                Map<Plant, Double> margins = reserve
                        .margins(day, PERIODS.get(index).start() / 60 + 1)
                        .stream()
                        .collect(toMap(ReservePlan.Margin::plant, margin -> up ? margin.up() : margin.down()));
                page.add(
                        listed == null ? "" : listed.code() + "1",
                        listed == null || listed.equals(unpriced) ? "" : Dice.round(reserve.price(listed, day), 2),
                        "",
                        times(PERIODS.get(index)),
                        providers.stream()
                                .flatMap(plant -> Collections.nCopies(2, margins.getOrDefault(plant, 0.0)).stream())
                                .toList());
            }
        }
    }

    private void merit() {
        SampleBook.Page page = book.page("LDM");
        page.add(day);
        page.add(
                "Nemo",
                "Planta Generadora",
                "Potencia Disponible",
                BANDS.stream().map(band -> "Costo en US$/MWH " + band).toList());
        page.add();
        world.plants()
                .forEach(plant ->
                        page.add(plant.code(), plant.name(), plant.power(), Collections.nCopies(3, plant.cost())));
        for (String band : BANDS) {
            page.add();
            page.add("DEMANDA " + band);
            page.add("Nemo", "Planta Generadora", "Potencia Disponible", "Costo en US$/MWH", "FPNE");
            page.add();
            world.plants().stream()
                    .sorted(Comparator.comparingDouble(Plant::referredCost))
                    .forEach(plant -> page.add(
                            plant.code(),
                            plant.name(),
                            plant.power() / (plant.is(Technology.IMPORT) ? 1 : 1.03),
                            plant.referredCost(),
                            plant.lossFactor()));
        }
        Plant coal = coal();
        page.add();
        page.add(coal.code());
        page.add("RANGO DE CARGA PARCIAL [MW]", "COSTO VARIABLE A CARGA PARCIAL US$/MWH");
        page.add("(0 - 24.99]", Dice.round(coal.cost() * 1.12, 2));
        page.add("[25 , Pmax]", coal.cost());
    }

    private void prices() {
        SampleBook.Page page = book.page("POE");
        page.add("", "PRECIO DE OPORTUNIDAD DE LA ENERGIA PREVISTO");
        page.add("", "", "DE:", "A:", "(US $/MWH)", "CENTRAL GENERADORA");
        for (int hour = 1; hour <= 24; hour++) {
            page.add(
                    "",
                    "",
                    LocalTime.of(hour - 1, 0),
                    hour == 24 ? " 24:00" : LocalTime.of(hour, 0),
                    hours.get(hour - 1).price(),
                    hours.get(hour - 1).marginal().name());
        }
        page.add();
        page.add("", "", "PLANTA", "", "MOTIVO", "HORARIO", "", "COSTO VARIABLE (US $/MWH)", "SOBRECOSTO CARGADO A:");
        page.add("", "", coal().name(), "", "ARRANQUE Y PARADA", "  00:00", " 04:00", coal().cost(), "CONSUMIDORES");
        page.add("", "", "", "", "", "  23:00", " 23:59");
    }

    Plant coal() {
        return world.plants(plant -> plant.code().endsWith("C")).get(0);
    }

    private static List<String> times(Interval period) {
        return Stream.of(period.start() + 1, period.end())
                .map(minute -> String.format(Locale.ROOT, " %02d:%02d", minute / 60, minute % 60))
                .toList();
    }

    private static List<Object> each(List<Plant> plants, Function<Plant, Object> value) {
        return plants.stream().map(value).toList();
    }
}
