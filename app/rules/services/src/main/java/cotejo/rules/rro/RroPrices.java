package cotejo.rules.rro;

import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** NCC-8 8.2.2.2: an offer is paid as bid, up to a multiple of the last twelve months' mean POE. */
final class RroPrices {
    static final Term PRICE = new Term("column.precio", Measure.USD_PER_MW_HOUR);

    static final int MONTHS = 12;
    private static final Term MEAN = new Term("term.yearlyMeanPoe", Measure.USD_PER_MWH);
    private static final Term CAP = new Term("column.tope", Measure.USD_PER_MW_HOUR);

    private final Market market;
    private final DatedRows offers;
    private final MonthlyMeans monthly;
    private final Map<LocalDate, Map<UnitCode, RroOffer>> byDay = new HashMap<>();

    RroPrices(Market market) {
        this.market = market;
        this.offers = market.dated(RroOffers.SHEET);
        this.monthly = new MonthlyMeans(market.snapshot());
    }

    /** The offers in force, in order of unit. */
    Map<UnitCode, RroOffer> on(LocalDate day) {
        return byDay.computeIfAbsent(day, this::price);
    }

    /** A unit of a group is paid at the group's offer, and at its own only if the group has none. */
    Optional<RroOffer> of(Unit unit, LocalDate day) {
        return Stream.of(unit.group(), unit.code())
                .map(on(day)::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private Map<UnitCode, RroOffer> price(LocalDate day) {
        Quantity cap = cap(day);
        Map<UnitCode, RroOffer> priced = new TreeMap<>();
        for (UnitCode unit : offers.units()) {
            offers.on(day, unit).ifPresent(row -> {
                Quantity offered = row.figure(RroOffers.PRICE);
                Derived price = cap.isKnown()
                        ? offered.min(cap).as(PRICE, RroClauses.CAP, unit, day)
                        : offered.as(PRICE, RroClauses.CAP, unit, day)
                                .because(Message.of("why.capNotApplied").with("cause", cap.whyUnknown()), cap);
                priced.put(unit, new RroOffer(day, unit, offered, cap, price, Common.basisOf(row)));
            });
        }
        return priced;
    }

    Quantity cap(LocalDate day) {
        YearMonth month = YearMonth.from(day);
        List<Quantity> prices = IntStream.range(0, MONTHS)
                .mapToObj(step -> monthly.of(month.minusMonths(MONTHS - (long) step)))
                .toList();
        Quantity mean = Figure.sum(prices).over(MONTHS).as(MEAN, RroClauses.CAP, month);
        return market.settings()
                .figure(Parameter.RRO_MULTIPLIER, day)
                .times(mean)
                .as(CAP, RroClauses.CAP, day);
    }
}
