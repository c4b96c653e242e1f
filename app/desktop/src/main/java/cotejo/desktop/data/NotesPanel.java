package cotejo.desktop.data;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.audit.ReviewedFinding;
import java.util.List;

/** What Cotejo has to say of the data loaded, its defaults and the checks that it could not make. */
final class NotesPanel extends Panel<ReviewedFinding> {
    NotesPanel(Shell shell) {
        super(
                shell,
                "tab.notes",
                ReviewedFinding.TABLE,
                "severidad",
                "mensaje",
                "sujeto",
                "fecha",
                "veces",
                "clausula",
                "celda");
        grid.wrapText(470);
        grid.setOnOpened(() -> grid.selected().ifPresent(each -> shell.goTo(Place.InTable.of(each.finding()))));
    }

    @Override
    protected boolean drawsWithNoRows() {
        return true;
    }

    @Override
    protected List<ReviewedFinding> draw(Results current, List<ReviewedFinding> byDay) {
        return current.audit().notes();
    }

    @Override
    protected String mainColumn() {
        return "mensaje";
    }
}
