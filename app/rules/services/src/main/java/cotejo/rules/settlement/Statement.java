package cotejo.rules.settlement;

import cotejo.rules.fastreserve.RraDay;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.Market;
import cotejo.rules.market.Span;
import cotejo.rules.rro.Rro;
import cotejo.rules.table.Outcome;
import java.util.List;

/** A month's statement in one call, for callers that have no use for the detail that {@link Settlement} keeps. */
public final class Statement {
    private Statement() {}

    /** {@code rro} and {@code fastReserve} must cover the consumption's whole month, and may cover more. */
    public static Outcome<StatementLine> compute(
            Market market, Consumption consumption, Rro rro, List<RraDay> fastReserve) {
        FirmYear firm = new FirmYear(
                market, Span.SeasonalYear.containing(consumption.month().atDay(1)));
        Settlement settlement =
                new Settlement(new Services(market, consumption, () -> firm, () -> rro, () -> fastReserve));
        return new Outcome<>(settlement.lines(), settlement.findings());
    }
}
