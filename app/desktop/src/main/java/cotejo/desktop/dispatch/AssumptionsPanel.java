package cotejo.desktop.dispatch;

import cotejo.desktop.widgets.Shell;
import cotejo.dispatch.source.Assumption;

/** What the dispatch took for granted, and the sheet that would say instead. */
final class AssumptionsPanel extends DispatchPanel<Assumption> {
    AssumptionsPanel(Shell shell) {
        super(shell, "tab.assumptions", Assumption.TABLE, "descripcion", "unidad", "valor", "descripcion");
        grid.wrapText(600);
    }
}
