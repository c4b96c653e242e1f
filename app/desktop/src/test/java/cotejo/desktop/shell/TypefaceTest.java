package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.rules.text.Message;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.kordamp.ikonli.javafx.FontIcon;

class TypefaceTest extends WindowDriver {
    @Test
    void bothWeightsHaveEveryCharacterThatTheWindowShowsAndDigitsOfOneWidth() throws Exception {
        Set<Integer> used = new TreeSet<>();
        "Σ×÷−≤≥→¿«".codePoints().forEach(used::add);
        for (String place :
                List.of("resources/texts", "resources/lessons", "docs/manual.md", "app/desktop/src/main/java")) {
            addCharacters(Project.ROOT.resolve(place), used);
        }
        for (String weight : List.of("Regular", "Bold")) {
            Font font = Font.createFont(
                    Font.TRUETYPE_FONT,
                    Project.ROOT
                            .resolve("resources/fonts/LiberationSans-" + weight + ".ttf")
                            .toFile());
            assertThat(used.stream().filter(each -> !font.canDisplay(each)).map(Character::toString))
                    .isEmpty();
            assertThat(Stream.of("0123456789".split("", 10))
                            .map(digit -> font.getStringBounds(digit, new FontRenderContext(null, true, true))
                                    .getWidth())
                            .distinct())
                    .hasSize(1);
        }
    }

    @Test
    void screensDialogsAndTooltipsAreSetInItRegularAndBold() {
        open(Project.PROGRAMME);
        visit("rro");
        Set<String> fonts = new TreeSet<>();
        interact(() -> {
            window.frame().dialogs().tell(Message.of("dialog.refused"), List.of(Message.of("dialog.close")));
            new Tooltip("Σ").show(stage);
        });
        interact(() -> Window.getWindows()
                .forEach(each -> from(each.getScene().getRoot())
                        .lookup((Node node) -> node instanceof Text text
                                && !(node instanceof FontIcon)
                                && !text.getText().isBlank())
                        .queryAllAs(Text.class)
                        .forEach(text -> fonts.add(text.getFont().getFamily() + " "
                                + text.getFont().getStyle()))));
        assertThat(fonts).containsExactly("Liberation Sans Bold", "Liberation Sans Regular");
    }

    private static void addCharacters(Path place, Set<Integer> used) throws IOException {
        try (Stream<Path> files = Files.walk(place)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.readString(file).codePoints().filter(each -> each > '~').forEach(used::add);
            }
        }
    }
}
