package cotejo.desktop.summary;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.audit.ReviewedFinding;
import cotejo.rules.review.KeyFigure;
import cotejo.rules.review.Tables;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.List;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/** The key figures and the findings, each of which leads to its place. */
final class FindingsPanel extends Panel<ReviewedFinding> {
    private final Button go;

    FindingsPanel(Shell shell) {
        super(
                shell,
                "tab.findings",
                ReviewedFinding.TABLE,
                "severidad",
                "sujeto",
                "fecha",
                "mensaje",
                "en_juego_usd",
                "veces",
                "decision",
                "clausula",
                "celda");
        go = Controls.button(shell.texts(), "summary.goTo", Feather.ARROW_RIGHT, this::goToSelected);
        grid.addTools(go);
        grid.wrapText();
        grid.setOnOpened(this::goToSelected);
    }

    @Override
    protected boolean drawsWithNoRows() {
        return true;
    }

    @Override
    protected List<ReviewedFinding> draw(Results current, List<ReviewedFinding> byDay) {
        List<ReviewedFinding> rows = current.audit().findings();
        go.setDisable(true);
        for (KeyFigure key : current.rows(KeyFigure.TABLE)) {
            tiles.add(key.indicator(), key.figure(), key.completeness() == Completeness.PARTIAL, () -> {
                shell.goTo(Place.InTable.of(key.detail()));
                shell.explain(key.figure());
            });
        }
        long grave = rows.stream()
                .filter(each -> each.finding().kind().severity() == Severity.HIGH)
                .count();
        tiles.add(
                Tables.FINDINGS,
                Numerals.fixed(rows.size(), 0),
                "",
                grave == 0 ? "" : shell.word(Message.of("summary.grave").with("count", grave)),
                () -> grid.select(finding -> true, mainColumn()));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "mensaje";
    }

    @Override
    protected void follow(ReviewedFinding row) {
        go.setDisable(false);
    }

    private void goToSelected() {
        grid.selected().ifPresent(each -> shell.goTo(Place.InTable.of(each.finding())));
    }
}
