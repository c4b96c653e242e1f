package cotejo.desktop.pradis;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.pradis.Fairness;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;

/** How often the operator selected each unit, against how often the weights would. */
final class FairnessPanel extends Panel<Fairness.Tally> {
    private static final int MOST_BARS = 55;

    private final Plot plot = addPlot("pradis-fairness");
    private final Label conclusion = Controls.paragraph("");

    FairnessPanel(Shell shell) {
        super(
                shell,
                "tab.fairness",
                Fairness.Tally.TABLE,
                "unidad",
                "elegida_veces",
                "esperadas",
                "cola_bilateral",
                "valor_p_ajustado",
                "estadistico");
        conclusion.setId("pradis-conclusion");
        addBanner(conclusion);
    }

    @Override
    protected List<Fairness.Tally> draw(Results current, List<Fairness.Tally> rows) {
        Fairness audit = current.rows(Fairness.TABLE).get(0);
        conclusion.setText(shell.word(audit.conclusion()));
        Stream.of(audit.unitPValue(), audit.pValue(), audit.logarithmsPValue(), audit.threshold())
                .forEach(tiles::add);
        List<Fairness.Tally> ranked = rows.stream()
                .sorted(Comparator.comparingDouble(row -> row.tail().value()))
                .toList();
        List<Fairness.Tally> drawn = ranked.subList(0, Math.min(MOST_BARS, ranked.size()));
        plot.reset(
                shell.word(Plot.largest(Fairness.Tally.TABLE.message(), drawn.size(), rows.size())),
                heading("unidad"),
                heading("elegida_veces"));
        Plot.wholeNumbers(plot.y());
        plot.categories(plot.x(), drawn.stream().map(row -> row.unit().text()).toList());
        drawn.forEach(row -> plot.bar(drawn.indexOf(row), 0, row.observed().value(), Plot.colour(0))
                .tip(describing(row, "unidad", "elegida_veces", "esperadas"))
                .linked(row, selecting(row)));
        plot.key(Plot.colour(0), heading("elegida_veces"));
        plot.steps(drawn.stream().map(Fairness.Tally::expected).toList(), "rule-main", heading("esperadas"));
        return ranked;
    }

    @Override
    protected String mainColumn() {
        return "elegida_veces";
    }

    @Override
    protected void follow(Fairness.Tally row) {
        plot.highlight(row);
    }
}
