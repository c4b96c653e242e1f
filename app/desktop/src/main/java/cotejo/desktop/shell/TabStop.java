package cotejo.desktop.shell;

import cotejo.desktop.widgets.Screen;
import cotejo.rules.text.Names;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TabPane;

/** One tab of the window, however deep it lies, and the way to bring it on show. */
record TabStop(String name, Runnable open) {
    /** Of the open case, in the order of the navigation. */
    static List<TabStop> allOf(Frame frame) {
        List<Screen> screens = frame.screens();
        return IntStream.range(0, screens.size())
                .boxed()
                .flatMap(
                        position -> new TabStop(lastPart(screens.get(position).key()), () -> frame.openScreen(position))
                                .within(screens.get(position).node()))
                .toList();
    }

    private Stream<TabStop> within(Node node) {
        if (!(node instanceof TabPane pane)) {
            return Stream.of(this);
        }
        // A screen makes its tabs when it is first shown.
        open.run();
        return List.copyOf(pane.getTabs()).stream()
                .flatMap(tab -> new TabStop(
                                name + "-" + (tab.getId() == null ? Names.fold(tab.getText()) : lastPart(tab.getId())),
                                () -> {
                                    open.run();
                                    pane.getSelectionModel().select(tab);
                                })
                        .within(tab.getContent()));
    }

    private static String lastPart(String key) {
        return key.replaceFirst("^.*[.-]", "");
    }
}
