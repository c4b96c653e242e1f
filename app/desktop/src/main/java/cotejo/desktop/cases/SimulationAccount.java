package cotejo.desktop.cases;

import cotejo.rules.explain.Quantity;
import cotejo.rules.longterm.Convergence;
import cotejo.rules.longterm.SeriesResult;
import cotejo.rules.longterm.Simulation;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import cotejo.workbooks.write.CsvEncoding;
import cotejo.workbooks.write.CsvTables;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A simulation in a few lines, for the window and the command line. */
public final class SimulationAccount {
    private SimulationAccount() {}

    public static List<Message> of(Review review) {
        Simulation simulation = review.longTerm().simulation().orElse(null);
        if (simulation == null) {
            return List.of(review.longTerm().whyNone());
        }
        return Stream.of(
                        Stream.of(simulation.message()),
                        Convergence.lastOf(review.longTerm()).stream()
                                .map(last -> Message.of(last.isClosed() ? "simulation.closed" : "simulation.open")
                                        .with("run", last.name())
                                        .with("iterations", last.iteration())
                                        .with("bound", millions(last.bound()))
                                        .with("cost", millions(last.cost()))
                                        .with("margin", millions(last.margin()))),
                        simulation.study().lacking().stream()
                                .map(problem ->
                                        Message.of("finding.ofe_no_calculable").with("cause", problem)),
                        review.capacity().national().stream()
                                .limit(1)
                                .filter(balance -> balance.offer().isKnown())
                                .map(balance -> Message.of("simulation.offer")
                                        .with(
                                                "power",
                                                Numerals.fixed(balance.offer().value(), 1))))
                .flatMap(lines -> lines)
                .toList();
    }

    public static void writeSeries(Review review, Texts texts, Path target) throws Refusal {
        writeSeries(review, texts, target, CsvEncoding.PLAIN);
    }

    public static void writeSeries(Review review, Texts texts, Path target, CsvEncoding encoding) throws Refusal {
        CsvTables.writeFile(
                new Table<>(SeriesResult.TABLE, SeriesResult.of(review.longTerm())), texts, target, encoding);
    }

    private static String millions(Quantity amount) {
        return amount.result().map(value -> Numerals.fixed(value / 1e6, 1)).orElse("—");
    }
}
