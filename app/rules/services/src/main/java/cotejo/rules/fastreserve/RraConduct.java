package cotejo.rules.fastreserve;

import cotejo.rules.energy.Prices;
import cotejo.rules.energy.Production;
import cotejo.rules.energy.UnitContracts;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Contracts;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.RraCalls;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.market.Band;
import cotejo.rules.market.BusinessDays;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.RraState;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Compliance;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The checks on how fast reserve was offered and called that change no amount. */
public final class RraConduct {
    private static final String TABLE = RraEntry.TABLE.name();
    private static final FindingKind LATE = new FindingKind("rra_oferta_tardia", Severity.MEDIUM, TABLE);
    private static final FindingKind MID_WEEK = new FindingKind("rra_oferta_a_media_semana", Severity.NOTICE, TABLE);
    private static final FindingKind TIME_MOVED = new FindingKind("rra_tiempo_cambia", Severity.NOTICE, TABLE);
    private static final FindingKind OTHER_FACTOR = new FindingKind("rra_fpne_distinto", Severity.NOTICE, TABLE);
    private static final FindingKind OTHER_PRICE = new FindingKind("rra_precio_contrato", Severity.MEDIUM, TABLE);
    private static final FindingKind RAN = new FindingKind("rra_genero", Severity.MEDIUM, TABLE);
    private static final FindingKind PART_CALLED =
            new FindingKind("rra_convocada_en_parte", Severity.NOTICE, RraCall.TABLE.name());
    private static final FindingKind OTHER_STATE =
            new FindingKind("rra_estado_distinto", Severity.MEDIUM, RraCall.TABLE.name());

    private final DatedRows offers;
    private final Prices prices;
    private final UnitContracts contracts;
    private final Findings findings = new Findings();

    private RraConduct(Market market) {

        this.offers = market.dated(RraOffers.SHEET);
        this.prices = new Prices(market);
        this.contracts = new UnitContracts(market);
    }

    /** {@code days} and {@code calls} are those of the production's month. */
    public static List<Finding> check(Market market, Production production, List<RraDay> days, List<RraCall> calls) {
        RraConduct rule = new RraConduct(market);
        for (RraDay day : days) {
            RraText text = RraText.on(day.day(), market.settings(), Parameter.RRA_2021_TEXT_FROM);
            for (RraEntry entry : day.entries()) {
                List<RraCall> own = calls.stream()
                        .filter(call -> call.unit().code().equals(entry.unit().code()))
                        .toList();
                rule.checkOffer(entry, text);
                rule.checkStandingBy(entry, text, production, own);
                own.stream()
                        .filter(call -> call.day().equals(day.day()))
                        .forEach(call -> rule.checkCall(call, entry, text));
            }
        }
        return rule.findings.list();
    }

    private void checkOffer(RraEntry entry, RraText text) {
        LocalDate day = entry.day();
        UnitCode unit = entry.unit().code();
        Row offer = offers.on(day, unit).orElseThrow();
        if (offer.find(Common.FROM).equals(Optional.of(day))) {
            Clause weekly = text.clause("A.8.3.4");
            offer.find(Common.SUBMITTED)
                    .filter(time -> !time.isBefore(BusinessDays.weeklyDeadline(day)))
                    .ifPresent(time -> findings.add(LATE.about(unit, weekly)
                            .on(day)
                            .with("time", time)
                            .with("due", BusinessDays.weeklyDeadline(day))
                            .at(offer.fact(Common.SUBMITTED))));
            Optional<Row> before = offers.on(day.minusDays(1), unit);
            if (day.getDayOfWeek() != DayOfWeek.SUNDAY
                    && before.filter(row -> !row.find(RraOffers.PRICE).equals(offer.find(RraOffers.PRICE))
                                    || !row.find(RraOffers.POWER).equals(offer.find(RraOffers.POWER)))
                            .isPresent()) {
                findings.add(MID_WEEK.about(unit, weekly).on(day).at(offer.fact(Common.FROM)));
            }
            before.map(row -> row.figure(RraOffers.MINUTES))
                    .filter(minutes ->
                            !day.equals(Span.SeasonalYear.containing(day).first()) && differ(minutes, entry.minutes()))
                    .ifPresent(minutes -> findings.add(TIME_MOVED
                            .about(unit, text.clause("A.8.3.3 a"))
                            .with("day", day)
                            .with("before", minutes.value())
                            .with("after", entry.minutes().value())
                            .at(entry.minutes())));
        }
        if (offer.given(RraOffers.LOSS_FACTOR).isEmpty()) {
            Optional.of(prices.lossFactor(entry.unit(), day, Band.PEAK))
                    .filter(peak -> differ(peak, entry.unit().lossFactor()))
                    .ifPresent(peak -> findings.addIfNew(OTHER_FACTOR
                            .about(unit, text.clause("A.8.3.5"))
                            .with("day", day)
                            .with("used", entry.unit().lossFactor().value())
                            .with("peak", peak.value())
                            .at(peak)));
        }
        if (text.favours(entry.unit())) {
            for (Row contract : contracts.of(entry.unit(), day)) {
                Figure price = contract.figure(Contracts.CAPACITY_PRICE).plus(contract.figure(Contracts.FIXED_COSTS));
                if (differ(price, entry.price())) {
                    findings.addIfNew(OTHER_PRICE
                            .about(unit, text.clause("A.8.3.4 a"))
                            .with("day", day)
                            .with("price", entry.price().value())
                            .with("contract", price.value())
                            .at(entry.price()));
                }
            }
        }
    }

    /** A selected unit stays out of the economic dispatch; only the 2021 text returns a defaulter to it. */
    private void checkStandingBy(RraEntry entry, RraText text, Production production, List<RraCall> calls) {
        boolean heldBack = entry.state() == RraState.DEFAULTED
                ? text == RraText.OF_2013 && entry.penalty().exceeds(0)
                : entry.payment().exceeds(0);
        if (heldBack && production.isMeasured(entry.unit(), entry.day())) {
            MarketHour.of(entry.day()).stream()
                    .filter(hour -> calls.stream()
                                    .noneMatch(call -> hour.overlaps(
                                            call.row().get(Common.START),
                                            call.row().get(Common.FIRM_END)))
                            && production.energy(entry.unit(), hour).exceeds(0))
                    .findFirst()
                    .ifPresent(hour -> findings.add(RAN.about(entry.unit().code(), text.clause("A.8.3.10"))
                            .with("day", hour.day())
                            .with("hour", hour.hour())
                            .at(production.energy(entry.unit(), hour))
                            .worth(entry.payment())));
        }
    }

    private void checkCall(RraCall call, RraEntry entry, RraText text) {
        Quantity requested = call.row().figure(RraCalls.REQUESTED);
        if (text == RraText.OF_2021 && call.offered().exceeds(requested)) {
            findings.add(PART_CALLED
                    .about(call.unit().code(), text.clause("A.8.3.10"))
                    .on(call.day())
                    .with("requested", requested.value())
                    .with("offered", call.offered().value())
                    .at(requested));
        }
        RraState state = entry.state();
        if (call.result() == Compliance.NOT_MET && state != null && state != RraState.DEFAULTED) {
            findings.add(OTHER_STATE
                    .about(call.unit().code(), text.clause("A.8.3.11"))
                    .on(call.day())
                    .with("state", state)
                    .with("cause", call.verdict().reason())
                    .at(call.verdict()));
        }
    }

    private static boolean differ(Figure one, Figure other) {
        return one.exceeds(other) || other.exceeds(one);
    }
}
