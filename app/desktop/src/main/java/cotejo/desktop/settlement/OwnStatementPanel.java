package cotejo.desktop.settlement;

import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Term;
import cotejo.rules.market.Basis;
import cotejo.rules.market.Span;
import cotejo.rules.remuneration.OtherPrice;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.settlement.ParticipantTotal;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A participant's lines, with those that cannot be computed and why. */
final class OwnStatementPanel extends ParticipantPanel<StatementLine> {
    private static final Term RECEIVES = new Term("tile.receives", Measure.USD);
    private static final Term PAYS = new Term("tile.pays", Measure.USD);

    OwnStatementPanel(Shell shell, Focus focus) {
        super(shell, "tab.ownStatement", focus, Remuneration.TABLE);
        grid.wrapText(290);
    }

    @Override
    List<StatementLine> compute(Remuneration view, Optional<OtherPrice> price) {
        return view.lines();
    }

    @Override
    List<StatementLine> draw(Remuneration view, List<StatementLine> rows) {
        Span span = view.review().span();
        showColumns(Stream.of("mes", "concepto", "monto_usd", "estado", "fundamento", "nota")
                .skip(span.months().size() > 1 ? 0 : 1)
                .toList());
        if (!rows.isEmpty()) {
            tiles.add(Message.of("tile.net"), ParticipantTotal.total(rows, view.participant(), span));
            boolean lacksAPart = rows.stream().anyMatch(line -> line.completeness() != Completeness.COMPLETE);
            tiles.add(Total.of(
                            rows.stream()
                                    .filter(line -> !line.amount().isBelow(0))
                                    .toList(),
                            StatementLine::amount,
                            RECEIVES,
                            view.participant(),
                            span)
                    .lacking(lacksAPart));
            tiles.add(Total.of(
                            rows.stream()
                                    .filter(line -> !line.amount().exceeds(0))
                                    .toList(),
                            StatementLine::amount,
                            PAYS,
                            view.participant(),
                            span)
                    .lacking(lacksAPart));
            count("tile.unknownLines", rows, line -> !line.amount().isKnown());
            count("tile.programmedLines", rows, line -> line.basis() == Basis.PROGRAMME);
        }
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "monto_usd";
    }

    @Override
    protected void follow(StatementLine row) {
        focus.concept.set(row.concept());
    }

    private void count(String title, List<StatementLine> rows, Predicate<StatementLine> which) {
        tiles.add(
                Message.of(title),
                shell.word(Message.of("tile.outOf")
                        .with("count", rows.stream().filter(which).count())
                        .with("all", (long) rows.size())),
                "",
                "",
                () -> grid.select(which, mainColumn()));
    }
}
