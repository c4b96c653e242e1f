package cotejo.rules.verification;

import static java.util.Objects.requireNonNull;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The POE that a daily programme gives: the referred cost of the dearest unit that runs in order of merit. */
public final class PriceVerification {
    private static final Term PRICE = new Term("column.calculado", Measure.USD_PER_MWH);
    private static final FindingKind DIFFERS =
            new FindingKind("poe_distinto", Severity.MEDIUM, PriceCheck.TABLE.name());

    /** A unit runs out of merit if cheaper ones leave this much unused. */
    private static final double SPARE_MW = 20;

    private PriceVerification() {}

    public static Outcome<PriceCheck> compute(Market market, Span span) {
        Findings findings = new Findings();
        List<PriceCheck> checks = new ArrayList<>();
        Prices prices = new Prices(market);
        for (LocalDate day : span.days()) {
            Optional<Row> published = Days.on(market.snapshot(), SpotPrices.SHEET, day).stream()
                    .filter(row -> row.programme().equals(Optional.of(Publication.daily(day))))
                    .findFirst();
            if (published.isPresent()) {
                RunningUnits units = new RunningUnits(market, prices, day);
                MarketHour.of(day)
                        .forEach(hour -> checks.add(check(
                                hour,
                                inMerit(units.in(hour)),
                                published.get().figure(SpotPrices.PRICE, hour.hour() - 1))));
            }
        }
        for (PriceCheck check : checks) {
            Message detail = check.detail();
            if (detail != null) {
                findings.add(DIFFERS.about(SpotPrices.SHEET, Rule.PRICE_CHECK.clause())
                        .on(check.hour().day())
                        .with("hour", check.hour().hour())
                        .with("published", check.published().value())
                        .with("computed", check.computed().value())
                        .with("cause", detail)
                        .at(check.published()));
            }
        }
        return findings.beside(checks);
    }

    private static List<RunningUnit> inMerit(List<RunningUnit> dearestFirst) {
        double spare = 0;
        for (int index = dearestFirst.size() - 1; index >= 0; index--) {
            spare += dearestFirst.get(index).spare();
            if (spare > SPARE_MW) {
                Quantity ceiling = dearestFirst.get(index).cost();
                return dearestFirst.stream()
                        .map(unit -> unit.cost().exceeds(ceiling) ? unit.barred(Obstacle.OUT_OF_MERIT) : unit)
                        .toList();
            }
        }
        return dearestFirst;
    }

    private static PriceCheck check(MarketHour hour, List<RunningUnit> units, Quantity published) {
        RunningUnit marginal =
                units.stream().filter(unit -> unit.bar() == null).findFirst().orElse(null);
        if (marginal == null) {
            return new PriceCheck(
                    hour,
                    published,
                    Quantity.missing(PRICE, List.of(hour), Message.of("gap.noMarginal")),
                    null,
                    null,
                    null);
        }
        List<Message> passedOver = units.subList(0, units.indexOf(marginal)).stream()
                .map(unit ->
                        Message.of("text.located").with("place", unit.code()).with("cause", requireNonNull(unit.bar())))
                .toList();
        Quantity computed = marginal.cost()
                .as(PRICE, Rule.PRICE_CHECK.clause(), hour)
                .because(
                        Message.of("why.marginal")
                                .with("unit", marginal.code())
                                .with("others", passedOver.isEmpty() ? Message.of("text.nothing") : passedOver),
                        marginal.power());
        if (!published.isKnown() || PriceCheck.same(published, computed)) {
            return new PriceCheck(hour, published, computed, marginal.code(), null, null);
        }
        // Only now is the published price used: to tell whose cost it is.
        RunningUnit priced = units.stream()
                .filter(unit -> PriceCheck.same(unit.cost(), published))
                .min(Comparator.comparing(unit -> unit.bar() != null))
                .orElse(null);
        Obstacle obstacle =
                priced == null ? Obstacle.NO_UNIT : Objects.requireNonNullElse(priced.bar(), Obstacle.DEARER_UNIT);
        Message detail = priced == null
                ? Message.of("why.noUnitAtPrice")
                : priced.bar() == null
                        ? Message.of("why.dearerUnit")
                                .with("unit", priced.code())
                                .with("dearer", marginal.code())
                        : Message.of("why.barredUnit")
                                .with("unit", priced.code())
                                .with("bar", obstacle);
        return new PriceCheck(hour, published, computed, marginal.code(), obstacle, detail);
    }
}
