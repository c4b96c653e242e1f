package cotejo.desktop.shell;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.TableView;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.transform.Transform;
import javax.imageio.ImageIO;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Runs the {@link LayoutCheck} on every tab of the real window, as {@link Probe#LAYOUT} says. */
final class LayoutProbe {
    /** Names the folder for a picture of each tab. With none, no picture is taken. */
    private static final String PICTURES = "COTEJO_PICTURES";

    /** A pattern that limits the probe to the tabs whose names hold it. */
    private static final String ONLY = "COTEJO_TABS";

    private static final int SETTLING_FRAMES = 5;

    private final MainWindow window;
    private final Path home;
    private final Deque<Runnable> steps = new ArrayDeque<>();
    private int views;
    private int faults;

    LayoutProbe(MainWindow window, Path home) {
        this.window = window;
        this.home = home;
    }

    void start(List<String> sources) {
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            System.err.println(ExceptionUtils.getStackTrace(failure));
            end(1);
        });
        steps.add(() -> look("welcome"));
        steps.add(() -> sources.stream()
                .findFirst()
                .ifPresentOrElse(
                        source -> window.open(Path.of(source)),
                        () -> window.frame().files().open(Sample.MONTH)));
        steps.add(this::planTabs);
        next();
    }

    private void planTabs() {
        List<TabStop> stops = TabStop.allOf(window.frame());
        if (stops.isEmpty()) {
            System.err.println("No case opened");
            end(1);
        }
        String only = ".*(" + Objects.toString(System.getenv(ONLY), "") + ").*";
        for (TabStop stop : stops) {
            if (stop.name().matches(only)) {
                steps.add(() -> {
                    window.frame().showWhy(false);
                    stop.open().run();
                });
                steps.add(() -> {
                    look(stop.name());
                    explainFirstRow(window.frame());
                });
                steps.add(() -> look(stop.name() + "-why"));
            }
        }
        steps.add(() -> {
            System.out.println(views + " views, " + faults + " faults");
            end(faults == 0 ? 0 : 1);
        });
    }

    /** Opens ¿Por qué? on the first row of the table on show, if there is one. */
    private static void explainFirstRow(Frame frame) {
        frame.lookupAll(".data-grid").stream()
                .filter(LayoutCheck::isOnShow)
                .findFirst()
                .ifPresent(grid -> selectFirstRow((TableView<?>) grid));
        frame.showWhy(true);
    }

    private static <R> void selectFirstRow(TableView<R> table) {
        if (!table.getItems().isEmpty()) {
            table.getSelectionModel().clearAndSelect(0, table.getColumns().get(0));
        }
    }

    private void next() {
        whenSettled(window, () -> {
            steps.remove().run();
            next();
        });
    }

    /** Waits for some frames with no work in hand, since texts wrap and axes turn over more than one. */
    static void whenSettled(MainWindow window, Runnable then) {
        new AnimationTimer() {
            private int idle;

            @Override
            public void handle(long now) {
                idle = window.session().worker().stage().get() == null ? idle + 1 : 0;
                if (idle == SETTLING_FRAMES) {
                    stop();
                    Platform.runLater(then);
                }
            }
        }.start();
    }

    private void look(String name) {
        Scene scene = window.frame().getScene();
        views++;
        for (LayoutFault fault : LayoutCheck.of(scene)) {
            faults++;
            System.out.println(name + ": " + fault);
        }
        String folder = System.getenv(PICTURES);
        if (folder != null) {
            save(scene, Path.of(folder, name + ".png"));
        }
    }

    private static void save(Scene scene, Path file) {
        SnapshotParameters view = new SnapshotParameters();
        double scale = scene.getWindow().getRenderScaleX();
        view.setTransform(Transform.scale(scale, scale));
        view.setViewport(new javafx.geometry.Rectangle2D(0, 0, scale * scene.getWidth(), scale * scene.getHeight()));
        Image shot = scene.getRoot().snapshot(view, null);
        int width = (int) shot.getWidth();
        int height = (int) shot.getHeight();
        int[] pixels = new int[width * height];
        shot.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, width, height, pixels, 0, width);
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            ImageIO.write(picture, "png", file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void end(int status) {
        FileUtils.deleteQuietly(home.toFile());
        System.exit(status);
    }
}
