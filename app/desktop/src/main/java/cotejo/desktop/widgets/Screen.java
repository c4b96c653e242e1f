package cotejo.desktop.widgets;

import cotejo.desktop.session.Results;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import org.kordamp.ikonli.Ikon;

/** One entry of the navigation. It is given results only while it is on show. */
public interface Screen {
    /** The key of its title, which is also its id. */
    String key();

    Ikon icon();

    Node node();

    void show(Results results);

    /** False only if it would show nothing but notices of missing data. The navigation asks every screen, so it must be cheap. */
    default boolean hasSomething(Results results) {
        return true;
    }

    /** Those that the navigation lists under it. */
    default List<Screen> parts() {
        return List.of();
    }

    default Optional<Screen> partOnShow() {
        return Optional.empty();
    }

    default void openPart(Screen part) {}

    default void whenPartChanges(Runnable listener) {}

    boolean holds(Place place);

    /** Called after {@link #show}, for a place that it holds. */
    void goTo(Place place);
}
