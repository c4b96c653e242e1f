package cotejo.rules.fastreserve;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.NormText;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Settings;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import java.time.LocalDate;

/** What differs between the two texts of annex 8.3. */
public enum RraText {
    OF_2013(NormText.NCC8_2013, 10_000),
    OF_2021(NormText.NCC8_2021, 5_000);

    private final NormText text;
    private final double leastBlockKw;

    RraText(NormText text, double leastBlockKw) {
        this.text = text;
        this.leastBlockKw = leastBlockKw;
    }

    /** The text in force on a day, for the provisions that change on the date that {@code from} holds. */
    public static RraText on(LocalDate day, Settings settings, Parameter<LocalDate> from) {
        return day.isBefore(settings.on(from, day).value()) ? OF_2013 : OF_2021;
    }

    public Clause clause(String number) {
        return text.clause(number);
    }

    double leastBlockKw() {
        return leastBlockKw;
    }

    /** Whether the unit is listed first and free of the price cap, as an existing contract (article 40) was. */
    boolean favours(Unit unit) {
        return this == OF_2013 && unit.get(Units.EXISTING_CONTRACT);
    }

    Figure penaltyPrice(Figure offered, Figure reference) {
        return this == OF_2013 ? offered.max(reference) : Figure.of(2).times(reference);
    }
}
