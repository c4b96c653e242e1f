package cotejo.desktop.shell;

import atlantafx.base.theme.Styles;
import cotejo.desktop.widgets.Controls;
import cotejo.rules.text.Texts;
import java.nio.file.Files;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What the window shows with no case: ways to open one, the recent ones, and the samples. */
final class WelcomePage extends VBox {
    WelcomePage(Frame shell, FileActions files) {
        super(12);
        Texts texts = shell.texts();
        Button open = Controls.button(texts, "welcome.open", Feather.FOLDER, files::pickAndOpen);
        open.getStyleClass().add(Styles.ACCENT);
        HBox actions = Controls.bar(
                open,
                Controls.button(texts, "welcome.pay", Feather.USER, files::checkPay),
                Controls.button(texts, "welcome.empty", Feather.EDIT, files::openEmpty),
                Controls.button(texts, "welcome.template", Feather.FILE_PLUS, files::writeTemplate));
        actions.setAlignment(Pos.CENTER);
        VBox drop =
                new VBox(12, new FontIcon(Feather.UPLOAD_CLOUD), Controls.label(texts.get("welcome.drop")), actions);
        drop.setId("drop-zone");

        VBox recent = section(texts.get("welcome.recent"));
        RecentList listed = new RecentList(
                texts, shell.session().settings().remembered(), Files::exists, path -> files.open(List.of(path)));
        recent.getChildren().add(listed);
        shell.session().recoverDrafts(listed::showRecovered);
        VBox samples = section(texts.get("welcome.samples"));
        for (Sample sample : Sample.values()) {
            Node card = new Card(texts.get(sample.key()), texts.get(sample.key() + "Detail"), () -> files.open(sample));
            card.setId(Controls.idOf(sample.key()));
            samples.getChildren().add(card);
        }
        Node training =
                new Card(texts.get("welcome.training"), texts.get("welcome.trainingDetail"), shell::showTraining);
        training.setId("welcome-training");
        VBox learning = section(texts.get("welcome.learn"));
        learning.getChildren()
                .addAll(training, new Card(texts.get("action.help"), texts.get("welcome.helpDetail"), shell::showHelp));
        setId("welcome");
        getChildren()
                .addAll(
                        new VBox(
                                2,
                                Controls.label("Cotejo", Styles.TITLE_1),
                                Controls.paragraph(texts.get("welcome.purpose"))),
                        drop,
                        new HBox(24, new VBox(12, recent, learning), samples),
                        Controls.paragraph(texts.get("welcome.independent"), "muted"));
    }

    private static VBox section(String title) {
        VBox section = new VBox(5, Controls.label(title, Styles.TITLE_4));
        section.setPrefWidth(430);
        return section;
    }
}
