package cotejo.desktop.widgets;

import atlantafx.base.theme.Styles;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.inputs.Days;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What a tab with no data shows: every sheet that it and its screen lack, and the ways to get them. */
final class EmptyNotice extends ScrollPane {
    private static final double NAME_WIDTH = 190;

    private final Shell shell;
    private final VBox body = new VBox(8);

    /** {@code beside} are the tables of the screen's other empty tabs. */
    EmptyNotice(Shell shell, ResultTable<?> table, List<ResultTable<?>> beside, Review review) {
        this.shell = shell;
        List<Sheet> own = lacking(table, review);
        List<Sheet> others = beside.stream()
                .flatMap(each -> lacking(each, review).stream())
                .distinct()
                .filter(sheet -> !own.contains(sheet))
                .toList();
        body.setId("empty-notice");
        body.getChildren()
                .addAll(
                        Controls.paragraph(shell.word(table), Styles.TITLE_4),
                        Controls.paragraph(
                                shell.word(Message.of(own.isEmpty() ? "empty.nothingInPeriod" : "empty.lacks")
                                        .with("period", review.span()))));
        own.forEach(sheet -> body.getChildren().add(line(sheet)));
        List<Sheet> fillable = java.util.stream.Stream.concat(own.stream(), others.stream())
                .filter(Catalogue.IMPORTABLE::contains)
                .toList();
        FlowPane actions = new FlowPane(
                8, 6, Controls.button(shell.texts(), "empty.import", Feather.DOWNLOAD, shell::importFiles));
        if (!fillable.isEmpty()) {
            actions.getChildren()
                    .add(Controls.button(
                            shell.texts(), "empty.template", Feather.FILE_PLUS, () -> shell.writeTemplate(fillable)));
        }
        actions.getChildren()
                .add(Controls.button(shell.texts(), "empty.map", Feather.MAP, () -> shell.goTo(new Place.InMap())));
        body.getChildren().add(actions);
        if (!others.isEmpty()) {
            body.getChildren().add(Controls.paragraph(shell.text("empty.othersLack"), "form-section"));
            others.forEach(sheet -> body.getChildren().add(line(sheet)));
        }
        setContent(new StackPane(body));
        setFitToWidth(true);
    }

    private static List<Sheet> lacking(ResultTable<?> table, Review review) {
        return table.needs().stream()
                .filter(sheet -> sheet.isDaily()
                        ? Days.within(review.snapshot(), sheet, review.span()).isEmpty()
                        : !review.snapshot().has(sheet))
                .toList();
    }

    private Node line(Sheet sheet) {
        if (!Catalogue.IMPORTABLE.contains(sheet)) {
            return Controls.paragraph(shell.text("empty.programmes"), "muted");
        }
        Hyperlink name = new Hyperlink(sheet.name());
        name.setId("empty-" + sheet.name());
        name.setMnemonicParsing(false);
        name.setMinWidth(NAME_WIDTH);
        name.setTooltip(Controls.wrapped(shell.text("empty.type")));
        name.setOnAction(event -> shell.goTo(new Place.InSheet(sheet)));
        Label purpose = Controls.paragraph(shell.word(sheet), "muted");
        HBox line = new HBox(8, name, purpose);
        line.setMinHeight(Region.USE_PREF_SIZE);
        return line;
    }
}
