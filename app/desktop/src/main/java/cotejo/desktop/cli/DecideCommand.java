package cotejo.desktop.cli;

import cotejo.desktop.cases.Cases;
import cotejo.desktop.cases.Now;
import cotejo.rules.audit.Audit;
import cotejo.rules.audit.ReviewedFinding;
import cotejo.rules.market.ReviewState;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.store.CaseFile;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;

@CommandLine.Command(name = "decide")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class DecideCommand extends Subcommand {
    @CommandLine.Parameters(index = "0", paramLabel = "CASE", descriptionKey = "case")
    private Path casePath;

    @CommandLine.Parameters(index = "1", paramLabel = "accept|dispute|ask|reopen", descriptionKey = "verb")
    private Verb verb;

    @CommandLine.Parameters(index = "2..*", arity = "1..*", paramLabel = "FINDING", descriptionKey = "finding")
    private List<String> names;

    @CommandLine.Option(names = "--by", required = true, paramLabel = "NAME")
    private String reviewer;

    @CommandLine.Option(names = "--note", paramLabel = "TEXT", defaultValue = "")
    private String note;

    @CommandLine.Mixin
    private PeriodOptions period;

    enum Verb {
        ACCEPT(ReviewState.ACCEPTED),
        DISPUTE(ReviewState.DISPUTED),
        ASK(ReviewState.ASKED),
        REOPEN(ReviewState.OPEN);

        private final ReviewState state;

        Verb(ReviewState state) {
            this.state = state;
        }
    }

    /** A code names one finding. A kind, or "all", names only those still open, so that no earlier decision is lost in bulk. */
    @Override
    void run(Terminal terminal) throws Refusal, WrongCall {
        period.check();
        try (CaseFile file = Cases.open(requireCase(casePath))) {
            Review review = period.review(file.snapshot());
            Audit audit = Audit.of(review);
            Set<ReviewedFinding> chosen = new LinkedHashSet<>();
            for (String name : names) {
                List<ReviewedFinding> named = Stream.concat(audit.findings().stream(), audit.byDay().stream())
                        .filter(each -> each.id().equals(name)
                                || (each.isOpen()
                                        && audit.findings().contains(each)
                                        && (name.equals("all")
                                                || each.finding().kind().code().equals(name))))
                        .toList();
                if (named.isEmpty()) {
                    throw new WrongCall(
                            Message.of("cli.noSuchFinding").with("name", name).with("period", review.span()));
                }
                chosen.addAll(named);
            }
            file.edit(Audit.decide(List.copyOf(chosen), verb.state, note, reviewer, Now.time()), Now.time());
            terminal.say(
                    Message.of("review.decided").with("count", chosen.size()).with("state", verb.state));
        }
    }
}
