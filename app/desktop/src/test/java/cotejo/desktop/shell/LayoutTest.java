package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.rules.inputs.Demand;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

class LayoutTest extends WindowDriver {
    private final List<String> faults = new ArrayList<>();

    private void look(String name, Scene scene) {
        CompletableFuture<List<LayoutFault>> found = new CompletableFuture<>();
        Platform.runLater(() ->
                LayoutProbe.whenSettled(window, () -> found.completeAsync(() -> LayoutCheck.of(scene), Runnable::run)));
        found.orTimeout(60, TimeUnit.SECONDS).join().forEach(fault -> faults.add(name + ": " + fault));
    }

    private void walk(boolean explaining) {
        List<TabStop> stops = new ArrayList<>();
        interact(() -> stops.addAll(TabStop.allOf(window.frame())));
        assertThat(stops).hasSizeGreaterThan(80);
        for (TabStop stop : stops) {
            Platform.runLater(() -> {
                stop.open().run();
                window.frame().showWhy(explaining);
            });
            look(stop.name(), stage.getScene());
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void everyTabOfAMonthIsWholeBesideTheExplanation() {
        open(Project.SMALL);
        walk(true);
    }

    /** 1920 × 1080 at 150 %, less the task bar and the title. */
    @Test
    void everyTabOfAProgrammeIsWholeOnAScaledScreen() {
        interact(() -> {
            stage.setMaximized(false);
            stage.setWidth(1280);
            stage.setHeight(660);
        });
        open(Project.PROGRAMME);
        assertThat(stage.getScene().getWidth()).isEqualTo(1280);
        walk(false);
    }

    @Test
    void theParticipantBoxHidesItsValueWhileItIsSearched() {
        open(Project.SMALL);
        visit("settlement");
        click("#tab-drillDown");
        click("#tab-drillDown-participant");

        Region search = lookup("#tab-drillDown-participant .combo-box-search").query();
        assertThat(search.isVisible()).isTrue();
        assertThat(search.getBackground().getFills())
                .anyMatch(fill -> fill.getFill().isOpaque());
    }

    @Test
    void theAssistantShowsItsCodesWithoutScrolling() throws IOException {
        open(Project.SMALL);
        willPick(Files.writeString(folder.resolve("medidor.csv"), """
                Día;Periodo;Cliente;Lectura;Dirección del punto de medición comercial;Ruta;Zona;Tarifa;Marca;Serie
                01/09/2021;1;M-77;1500;a;b;c;d;e;f
                """));
        click("#header-import");
        click("#import-useAssistant");
        interact(() -> lookup("#mapping-target").queryComboBox().setValue(Demand.SHEET));
        settle();
        interact(() -> lookup("#map-lectura").queryComboBox().setValue("kwh"));
        waitUntil(() -> lookup("#value-m77").tryQuery().isPresent());

        Node code = lookup("#value-m77").query();
        look("assistant", code.getScene());
        assertThat(faults).isEmpty();
        Node holder = lookup("#mapping-codes").query();
        Bounds inSight = holder.localToScene(holder.getLayoutBounds());
        assertThat(inSight.contains(code.localToScene(code.getLayoutBounds()))).isTrue();
        assertThat(inSight.getMaxY()).isLessThan(code.getScene().getHeight());
    }
}
