package cotejo.rules.offering;

import cotejo.rules.market.UnitCode;
import java.time.LocalDate;
import java.util.List;

/**
 * One day's offers, and the order of each hour in which there is RRO.
 *
 * @param unpriced the codes of the plant's units that hold a margin with no offer, which stays out of the order
 */
record OfferDay(
        LocalDate day, List<Offerer> offerers, List<Block> held, List<HourOrder> hours, List<UnitCode> unpriced) {}
