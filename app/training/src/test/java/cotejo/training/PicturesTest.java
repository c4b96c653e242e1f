package cotejo.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicturesTest {
    private static final Lesson MARKET = Lessons.named("mercado").orElseThrow();

    /** The solver takes the need for RRO as a share of the demand, so each hour keeps another amount. */
    @ParameterizedTest
    @CsvSource({"0, ", "10, ", "10, CARBON"})
    void thePicturesClearAsTheLeastCostDispatchDoes(int rroPercent, String lost) throws Refusal {
        PlantStack stack = LessonCase.example(MARKET).stack();
        int step = rroPercent == 0 ? 23 : 17;
        Map<String, String> sheets = new LinkedHashMap<>(MARKET.sheets());
        // The pictures' river never runs short, as a thermal plant's fuel does not.
        sheets.computeIfPresent("Unidades", (name, units) -> units.replace("hidro", "motor"));
        sheets.remove("AsignacionRRO");
        sheets.put("Parametros", "nombre | valor\nrro_necesidad_porcentaje | " + rroPercent);
        sheets.put("Demanda", "fecha | hora | participante | mwh\n2025-03-03 | 1..24 | CIUDAD | {" + step + " * hora}");
        if (lost != null) {
            sheets.put("Indisponibilidades", "unidad | inicio | tipo\n" + lost + " | 2025-03-02T00:00 | forzada");
        }
        LessonCase solved = LessonCase.example(new Lesson(
                MARKET.id(),
                "",
                "",
                MARKET.month(),
                MARKET.numbers(),
                sheets,
                "2025-03-03",
                List.of(),
                List.of(),
                List.of(),
                MARKET.edition(),
                MARKET.example(),
                List.of(),
                ""));

        List<Double> prices = column(solved.table("despacho_horario"), "precio");

        assertThat(prices).hasSize(24);
        for (int hour = 1; hour <= 24; hour++) {
            double demand = step * hour;
            double rro = demand * rroPercent / 100;
            PlantStack.Clearing clearing = lost == null
                    ? stack.clear(demand, rro)
                    : new Outage(stack, demand, rro, false, plant(stack, lost)).after();
            assertThat(clearing.marginal().orElseThrow().cost())
                    .as("%s MW", demand)
                    .isCloseTo(prices.get(hour - 1), within(0.005));
        }
    }

    @Test
    void eachReserveCoversWhatItHoldsAndNoMoreThanIsMissing() throws Refusal {
        PlantStack stack = LessonCase.example(MARKET).stack();
        PlantStack.Plant coal = plant(stack, "CARBON");

        // Of 330 MW, CARBON gives 70. The other 260 keep 3 %, or 7.8 MW.
        assertThat(missing(new Outage(stack, 330, 0, false, coal))).containsExactly(62.2, 62.2, 62.2);
        assertThat(missing(new Outage(stack, 330, 0, true, coal))).containsExactly(62.2, 62.2, 2.2);
        // INGENIO gives 60, and the other 270 keep 8.1.
        assertThat(missing(new Outage(stack, 330, 60, false, plant(stack, "INGENIO"))))
                .containsExactly(51.9, 0.0, 0.0);
        assertThat(new Outage(stack, 330, 60, false, stack.cheapest())
                        .responses()
                        .get(1)
                        .mw())
                .isZero();
        assertThat(stack.clear(600, 0).unserved()).isCloseTo(40, within(1e-6));
        assertThat(stack.clear(600, 0).marginal()).isEmpty();
        assertThat(stack.clear(200, 0).marginal()).contains(stack.cheapest());
    }

    @ParameterizedTest
    @CsvSource({"0", "10", "20", "30", "40", "50", "60"})
    void theHoldersOutputAndReservesAddUpToItsMaximumInWholeMegawatts(int rro) throws Refusal {
        PlantStack stack = LessonCase.example(MARKET).stack();
        double mw = stack.clear(330, rro).outputOf(stack.cheapest());

        assertThat(Math.round(mw) + Math.round(mw * stack.regulating()) + rro)
                .isEqualTo(Math.round(stack.maximumOf(stack.cheapest())))
                .isEqualTo(206);
    }

    private static List<Double> missing(Outage outage) {
        return outage.responses().stream()
                .map(response -> Math.round(response.missing() * 10) / 10.0)
                .toList();
    }

    private static PlantStack.Plant plant(PlantStack stack, String name) {
        return stack.plants().stream()
                .filter(plant -> plant.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static <R> List<Double> column(Table<R> table, String name) {
        return table.rows().stream()
                .map(row -> (Double) RowFilter.field(table.declaration(), name).valueOf(row))
                .toList();
    }
}
