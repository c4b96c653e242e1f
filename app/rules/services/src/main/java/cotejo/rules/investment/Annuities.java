package cotejo.rules.investment;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.AgcInvestments;
import cotejo.rules.inputs.BlackStart;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Setting;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** NCC-8 8.5 and 8.2.2.4: a twelfth of an investment's annuity each month. */
public final class Annuities {
    private static final Term INVESTMENT = new Term("column.inversion_usd", Measure.USD);
    private static final Term FACTOR = new Term("column.frc", Measure.RATIO);
    private static final Term PAYMENT = new Term("column.pago_usd", Measure.USD);
    private static final Term DAYS = new Term("term.daysInForce", Measure.DAYS);

    private final Market market;
    private final YearMonth month;

    public Annuities(Market market, YearMonth month) {
        this.market = market;
        this.month = month;
    }

    public List<Annuity> blackStart() {
        List<Row> rows = inForce(BlackStart.SHEET);
        Quantity factor = recoveryFactor(Parameter.BLACK_START_RATE, Parameter.BLACK_START_YEARS, Rule.BLACK_START);
        long contracted = rows.stream()
                .filter(row -> row.get(BlackStart.ENABLED)
                        && market.fleet()
                                .on(row.get(Units.UNIT), month.atDay(1))
                                .get(Units.EXISTING_CONTRACT))
                .count();
        Optional<Setting<Integer>> sufficed = market.settings()
                .find(Parameter.BLACK_START_UNITS, month.atDay(1))
                .filter(needed -> contracted >= needed.value());
        return rows.stream()
                .map(row -> {
                    Figure value = row.figure(
                            row.given(BlackStart.ACCEPTED).isPresent() ? BlackStart.ACCEPTED : BlackStart.VALUE);
                    Quantity investment = (row.given(BlackStart.FUEL).isPresent()
                                    ? value.minus(row.figure(BlackStart.FUEL)).notNegative()
                                    : value)
                            .as(INVESTMENT, Rule.BLACK_START.clause(), row.get(Units.UNIT));
                    return annuity(
                            row,
                            investment,
                            factor,
                            !row.get(BlackStart.ENABLED)
                                    ? nothing(
                                            row,
                                            Rule.BLACK_START,
                                            Message.of("why.notEnabled"),
                                            row.fact(BlackStart.ENABLED))
                                    : sufficed.isPresent()
                                            ? nothing(
                                                    row,
                                                    Rule.BLACK_START,
                                                    Message.of("why.contractsSuffice")
                                                            .with("count", contracted),
                                                    sufficed.get().fact())
                                            : twelfth(row, investment, factor, Rule.BLACK_START));
                })
                .toList();
    }

    public List<Annuity> agc() {
        Quantity factor = recoveryFactor(Parameter.AGC_RATE, Parameter.AGC_YEARS, Rule.AGC_INVESTMENT);
        return inForce(AgcInvestments.SHEET).stream()
                .map(row -> {
                    Quantity investment = row.figure(AgcInvestments.AMOUNT);
                    return annuity(
                            row,
                            investment,
                            factor,
                            row.get(AgcInvestments.REQUIRED)
                                    ? twelfth(row, investment, factor, Rule.AGC_INVESTMENT)
                                            .because(Message.of("why.agcInferred"))
                                    : nothing(
                                            row,
                                            Rule.AGC_INVESTMENT,
                                            Message.of("why.agcNotRequired"),
                                            row.fact(AgcInvestments.REQUIRED)));
                })
                .toList();
    }

    private List<Row> inForce(Sheet sheet) {
        return market.snapshot().rows(sheet).stream()
                .filter(row -> daysOf(row) > 0)
                .toList();
    }

    private long daysOf(Row row) {
        return new Span.OneMonth(month)
                .days().stream()
                        .filter(day -> !day.isBefore(row.find(Common.FROM).orElse(day))
                                && !day.isAfter(row.find(Common.UNTIL).orElse(day)))
                        .count();
    }

    private Quantity recoveryFactor(Parameter<Double> percent, Parameter<Double> life, Rule rule) {
        Figure rate = market.settings().figure(percent, month.atDay(1)).over(100);
        Quantity years = market.settings().figure(life, month.atDay(1));
        Figure one = Figure.of(1);
        return (rate.value() == 0
                        ? one.over(years)
                        : rate.over(one.minus(one.over(one.plus(rate).toThe(years)))))
                .as(FACTOR, rule.clause(), month);
    }

    private Derived twelfth(Row row, Quantity investment, Quantity factor, Rule rule) {
        Figure payment = investment.times(factor).over(12);
        long days = daysOf(row);
        if (days < month.lengthOfMonth()) {
            payment = payment.times(Figure.of((double) days)
                            .named(DAYS, row.get(Units.UNIT), month)
                            .because(Message.of("why.partOfMonth"), row.fact(Common.FROM), row.fact(Common.UNTIL)))
                    .over(month.lengthOfMonth());
        }
        return payment.as(PAYMENT, rule.clause(), row.get(Units.UNIT), month);
    }

    private Quantity nothing(Row row, Rule rule, Message reason, Step evidence) {
        return Figure.of(0)
                .as(PAYMENT, rule.clause(), row.get(Units.UNIT), month)
                .because(reason, evidence);
    }

    private Annuity annuity(Row row, Quantity investment, Quantity factor, Quantity payment) {
        UnitCode unit = row.get(Units.UNIT);
        return new Annuity(month, unit, market.fleet().ownerOf(unit, month.atDay(1)), investment, factor, payment);
    }
}
