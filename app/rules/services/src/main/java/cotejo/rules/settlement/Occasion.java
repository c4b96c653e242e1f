package cotejo.rules.settlement;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Quantity;
import cotejo.rules.market.Basis;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** When an amount arose, for which unit, and under which clause. An amount of the whole month has no day. */
public record Occasion(
        Clause clause,
        @Nullable LocalDate day,
        @Nullable Integer hour,
        @Nullable UnitCode unit,
        Basis basis) {
    static Occasion monthly(Clause clause) {
        return new Occasion(clause, null, null, null, Basis.OWN);
    }

    static Occasion on(Clause clause, LocalDate day) {
        return new Occasion(clause, day, null, null, Basis.OWN);
    }

    static Occasion in(Clause clause, MarketHour hour) {
        return new Occasion(clause, hour.day(), hour.hour(), null, Basis.OWN);
    }

    Occasion of(@Nullable UnitCode code) {
        return new Occasion(clause, day, hour, code, basis);
    }

    Occasion resting(Basis on) {
        return new Occasion(clause, day, hour, unit, on);
    }

    Posting credit(ParticipantCode participant, Concept concept, Quantity amount) {
        return new Posting(participant, concept, this, amount, true);
    }

    Posting debit(ParticipantCode participant, Concept concept, Quantity amount) {
        return new Posting(participant, concept, this, amount, false);
    }
}
