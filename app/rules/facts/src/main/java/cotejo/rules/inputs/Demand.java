package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import java.util.List;

/** Measured hourly energy by consumer. */
public final class Demand {
    public static final Column<Profile> ENERGY = Column.profile("mwh", Measure.MWH, Limits.NOT_NEGATIVE)
            .labelled("term.demand")
            .alsoNamed("energia_mwh", "demanda_mwh", "consumo_mwh");

    public static final Sheet SHEET =
            Sheet.keyed("Demanda", Common.DAY, Participants.PARTICIPANT).with(ENERGY);

    private Demand() {}

    /** The energy of a consumer that has no row for the day. */
    public static Quantity absent(ParticipantCode consumer, MarketHour hour) {
        return Quantity.missing(
                ENERGY.term(),
                List.of(consumer, hour),
                Message.of("gap.demandDay").with("consumer", consumer).with("day", hour.day()));
    }
}
