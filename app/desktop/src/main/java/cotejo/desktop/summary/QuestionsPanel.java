package cotejo.desktop.summary;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.audit.Question;
import cotejo.rules.explain.Footing;
import cotejo.rules.review.KeyFigure;
import cotejo.rules.review.Tables;
import cotejo.rules.table.Completeness;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.List;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/** The key figures and the questions for the operator, each of which leads to its place. */
final class QuestionsPanel extends Panel<Question> {
    private final Button go;
    private final GroupProposals proposals;

    QuestionsPanel(Shell shell) {
        super(
                shell,
                "tab.findings",
                Question.TABLE,
                "numero",
                "sujeto",
                "en_juego_usd",
                "pregunta",
                "cuando",
                "decision",
                "clausula");
        go = Controls.button(shell.texts(), "summary.goTo", Feather.ARROW_RIGHT, this::goToSelected);
        proposals = new GroupProposals(shell);
        addBanner(proposals);
        grid.addTools(
                go,
                Controls.button(
                        shell.texts(),
                        "summary.decide",
                        Feather.EDIT_3,
                        () -> shell.goTo(grid.selected()
                                .map(each -> Place.InTable.deciding(
                                        each.finding().subject(), each.finding().day()))
                                .orElse(Place.InTable.deciding("", null)))));
        grid.wrapText(470);
        grid.setOnOpened(this::goToSelected);
    }

    @Override
    protected boolean holds(String table) {
        return super.holds(table) || table.equals(Tables.FINDINGS.name());
    }

    @Override
    protected boolean drawsWithNoRows() {
        return true;
    }

    @Override
    protected boolean isAbout(Question row, String subject) {
        return row.finding().subject().equals(subject);
    }

    @Override
    protected List<Question> draw(Results current, List<Question> rows) {
        go.setDisable(true);
        proposals.show(current.likelyGroups());
        tiles.add(
                Question.TABLE,
                Numerals.fixed(rows.size(), 0),
                "",
                shell.word(Message.of("summary.notes")
                        .with("count", current.audit().notes().size())),
                Footing.NONE,
                () -> shell.goTo(new Place.InNotes()));
        for (KeyFigure key : current.rows(KeyFigure.TABLE)) {
            tiles.add(key.indicator(), key.figure(), key.completeness() == Completeness.PARTIAL, () -> {
                shell.goTo(Place.InTable.of(key.detail()));
                shell.explain(key.figure());
            });
        }
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "pregunta";
    }

    @Override
    protected void follow(Question row) {
        go.setDisable(false);
    }

    private void goToSelected() {
        grid.selected().ifPresent(each -> shell.goTo(Place.InTable.of(each.finding())));
    }
}
