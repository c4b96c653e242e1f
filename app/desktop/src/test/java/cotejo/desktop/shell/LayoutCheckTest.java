package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.shell.LayoutFault.Kind;
import cotejo.desktop.widgets.Controls;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.chart.NumberAxis;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;

/** Each fault is planted, so that a check that finds nothing in the real window means something. */
class LayoutCheckTest extends WindowDriver {
    private List<Kind> found(Supplier<Node> planted) {
        interact(() -> stage.getScene().setRoot(new VBox(planted.get())));
        List<Kind> kinds = new ArrayList<>();
        interact(() -> LayoutCheck.of(stage.getScene()).forEach(fault -> kinds.add(fault.kind())));
        return kinds;
    }

    private static Node[] buttons() {
        return IntStream.range(0, 20)
                .mapToObj(index -> {
                    Button button = new Button("Exportar el libro " + index);
                    button.setMinWidth(Region.USE_PREF_SIZE);
                    return button;
                })
                .toArray(Node[]::new);
    }

    private static <R extends Region> R within(double width, double height, R region) {
        region.setMinSize(0, 0);
        region.setMaxSize(width, height);
        return region;
    }

    @Test
    void itFindsCutTextAndControlsThatOverlapOrCannotBeReached() {
        assertThat(found(() -> within(60, 30, new Label("Generación forzada")))).containsExactly(Kind.CUT_TEXT);
        assertThat(found(() -> new HBox(-20, new Button("Aceptar"), new Button("Objetar"))))
                .containsExactly(Kind.OVERLAP);
        assertThat(found(() -> new HBox(buttons()))).containsOnly(Kind.OUT_OF_SIGHT);
        assertThat(found(() -> new ScrollPane(new HBox(buttons())))).isEmpty();
        assertThat(found(() -> within(1_000, 500, Controls.bar(buttons())))).isEmpty();
        assertThat(found(() -> within(100, 100, new TabPane(new Tab("Liquidación"), new Tab("Operación")))))
                .containsExactly(Kind.HIDDEN_TABS);
    }

    @Test
    void itFindsACrampedTableAndAnAxisThatDropsNames() {
        assertThat(found(() -> {
                    TableView<String> table =
                            new TableView<>(FXCollections.observableArrayList(Collections.nCopies(50, "")));
                    TableColumn<String, String> column = new TableColumn<>("Nota");
                    column.setPrefWidth(900);
                    table.getColumns().add(column);
                    return within(400, 160, table);
                }))
                .containsExactly(Kind.FEW_ROWS, Kind.SIDEWAYS);
        assertThat(found(() -> {
                    NumberAxis axis = new NumberAxis(1_000, 1_100, 1);
                    axis.setAnimated(false);
                    axis.getStyleClass().add("names");
                    return within(300, 40, axis);
                }))
                .contains(Kind.DROPPED_LABEL);
    }
}
