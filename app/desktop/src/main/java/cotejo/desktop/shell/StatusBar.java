package cotejo.desktop.shell;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.review.Tables;
import cotejo.rules.text.Message;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The bar across the bottom: work in progress with Cancel, the last thing done, and the count of findings. */
final class StatusBar extends HBox {
    /** Shorter work gets no bar, whose every frame would take time from it. */
    private static final double PATIENCE_MILLIS = 600;

    private final Shell shell;
    private final ProgressBar progress = new ProgressBar();
    private final Label message = Controls.label("");
    private final Hyperlink cancel;
    private final Hyperlink findings = new Hyperlink();
    private final PauseTransition patience = new PauseTransition(javafx.util.Duration.millis(PATIENCE_MILLIS));
    private String said = "";
    private boolean busy;

    StatusBar(Shell shell) {
        super(10);
        this.shell = shell;
        cancel = new Hyperlink(shell.text("dialog.cancel"));
        cancel.setId("cancel-work");
        cancel.setMinWidth(Region.USE_PREF_SIZE);
        cancel.setOnAction(event -> shell.session().worker().cancel());
        findings.setId("findings-count");
        findings.setMinWidth(Region.USE_PREF_SIZE);
        findings.setOnAction(event -> shell.goTo(Place.InTable.of(Tables.FINDINGS)));
        patience.setOnFinished(event -> showBar(true));
        message.setId("status");
        showBar(false);
        setId("status-bar");
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(progress, message, cancel, Controls.spacer(), findings);
    }

    void showStage(@Nullable Message stage) {
        if (stage != null && !busy) {
            said = "";
            patience.playFromStart();
        }
        busy = stage != null;
        if (!busy) {
            patience.stop();
            showBar(false);
        }
        cancel.setVisible(busy);
        message.setText(busy ? shell.word(stage) + "…" : said);
    }

    private void showBar(boolean shown) {
        // An indeterminate bar animates even while hidden.
        progress.setProgress(shown ? ProgressIndicator.INDETERMINATE_PROGRESS : 0);
        Controls.setShown(progress, shown);
    }

    void say(Message news) {
        said = shell.word(news);
        message.setText(said);
    }

    void show(@Nullable Results results) {
        Controls.setShown(findings, false);
        if (results != null && results.failure().isEmpty()) {
            Controls.setShown(findings, true);
            findings.setText(shell.word(results.audit().counts()));
        }
    }
}
