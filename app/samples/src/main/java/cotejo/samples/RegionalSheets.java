package cotejo.samples;

import cotejo.rules.market.RegionalOffer;
import cotejo.rules.market.Technology;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Offers and contracts for the regional market, with one of each way to be turned down on the 10th. */
record RegionalSheets(World world, SampleBook book) {
    private static final String MAIN = "Enlace Sur";
    private static final String OTHER = "Enlace Oriente";

    void write() {
        SampleBook.Page nodes = book.table("NodosEnlace", "nodo", "fpne", "principal");
        nodes.add(MAIN, 1.01, "si");
        nodes.add(OTHER, 0.99, "no");
        SampleBook.Page charges = book.table(
                "CargosUnitarios",
                "mes",
                "cargo_rro",
                "cargo_rra",
                "cargo_forzada",
                "cargo_diferenciales",
                "cargo_peaje",
                "cargo_potencia");
        IntStream.rangeClosed(1, 6)
                .forEach(back -> charges.add(
                        world.month().minusMonths(back).toString(), 2 + back * 0.25, 0.5, 1.5, 0.25, 4, 12));
        offers();
        LocalDate day = world.month().atDay(10);
        SampleBook.Page contracts = book.table(
                "ContratosFirmesMER",
                "fecha",
                "hora",
                "contrato",
                "contratada_mwh",
                "requerida_mwh",
                "nodo_inyeccion",
                "nodo_retiro",
                "titular_derechos",
                "paga_diferencial",
                "oferta_mw",
                "oferta_precio",
                "oferta_nodo");
        contracts.add(day, 19, "CF-1", 10, 10, MAIN, "Vecino 1", "vendedor", "comprador", 10, 95, MAIN);
        contracts.add(day, 19, "CF-2", 5, 5, MAIN, "Vecino 2", "", "comprador", 5, 95, MAIN);
        contracts.add(day, 19, "CF-3", 5, 4, MAIN, "Vecino 2", "vendedor", "comprador", 5, 95, OTHER);
        SampleBook.Page cuts =
                book.table("RecortesExportacion", "fecha", "hora", "unidad", "exportaba_mw", "reducida_mw");
        for (int hour : List.of(12, 13)) {
            cuts.add(day.plusDays(4), hour, world.plants().get(0).code(), 30, hour == 12 ? 15 : 20);
            cuts.add(day.plusDays(4), hour, world.plants().get(1).code(), 10, hour == 12 ? 5 : 0);
        }
    }

    private void offers() {
        SampleBook.Page page = book.table(
                "OfertasMER",
                "fecha",
                "hora",
                "participante",
                "tipo",
                "nodo",
                "mw",
                "precio",
                "unidad",
                "respaldo_mw",
                "presentada");
        Plant engine = Collections.max(
                world.plants(plant -> plant.is(Technology.ENGINE)), Comparator.comparingDouble(Plant::cost));
        double large = Math.floor(world.peak() * 0.25);
        for (LocalDate day : world.days()) {
            for (int hour : EnergySheets.HOURS) {
                int fault = day.getDayOfMonth() == 10 ? hour : 0;
                page.add(
                        day,
                        hour,
                        "DIS01",
                        RegionalOffer.INJECTION,
                        fault == 3 ? "Otro nodo" : OTHER,
                        large,
                        fault == 4 ? 5 : 350,
                        "",
                        fault == 5 ? 5 : 2 * large,
                        day.minusDays(1).atTime(fault == 6 ? 12 : 10, 5));
                page.add(
                        day,
                        hour,
                        engine.owner(),
                        RegionalOffer.REMAINDER,
                        "",
                        4 * large,
                        fault == 9 ? 400 : "",
                        engine.code());
                page.add(
                        day,
                        hour,
                        "DIS02",
                        RegionalOffer.WITHDRAWAL,
                        MAIN,
                        Math.floor(large / 2),
                        fault == 7 ? 500 : 8);
            }
        }
    }
}
