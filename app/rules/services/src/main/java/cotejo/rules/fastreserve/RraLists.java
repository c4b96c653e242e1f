package cotejo.rules.fastreserve;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.ProgrammeFastReserve;
import cotejo.rules.inputs.ProgrammeRraList;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.RraStates;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.operation.ProgrammeDays;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Compliance;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Draws up the fast-reserve list of any day, as it was or as it would have been. */
public final class RraLists {
    private static final Term COULD_EARN = new Term("term.couldEarn", Measure.USD);
    private static final Term PUBLISHED = new Term("column.asignada_kw", Measure.KW);
    private static final Term FORGONE = new Term("term.forgone", Measure.USD);

    private final Market market;
    private final FirmYear firm;
    private final DatedRows offers;
    private final DatedRows needs;
    private final List<UnitCode> units;
    private final List<RraCall> defaults;

    private final boolean alone;

    /** {@code alone}: the case lacks the rest of the market, so that its offers may be only one participant's. */
    public RraLists(Market market, Span span, FirmYear firm, boolean alone) {
        this.alone = alone;
        this.market = market;
        this.firm = firm;
        this.offers = market.dated(RraOffers.SHEET);
        this.needs = market.dated(RraNeeds.SHEET);
        this.units = offers.units();
        this.defaults = RraCall.within(market, span).stream()
                .filter(call -> call.result() == Compliance.NOT_MET)
                .toList();
    }

    /** What an offer would have earned beyond what it did, had it been admitted and available all day; nothing if it was. */
    public Optional<Quantity> forgone(RraEntry entry) {
        if (entry.rejection() == null && entry.state() == null) {
            return Optional.empty();
        }
        LocalDate day = entry.day();
        UnitCode unit = entry.unit().code();
        Map<UnitCode, Row> states = states(day);
        states.remove(unit);
        RraDay mended = settle(
                day,
                states,
                bids(day).stream()
                        .map(bid -> bid.unit().code().equals(unit) ? bid.admitted() : bid)
                        .toList());
        Quantity could = mended.entries().stream()
                .filter(each -> each.unit().code().equals(unit))
                .findFirst()
                .orElseThrow()
                .payment()
                .named(COULD_EARN, unit, day)
                .because(Message.of("why.mendedOffer"), entry.verdict());
        return Optional.of(
                restsOnProgramme(day) && could.value() == 0
                        ? Quantity.missing(FORGONE, List.of(unit, day), Message.of("gap.otherOffers"))
                        : could.minus(entry.payment()).named(FORGONE, unit, day));
    }

    /** Nothing for a day with no offer. */
    public Optional<RraDay> on(LocalDate day) {
        List<RraBid> bids = bids(day);
        return bids.isEmpty() ? Optional.empty() : Optional.of(settle(day, states(day), bids));
    }

    public boolean restsOnProgramme(LocalDate day) {
        return !published(day).isEmpty();
    }

    public List<UnitCode> publishedWithNoOffer(LocalDate day) {
        return published(day).entrySet().stream()
                .filter(each -> each.getValue().exceeds(0)
                        && offers.on(day, each.getKey()).isEmpty())
                .map(Map.Entry::getKey)
                .toList();
    }

    boolean hasOffers() {
        return !units.isEmpty();
    }

    Optional<Row> needRow(LocalDate day) {
        return needs.on(day);
    }

    Quantity need(LocalDate day) {
        return needs.on(day)
                .map(row -> row.figure(RraNeeds.POWER))
                .orElseGet(() -> Common.absent(RraNeeds.POWER.term(), RraNeeds.SHEET, day));
    }

    RraText text(LocalDate day) {
        return RraText.on(day, market.settings(), Parameter.RRA_2021_TEXT_FROM);
    }

    private RraDay settle(LocalDate day, Map<UnitCode, Row> states, List<RraBid> bids) {
        Map<UnitCode, Quantity> published = published(day);
        Function<UnitCode, Quantity> given = null;
        if (!published.isEmpty()) {
            given = unit -> published.getOrDefault(
                    unit, Figure.of(0).named(PUBLISHED, unit, day).because(Message.of("why.publishedReserve")));
        } else if (alone
                && bids.stream().map(bid -> bid.unit().owner()).distinct().count() == 1) {
            given = unit -> Quantity.missing(PUBLISHED, List.of(unit, day), Message.of("gap.otherOffers"));
        }
        return new RraList(day, text(day), need(day), referencePrice(day), states, given).settle(bids);
    }

    /** The power that the day's programme assigns, else the week's; nothing where the case holds the whole market. */
    private SortedMap<UnitCode, Quantity> published(LocalDate day) {
        SortedMap<UnitCode, Quantity> assigned = new TreeMap<>();
        BiConsumer<Row, Figure> put = (row, megawatts) -> assigned.put(
                row.get(Units.UNIT),
                megawatts.times(1000).named(PUBLISHED, row).because(Message.of("why.publishedReserve")));
        if (alone) {
            Days.on(market.snapshot(), ProgrammeFastReserve.SHEET, day)
                    .forEach(row -> put.accept(
                            row,
                            ProgrammeDays.energy(
                                            row, ProgrammeFastReserve.POWER, new Interval(0, Interval.MINUTES_PER_DAY))
                                    .over(24)));
        }
        if (alone && assigned.isEmpty()) {
            Days.on(market.snapshot(), ProgrammeRraList.SHEET, day).stream()
                    .filter(row -> row.get(ProgrammeRraList.SELECTED))
                    .forEach(row -> put.accept(row, row.figure(ProgrammeRraList.POWER)));
        }
        return assigned;
    }

    private List<RraBid> bids(LocalDate day) {
        RraText text = text(day);
        Quantity referencePrice = referencePrice(day);
        return units.stream()
                .flatMap(unit -> offers.on(day, unit).stream())
                .map(row -> new RraBid(
                        row, market.fleet().on(row.get(Units.UNIT), day), day, text, referencePrice, firm, false))
                .toList();
    }

    /** A state that the user gives prevails over a default found in the calls. */
    private Map<UnitCode, Row> states(LocalDate day) {
        Map<UnitCode, Row> states = new HashMap<>();
        Days.on(market.snapshot(), RraStates.SHEET, day).forEach(row -> states.put(row.get(Units.UNIT), row));
        defaults.stream()
                .filter(call -> call.day().equals(day))
                .forEach(call -> states.putIfAbsent(call.unit().code(), call.asState()));
        return states;
    }

    private Quantity referencePrice(LocalDate day) {
        return market.settings().figure(Parameter.REFERENCE_PRICE, day);
    }
}
