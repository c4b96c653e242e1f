package cotejo.samples;

import cotejo.rules.market.CapacityUse;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** What a seasonal year's producers have sold, the tests that they sat, and whom the operator selected for them. */
record CommitmentSheets(World world, SampleBook book) {
    void write() {
        contracts();
        cycle();
        selections();
    }

    private Span.SeasonalYear year() {
        return new Span.OneMonth(world.month()).seasonalYear();
    }

    /** The first producer has sold too much, and covers it in August. */
    private void contracts() {
        SampleBook.Page page = book.table("ContratosPotencia", "vendedor", "comprador", "tipo", "desde", "mw");
        for (String owner : world.owners()) {
            double safe = world
                    .plants(plant ->
                            plant.owner().equals(owner) && (plant.stores() || plant.is(Technology.STEAM_TURBINE)))
                    .stream()
                    .mapToDouble(Plant::power)
                    .sum();
            double all = world.plants(plant -> plant.owner().equals(owner)).stream()
                    .mapToDouble(Plant::power)
                    .sum();
            boolean first = owner.equals(world.owners().get(0));
            if (first || safe > 0) {
                page.add(owner, "DIS01", "", "", Math.floor(first ? all + 2 : 0.4 * safe));
            }
            if (first) {
                page.add(
                        Collections.max(
                                        world.plants(plant -> !plant.owner().equals(owner) && plant.stores()),
                                        Comparator.comparingDouble(Plant::power))
                                .owner(),
                        owner,
                        CapacityUse.RESERVE,
                        LocalDate.of(year().year(), 8, 1),
                        20);
            }
        }
        book.table("GeneracionPorRestriccion", "unidad", "anio", "ultima_vez", "persiste")
                .add(
                        world.plants(plant -> plant.is(Technology.GAS_TURBINE))
                                .get(0)
                                .code(),
                        year().year(),
                        LocalDate.of(year().year() - 1, 9, 12),
                        "si");
        SampleBook.Page imports = book.table(
                "ImportacionesFirmes",
                "unidad",
                "desde",
                "hasta",
                "derechos_transmision",
                "prioridad_suministro",
                "pais");
        List<Plant> imported = world.plants(plant -> plant.is(Technology.IMPORT));
        imported.forEach(plant -> imports.add(
                plant.code(),
                year().first(),
                year().last(),
                "si",
                imported.indexOf(plant) == 0 ? "si" : "no",
                "País vecino"));
    }

    private void cycle() {
        Dice dice = world.dice("ciclo");
        book.table("CiclosPruebas", "anio", "semilla").add(year().year(), "ejemplo-ciclo");
        SampleBook.Page days = book.table("DiasOperados", "unidad", "anio", "dias");
        world.plants()
                .forEach(plant -> days.add(
                        plant.code(),
                        year().year() - 1,
                        plant.cost() > 170 ? dice.between(2, 60) : dice.between(180, 365)));
    }

    /** The operator is fair, but for one engine that it picks every sixth week. */
    private void selections() {
        Dice dice = world.dice("selecciones");
        List<Plant> tested = world.plants(plant -> plant.is(Technology.ENGINE) || plant.is(Technology.GAS_TURBINE));
        SampleBook.Page criteria = book.table("CriteriosPRADIS", FirmSheets.CRITERIA);
        SampleBook.Page selected = book.table("SeleccionesPRADIS", "semana", "unidad");
        SampleBook.Page seeds = book.table("SorteosPRADIS", "semana", "semilla");
        List<LocalDate> sundays = year().days().stream()
                .filter(day -> day.getDayOfWeek() == DayOfWeek.SUNDAY)
                .toList();
        for (LocalDate sunday : sundays) {
            tested.forEach(plant -> criteria.add(
                    sunday,
                    plant.code(),
                    Math.floor(25 * plant.cost()),
                    dice.between(0, 1),
                    dice.between(100, 900),
                    dice.between(1, 5)));
            seeds.add(sunday, "ejemplo-" + dice.between(100_000, 999_999));
            if (YearMonth.from(sunday).isBefore(world.month())) {
                selected.add(
                        sunday,
                        tested.get(
                                        sundays.indexOf(sunday) % 6 == 0
                                                ? tested.size() - 1
                                                : dice.between(0, tested.size() - 1))
                                .code());
            }
        }
    }
}
