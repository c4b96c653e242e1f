package cotejo.rules.pradis;

import cotejo.rules.history.DaysCovered;
import cotejo.rules.market.Basis;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Marks a row of PRADIS as indicative: the days of programmes that it rests on, and the criteria that it lacks. */
public record Indication(DaysCovered days, List<Criterion> lacking) implements Worded {
    @Override
    public Message message() {
        return Message.of("why.indicativePradis").with("days", days).with("lacking", lacking);
    }

    /** Adds the columns that tell an indicative row from the norm's. */
    static <R> ResultTable<R> labelling(ResultTable<R> table, Function<R, Optional<Indication>> indication) {
        return table.with(Field.choice(
                        "base", (R row) -> Basis.of(indication.apply(row).isPresent())))
                .with(Field.integer(
                        "dias",
                        (R row) -> indication
                                .apply(row)
                                .map(each -> each.days().count())
                                .orElse(null)))
                .with(Field.text(
                        "nota",
                        (R row) ->
                                indication.apply(row).map(Indication::message).orElse(null)));
    }
}
