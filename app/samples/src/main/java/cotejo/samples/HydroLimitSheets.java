package cotejo.samples;

import cotejo.rules.market.Regulation;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The works, packets and region of the hydro plants, each limit both kept and broken. */
record HydroLimitSheets(World world, SampleBook book) {
    void write() {
        classes();
        packets();
        region();
    }

    private List<Plant> ponds() {
        return world.plants(plant -> plant.stores() && plant.regulation() == Regulation.DAILY);
    }

    /** The last daily plant has no report, and the first a silted pond. */
    private void classes() {
        SampleBook.Page works = book.table("CentralesHidro", "unidad", "caudal_diseno", "volumen_util_hm3");
        SampleBook.Page reports = book.table(
                "InformesEmbalse", "unidad", "anio", "puntos", "volumen_hm3", "azolvado", "volumen_probado_hm3");
        world.plants(plant -> plant.is(Technology.HYDRO))
                .forEach(plant -> works.add(
                        plant.code(), 30, plant.regulation() == Regulation.ANNUAL ? 130 : plant.stores() ? 0.5 : 0));
        List<Plant> ponds = ponds();
        ponds.subList(0, ponds.size() - 1)
                .forEach(plant -> reports.add(
                        plant.code(),
                        new Span.OneMonth(world.month()).seasonalYear().year(),
                        7,
                        0.5,
                        ponds.indexOf(plant) == 0,
                        ponds.indexOf(plant) == 0 ? 0.4 : ""));
    }

    private void packets() {
        Plant reservoir = world.plants(Plant::stores).get(0);
        SampleBook.Page packets =
                book.table("PaquetesHidro", "fecha", "unidad", "optima_mwh", "semanal_mwh", "acordado");
        SampleBook.Page peaks =
                book.table("Empuntado", "fecha", "unidad", "energia_punta_mwh", "potencia_punta_mw", "orden");
        for (LocalDate day : world.days()) {
            double energy = EnergySheets.HOURS.stream()
                    .mapToDouble(hour -> Dispatch.of(world, day, hour).of(reservoir))
                    .sum();
            int number = day.getDayOfMonth();
            packets.add(
                    day,
                    reservoir.code(),
                    Math.floor(energy * (number >= 16 && number <= 22 ? 0.9 : 1)),
                    Math.floor(energy * (number == 4 || number == 25 ? 0.85 : 1)),
                    number == 25);
            for (Plant plant : ponds()) {
                int place = ponds().indexOf(plant) + 1;
                peaks.add(
                        day,
                        plant.code(),
                        Dice.round(plant.power() * (2 + place * 0.2), 1),
                        plant.power(),
                        number == 13 ? ponds().size() + 1 - place : place);
            }
        }
    }

    /** On the 14th a fault holds the north's wind and rivers back, and nobody is cut. */
    private void region() {
        List<Plant> north = Stream.concat(
                        ponds().stream(),
                        world.plants(plant -> plant.is(Technology.WIND) || plant.is(Technology.SOLAR)).stream())
                .toList();
        book.table("Regiones", "region", "demanda_pct", "salida_maxima_mw", "factor_nodo")
                .add(
                        RealTimeSheets.REGION,
                        1,
                        Math.floor(north.stream().mapToDouble(Plant::power).sum()),
                        0.97);
        SampleBook.Page limits = book.table("LimitesOperativos", "unidad", "region", "potencia_minima_mw");
        north.forEach(plant -> limits.add(plant.code(), RealTimeSheets.REGION));
        world.plants(plant -> plant.is(Technology.STEAM_TURBINE))
                .forEach(plant -> limits.add(plant.code(), "", Dice.round(plant.power() * 0.4, 1)));
        LocalDate fault = world.month().atDay(14);
        SampleBook.Page restrictions =
                book.table("RestriccionesTransporte", "region", "inicio", "fin", "salida_maxima_mw", "regional");
        restrictions.add(RealTimeSheets.REGION, fault.atTime(11, 0), fault.atTime(15, 0), 15, "si");
        restrictions.add(
                RealTimeSheets.REGION,
                fault.plusDays(9).atTime(0, 0),
                fault.plusDays(9).atTime(14, 0),
                Math.floor(north.stream().mapToDouble(Plant::power).sum() * 0.9),
                "si");
        SampleBook.Page inflows = book.table("Aportes", "fecha", "unidad", EnergySheets.HOURS);
        world.days()
                .forEach(day -> world.plants(
                                plant -> !plant.stores() && (plant.is(Technology.HYDRO) || north.contains(plant)))
                        .forEach(plant -> inflows.add(
                                day,
                                plant.code(),
                                EnergySheets.HOURS.stream()
                                        .map(hour -> Dice.round(plant.power() * world.resource(plant, day, hour), 2))
                                        .toList())));
        SampleBook.Page spinning =
                book.table("PotenciaRodante", "fecha", "hora", "unidad", "generada_mw", "regulante_mw", "excedente_mw");
        IntStream.rangeClosed(10, 16)
                .forEach(hour ->
                        ponds().forEach(plant -> spinning.add(fault, hour, plant.code(), hour == 13 ? 14 : 4, 1, 9)));
    }
}
