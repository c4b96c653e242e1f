package cotejo.rules.sheet;

import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import java.util.List;
import java.util.Optional;

/** One value of a profile as an operand. It looks up its cell only when asked, since there are millions. */
record PeriodValue(Term term, Row row, Profile profile, int index) implements Quantity {
    @Override
    public double value() {
        return profile.value(index);
    }

    @Override
    public List<?> about() {
        return List.of(row, profile.intervals().get(index));
    }

    @Override
    public Optional<Origin> source() {
        return profile.origin(index);
    }

    @Override
    public Footing footing() {
        return profile.stride().isPresent() ? row.footing() : Quantity.super.footing();
    }
}
