package cotejo.rules.regulating;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Prices;
import cotejo.rules.energy.Production;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.RegulatingReserve;
import cotejo.rules.inputs.RegulatingShareReading;
import cotejo.rules.inputs.Setting;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Basis;
import cotejo.rules.market.MarketHour;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.function.Function;

/**
 * NCC-8 8.2.1.2 to 8.2.1.5: units that hold less than their share of regulating reserve buy it from those that hold more.
 *
 * @param wholeMarket whether the case holds the other participants too; if not, only what a unit pays can be known
 */
record RegulatingTrade(Market market, Prices prices, Production production, MarketHour hour, boolean wholeMarket) {
    private static final Term PROVIDED = new Term("column.aportada_mw", Measure.MW);
    private static final Term REQUIRED = new Term("column.exigida_mw", Measure.MW);
    private static final Term BALANCE = new Term("column.saldo_mw", Measure.MW);
    private static final Term NET = new Term("term.netBalance", Measure.MW);
    private static final Term WEIGHTS = new Term("term.allSellers", Measure.MW);
    private static final Term AMOUNT = new Term("column.monto_usd", Measure.USD);
    private static final Term WORTH = new Term("term.balanceWorth", Measure.USD);
    private static final Term COLLECTED = new Term("term.collected", Measure.USD);
    private static final Term OWED = new Term("term.owedToSellers", Measure.USD);
    private static final Term REST = new Term("term.restToConsumers", Measure.USD);

    private record Position(
            Unit unit, Quantity provided, Quantity required, Quantity balance, Quantity price, Quantity worth) {
        boolean sells() {
            return balance.exceeds(0);
        }

        boolean buys() {
            return balance.isBelow(0);
        }
    }

    RegulatingHour settle(List<Row> rows) {
        List<Position> positions = rows.stream().map(this::position).toList();
        List<Position> sellers = positions.stream().filter(Position::sells).toList();
        Quantity net = wholeMarket
                ? Figure.sum(positions, Position::balance).named(NET, hour)
                : Quantity.missing(NET, List.of(hour), Message.of("gap.othersNeeded"));
        Quantity collected = Figure.sum(
                        positions.stream().filter(Position::buys).toList(), Position::worth)
                .negated()
                .as(COLLECTED, Rule.REGULATING_PURCHASE.clause(), hour);
        Clause shortfall = Rule.REGULATING_SHORTFALL.clause();
        Function<Position, Quantity> sale;
        Quantity rest;
        if (!net.isKnown()) {
            sale = seller -> net.named(AMOUNT, seller.unit().code(), hour);
            rest = net.named(REST, hour);
        } else if (net.isBelow(0)) {
            Quantity owed = Figure.sum(sellers, Position::worth).named(OWED, hour);
            boolean scaled = !collected.isKnown() || !owed.isKnown() || owed.exceeds(collected);
            sale = seller -> (scaled ? seller.worth().times(collected).over(owed) : seller.worth())
                    .as(AMOUNT, shortfall, seller.unit().code(), hour)
                    .because(Message.of("why.regulatingShort"), net);
            rest = collected.minus(owed).notNegative().as(REST, shortfall, hour);
        } else {
            Setting<RegulatingShareReading> reading = market.settings().on(Parameter.REGULATING_SHARE, hour.day());
            Function<Position, Quantity> weight =
                    reading.value() == RegulatingShareReading.BY_BALANCE ? Position::balance : Position::provided;
            Quantity weights = Figure.sum(sellers, weight).named(WEIGHTS, hour);
            sale = seller -> collected
                    .times(weight.apply(seller))
                    .over(weights)
                    .as(AMOUNT, Rule.REGULATING_SURPLUS.clause(), seller.unit().code(), hour)
                    .because(Message.of("why.regulatingEnough"), net, reading.fact());
            rest = Figure.of(0).as(REST, Rule.REGULATING_SURPLUS.clause(), hour);
        }
        return new RegulatingHour(
                hour,
                positions.stream()
                        .map(each -> new RegulatingBalance(
                                hour,
                                each.unit(),
                                each.provided(),
                                each.required(),
                                each.balance(),
                                each.price(),
                                each.sells() ? sale.apply(each) : purchase(each),
                                Basis.of(prices.isProgrammed(hour.day())
                                        || production.isProgrammed(each.unit(), hour.day()))))
                        .toList(),
                rest);
    }

    private Quantity purchase(Position buyer) {
        Figure amount = buyer.buys() || !buyer.balance().isKnown() ? buyer.worth() : Figure.of(0);
        return amount.as(AMOUNT, Rule.REGULATING_PURCHASE.clause(), buyer.unit().code(), hour);
    }

    private Position position(Row row) {
        Unit unit = market.fleet().on(row.get(Units.UNIT), hour.day());
        Clause clause = Rule.REGULATING_BALANCE.clause();
        Figure held = row.figure(RegulatingReserve.AVAILABLE);
        // An empty cell here means that there is no such contract.
        if (row.given(RegulatingReserve.BOUGHT).isPresent()) {
            held = held.plus(row.figure(RegulatingReserve.BOUGHT));
        }
        if (row.given(RegulatingReserve.SOLD).isPresent()) {
            held = held.minus(row.figure(RegulatingReserve.SOLD));
        }
        Quantity provided = held.as(PROVIDED, clause, unit.code(), hour);
        Quantity required = market.settings()
                .figure(Parameter.REGULATING_PERCENT, hour.day())
                .over(100)
                .times(production.energy(unit, hour).notNegative())
                .as(REQUIRED, clause, unit.code(), hour);
        Quantity balance = provided.minus(required).as(BALANCE, clause, unit.code(), hour);
        Quantity price = prices.nodal(unit, hour);
        return new Position(
                unit, provided, required, balance, price, balance.times(price).named(WORTH, unit.code(), hour));
    }
}
