package cotejo.rules.verification;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ProgrammeColours;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The POE that a daily programme gives: the merit-list cost of the dearest unit that nothing keeps from setting it. */
public final class PriceVerification {
    private static final Term PRICE = new Term("column.calculado", Measure.USD_PER_MWH);

    private PriceVerification() {}

    public static Outcome<PriceCheck> compute(Market market, Span span) {
        Findings findings = new Findings();
        PriceQuestions questions = new PriceQuestions(market.snapshot(), findings);
        List<PriceCheck> checks = new ArrayList<>();
        Prices prices = new Prices(market);
        for (LocalDate day : span.days()) {
            prices.forecastRow(day).ifPresent(forecast -> {
                RunningUnits units = new RunningUnits(market, prices, day);
                List<Mismatch> mismatches = new ArrayList<>();
                List<PriceCheck> hours = MarketHour.of(day).stream()
                        .map(hour ->
                                check(hour, units, forecast.figure(SpotPrices.PRICE, hour.hour() - 1), mismatches::add))
                        .toList();
                hours.stream().filter(check -> !check.isMade()).forEach(questions::unchecked);
                questions.ask(day, mismatches, units.knowsColours());
                checks.addAll(hours);
            });
        }
        return findings.beside(checks);
    }

    private static PriceCheck check(
            MarketHour hour, RunningUnits units, Quantity published, Consumer<Mismatch> mismatches) {
        List<RunningUnit> stack = units.in(hour);
        Supplier<List<RunningUnit>> again = () -> units.in(hour);
        RunningUnit marginal = stack.stream()
                .filter(unit -> unit.maySetPrice() && unit.cost().isKnown())
                .findFirst()
                .orElse(null);
        if (marginal == null) {
            return new PriceCheck(
                    hour,
                    published,
                    Quantity.missing(PRICE, List.of(hour), Message.of("gap.noMarginal")),
                    null,
                    null,
                    null,
                    again);
        }
        Quantity computed = price(hour, marginal, stack, units.knowsColours());
        if (!published.isKnown() || PriceCheck.same(published, computed)) {
            return new PriceCheck(hour, published, computed, marginal.code(), null, null, again);
        }
        Mismatch mismatch = Mismatch.of(hour, published, marginal, stack, units);
        mismatches.accept(mismatch);
        return new PriceCheck(
                hour, published, computed, marginal.code(), mismatch.obstacle(), mismatch.detail(), again);
    }

    private static Quantity price(
            MarketHour hour, RunningUnit marginal, List<RunningUnit> stack, boolean knowsColours) {
        List<RunningUnit> dearer = stack.subList(0, stack.indexOf(marginal));
        Derived price = marginal.cost()
                .as(PRICE, Rule.PRICE_CHECK.clause(), hour)
                .because(
                        Message.of("why.marginal")
                                .with("unit", marginal.code())
                                .with(
                                        "others",
                                        dearer.isEmpty()
                                                ? Message.of("text.nothing")
                                                : dearer.stream()
                                                        .map(RunningUnit::code)
                                                        .toList()),
                        Stream.concat(Stream.of(marginal), dearer.stream())
                                .map(RunningUnit::explanation)
                                .toList());
        for (RunningUnit unit : stack) {
            if (unit.maySetPrice() && !unit.cost().isKnown()) {
                price = price.because(Message.of("poe.costless").with("unit", unit.code()), unit.cost());
            }
        }
        return knowsColours
                ? price
                : price.because(
                        Message.of("poe.noColours"),
                        Common.absent(ProgrammeColours.LEGEND.term(), ProgrammeColours.KEY, hour.day()));
    }
}
