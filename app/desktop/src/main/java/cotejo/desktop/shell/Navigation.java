package cotejo.desktop.shell;

import atlantafx.base.theme.Styles;
import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.text.Message;
import cotejo.workbooks.jobs.Job;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The screens, the list of them down the left, and the one on show. */
final class Navigation extends BorderPane {
    private static final int LONGEST_CAUSE = 400;

    private final Shell shell;
    private final Runnable onLeave;
    private final List<Screen> screens;
    private final Screen data;
    private final ScreenList list;
    private Screen current;
    private @Nullable Results results;

    Navigation(Shell shell, Runnable onLeave) {
        this.shell = shell;
        this.onLeave = onLeave;
        screens =
                Stream.of(Destination.values()).map(each -> each.create(shell)).toList();
        data = screens.get(List.of(Destination.values()).indexOf(Destination.DATA));
        current = screens.get(0);
        list = new ScreenList(shell, screens, this::choose);
        ScrollPane side = new ScrollPane(list);
        side.setFitToHeight(true);
        side.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        side.setFocusTraversable(false);
        setLeft(side);
        setMinWidth(640);
        open(current);
    }

    List<Screen> screens() {
        return screens;
    }

    Screen current() {
        return current;
    }

    Optional<Job> job() {
        return list.job();
    }

    void setJob(@Nullable Job job) {
        list.setJob(job);
    }

    void open(int position) {
        if (position >= 0 && position < screens.size()) {
            choose(screens.get(position));
        }
    }

    /** A screen or a part of one, as the user asks for it. */
    void choose(Screen target) {
        screens.stream()
                .filter(screen -> isAvailable(screen)
                        && (screen.equals(target) || screen.parts().contains(target)))
                .findFirst()
                .ifPresent(screen -> {
                    onLeave.run();
                    if (!screen.equals(target)) {
                        screen.openPart(target);
                    }
                    open(screen);
                });
    }

    void show(Results latest) {
        results = latest;
        setTop(latest.failure().map(this::notComputed).orElse(null));
        list.mark(latest, this::isAvailable);
        open(isAvailable(current) ? current : data);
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
        // Datos first, since asking any other screen makes its tabs.
        Stream.concat(Stream.of(data), screens.stream())
                .filter(screen -> isAvailable(screen) && screen.holds(place))
                .findFirst()
                .ifPresent(screen -> {
                    open(screen);
                    screen.goTo(place);
                    list.select(screen);
                });
    }

    private void open(Screen screen) {
        current = screen;
        setCenter(screen.node());
        if (results != null) {
            screen.show(results);
        }
        list.select(screen);
    }
}
