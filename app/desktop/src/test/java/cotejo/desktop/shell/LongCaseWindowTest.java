package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.ManyDays;
import cotejo.desktop.widgets.Place;
import cotejo.rules.firm.Availability;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Run;
import cotejo.rules.trend.MarketMonth;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What the window leaves until it is asked for, in a case of many days. */
class LongCaseWindowTest extends WindowDriver {
    @Test
    void theHistoryAndTheTrendAreComputedWhenTheyAreLookedAt() throws Refusal {
        Path path = folder.resolve("largo.cotejo");
        ManyDays.write(path, 70);
        open(path);
        assertThat(results().awaits(Availability.TABLE)).isTrue();

        interact(() ->
                window.frame().goTo(new Place.InTable(Availability.TABLE.name(), null, null, "KAB-H", "coefdisp")));
        settle();
        assertThat(textOf("#availability-caveat")).contains("70 días");
        assertThat(textOf("#why")).contains("KAB-H", "no es el coeficiente de la norma");

        interact(() -> window.frame().goTo(Place.InTable.of(MarketMonth.TABLE)));
        settle();
        assertThat(table("tab-market-grid").getItems()).hasSize(4);
        clickCell("tab-market-grid", 1, "rro_precio_medio");
        assertThat(textOf("#why")).contains("febrero de 2025", "÷");

        Row old = results().review().snapshot().rows(VariableCosts.SHEET).get(0);
        interact(() -> window.frame().goTo(new Place.InSheet(VariableCosts.SHEET)));
        settle();
        assertThat(table("data-grid").getItems().stream().flatMap(run -> ((Run) run).rows().stream()))
                .isNotEmpty()
                .doesNotContain(old)
                .hasSize(2 * results().review().snapshot().count(VariableCosts.SHEET) / 70);
    }
}
