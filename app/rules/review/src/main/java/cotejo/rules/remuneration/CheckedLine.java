package cotejo.rules.remuneration;

import cotejo.rules.audit.Audit;
import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.filing.Diagnosis;
import cotejo.rules.filing.FiledFigure;
import cotejo.rules.filing.Hypothesis;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.market.Basis;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One line of a participant's statement beside the operator's figure for it, if there is one.
 *
 * @param causes those that each reproduce the operator's figure
 * @param request what to ask the operator for, where the line differs
 */
public record CheckedLine(
        StatementLine line,
        Quantity filed,
        Quantity difference,
        LineState state,
        List<Hypothesis> causes,
        @Nullable Message request) {
    public static final ResultTable<CheckedLine> TABLE = ResultTable.<CheckedLine>named("remuneracion_cotejo")
            .key(Field.label("mes", ValueType.Kind.MONTH, each -> each.line().month()))
            .key(Field.choice("concepto", CheckedLine::concept))
            .with(Field.cents("calculado_usd", (CheckedLine each) -> each.line().amount()))
            .with(Field.cents("informado_usd", CheckedLine::filed))
            .with(Field.cents("diferencia_usd", CheckedLine::difference))
            .with(Field.choice("resultado", CheckedLine::state))
            .with(Field.support(each -> each.line().amount()))
            .with(Field.choice(
                    "causa", each -> each.cause().map(Hypothesis::suspect).orElse(null)))
            .with(Field.text("explicacion", CheckedLine::account))
            .with(Field.text("nota", CheckedLine::note));
    public static final Term FILED = new Term("column.informado_usd", Measure.USD);
    public static final Term DIFFERENCE = new Term("column.diferencia_usd", Measure.USD);

    static List<CheckedLine> of(Remuneration view) {
        Diagnosis diagnosis = Audit.of(view.review()).diagnosis();
        SortedMap<StatementLine, CheckedLine> lines =
                new TreeMap<>(Comparator.comparing(StatementLine::month).thenComparing(StatementLine::concept));
        for (StatementLine line : view.lines()) {
            Quantity none = Quantity.missing(FILED, List.of(line.concept(), line.month()), Message.of("gap.notTyped"));
            lines.put(
                    line,
                    new CheckedLine(
                            line, none, none.named(DIFFERENCE, line.concept()), LineState.NOT_GIVEN, List.of(), null));
        }
        for (FiledFigure figure : diagnosis.linesOf(view.participant())) {
            Concept.named(figure.key().part(FiledStatement.CONCEPT.name())).ifPresent(concept -> {
                Quantity amount = (Quantity) figure.computedStep();
                StatementLine line = new StatementLine(
                        YearMonth.parse(figure.key().part(MonthlyPrices.MONTH.name())),
                        view.participant(),
                        concept,
                        amount,
                        Completeness.of(amount),
                        Basis.of(amount));
                CheckedLine own = lines.get(line);
                lines.put(
                        line,
                        compared(
                                own != null && own.line().amount().isKnown() && amount.isKnown() ? own.line() : line,
                                figure,
                                diagnosis));
            });
        }
        return List.copyOf(lines.values());
    }

    private static CheckedLine compared(StatementLine line, FiledFigure figure, Diagnosis diagnosis) {
        Quantity filed = (Quantity) figure.filedStep();
        Coverage days = line.amount().footing().coverage();
        LineState state = !line.amount().isKnown()
                ? LineState.UNCHECKED
                : !diagnosis.differs(figure)
                        ? LineState.AGREES
                        : days != null && !days.isWhole() ? LineState.UNCHECKED : LineState.DIFFERS;
        boolean differs = state == LineState.DIFFERS;
        return new CheckedLine(
                line,
                filed,
                filed.minus(line.amount()).roundedToCents().named(DIFFERENCE, line.concept(), line.month()),
                state,
                differs ? diagnosis.causesOf(figure) : List.of(),
                differs ? requestFor(line.concept(), diagnosis.impliedCap(figure)) : null);
    }

    static Message requestFor(Concept concept, OptionalDouble cap) {
        return switch (concept) {
            case RRO_PAYMENT ->
                cap.isPresent()
                        ? Message.of("request.rroAndCap").with("cap", cap.getAsDouble())
                        : Message.of("request.rro");
            case FORCED_PAYMENT -> Message.of("request.forced");
            case RRA_PAYMENT, RRA_PENALTY -> Message.of("request.rra");
            default -> Message.of("request.other");
        };
    }

    /** What the computed amount rests on or lacks. */
    public @Nullable Message note() {
        return line.caveat().orElse(null);
    }

    public Concept concept() {
        return line.concept();
    }

    public Optional<Hypothesis> cause() {
        return Hypothesis.amongst(causes);
    }

    /** The cause, and what to ask for unless there is just one. Nothing for a line that does not differ. */
    public @Nullable Message account() {
        if (request == null) {
            return null;
        }
        Message cause = cause().map(Hypothesis::account).orElse(Message.of("cause.none"));
        return causes.size() == 1
                ? cause
                : Message.sentences(List.of(cause, Message.of("request.ask").with("what", request)));
    }
}
