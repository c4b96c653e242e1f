package cotejo.desktop.shell;

import cotejo.desktop.data.DataScreen;
import cotejo.desktop.dispatch.DispatchScreen;
import cotejo.desktop.firm.FirmDemandScreen;
import cotejo.desktop.firm.FirmScreen;
import cotejo.desktop.firm.PowerTestsScreen;
import cotejo.desktop.forced.ForcedScreen;
import cotejo.desktop.merit.MeritScreen;
import cotejo.desktop.pradis.PradisScreen;
import cotejo.desktop.review.ReviewScreen;
import cotejo.desktop.rro.RroScreen;
import cotejo.desktop.services.ServiceScreens;
import cotejo.desktop.session.Results;
import cotejo.desktop.settlement.RemunerationScreen;
import cotejo.desktop.settlement.SettlementScreen;
import cotejo.desktop.summary.SummaryScreen;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** The list of screens down the left, and the screen on show. Ctrl and a digit goes to the n-th. */
final class Navigation extends BorderPane {
    private final List<Screen> screens;
    private final List<ToggleButton> buttons = new ArrayList<>();
    private Screen current;
    private @Nullable Results results;

    Navigation(Shell shell, Runnable onLeave) {
        screens = List.of(
                SummaryScreen.create(shell),
                new DataScreen(shell),
                MeritScreen.create(shell),
                RroScreen.create(shell),
                PradisScreen.create(shell),
                FirmScreen.create(shell),
                SettlementScreen.create(shell),
                ReviewScreen.create(shell),
                RemunerationScreen.create(shell),
                DispatchScreen.create(shell),
                ForcedScreen.create(shell),
                ServiceScreens.others(shell),
                ServiceScreens.control(shell),
                PowerTestsScreen.create(shell),
                FirmDemandScreen.create(shell));
        current = screens.get(0);
        VBox list = new VBox(2);
        for (Screen screen : screens) {
            ToggleButton button = new ToggleButton(shell.text(screen.key()), new FontIcon(screen.icon()));
            button.setId(Controls.idOf(screen.key()));
            if (buttons.size() < 9) {
                button.setTooltip(new Tooltip("Ctrl+" + (buttons.size() + 1)));
            }
            button.setMaxWidth(Double.MAX_VALUE);
            button.setOnAction(event -> {
                onLeave.run();
                open(screen);
            });
            buttons.add(button);
        }
        list.setId("navigation");
        list.getChildren().addAll(buttons);
        setLeft(list);
        setMinWidth(640);
        open(current);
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
        current.show(latest);
    }

    void goTo(Place place) {
        screens.stream().filter(screen -> screen.holds(place)).findFirst().ifPresent(screen -> {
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
