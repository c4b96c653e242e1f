package cotejo.rules.offering;

import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.rro.RroOffer;
import cotejo.rules.sheet.Row;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Sets one plant against its rivals, a day at a time. */
final class OfferDays {
    private final Fleet fleet;
    private final UnitCode plant;
    private final Assignments assignments;
    private final PlantDays plants;
    private final Map<LocalDate, List<RroOffer>> offers;

    OfferDays(Review review, UnitCode plant) {
        this.fleet = review.market().fleet();
        this.plant = plant;
        this.assignments = new Assignments(review.market());
        this.plants = new PlantDays(review.market());
        this.offers = review.rro().offers().stream()
                .filter(offer -> offer.price().isKnown())
                .collect(Collectors.groupingBy(RroOffer::day));
    }

    /** Nothing for a day with a blank margin, or on which no rival is seen to hold any: the plant would seem to have the market to itself. */
    Optional<OfferDay> on(LocalDate day) {
        List<Row> rows = assignments.on(day);
        if (rows.isEmpty() || !Assignments.total(rows).isKnown()) {
            return Optional.empty();
        }
        List<RroOffer> ofDay = offers.getOrDefault(day, List.of());
        Set<UnitCode> offered = ofDay.stream().map(RroOffer::unit).collect(Collectors.toSet());
        // A unit of a group has the group's offer before its own.
        UnaryOperator<UnitCode> generator =
                code -> Optional.of(fleet.on(code, day).group())
                        .filter(offered::contains)
                        .orElse(code);
        List<Offerer> offerers = ofDay.stream()
                .filter(offer -> generator.apply(offer.unit()).equals(offer.unit()))
                .map(this::offerer)
                .toList();
        Map<UnitCode, Map<UnitCode, List<Row>>> held = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> Offerer.plantOf(fleet, row.get(Units.UNIT), day),
                        Collectors.groupingBy(row -> generator.apply(row.get(Units.UNIT)))));
        List<List<List<Block>>> supplies = offerers.stream()
                .collect(Collectors.groupingBy(Offerer::plant, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(each -> Supply.of(
                        plants.of(each.getKey(), day, each.getValue(), held.getOrDefault(each.getKey(), Map.of()))))
                .toList();
        List<Block> taken = supplies.stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .filter(Block::isHeld)
                .toList();
        return taken.stream().allMatch(block -> block.isOf(plant))
                ? Optional.empty()
                : Optional.of(new OfferDay(
                        day,
                        offerers,
                        taken,
                        orders(day, supplies),
                        held.getOrDefault(plant, Map.of()).keySet().stream()
                                .filter(code -> !offered.contains(code))
                                .toList()));
    }

    private Offerer offerer(RroOffer offer) {
        UnitCode whole = Offerer.plantOf(fleet, offer.unit(), offer.day());
        return new Offerer(offer, whole, assignments.range(offer.unit(), whole, offer.day()));
    }

    private List<HourOrder> orders(LocalDate day, List<List<List<Block>>> supplies) {
        List<HourOrder> orders = new ArrayList<>();
        for (MarketHour hour : MarketHour.of(day)) {
            List<Block> blocks = supplies.stream()
                    .flatMap(supply -> supply.get(hour.hour() - 1).stream())
                    .toList();
            if (blocks.stream().anyMatch(Block::isHeld)) {
                orders.add(new HourOrder(hour, plant, blocks));
            }
        }
        return orders;
    }
}
