package cotejo.rules.fastreserve;

import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** NCC-8 A.8.3.3 to A.8.3.5: whether an offer may enter the list on a day, and its weighting factor FPON. */
final class RraBid {
    static final Term FACTOR = new Term("column.fpon", Measure.RATIO);

    private static final double MINUTES_ALLOWED = 30;
    private static final double HOURS_REQUIRED = 2;
    private static final Term SPEED_INDEX = new Term("term.speedIndex", Measure.RATIO);
    private static final Term UNCOMMITTED = new Term("term.uncommitted", Measure.KW);
    private static final Term ADMISSIBLE_PRICE = new Term("term.admissiblePrice", Measure.USD_PER_KW_MONTH);
    private static final Term ADMISSIBLE_POWER = new Term("term.admissiblePower", Measure.KW);
    private static final Term VERDICT = Term.of("column.rechazo");

    private final Row row;
    private final Unit unit;
    private final LocalDate day;
    private final RraText text;
    private final Quantity uncommitted;
    private final Quantity factor;
    private final Decision verdict;

    private final Quantity referencePrice;
    private final FirmYear firm;
    private final boolean mended;

    /** A {@code mended} offer is admitted whatever it says, at no more than the price and the power allowed. */
    RraBid(Row row, Unit unit, LocalDate day, RraText text, Quantity referencePrice, FirmYear firm, boolean mended) {
        this.referencePrice = referencePrice;
        this.firm = firm;
        this.mended = mended;
        this.row = row;
        this.unit = unit;
        this.day = day;
        this.text = text;
        this.uncommitted = firm.offerOf(unit.code())
                .minus(unit.figure(Units.COMMITTED))
                .times(1000)
                .as(UNCOMMITTED, text.clause("A.8.3.3 b"), unit.code());
        Quantity speed = minutes().over(MINUTES_ALLOWED).as(SPEED_INDEX, text.clause("A.8.3.5"), unit.code());
        Quantity lossFactor =
                row.given(RraOffers.LOSS_FACTOR).isPresent() ? row.figure(RraOffers.LOSS_FACTOR) : unit.lossFactor();
        this.factor = price().times(speed.squared())
                .over(firm.coefficientOf(unit.code()).times(lossFactor))
                .as(FACTOR, text.clause("A.8.3.5"), unit.code(), day);
        this.verdict = mended ? decide(Message.of("text.admitted"), "A.8.3.3", Message.of("why.mendedOffer")) : judge();
    }

    RraBid admitted() {
        return rejection().isEmpty() ? this : new RraBid(row, unit, day, text, referencePrice, firm, true);
    }

    private Decision judge() {
        Quantity sustained = row.figure(RraOffers.SUSTAINED);
        if (minutes().isKnown() && !minutes().isBelow(MINUTES_ALLOWED)) {
            return decide(
                    Rejection.TOO_SLOW,
                    "A.8.3.3 a",
                    Message.of("why.tooSlow").with("minutes", minutes().value()),
                    minutes());
        } else if (sustained.isBelow(HOURS_REQUIRED)) {
            return decide(
                    Rejection.TOO_BRIEF,
                    "A.8.3.3 a",
                    Message.of("why.tooBrief").with("hours", sustained.value()),
                    sustained);
        } else if (power().isBelow(text.leastBlockKw())) {
            return decide(
                    Rejection.TOO_SMALL,
                    "A.8.3.3 c",
                    Message.of("why.tooSmall").with("power", power().value()).with("least", text.leastBlockKw()),
                    power());
        } else if (price().exceeds(referencePrice) && !isFavoured()) {
            return decide(
                    Rejection.TOO_DEAR,
                    "A.8.3.4",
                    Message.of("why.tooDear").with("price", price().value()).with("reference", referencePrice.value()),
                    price(),
                    referencePrice);
        } else if (!unit.get(Units.OWN_METER)) {
            return decide(Rejection.NO_METER, "A.8.3.3 d", Message.of("why.noMeter"), unit.fact(Units.OWN_METER));
        } else if (power().exceeds(uncommitted)) {
            return decide(
                    Rejection.ABOVE_FIRM_OFFER,
                    "A.8.3.3 b",
                    Message.of("why.aboveFirmOffer")
                            .with("power", power().value())
                            .with("free", uncommitted.value()),
                    power(),
                    uncommitted);
        } else if (!uncommitted.isKnown()) {
            return decide(Message.of("text.undecided"), "A.8.3.3 b", uncommitted.whyUnknown(), uncommitted);
        }
        return decide(
                Message.of("text.admitted"),
                "A.8.3.3",
                Message.of("why.admitted"),
                minutes(),
                sustained,
                power(),
                price(),
                referencePrice,
                uncommitted);
    }

    private Decision decide(Object outcome, String clause, Message reason, Step... evidence) {
        return new Decision(
                VERDICT, List.of(unit.code(), day), outcome, text.clause(clause), reason, List.of(evidence));
    }

    Unit unit() {
        return unit;
    }

    Decision verdict() {
        return verdict;
    }

    Optional<Rejection> rejection() {
        return verdict.value() instanceof Rejection rejection ? Optional.of(rejection) : Optional.empty();
    }

    boolean isFavoured() {
        return text.favours(unit);
    }

    Quantity factor() {
        return factor;
    }

    Quantity price() {
        Quantity price = row.figure(RraOffers.PRICE);
        return mended && !isFavoured() ? price.min(referencePrice).named(ADMISSIBLE_PRICE, unit.code(), day) : price;
    }

    Quantity power() {
        Quantity power = row.figure(RraOffers.POWER);
        return mended ? power.min(uncommitted).notNegative().named(ADMISSIBLE_POWER, unit.code(), day) : power;
    }

    /** The power offered, which is not computable while the firm offer that must back it is not. */
    Quantity admittedPower() {
        return uncommitted.isKnown()
                ? power()
                : Quantity.missing(RraOffers.POWER.term(), List.of(unit.code(), day), uncommitted.whyUnknown());
    }

    Quantity minutes() {
        return row.figure(RraOffers.MINUTES);
    }
}
