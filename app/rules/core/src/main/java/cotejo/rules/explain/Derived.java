package cotejo.rules.explain;

import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A named figure that a formula gave, with the reasons why that formula applies. */
public final class Derived implements Quantity {
    private final Term term;
    private final List<?> about;
    private final @Nullable Clause clause;
    private final Figure formula;
    private final double value;
    private final List<Message> notes;
    private final List<Step> grounds;
    private final Footing own;
    private @Nullable Footing footing;

    Derived(Term term, List<?> about, @Nullable Clause clause, Figure formula) {
        this(term, about, clause, formula, List.of(), List.of(), Footing.NONE);
    }

    private Derived(
            Term term,
            List<?> about,
            @Nullable Clause clause,
            Figure formula,
            List<Message> notes,
            List<Step> grounds,
            Footing own) {
        this.own = own;
        this.term = term;
        this.about = about;
        this.clause = clause;
        this.formula = formula;
        this.value = formula.value();
        this.notes = notes;
        this.grounds = grounds;
    }

    /** Adds a reason, and the evidence for it that is not already in the formula. */
    public Derived because(Message note, Step... evidence) {
        return because(note, Arrays.asList(evidence));
    }

    public Derived because(Message note, List<? extends Step> evidence) {
        return new Derived(
                term,
                about,
                clause,
                formula,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                Stream.<Step>concat(grounds.stream(), evidence.stream()).toList(),
                own);
    }

    /** Adds a reason for which this figure holds only some of its parts. */
    public Derived lacking(Message reason) {
        return new Derived(term, about, clause, formula, because(reason).notes, grounds, own.and(Footing.LACKING));
    }

    /** For a total over a period: the days for which there was data to add. */
    public Derived covering(Coverage days) {
        return new Derived(term, about, clause, formula, notes, grounds, own.over(days));
    }

    /** The evidence that is not in the formula. */
    List<Step> grounds() {
        return grounds;
    }

    /** The figure that this one only rounds to cents, else itself. */
    public Derived beforeRounding() {
        return grounds.isEmpty()
                        && formula instanceof Operation rounding
                        && rounding.operator() == Operator.ROUND
                        && rounding.left() instanceof Derived exact
                ? exact
                : this;
    }

    /** Evidence that is missing is a check that could not be made, so the figure assumes how it would end. */
    @Override
    public Footing footing() {
        Footing known = footing;
        if (known == null) {
            known = formula.footing();
            for (Step ground : grounds) {
                known = known.and(
                        ground instanceof Quantity quantity && !quantity.isKnown()
                                ? Footing.ASSUMED
                                : ground.footing());
            }
            Coverage days = own.coverage();
            known = (days == null ? known : known.over(days)).and(own);
            footing = known;
        }
        return known;
    }

    @Override
    public Term term() {
        return term;
    }

    @Override
    public List<?> about() {
        return about;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public Optional<Clause> clause() {
        return Optional.ofNullable(clause);
    }

    @Override
    public Optional<Figure> formula() {
        return Optional.of(formula);
    }

    @Override
    public List<Message> notes() {
        return notes;
    }

    @Override
    public List<? extends Step> operands() {
        if (formula instanceof Sum sum && grounds.isEmpty()) {
            return sum.terms();
        }
        List<Step> cited = new ArrayList<>();
        collect(formula, cited);
        cited.addAll(grounds);
        Set<Step> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return cited.stream().filter(seen::add).toList();
    }

    private static void collect(Figure figure, List<Step> cited) {
        if (figure instanceof Quantity quantity) {
            cited.add(quantity);
        } else if (figure instanceof Sum sum) {
            cited.addAll(sum.terms());
        } else if (figure instanceof Operation operation) {
            collect(operation.left(), cited);
            collect(operation.right(), cited);
        }
    }
}
