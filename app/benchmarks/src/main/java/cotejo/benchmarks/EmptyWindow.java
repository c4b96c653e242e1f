package cotejo.benchmarks;

import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The least that a JavaFX program can take to start. It reports as Cotejo's own probe does. */
public final class EmptyWindow {
    private EmptyWindow() {}

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            Stage stage = new Stage();
            stage.setScene(new Scene(new StackPane(), 1366, 768));
            stage.show();
            new AnimationTimer() {
                private int begun;

                @Override
                public void handle(long now) {
                    if (++begun == 3) {
                        System.out.println("drawn");
                        Platform.exit();
                    }
                }
            }.start();
        });
    }
}
