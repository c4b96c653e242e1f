package cotejo.rules.offering;

import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.stream.IntStream;

/** One sentence of a curve's account, as a row, so that no export of its figures goes without it. */
record CurveNote(int number, Message text) {
    static final ResultTable<CurveNote> TABLE = ResultTable.<CurveNote>named("oferta_notas")
            .key(Field.integer("numero", CurveNote::number))
            .with(Field.text("nota", CurveNote::text));

    static List<CurveNote> numbered(List<Message> lines) {
        return IntStream.range(0, lines.size())
                .mapToObj(index -> new CurveNote(index + 1, lines.get(index)))
                .toList();
    }
}
