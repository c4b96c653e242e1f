package cotejo.desktop.shell;

import atlantafx.base.theme.Styles;
import cotejo.desktop.widgets.Controls;
import cotejo.rules.text.Texts;
import cotejo.workbooks.jobs.Job;
import java.nio.file.Files;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What the window shows with no case: the jobs to start from and, beside them, the other ways to open one. */
final class WelcomePage extends VBox {
    private final Frame shell;
    private final FileActions files;
    private final Texts texts;

    WelcomePage(Frame shell, FileActions files) {
        super(10);
        this.shell = shell;
        this.files = files;
        this.texts = shell.texts();
        VBox jobs = new VBox(6, Controls.label(texts.get("welcome.question"), Styles.TITLE_4));
        for (Job job : Job.values()) {
            jobs.getChildren().add(card(job));
        }
        HBox.setHgrow(jobs, Priority.ALWAYS);
        HBox title = new HBox(
                14,
                Controls.label("Cotejo", Styles.TITLE_2, "welcome-name"),
                Controls.paragraph(texts.get("welcome.purpose")));
        title.setAlignment(Pos.CENTER_LEFT);
        setId("welcome");
        getChildren()
                .addAll(
                        title,
                        new HBox(24, jobs, aside()),
                        Controls.paragraph(texts.get("welcome.independent"), "muted"));
    }

    private Node card(Job job) {
        Button start = switch (job) {
            case PROGRAMMES, PAY ->
                Controls.button(texts, "welcome.pickFolder", Feather.FOLDER, () -> files.startFromFolder(job));
            case SETTLEMENT, FIRM ->
                Controls.button(texts, "welcome.pickFiles", Feather.FILE, () -> files.startFromFiles(job));
            case LEARN -> Controls.button(texts, "welcome.training", Feather.PLAY, shell::showTraining);
        };
        if (job != Job.LEARN) {
            start.setId("welcome-" + job.name().toLowerCase(java.util.Locale.ROOT));
        }
        start.getStyleClass().add(Styles.ACCENT);
        start.setAccessibleText(texts.word(job) + ": " + start.getText());
        start.setMaxWidth(Double.MAX_VALUE);
        HBox links = new HBox(10);
        links.setAlignment(Pos.CENTER);
        Sample.of(job)
                .ifPresent(sample -> links.getChildren()
                        .add(link(
                                Controls.idOf(sample.key()),
                                "welcome.example",
                                sample.key() + "Detail",
                                () -> files.open(sample))));
        links.getChildren()
                .add(link(
                        "template-" + job.code(),
                        "welcome.jobTemplate",
                        "welcome.jobTemplateHint",
                        () -> shell.writeTemplate(job)));
        VBox actions = new VBox(2, start, links);
        actions.getStyleClass().add("job-actions");
        VBox words = new VBox(
                2,
                Controls.paragraph(texts.word(job), "job-title"),
                Controls.paragraph(texts.word(job.detail()), "job-detail"));
        HBox.setHgrow(words, Priority.ALWAYS);
        HBox card = new HBox(12, new FontIcon(iconOf(job)), words, actions);
        card.getStyleClass().add("job");
        return card;
    }

    private static Ikon iconOf(Job job) {
        return switch (job) {
            case PROGRAMMES -> Feather.CALENDAR;
            case SETTLEMENT -> Feather.CHECK_SQUARE;
            case PAY -> Feather.USER;
            case FIRM -> Feather.SHIELD;
            case LEARN -> Feather.BOOK_OPEN;
        };
    }

    private Node aside() {
        FlowPane buttons = new FlowPane(
                6,
                6,
                Controls.button(texts, "welcome.open", Feather.FOLDER, files::pickAndOpen),
                Controls.button(texts, "welcome.empty", Feather.EDIT, files::openEmpty));
        buttons.setAlignment(Pos.CENTER);
        VBox drop = new VBox(8, Controls.paragraph(texts.get("welcome.drop"), "welcome-drop"), buttons);
        drop.setId("drop-zone");
        RecentList recent = new RecentList(
                texts, shell.session().settings().remembered(), Files::exists, path -> files.open(List.of(path)));
        shell.session().recoverDrafts(recent::showRecovered);
        FlowPane others = new FlowPane(12, 0);
        for (Sample sample : Sample.values()) {
            if (sample.job().isEmpty()) {
                others.getChildren()
                        .add(link(
                                Controls.idOf(sample.key()),
                                sample.key(),
                                sample.key() + "Detail",
                                () -> files.open(sample)));
            }
        }
        VBox aside = new VBox(
                6,
                drop,
                Controls.label(texts.get("welcome.recent"), "form-section"),
                recent,
                Controls.label(texts.get("welcome.samples"), "form-section"),
                others,
                Controls.label(texts.get("welcome.more"), "form-section"),
                new FlowPane(
                        12,
                        0,
                        link("welcome-help", "action.help", "welcome.helpDetail", shell::showHelp),
                        link("welcome-template", "welcome.template", "welcome.templateHint", files::writeTemplate)));
        aside.setId("welcome-aside");
        return aside;
    }

    private Hyperlink link(String id, String key, String hintKey, Runnable action) {
        Hyperlink link = new Hyperlink(texts.get(key));
        link.setId(id);
        link.setMinWidth(Region.USE_PREF_SIZE);
        link.setTooltip(Controls.wrapped(texts.get(hintKey)));
        link.setOnAction(event -> action.run());
        return link;
    }
}
