package cotejo.desktop.longterm;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.longterm.Convergence;
import cotejo.rules.text.Choice;
import cotejo.rules.text.Message;
import java.util.List;
import javafx.geometry.Point2D;

/** One run's lower bound, rising towards the sampled cost of its policy. */
final class ConvergencePanel extends SimulatedPanel<Convergence> {
    private static final double MILLION = 1e6;

    private final Plot plot = plot("long-bounds");
    private final Stepper<Choice> run = stepper("column.corrida");

    ConvergencePanel(Shell shell) {
        super(
                shell,
                "tab.convergence",
                Convergence.TABLE,
                "cota_usd",
                "iteracion",
                "cota_usd",
                "costo_esperado_usd",
                "incertidumbre_usd");
    }

    @Override
    List<Convergence> show(Results current, List<Convergence> rows) {
        run.offer(rows.stream().map(Convergence::name).distinct().toList());
        List<Convergence> own =
                rows.stream().filter(row -> row.name().equals(run.value())).toList();
        Convergence last = own.get(own.size() - 1);
        tiles.add(last.bound());
        tiles.add(last.cost());
        tiles.add(last.margin());
        tiles.add(Message.of("tile.boundWithin"), shell.word(last.isClosed()), "", "", selecting(last));
        plot.reset(shell.word(run.value()), heading("iteracion"), shell.text("axis.millions"));
        plot.y().setForceZeroInRange(false);
        Plot.wholeNumbers(plot.x());
        plot.line(
                own.stream()
                        .map(row -> new Point2D(row.iteration(), row.bound().value() / MILLION))
                        .toList(),
                "rule-main");
        own.stream()
                .filter(row -> row.cost().isKnown())
                .forEach(row -> plot.box(
                                row.iteration() - 0.3,
                                row.iteration() + 0.3,
                                row.cost().minus(row.margin()).value() / MILLION,
                                row.cost().plus(row.margin()).value() / MILLION,
                                Plot.colour(1))
                        .tip(describing(row, "iteracion", "costo_esperado_usd", "incertidumbre_usd"))
                        .linked(row, selecting(row)));
        plot.lineKey("rule-main", shell.text("column.cota_usd"));
        plot.key(Plot.colour(1), shell.text("plot.sampledCost"));
        return own;
    }
}
