package cotejo.desktop.widgets;

import atlantafx.base.theme.Styles;
import cotejo.rules.table.ResultTable;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.kordamp.ikonli.feather.Feather;

/** What a screen with no data shows: the sheets that it needs, and the ways to get them. */
final class EmptyNotice extends VBox {
    EmptyNotice(Shell shell, ResultTable<?> table) {
        super(14);
        Label reason = Controls.paragraph(shell.word(table.whenEmpty()), "empty-reason");
        reason.setTextAlignment(TextAlignment.CENTER);
        reason.setAlignment(Pos.CENTER);
        reason.setMaxWidth(520);
        getChildren().addAll(Controls.label(shell.word(table), Styles.TITLE_4), reason);
        if (!table.needs().isEmpty()) {
            HBox actions = Controls.bar(
                    Controls.button(shell.texts(), "empty.template", Feather.FILE_PLUS, shell::writeTemplate),
                    Controls.button(shell.texts(), "empty.import", Feather.DOWNLOAD, shell::importFiles),
                    Controls.button(
                            shell.texts(),
                            "empty.type",
                            Feather.EDIT,
                            () -> shell.goTo(new Place.InSheet(table.needs().get(0)))));
            actions.setAlignment(Pos.CENTER);
            getChildren().add(actions);
        }
        setAlignment(Pos.CENTER);
    }
}
