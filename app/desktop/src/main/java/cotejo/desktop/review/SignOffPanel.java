package cotejo.desktop.review;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import cotejo.desktop.cases.Now;
import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.audit.SignOff;
import cotejo.rules.market.Span;
import cotejo.rules.text.Message;
import java.util.List;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;

/** The sign-offs that touch the period, and the action that signs it. */
final class SignOffPanel extends Panel<SignOff> {
    private final Label standing = Controls.paragraph("");

    SignOffPanel(Shell shell) {
        super(shell, "tab.signOff", SignOff.TABLE);
        addSelectors(Controls.button(shell.texts(), "review.signOff", Feather.LOCK, this::sign));
        addBelowSelectors(standing);
    }

    @Override
    protected boolean drawsWithNoRows() {
        return true;
    }

    @Override
    protected List<SignOff> draw(Results current, List<SignOff> rows) {
        standing.setText(
                rows.isEmpty()
                        ? shell.text("review.notSigned")
                        : rows.stream().map(shell::word).collect(joining("\n")));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "intacto";
    }

    private void sign() {
        Results results = requireNonNull(shell.session().results().get());
        Span span = results.review().span();
        new SignatureDialog(shell)
                .withAdvice(
                        Message.of("review.signing").with("period", span),
                        Message.of("review.signingAdvice")
                                .with("open", results.audit().open().size()),
                        (reviewer, note) -> results.audit().signOff(reviewer, Now.time()),
                        Message.of("review.signed").with("period", span));
    }
}
