package cotejo.rules.regional;

import static java.util.stream.Collectors.toSet;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.CapacityContracts;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.EnergyPackets;
import cotejo.rules.inputs.HydroPackets;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.PreDispatch;
import cotejo.rules.inputs.RegionalContracts;
import cotejo.rules.inputs.RegionalOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Band;
import cotejo.rules.market.Basis;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.RegionalOffer;
import cotejo.rules.market.UnitCode;
import cotejo.rules.realtime.Plan;
import cotejo.rules.realtime.Scene;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Lazy;
import cotejo.rules.table.Severity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A period's dealings with the regional market, on the days that have a pre-dispatch, a daily programme or any offer. */
public record RegionalMarket(
        List<RegionalHour> hours,
        List<OfferResult> offers,
        List<FirmContract> contracts,
        List<ExportCut> cuts,
        List<Finding> findings) {
    private static final FindingKind MANY_PRICES =
            new FindingKind("remanente_varios_precios", Severity.MEDIUM, OfferResult.TABLE.name());

    /** {@code uncontracted} gives a seller's free efficient firm offer, where the case can tell it. */
    public static RegionalMarket compute(
            Scene scene, BiFunction<ParticipantCode, LocalDate, Optional<Quantity>> uncontracted) {
        Snapshot snapshot = scene.market().snapshot();
        Findings findings = new Findings();
        Allotment allotment = new Allotment(scene, uncontracted, findings);
        List<Lazy<List<RegionalHour>>> days = new ArrayList<>();
        List<OfferResult> offers = new ArrayList<>();
        for (LocalDate day : scene.span().days()) {
            Map<MarketHour, List<Row>> offered = Days.byHour(Days.on(snapshot, RegionalOffers.SHEET, day));
            if (offered.isEmpty() && scene.plan(day).units().isEmpty()) {
                continue;
            }
            Lazy<List<RegionalHour>> hours = new Lazy<>(() -> hoursOf(scene, day));
            days.add(hours);
            if (!offered.isEmpty()) {
                hours.get()
                        .forEach(market ->
                                offers.addAll(allotment.of(market, offered.getOrDefault(market.hour(), List.of()))));
            }
        }
        checkOnePriceForEachBand(scene, offers, findings);
        RegionalEvents events = new RegionalEvents(scene, findings);
        events.check();
        return new RegionalMarket(
                new HoursOnDemand(days),
                offers,
                scene.rows(RegionalContracts.SHEET).stream()
                        .map(row -> FirmContract.of(row, findings))
                        .toList(),
                events.cuts(),
                findings.list());
    }

    public List<Spare> spare() {
        return hours.stream().flatMap(hour -> hour.spare().stream()).toList();
    }

    private static List<RegionalHour> hoursOf(Scene scene, LocalDate day) {
        Snapshot snapshot = scene.market().snapshot();
        Plan plan = scene.plan(day);
        Basis basis = Basis.of(Days.on(snapshot, PreDispatch.SHEET, day).isEmpty());
        DayAvailability availability = new DayAvailability(scene, plan);
        Set<UnitCode> withPackets = withPackets(snapshot, day);
        List<PlannedUnit> units = plan.units().stream()
                .map(code -> new PlannedUnit(
                        scene, plan, availability, scene.market().fleet().on(code, day), withPackets, basis))
                .toList();
        return MarketHour.of(day).stream()
                .map(hour -> RegionalHour.of(scene, hour, units, basis))
                .toList();
    }

    private static Set<UnitCode> withPackets(Snapshot snapshot, LocalDate day) {
        return Stream.concat(
                        Days.on(snapshot, HydroPackets.SHEET, day).stream(),
                        snapshot.rows(EnergyPackets.SHEET).stream()
                                .filter(row -> !day.isBefore(row.get(EnergyPackets.FIRST_DAY))
                                        && !day.isAfter(row.get(EnergyPackets.LAST_DAY))))
                .map(row -> row.get(Units.UNIT))
                .collect(toSet());
    }

    private static void checkOnePriceForEachBand(Scene scene, List<OfferResult> offers, Findings findings) {
        Map<List<?>, Double> prices = new HashMap<>();
        offers.stream()
                .filter(offer ->
                        offer.type() == RegionalOffer.REMAINDER && offer.price().isKnown())
                .forEach(offer -> {
                    MarketHour hour = offer.hour();
                    Band band =
                            scene.market().bands().on(hour.day(), hour.hour()).value();
                    ParticipantCode seller = offer.row().get(Participants.PARTICIPANT);
                    if (prices.computeIfAbsent(
                                    List.of(seller, offer.row().find(CapacityContracts.UNIT), hour.day(), band),
                                    absent -> offer.price().value())
                            != offer.price().value()) {
                        findings.add(MANY_PRICES
                                .about(seller, Rule.INJECTION_OFFERS.clause())
                                .on(hour.day())
                                .with("band", band)
                                .at(offer.price()));
                    }
                });
    }
}
