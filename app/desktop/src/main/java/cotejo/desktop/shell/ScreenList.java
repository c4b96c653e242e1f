package cotejo.desktop.shell;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.text.Message;
import cotejo.workbooks.jobs.Job;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** The screens of the job at hand, with the parts of the one on show under it. Those with nothing in the period are dimmed. */
final class ScreenList extends VBox {
    private final Shell shell;
    private final List<Screen> screens;
    private final Map<Screen, ToggleButton> buttons = new LinkedHashMap<>();
    private final MenuButton chooser = new MenuButton();
    private final Hyperlink more = new Hyperlink();
    private final Hyperlink template = new Hyperlink();
    private @Nullable Job job;
    private boolean unfolded;
    private Screen current;

    ScreenList(Shell shell, List<Screen> screens, Consumer<Screen> onChosen) {
        this.shell = shell;
        this.screens = screens;
        this.current = screens.get(0);
        setId("navigation");
        chooser.setId("job");
        chooser.setMaxWidth(Double.MAX_VALUE);
        chooser.setAccessibleHelp(shell.text("navigation.job"));
        Stream.of(Job.values()).filter(each -> each != Job.LEARN).forEach(each -> offer(shell.word(each), each));
        offer(shell.text("navigation.noJob"), null);
        getChildren().addAll(Controls.label(shell.text("navigation.job"), "navigation-group"), chooser);
        for (Screen screen : screens) {
            add(screen, onChosen).setGraphic(new FontIcon(screen.icon()));
            screen.parts().forEach(part -> add(part, onChosen).getStyleClass().add("part"));
            screen.whenPartChanges(this::arrange);
        }
        more.setId("navigation-more");
        more.setOnAction(event -> {
            unfolded = !unfolded;
            arrange();
        });
        template.setId("navigation-template");
        template.setText(shell.text("navigation.template"));
        template.setOnAction(event -> job().ifPresent(shell::writeTemplate));
        getChildren().addAll(more, template);
    }

    private void offer(String name, @Nullable Job option) {
        MenuItem item = new MenuItem(name);
        item.setId("job-" + (option == null ? "none" : option.code()));
        item.setOnAction(event -> {
            setJob(option);
            if (option != null) {
                Destination.startOf(option, shell.session().results().get()).ifPresent(shell::goTo);
            }
        });
        chooser.getItems().add(item);
    }

    private ToggleButton add(Screen screen, Consumer<Screen> onChosen) {
        ToggleButton button = new ToggleButton(shell.text(screen.key()));
        button.setId(Controls.idOf(screen.key()));
        button.setMaxWidth(Double.MAX_VALUE);
        button.setOnAction(event -> onChosen.accept(screen));
        button.setOnMouseEntered(event -> button.setTooltip(Controls.glossed(hint(screen, button), shell.texts())));
        buttons.put(screen, button);
        getChildren().add(button);
        return button;
    }

    private String hint(Screen screen, ToggleButton button) {
        int position = screens.indexOf(screen);
        return button.getText()
                + (position < 0 ? "" : "  (Ctrl+" + (position + 1) % 10 + ")")
                + (Controls.isVacant(button) ? "\n" + shell.text("navigation.vacant") : "");
    }

    Optional<Job> job() {
        return Optional.ofNullable(job);
    }

    void setJob(@Nullable Job chosen) {
        job = chosen;
        unfolded = false;
        arrange();
    }

    void mark(Results results, Predicate<Screen> available) {
        screens.forEach(screen -> buttonOf(screen).setDisable(!available.test(screen)));
        buttons.forEach((screen, button) -> {
            boolean vacant = results.failure().isEmpty() && !screen.hasSomething(results);
            Controls.setVacant(button, vacant);
            button.setAccessibleHelp(vacant ? shell.text("navigation.vacant") : null);
        });
    }

    void select(Screen screen) {
        current = screen;
        arrange();
    }

    private void arrange() {
        int others = 0;
        Iterator<Screen> inOrder = screens.iterator();
        for (Destination destination : Destination.values()) {
            Screen screen = inOrder.next();
            boolean open = screen.equals(current);
            boolean wanted = job == null || destination.serves(job);
            others += wanted ? 0 : 1;
            Controls.setShown(buttonOf(screen), wanted || unfolded || open);
            buttonOf(screen).setSelected(open);
            for (Screen part : screen.parts()) {
                Controls.setShown(buttonOf(part), open);
                buttonOf(part)
                        .setSelected(screen.partOnShow().filter(part::equals).isPresent());
            }
        }
        chooser.setText(job == null ? shell.text("navigation.noJob") : shell.word(job));
        more.setText(shell.word(
                unfolded
                        ? Message.of("navigation.fewer")
                        : Message.of("navigation.more").with("count", others)));
        Controls.setShown(more, job != null);
        Controls.setShown(template, job != null);
    }

    private ToggleButton buttonOf(Screen screen) {
        return java.util.Objects.requireNonNull(buttons.get(screen));
    }
}
