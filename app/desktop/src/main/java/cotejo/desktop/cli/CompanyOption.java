package cotejo.desktop.cli;

import cotejo.rules.inputs.Owners;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.review.Review;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Whose statement a call is about: the participant given, else the one company that the case names. */
final class CompanyOption {
    @CommandLine.Option(names = "--participant", paramLabel = "CODE")
    private @Nullable String code;

    Remuneration view(Review review) throws WrongCall {
        SortedSet<ParticipantCode> named = Owners.named(review.snapshot());
        if (code == null && named.size() != 1) {
            throw new WrongCall(Message.of("cli.whichCompany"));
        }
        return ParticipantOptions.view(review, code == null ? named.first() : new ParticipantCode(Names.trim(code)));
    }
}
