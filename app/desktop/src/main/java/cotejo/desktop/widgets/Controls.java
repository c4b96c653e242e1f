package cotejo.desktop.widgets;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import cotejo.rules.text.Glossary;
import cotejo.rules.text.Texts;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Plain controls, made the same way everywhere. Each takes its id from the key of its text. */
public final class Controls {
    private static final PseudoClass VACANT = PseudoClass.getPseudoClass("vacant");

    private Controls() {}

    public static String idOf(String key) {
        return key.replace('.', '-');
    }

    public static Button button(Texts texts, String key, Ikon icon, Runnable action) {
        Button button = new Button(texts.get(key), new FontIcon(icon));
        button.setId(idOf(key));
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Its text is its tooltip, and what a screen reader says. */
    public static Button iconButton(Texts texts, String key, Ikon icon, Runnable action) {
        Button button = button(texts, key, icon, action);
        button.setTooltip(new Tooltip(button.getText()));
        button.setAccessibleText(button.getText());
        button.setText("");
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        return button;
    }

    public static Tab tab(Texts texts, String key, Node content) {
        Tab tab = new Tab(texts.get(key), content);
        tab.setId(idOf(key));
        tab.setClosable(false);
        if (!definitions(tab.getText(), texts).isEmpty()) {
            tab.setTooltip(glossed(tab.getText(), texts));
        }
        return tab;
    }

    /** A tooltip that repeats a text, and defines the market's terms in it. */
    public static Tooltip glossed(String text, Texts texts) {
        return wrapped(text + "\n\n" + definitions(text, texts));
    }

    /** Of the market's terms in a text; empty if it has none. */
    public static String definitions(String text, Texts texts) {
        return Glossary.in(texts.language()).mentionedIn(text).stream()
                .map(Glossary.Entry::toString)
                .collect(joining("\n\n"));
    }

    public static Tooltip wrapped(String text) {
        Tooltip tip = new Tooltip(text.strip());
        tip.setWrapText(true);
        tip.setMaxWidth(380);
        tip.setShowDuration(javafx.util.Duration.seconds(30));
        return tip;
    }

    /** Users' codes have underscores, which must not become mnemonics. */
    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.setMnemonicParsing(false);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** The caption of a field, which takes its id from it. */
    public static Label labelFor(Node field, Texts texts, String key) {
        Label label = label(texts.get(key), "field-label");
        label.setLabelFor(field);
        label.setMinWidth(Region.USE_PREF_SIZE);
        field.setId(idOf(key));
        return label;
    }

    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    /** It goes on to another line where its controls do not fit on one. */
    public static HBox bar(Node... nodes) {
        return new WrappingBar(nodes);
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** For a node that is clicked as a whole, and so must answer the keyboard too. */
    public static void actLikeButton(Node node, String name, Runnable action) {
        node.setFocusTraversable(true);
        node.setAccessibleRole(AccessibleRole.BUTTON);
        node.setAccessibleText(name);
        node.setCursor(Cursor.HAND);
        node.setOnMouseClicked(event -> action.run());
        node.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                action.run();
            }
        });
    }

    /** The content of a split or scroll pane joins the scene only at the next layout, and takes no focus before. */
    public static void focusWhenShown(Node node) {
        Platform.runLater(node::requestFocus);
        if (node.getScene() == null) {
            node.sceneProperty().addListener(new InvalidationListener() {
                @Override
                public void invalidated(javafx.beans.Observable scene) {
                    scene.removeListener(this);
                    Platform.runLater(node::requestFocus);
                }
            });
        }
    }

    /** Split and scroll panes ask for a height with no width. A region that answers for its own width must be asked again. */
    static void remeasureOnResize(Region region) {
        region.widthProperty().addListener((property, old, width) -> Platform.runLater(region::requestLayout));
    }

    /** Dims what leads to nothing for now. */
    public static void setVacant(Node node, boolean vacant) {
        node.pseudoClassStateChanged(VACANT, vacant);
    }

    public static boolean isVacant(Node node) {
        return node.getPseudoClassStates().contains(VACANT);
    }

    /** A hidden node takes no room. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static <T> StringConverter<T> converter(Function<T, String> text) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : text.apply(value);
            }

            @Override
            public T fromString(String ignored) {
                throw new UnsupportedOperationException("For lists that are not editable");
            }
        };
    }

    public static void copy(String text) {
        ClipboardContent content = new ClipboardContent();
        content.putString(text);
        Clipboard.getSystemClipboard().setContent(content);
    }
}
