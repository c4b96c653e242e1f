package cotejo.desktop.cli;

import cotejo.desktop.cases.Cases;
import cotejo.desktop.cases.Now;
import cotejo.rules.market.Span;
import cotejo.rules.pradis.IndicativePradis;
import cotejo.rules.pradis.Pradis;
import cotejo.rules.pradis.PradisWeek;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.store.CaseFile;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(name = "draw")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class DrawCommand extends Subcommand {
    @CommandLine.Parameters(paramLabel = "CASE", descriptionKey = "case")
    private Path casePath;

    @CommandLine.Option(names = "--week", required = true, paramLabel = "yyyy-mm-dd")
    private LocalDate week;

    @CommandLine.Option(names = "--seed", paramLabel = "TEXT")
    private @Nullable String seed;

    @CommandLine.Option(names = "--tests", paramLabel = "1|2", defaultValue = "2")
    private int tests;

    /** A week that has been drawn is replayed from its stored seed, never drawn again. */
    @Override
    void run(Terminal terminal) throws Refusal, WrongCall {
        try (CaseFile file = Cases.open(requireCase(casePath))) {
            String stored = weekIn(file).seed();
            if (stored == null) {
                file.edit(
                        Pradis.recordDraw(
                                file.snapshot(), Now.time(), week, seed == null ? Pradis.freshSeed() : seed, tests),
                        Now.time());
            } else if (seed != null && !seed.equals(stored)) {
                throw new Refusal(Message.of("pradis.alreadyDrawn").with("week", week));
            }
            weekIn(file)
                    .account()
                    .forEach(line -> terminal.out().println(terminal.texts().word(line)));
        }
    }

    private PradisWeek weekIn(CaseFile file) throws Refusal {
        Review review = new Review(file.snapshot(), new Span.OneDay(week));
        return review.pradis().stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(Message.of(
                                new IndicativePradis(review.market(), review.span(), review.firm())
                                                .entries()
                                                .isEmpty()
                                        ? "pradis.noCriteria"
                                        : "pradis.onlyIndicative")
                        .with("week", week)));
    }
}
