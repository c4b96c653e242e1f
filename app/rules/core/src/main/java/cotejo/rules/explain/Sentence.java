package cotejo.rules.explain;

import cotejo.rules.text.Choice;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Says in plain words what a step's figure is, whose and when, and how it comes about. */
final class Sentence {
    private static final Message HOUR = Message.of("text.hour");

    private static final String AMOUNT = "column.monto_usd";

    private Sentence() {}

    static Message of(Step step, String value) {
        if (step.gist().isPresent()) {
            return step.about().isEmpty()
                    ? step.gist().get()
                    : Message.of("text.located")
                            .with("place", Message.joining(step.about()))
                            .with("cause", step.gist().get());
        }
        Message what = step.result().isPresent()
                ? Message.of("say.figure").with("subject", subject(step)).with("value", value)
                : Message.of(step.formula().isPresent() ? "say.unknown" : "say.noValue")
                        .with("subject", subject(step));
        return how(step).map(how -> Message.sentences(List.of(what, how))).orElse(what);
    }

    private static Message subject(Step step) {
        List<Object> whose = new ArrayList<>();
        List<Object> which = new ArrayList<>();
        List<Object> when = new ArrayList<>();
        step.about().stream().flatMap(Sentence::parts).distinct().forEach(part -> {
            if (part instanceof LocalDate
                    || part instanceof YearMonth
                    || part instanceof LocalDateTime
                    || (part instanceof Worded hour && hour.message().key().equals(HOUR.key()))) {
                when.add(part);
            } else if (part instanceof Worded || part instanceof Number) {
                which.add(part);
            } else {
                whose.add(part);
            }
        });
        // An amount is better called by its concept.
        Message subject = step.term().key().equals(AMOUNT) && which.size() == 1 && which.get(0) instanceof Choice
                ? ((Choice) which.remove(0)).message()
                : step.term().inFull();
        if (!whose.isEmpty()) {
            subject = Message.of("say.whose").with("subject", subject).with("whose", whose);
        }
        // Two dates are the ends of something, and no preposition fits both.
        if (when.size() == 1) {
            subject = Message.of(when.get(0) instanceof YearMonth ? "say.inMonth" : "say.onDay")
                    .with("subject", subject)
                    .with("when", when.get(0));
        } else {
            which.addAll(when);
        }
        return which.isEmpty()
                ? subject
                : Message.of("say.which").with("subject", subject).with("which", which);
    }

    /** A row stands for the parts of its key. */
    private static Stream<?> parts(Object about) {
        return about instanceof Worded worded && worded.message().values().get("parts") instanceof Message.Parts key
                ? key.items().stream().flatMap(Sentence::parts)
                : Stream.ofNullable(about);
    }

    private static Optional<Message> how(Step step) {
        if (step.result().isEmpty()) {
            return Optional.empty();
        }
        return step.formula().flatMap(Sentence::how).or(() -> step.source().map(Sentence::from));
    }

    private static Message from(Origin origin) {
        return Message.of(
                origin instanceof Origin.ByDefault
                        ? "say.byDefault"
                        : origin instanceof Origin.Supposed ? "say.supposed" : "say.read");
    }

    private static Optional<Message> how(Figure formula) {
        if (formula instanceof Quantity same) {
            return Optional.of(Message.of("say.same").with("name", name(same)));
        } else if (formula instanceof Sum sum) {
            return Optional.of(ofSum(sum.terms()));
        } else if (formula instanceof Operation operation) {
            return operation.isNegation()
                    ? how(operation.right()).map(how -> Message.sentences(List.of(how, Message.of("say.negated"))))
                    : ofOperation(operation);
        }
        return Optional.empty();
    }

    private static Message ofSum(List<Quantity> terms) {
        if (terms.isEmpty()) {
            return Message.of("say.noTerms");
        }
        List<Message> names = terms.stream()
                .limit(Notation.LONGEST_SUM_SHOWN)
                .map(Sentence::name)
                .distinct()
                .toList();
        return Message.of(names.size() == 1 ? "say.sumOfLike" : "say.sum")
                .with("count", (long) terms.size())
                .with("name", names.get(0));
    }

    private static Optional<Message> ofOperation(Operation operation) {
        String key = switch (operation.operator()) {
            case PLUS -> "say.plus";
            case MINUS -> "say.minus";
            case TIMES -> "say.times";
            case OVER -> "say.over";
            case MIN -> "say.least";
            case MAX -> "say.greatest";
            case POWER, ROUND, LN -> null;
        };
        Optional<Object> left = simple(operation.left());
        Optional<Object> right = simple(operation.right());
        List<Message> names = names(operation).distinct().toList();
        if (names.isEmpty()) {
            return Optional.empty();
        } else if (key != null && left.isPresent() && right.isPresent() && !left.equals(right)) {
            return Optional.of(Message.of(key).with("left", left.get()).with("right", right.get()));
        } else if (operation.operator() == Operator.MINUS && left.isPresent() && left.equals(right)) {
            return Optional.of(Message.of("say.change").with("name", left.get()));
        }
        Message last = names.get(names.size() - 1);
        return Optional.of(Message.of("say.from")
                .with(
                        "names",
                        names.size() == 1
                                ? last
                                : Message.of("say.and")
                                        .with("first", names.subList(0, names.size() - 1))
                                        .with("last", last)));
    }

    private static Optional<Object> simple(Figure figure) {
        if (figure instanceof Sum sum && names(sum).distinct().count() == 1) {
            return Optional.of(
                    Message.of("say.sumOf").with("name", name(sum.terms().get(0))));
        }
        return figure instanceof Quantity quantity
                ? Optional.of(name(quantity))
                : figure instanceof Constant ? Optional.of(figure.value()) : Optional.empty();
    }

    private static Stream<Message> names(Figure figure) {
        if (figure instanceof Quantity quantity) {
            return Stream.of(name(quantity));
        } else if (figure instanceof Sum sum) {
            return sum.terms().stream().limit(Notation.LONGEST_SUM_SHOWN).map(Sentence::name);
        }
        return figure instanceof Operation operation
                ? Stream.concat(names(operation.left()), names(operation.right()))
                : Stream.empty();
    }

    private static Message name(Quantity quantity) {
        return Message.of("say.quoted").with("name", quantity.term().inFull());
    }
}
