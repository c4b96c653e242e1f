package cotejo.rules.filing;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A filed figure that differs from the computed one, and the root that it is put down to. */
public record FiledDifference(FiledFigure figure, Root root) {
    public static final ResultTable<FiledDifference> TABLE = ResultTable.<FiledDifference>named(
                    "diferencias", FiledStatement.SHEET)
            .key(Field.text(
                            "tabla",
                            (FiledDifference each) ->
                                    each.figure().key().table().name())
                    .shownAs(each -> each.figure().key().table()))
            .key(Field.text(
                            "clave",
                            (FiledDifference each) -> each.figure().key().key())
                    .shownAs(each -> each.figure().key().captionedKey()))
            .key(Field.text(
                            "columna",
                            (FiledDifference each) -> each.figure().key().column())
                    .shownAs(each -> each.figure().key().heading()))
            .with(number("informado", each -> each.figure().filed())
                    .explainedBy(each -> each.figure().filedStep()))
            .with(number("calculado", each -> each.figure().computed())
                    .explainedBy(each -> each.figure().computedStep()))
            .with(number(
                            "diferencia",
                            each -> Double.isNaN(each.figure().gap())
                                    ? null
                                    : each.figure().gap())
                    .explainedBy(each -> each.figure().difference()))
            .with(Field.choice(
                            "causa",
                            (FiledDifference each) -> each.root().hypothesis().suspect())
                    .explainedBy(FiledDifference::diagnosis))
            .with(Field.text("raiz", (FiledDifference each) -> each.root().subject())
                    .shownAs(each -> each.root().shownSubject()))
            .with(Field.text("celda", each -> each.figure().filedStep().source().orElse(null)));

    private static final double CENT = 0.01;

    private static Field<FiledDifference> number(String name, Function<FiledDifference, @Nullable Object> value) {
        return Field.label(name, ValueType.Kind.NUMBER, value)
                .ofMixedUnits()
                .shownAs(each -> each.shown(value.apply(each)));
    }

    /** Money reads in cents among the other units, unless cents would hide the difference. */
    private @Nullable Object shown(@Nullable Object value) {
        return value instanceof Double amount && figure.isMoney() && !(Math.abs(figure.gap()) < CENT)
                ? BigDecimal.valueOf(amount)
                : value;
    }

    private Step diagnosis() {
        FiledFigure head = root.head();
        return new Decision(
                Term.of("column.causa"),
                List.of(figure.key().captionedKey()),
                root.hypothesis().suspect(),
                head.computedStep().clause().orElse(Rule.FILING.clause()),
                head.key().equals(figure.key())
                        ? root.hypothesis().account()
                        : Message.of("cause.followsFrom")
                                .with("root", root.shownSubject())
                                .with("cause", root.hypothesis().account()),
                List.of(head.filedStep(), head.computedStep()));
    }
}
