package cotejo.desktop.rro;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Measure;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.util.Comparator;
import java.util.List;

/** Amounts of money, largest first. The plot has room for the first forty; the table lists them all. */
abstract class RankingPanel<R> extends Panel<R> {
    private static final int MOST_BARS = 40;

    private final Plot plot;
    private final String titleKey;
    private final String nameColumn;

    RankingPanel(Shell shell, String key, ResultTable<R> table, String titleKey, String nameColumn) {
        super(shell, key, table);
        this.plot = addPlot(Controls.idOf(titleKey));
        this.titleKey = titleKey;
        this.nameColumn = nameColumn;
    }

    abstract String name(R row);

    /** Positive for what the panel is about, whether that is paid or received. */
    abstract double amount(R row);

    @Override
    protected List<R> draw(Results current, List<R> rows) {
        List<R> ranked = rows.stream()
                .sorted(Comparator.comparingDouble(row -> -amount(row)))
                .toList();
        List<R> drawn = ranked.stream()
                .filter(row -> !Double.isNaN(amount(row)))
                .limit(MOST_BARS)
                .toList();
        plot.reset(
                shell.word(Plot.largest(Message.of(titleKey), drawn.size(), ranked.size())),
                heading(nameColumn),
                shell.word(Measure.USD));
        plot.categories(plot.x(), drawn.stream().map(this::name).toList());
        for (int index = 0; index < drawn.size(); index++) {
            R row = drawn.get(index);
            plot.bar(index, 0, amount(row), Plot.colour(0))
                    .tip(describing(row, nameColumn, mainColumn()))
                    .linked(row, selecting(row));
        }
        return ranked;
    }

    @Override
    protected void follow(R row) {
        plot.highlight(row);
    }
}
