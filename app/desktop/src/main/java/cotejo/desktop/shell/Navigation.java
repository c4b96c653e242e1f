package cotejo.desktop.shell;

import atlantafx.base.theme.Styles;
import cotejo.desktop.data.DataScreen;
import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** The list of screens down the left, and the screen on show. Ctrl and a digit goes to the n-th. */
final class Navigation extends BorderPane {
    private static final int LONGEST_CAUSE = 400;

    private final Shell shell;
    private final Runnable onLeave;
    private final VBox list = new VBox();
    private final List<Screen> screens = new ArrayList<>();
    private final List<ToggleButton> buttons = new ArrayList<>();
    private final Screen data;
    private Screen current;
    private @Nullable Results results;

    Navigation(Shell shell, Runnable onLeave) {
        this.shell = shell;
        this.onLeave = onLeave;
        data = new DataScreen(shell);
        Stream.of(Destination.values()).forEach(each -> add(each == Destination.DATA ? data : each.create(shell)));
        current = screens.get(0);
        list.setId("navigation");
        ScrollPane side = new ScrollPane(list);
        side.setFitToHeight(true);
        side.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        side.setFocusTraversable(false);
        setLeft(side);
        setMinWidth(640);
        open(current);
    }

    private void add(Screen screen) {
        ToggleButton button = new ToggleButton(shell.text(screen.key()), new FontIcon(screen.icon()));
        button.setId(Controls.idOf(screen.key()));
        button.setTooltip(Controls.glossed(
                button.getText() + (buttons.size() < 9 ? "  (Ctrl+" + (buttons.size() + 1) + ")" : ""), shell.texts()));
        button.setMaxWidth(Double.MAX_VALUE);
        button.setOnAction(event -> {
            onLeave.run();
            open(screen);
        });
        screens.add(screen);
        buttons.add(button);
        list.getChildren().add(button);
    }

    List<Screen> screens() {
        return screens;
    }

    int position() {
        return screens.indexOf(current);
    }

    void open(int position) {
        if (position >= 0 && position < screens.size()) {
            buttons.get(position).fire();
        }
    }

    void show(Results latest) {
        results = latest;
        setTop(latest.failure().map(this::notComputed).orElse(null));
        for (int index = 0; index < screens.size(); index++) {
            buttons.get(index).setDisable(!isAvailable(screens.get(index)));
        }
        if (isAvailable(current)) {
            current.show(latest);
        } else {
            open(data);
        }
    }

    private boolean isAvailable(Screen screen) {
        return results == null || results.failure().isEmpty() || screen.equals(data);
    }

    private Node notComputed(Message cause) {
        VBox banner = new VBox(
                2,
                Controls.paragraph(shell.text("status.notComputed"), Styles.TEXT_BOLD),
                Controls.paragraph(
                        StringUtils.abbreviate(shell.word(cause).replaceAll("\\s*\n\\s*", " · "), LONGEST_CAUSE)));
        banner.setId("not-computed");
        return banner;
    }

    void goTo(Place place) {
        screens.stream()
                .filter(screen -> isAvailable(screen) && screen.holds(place))
                .findFirst()
                .ifPresent(screen -> {
                    open(screen);
                    screen.goTo(place);
                });
    }

    private void open(Screen screen) {
        current = screen;
        buttons.forEach(button -> button.setSelected(buttons.indexOf(button) == position()));
        setCenter(screen.node());
        if (results != null) {
            screen.show(results);
        }
    }
}
