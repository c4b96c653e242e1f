package cotejo.rules.explain;

import cotejo.rules.text.Message;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A step seen through whatever only rounds, renames or changes the sign of one other figure. It has the step's name
 * and value, the first formula that says something, and the reasons and evidence of all that it passed.
 */
public final class Substance implements Step {
    private final Step step;
    private final Set<Message> notes = new LinkedHashSet<>();
    private final List<Step> grounds = new ArrayList<>();
    private final Set<Clause> clauses = new LinkedHashSet<>();
    private final Figure formula;

    private Substance(Step step, Figure own) {
        this.step = step;
        take(step);
        this.formula = open(own);
    }

    public static Step of(Step step) {
        if (step instanceof Recalled recalled) {
            return of(recalled.whole());
        }
        return step instanceof Derived derived
                ? new Substance(derived, derived.formula().orElseThrow())
                : step;
    }

    private Figure open(Figure figure) {
        if (figure instanceof Operation operation) {
            if (operation.operator() == Operator.ROUND) {
                return open(operation.left());
            } else if (operation.isNegation()) {
                Figure inner = open(operation.right());
                return inner instanceof Operation twice && twice.isNegation() ? twice.right() : inner.negated();
            } else if (operation.operator() == Operator.PLUS
                    && operation.left() instanceof Operation rounding
                    && rounding.operator() == Operator.ROUND
                    && operation.right() instanceof Derived oddCents
                    && oddCents.operands().isEmpty()) {
                grounds.add(oddCents);
                return open(rounding);
            }
        } else if (figure instanceof Sum sum && sum.terms().size() == 1) {
            return open(sum.terms().get(0));
        } else if (figure instanceof Derived inner) {
            take(inner);
            return open(inner.formula().orElseThrow());
        }
        return figure;
    }

    private void take(Step passed) {
        notes.addAll(passed.notes());
        passed.clause().ifPresent(clauses::add);
        if (passed instanceof Derived derived) {
            grounds.addAll(derived.grounds());
        }
    }

    /** Its own and those of the steps that it passed. */
    List<Clause> clauses() {
        return List.copyOf(clauses);
    }

    @Override
    public Term term() {
        return step.term();
    }

    @Override
    public List<?> about() {
        return step.about();
    }

    @Override
    public Optional<?> result() {
        return step.result();
    }

    @Override
    public Optional<Origin> source() {
        return step.source();
    }

    @Override
    public Optional<Clause> clause() {
        return clauses.stream().findFirst();
    }

    @Override
    public Optional<Figure> formula() {
        return Optional.of(formula);
    }

    @Override
    public List<Message> notes() {
        return List.copyOf(notes);
    }

    @Override
    public Footing footing() {
        return step.footing();
    }

    @Override
    public List<? extends Step> operands() {
        Figure unsigned = formula instanceof Operation sign && sign.isNegation() ? sign.right() : formula;
        List<? extends Step> own = unsigned.named(step.term()).operands();
        if (grounds.isEmpty()) {
            return own;
        }
        // The terms of a long sum stay unbuilt until they are shown.
        List<Step> evidence = grounds.stream()
                .filter(ground -> unsigned instanceof Sum || !own.contains(ground))
                .distinct()
                .toList();
        return new AbstractList<Step>() {
            @Override
            public Step get(int index) {
                return index < own.size() ? own.get(index) : evidence.get(index - own.size());
            }

            @Override
            public int size() {
                return own.size() + evidence.size();
            }
        };
    }
}
