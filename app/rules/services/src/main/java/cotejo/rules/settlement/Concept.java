package cotejo.rules.settlement;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.text.Choice;
import cotejo.rules.text.Language;
import cotejo.rules.text.Names;
import cotejo.rules.text.Texts;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The lines of the monthly statement. */
public enum Concept implements Choice {
    RRO_PAYMENT("rro_pago"),
    RRO_CHARGE("rro_cargo"),
    RRO_SUBSTITUTION("rro_sustitucion"),
    RRO_ADDITIONAL("rro_adicional"),
    RRA_PAYMENT("rra_pago"),
    RRA_CHARGE("rra_cargo"),
    RRA_PENALTY("rra_incumplimiento"),
    REGULATING("rrr"),
    BLACK_START_PAYMENT("arranque_negro_pago"),
    BLACK_START_CHARGE("arranque_negro_cargo"),
    FORCED_PAYMENT("forzada_pago"),
    FORCED_CHARGE("forzada_cargo"),
    OPERATING_REQUIREMENT("requerimiento_operativo"),
    INTERRUPTIBLE_PAYMENT("interrumpible_pago"),
    INTERRUPTIBLE_CHARGE("interrumpible_cargo"),
    INTERRUPTIBLE_PENALTY("interrumpible_incumplimiento"),
    INTERRUPTIBLE_REGIONAL("interrumpible_mer"),
    REACTIVE_PAYMENT("reactiva_pago"),
    REACTIVE_CHARGE("reactiva_cargo"),
    AGC_PAYMENT("agc_pago"),
    AGC_CHARGE("agc_cargo");

    private static final Map<String, Concept> BY_CODE =
            Stream.of(values()).collect(toMap(Concept::code, concept -> concept));

    private final String code;

    Concept(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }

    /** By its code or as the window words it in either language, whatever the case, accents and spaces. */
    public static Optional<Concept> named(String name) {
        return Optional.ofNullable(BY_CODE.get(name))
                .or(() -> Stream.of(values())
                        .filter(concept -> concept.answersTo(Names.fold(name)))
                        .findFirst());
    }

    private boolean answersTo(String folded) {
        return Stream.concat(
                        Stream.of(code),
                        Stream.of(Language.values())
                                .map(language -> Texts.in(language).word(this)))
                .map(Names::fold)
                .anyMatch(folded::equals);
    }

    /** Whether its amount follows from a unit's own service, whoever is charged for it. */
    public boolean isEarned() {
        return this == RRO_PAYMENT
                || this == RRA_PAYMENT
                || this == FORCED_PAYMENT
                || this == BLACK_START_PAYMENT
                || this == AGC_PAYMENT;
    }

    public Service service() {
        return switch (this) {
            case RRO_PAYMENT, RRO_CHARGE, RRO_SUBSTITUTION, RRO_ADDITIONAL -> Service.RRO;
            case RRA_PAYMENT, RRA_CHARGE, RRA_PENALTY -> Service.RRA;
            case REGULATING -> Service.REGULATING;
            case BLACK_START_PAYMENT, BLACK_START_CHARGE -> Service.BLACK_START;
            case FORCED_PAYMENT, FORCED_CHARGE, OPERATING_REQUIREMENT -> Service.FORCED;
            case INTERRUPTIBLE_PAYMENT, INTERRUPTIBLE_CHARGE, INTERRUPTIBLE_PENALTY, INTERRUPTIBLE_REGIONAL ->
                Service.INTERRUPTIBLE;
            case REACTIVE_PAYMENT, REACTIVE_CHARGE -> Service.REACTIVE;
            case AGC_PAYMENT, AGC_CHARGE -> Service.AGC;
        };
    }
}
