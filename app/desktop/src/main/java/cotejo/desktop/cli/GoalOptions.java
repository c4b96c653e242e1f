package cotejo.desktop.cli;

import cotejo.dispatch.solver.Goal;
import cotejo.rules.text.Message;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** When the search for a dispatch ends. */
final class GoalOptions {
    @CommandLine.Option(names = "--gap", paramLabel = "SHARE")
    private @Nullable Double gap;

    @CommandLine.Option(names = "--limit", paramLabel = "SECONDS")
    private @Nullable Double limit;

    void requireValid() throws WrongCall {
        if ((gap != null && !(gap >= 0 && gap < 1)) || (limit != null && !(limit > 0 && limit <= 1e6))) {
            throw new WrongCall(Message.of("cli.badGoal"));
        }
    }

    Goal orElse(Goal usual) {
        return new Goal(
                Objects.requireNonNullElse(gap, usual.gap()), Objects.requireNonNullElse(limit, usual.seconds()));
    }
}
