package cotejo.desktop.shell;

import cotejo.desktop.widgets.Controls;
import javafx.scene.layout.VBox;

/** A choice on the welcome page. */
final class Card extends VBox {
    Card(String title, String detail, Runnable action) {
        super(Controls.label(title, "operand-name"), Controls.label(detail, "operand-detail"));
        getStyleClass().add("operand");
        Controls.actLikeButton(this, title, action);
    }
}
