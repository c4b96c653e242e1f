package cotejo.desktop.cli;

import cotejo.desktop.cases.Cases;
import cotejo.desktop.cases.Now;
import cotejo.rules.review.Review;
import cotejo.rules.rro.LikelyGroup;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.store.CaseFile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(name = "group")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class GroupCommand extends Subcommand {
    @CommandLine.Parameters(index = "0", paramLabel = "CASE", descriptionKey = "case")
    private Path casePath;

    @CommandLine.Parameters(index = "1", arity = "0..1", paramLabel = "GROUP", descriptionKey = "likelyGroup")
    private @Nullable String code;

    @CommandLine.Mixin
    private PeriodOptions period;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall {
        period.check();
        try (CaseFile file =
                code == null ? Cases.openReadOnly(requireCase(casePath)) : Cases.open(requireCase(casePath))) {
            Review review = period.review(file.snapshot());
            List<LikelyGroup> groups = LikelyGroup.in(review.market(), review.span());
            if (code == null) {
                groups.forEach(terminal::print);
                if (groups.isEmpty()) {
                    terminal.say(Message.of("group.none").with("period", review.span()));
                }
                return;
            }
            Message unknown = Message.of("group.unknown").with("group", code).with("period", review.span());
            LikelyGroup chosen = groups.stream()
                    .filter(group -> group.code().text().equals(code))
                    .findFirst()
                    .orElseThrow(() -> new WrongCall(unknown));
            file.edit(chosen.accept(Now.time()), Now.time());
            terminal.say(chosen.accepted());
        }
    }
}
