package cotejo.dispatch.result;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.dispatch.source.Assumed;
import cotejo.dispatch.source.Assumption;
import cotejo.rules.inputs.TradedEnergy;
import cotejo.rules.inputs.WeeklyExchanges;
import cotejo.rules.sheet.Refusal;
import org.junit.jupiter.api.Test;

/** A day of 100 MW with no daily programme, served by one unit at 10 US$/MWh. */
class ExchangesTest {
    private final Grid grid = new Grid(hour -> 100).unit("A", "motor", 500, 10);

    private void weekly() {
        grid.market.programmed(
                WeeklyExchanges.SHEET,
                Grid.DAY,
                "fecha|concepto|sentido|mwh",
                Grid.DAY + "|SUR|exportacion|480",
                Grid.DAY + "|NORTE|importacion|1200",
                Grid.DAY + "|OTRA|importacion|");
    }

    @Test
    void theWeeksTradesAreSpreadOverTheDay() throws Refusal {
        weekly();
        Dispatch dispatch = grid.solve();
        assertThat(Grid.powers(dispatch, 1)).isEqualTo("A=70");
        assertThat(dispatch.setup().assumptions())
                .contains(
                        new Assumption(Assumed.EVEN_EXCHANGE, "NORTE", 50),
                        new Assumption(Assumed.UNKNOWN_EXCHANGE, "OTRA", Double.NaN));
    }

    @Test
    void theCasesOwnTradesAreNotCountedTwice() throws Refusal {
        weekly();
        grid.unit("I", "importacion", 30, 5).market.hourly(TradedEnergy.EXPORTS, Grid.DAY, "X", hour -> 5);
        Dispatch dispatch = grid.solve();
        assertThat(Grid.powers(dispatch, 1)).isEqualTo("A=75 I=30");
        assertThat(dispatch.setup().assumptions()).contains(new Assumption(Assumed.REPLACED_EXCHANGE, "SUR", 20));
    }

    @Test
    void withNoneItSaysSo() throws Refusal {
        assertThat(grid.solve().setup().assumptions())
                .extracting(Assumption::kind)
                .contains(Assumed.NO_EXCHANGES);
    }
}
