package cotejo.desktop.widgets;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Rectangle2D;
import javafx.stage.Window;

/** On some X11 window managers, JavaFX lets a window collapse into the screen's corner just after it opens. */
public final class WindowSize {
    private static final double SETTLING_MILLIS = 1_500;
    private static final double PLACING_MILLIS = 400;
    private static final double COLLAPSED = 0.6;

    private WindowSize() {}

    /** Call just after showing the window. It gets its place back if it collapses before a user could have resized it. */
    public static void hold(Window window) {
        Rectangle2D place = new Rectangle2D(window.getX(), window.getY(), window.getWidth(), window.getHeight());
        ChangeListener<Number> restore = (property, old, width) -> {
            if (width.doubleValue() < COLLAPSED * place.getWidth()) {
                Platform.runLater(() -> {
                    window.setWidth(place.getWidth());
                    window.setHeight(place.getHeight());
                });
            }
        };
        window.widthProperty().addListener(restore);
        PauseTransition placing = new PauseTransition(javafx.util.Duration.millis(PLACING_MILLIS));
        placing.setOnFinished(event -> {
            if (window.getX() <= 0 && window.getY() <= 0 && place.getMinX() > 0) {
                // A pixel off, since the toolkit skips a move to where it last put the window.
                window.setX(place.getMinX() + 1);
                window.setY(place.getMinY() + 1);
            }
        });
        placing.play();
        PauseTransition settling = new PauseTransition(javafx.util.Duration.millis(SETTLING_MILLIS));
        settling.setOnFinished(event -> window.widthProperty().removeListener(restore));
        settling.play();
    }
}
