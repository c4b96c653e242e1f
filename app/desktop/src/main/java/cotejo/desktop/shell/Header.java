package cotejo.desktop.shell;

import atlantafx.base.theme.Styles;
import cotejo.desktop.session.CaseState;
import cotejo.desktop.session.Results;
import cotejo.desktop.session.UserSettings;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.text.Language;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The bar across the top: the case, the period, and the main actions. */
final class Header extends HBox {
    private final Shell shell;
    private final Label name = Controls.label("", "case-name");
    private final Button save;
    private final Button importing;
    private final Button exporting;
    private final MenuItem exportItem;
    private final PeriodPicker period;
    private final SearchBox search;
    private final List<Node> needCase;
    private final List<MenuItem> itemsNeedCase;

    /** {@code restyle} rebuilds the window after the language or the theme has changed. */
    Header(Frame shell, FileActions files, Runnable toggleWhy, Runnable restyle) {
        super(8);
        this.shell = shell;
        Texts texts = shell.texts();
        UserSettings settings = shell.session().settings();
        period = new PeriodPicker(shell);
        search = new SearchBox(shell);
        save = Controls.button(texts, "header.save", Feather.SAVE, () -> files.saveAs(() -> {}));
        importing = Controls.button(texts, "header.import", Feather.DOWNLOAD, files::pickAndImport);
        exporting = Controls.button(texts, "header.export", Feather.UPLOAD, files::export);
        exporting.getStyleClass().add(Styles.ACCENT);
        exportItem = item("action.export", "Shortcut+E", files::export);
        itemsNeedCase = List.of(
                item("action.import", "Shortcut+I", files::pickAndImport),
                exportItem,
                item("action.saveAs", "Shortcut+S", () -> files.saveAs(() -> {})),
                item("action.pack", "", files::pack),
                item("data.undo", "Shortcut+Z", shell.session()::undo),
                item("data.redo", "Shortcut+Y", shell.session()::redo),
                item("action.search", "Shortcut+F", search::requestFocus),
                item("action.toggleWhy", "F4", toggleWhy),
                item("action.close", "Shortcut+W", () -> files.close(() -> {})));
        MenuButton menu = new MenuButton(texts.get("header.menu"), new FontIcon(Feather.MENU));
        menu.setId("menu");
        menu.getItems().add(item("action.open", "Shortcut+O", files::pickAndOpen));
        menu.getItems().addAll(itemsNeedCase);
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item("action.importFolder", "", files::pickFolderAndImport),
                        item("action.map", "", files::pickAndMap),
                        item("action.unpack", "", files::unpack),
                        item("action.template", "", files::writeTemplate),
                        new SeparatorMenuItem(),
                        item("action.training", "Shortcut+L", shell::showTraining),
                        item("action.help", "F1", shell::showHelp),
                        item("action.otherLanguage", "", () -> {
                            settings.setLanguage(texts.language() == Language.ES ? Language.EN : Language.ES);
                            restyle.run();
                        }),
                        item(settings.isDark() ? "action.light" : "action.dark", "", () -> {
                            settings.setDark(!settings.isDark());
                            restyle.run();
                        }));
        Button why = Controls.button(texts, "header.why", Feather.INFO, toggleWhy);
        why.setTooltip(Controls.wrapped(texts.get("header.whyHint")));
        needCase = List.of(name, period, search, why, exporting);
        setId("header");
        setAlignment(Pos.CENTER_LEFT);
        name.setMinWidth(120);
        HBox bar = Controls.bar(
                menu,
                name,
                save,
                Controls.spacer(),
                period,
                Controls.spacer(),
                search,
                why,
                importing,
                exporting,
                Controls.iconButton(texts, "action.help", Feather.HELP_CIRCLE, shell::showHelp));
        setHgrow(bar, Priority.ALWAYS);
        getChildren().add(bar);
    }

    void show(@Nullable Results results) {
        search.show(results);
        needCase.forEach(node -> Controls.setShown(node, results != null));
        Controls.setShown(importing, results != null && !results.isPractice());
        itemsNeedCase.forEach(item -> item.setDisable(results == null));
        exporting.setDisable(results == null || results.failure().isPresent());
        exportItem.setDisable(exporting.isDisabled());
        Controls.setShown(save, results != null && results.state().draft() && !results.isPractice());
        if (results != null) {
            CaseState state = results.state();
            name.setText(
                    results.isPractice()
                            ? shell.text("header.practice")
                            : state.draft()
                                    ? shell.word(Message.of("header.draft").with("name", state.name()))
                                    : state.name());
            period.show(results.review());
        }
    }

    private MenuItem item(String key, String accelerator, Runnable action) {
        MenuItem item = new MenuItem(shell.text(key));
        item.setId("menu-" + Controls.idOf(key));
        item.setOnAction(event -> action.run());
        if (!accelerator.isEmpty()) {
            item.setAccelerator(KeyCombination.keyCombination(accelerator));
        }
        return item;
    }
}
