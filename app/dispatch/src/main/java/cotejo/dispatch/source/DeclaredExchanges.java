package cotejo.dispatch.source;

import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.ParticipantType;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.TradedEnergy;
import cotejo.rules.inputs.WeeklyExchanges;
import cotejo.rules.market.TradeDirection;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** What crosses the border, and is not dispatched, on a day with no daily programme. */
final class DeclaredExchanges {
    private final List<Row> own;
    private final double weekly;

    /** {@code ownImports}: some of the case's units are imports. */
    DeclaredExchanges(Declarations declared, LocalDate day, boolean ownImports) {
        Snapshot snapshot = declared.market.snapshot();
        this.own = Days.on(snapshot, TradedEnergy.EXPORTS, day);
        boolean ownExports = !own.isEmpty()
                || Days.on(snapshot, Demand.SHEET, day).stream()
                        .anyMatch(row -> Participants.typeOf(snapshot, row.get(Participants.PARTICIPANT))
                                .equals(Optional.of(ParticipantType.EXPORTER)));
        List<Row> trades = Days.on(snapshot, WeeklyExchanges.SHEET, day);
        if (trades.isEmpty() && !ownExports && !ownImports) {
            declared.assume(Assumed.NO_EXCHANGES, day);
        }
        double net = 0;
        for (Row trade : trades) {
            String name = trade.get(WeeklyExchanges.TRADE);
            boolean export = trade.get(WeeklyExchanges.DIRECTION) == TradeDirection.EXPORT;
            double power = trade.figure(WeeklyExchanges.ENERGY).value() / Interval.HOURS.size();
            if (power == 0) {
                continue;
            }
            // The weekly file does not say which offers make up a trade, so beside the case's own it would count twice.
            if (export ? ownExports : ownImports) {
                declared.assume(Assumed.REPLACED_EXCHANGE, name, power);
            } else if (Double.isNaN(power)) {
                declared.assume(Assumed.UNKNOWN_EXCHANGE, name);
            } else {
                declared.assume(Assumed.EVEN_EXCHANGE, name, power);
                net += export ? power : -power;
            }
        }
        this.weekly = net;
    }

    /** In MW, net of imports. */
    double exports(Interval interval) {
        return weekly
                + own.stream()
                        .filter(row -> row.get(TradedEnergy.ENERGY)
                                .origin(interval.start() / 60)
                                .isPresent())
                        .mapToDouble(row -> Lacking.known(Declarations.mean(row, interval)))
                        .sum();
    }
}
