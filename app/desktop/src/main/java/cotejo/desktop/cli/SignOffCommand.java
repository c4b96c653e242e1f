package cotejo.desktop.cli;

import cotejo.desktop.cases.Cases;
import cotejo.desktop.cases.Now;
import cotejo.rules.audit.Audit;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Refusal;
import cotejo.store.CaseFile;
import java.nio.file.Path;
import picocli.CommandLine;

@CommandLine.Command(name = "sign-off")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class SignOffCommand extends Subcommand {
    @CommandLine.Parameters(paramLabel = "CASE", descriptionKey = "case")
    private Path casePath;

    @CommandLine.Option(names = "--by", required = true, paramLabel = "NAME")
    private String reviewer;

    @CommandLine.Mixin
    private PeriodOptions period;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall {
        period.check();
        try (CaseFile file = Cases.open(requireCase(casePath))) {
            Review before = period.review(file.snapshot());
            file.edit(Audit.of(before).signOff(reviewer, Now.time()), Now.time());
            Audit.following(before, new Review(file.snapshot(), before.span())).signOffs().stream()
                    .filter(each -> each.span().equals(before.span()))
                    .forEach(terminal::print);
        }
    }
}
