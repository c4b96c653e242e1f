package cotejo.desktop.cli;

import cotejo.desktop.cases.Cases;
import cotejo.desktop.cases.Now;
import cotejo.desktop.cases.SimulationAccount;
import cotejo.dispatch.sddp.Simulator;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.store.CaseFile;
import cotejo.workbooks.write.Export;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(name = "simulate")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class SimulateCommand extends Subcommand {
    @CommandLine.Mixin
    private SourceOptions source;

    @CommandLine.Option(names = "--out", paramLabel = "OUT", descriptionKey = "simulationOut")
    private @Nullable Path out;

    @CommandLine.Option(names = "--series", paramLabel = "FILE.csv", descriptionKey = "simulationSeries")
    private @Nullable Path series;

    /** A case keeps the results, so that every other command sees them. A workbook cannot. */
    @Override
    void run(Terminal terminal) throws Refusal, WrongCall, IOException {
        for (Path target : Stream.of(out, series).filter(Objects::nonNull).toList()) {
            source.requireOtherThan(target);
        }
        CaseFile file = CaseFile.isCase(source.path()) ? terminal.holding(Cases.open(source.path())) : null;
        SourceOptions.Opened opened = file != null ? source.open(file) : source.open(terminal);
        Snapshot inputs = opened.loaded().snapshot();
        Change results =
                Simulator.simulate(inputs, opened.review().span().seasonalYear(), Now.time(), terminal.progress());
        if (file != null) {
            file.edit(results, Now.time());
        } else {
            terminal.say(Message.of("cli.simulationNotKept"));
        }
        Review review = new Review(inputs.with(results), opened.review().span());
        SimulationAccount.of(review).forEach(terminal::print);
        if (out != null) {
            Export.write(
                    review, opened.loaded().provenance(), terminal.texts(), out, terminal.csv(), terminal.progress());
            terminal.say(Message.of("case.written").with("path", out.toString()));
        }
        if (series != null) {
            SimulationAccount.writeSeries(review, terminal.texts(), series, terminal.csv());
            terminal.say(Message.of("case.written").with("path", series.toString()));
        }
    }
}
