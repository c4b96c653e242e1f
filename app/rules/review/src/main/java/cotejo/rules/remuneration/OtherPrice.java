package cotejo.rules.remuneration;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.settlement.Service;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A price supposed in the place of every RRO or fast-reserve offer of one unit. */
public record OtherPrice(Offer offer, double price) implements Worded {
    /** The offers of one unit or group for one service. */
    public record Offer(Service service, UnitCode unit, ParticipantCode owner) implements Worded {
        @Override
        public Message message() {
            return Message.joining(List.of(service, unit));
        }

        /** The prices at which it was offered in the period, in order of time. */
        public List<Double> prices(Review review) {
            DatedRows rows = review.market().dated(sheet());
            return review.span().days().stream()
                    .flatMap(day -> rows.on(day, unit).stream())
                    .flatMap(row -> row.find(priceColumn()).stream())
                    .distinct()
                    .toList();
        }

        private Sheet sheet() {
            return service == Service.RRO ? RroOffers.SHEET : RraOffers.SHEET;
        }

        public Column<Double> priceColumn() {
            return service == Service.RRO ? RroOffers.PRICE : RraOffers.PRICE;
        }
    }

    /** Those in force at some time in the period. */
    public static List<Offer> offers(Review review) {
        Fleet fleet = review.market().fleet();
        return Stream.concat(
                        review.rro().offers().stream()
                                .map(each ->
                                        new Offer(Service.RRO, each.unit(), fleet.ownerOf(each.unit(), each.day()))),
                        review.fastReserve().stream()
                                .flatMap(day -> day.entries().stream())
                                .map(each -> new Offer(
                                        Service.RRA,
                                        each.unit().code(),
                                        each.unit().owner())))
                .distinct()
                .sorted(Comparator.comparing(Offer::service).thenComparing(Offer::unit))
                .toList();
    }

    Snapshot applyTo(Snapshot snapshot) {
        return snapshot.with(Change.putting(snapshot.rows(offer.sheet()).stream()
                .filter(row -> row.get(Units.UNIT).equals(offer.unit()))
                .map(row -> row.toBuilder()
                        .set(offer.priceColumn(), price, new Origin.Supposed())
                        .build())
                .toList()));
    }

    @Override
    public Message message() {
        return Message.of(offer.service() == Service.RRO ? "text.otherRroPrice" : "text.otherRraPrice")
                .with("unit", offer.unit())
                .with("price", price);
    }
}
